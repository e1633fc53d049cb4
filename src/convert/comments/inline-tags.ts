// Javadoc's `{@…}` tags.

export interface InlineTag {
  readonly name: string;
  readonly body: string;
  /** The offset after its closing brace. */
  readonly end: number;
}

/** The tag that begins at `start`, if one does and its braces balance. */
export function readInlineTag(text: string, start: number): InlineTag | undefined {
  const opening = /\{@(\w+)[ \t]?/y;
  opening.lastIndex = start;
  const name = opening.exec(text)?.[1];
  if (name === undefined) return undefined;
  let depth = 1;
  for (let index = opening.lastIndex; index < text.length; index++) {
    if (text[index] === '{') depth++;
    if (text[index] === '}' && --depth === 0) {
      return { name, body: text.slice(opening.lastIndex, index), end: index + 1 };
    }
  }
  return undefined;
}

/** Replaces each inline tag, and each stretch of text between them. */
export function replaceInlineTags(
  text: string,
  convertTag: (tag: InlineTag) => string,
  convertText: (text: string) => string = (plain) => plain,
): string {
  let result = '';
  let done = 0;
  for (let at = text.indexOf('{@'); at >= 0; at = text.indexOf('{@', Math.max(at + 1, done))) {
    const tag = readInlineTag(text, at);
    if (!tag) continue;
    result += convertText(text.slice(done, at)) + convertTag(tag);
    done = tag.end;
  }
  return result + convertText(text.slice(done));
}

export function convertInlineTags(text: string): string {
  return replaceInlineTags(text, (tag) => inlineTagToMarkdown(tag, convertInlineTags));
}

/** `java.base/Map#get(Object)` as KDoc names it: `Map.get`. */
export function referenceName(reference: string): string {
  const [owner = '', member = ''] = reference
    .replace(/\s*\([^]*$/, '')
    .replace(/^[\w.]+\/(?=.)/, '')
    .replace(/<.*>/, '')
    .split(/#+/);
  const type = owner.replace(/^java\.lang\.(?=[A-Z])/, '');
  const isConstructor = type.split('.').at(-1) === member;
  return [type, isConstructor ? '' : member].filter((part) => part !== '').join('.');
}

export function codeSpan(code: string): string {
  const text = code.replace(/\s*\n\s*/g, ' ');
  const shown = text.trim() === '' ? text : text.trim();
  if (shown === '') return '';
  return shown.includes('`') ? `\`\` ${shown} \`\`` : `\`${shown}\``;
}

export function splitLink(body: string): { name: string; label: string } {
  const [, reference = '', label = ''] = /^\s*([^\s(]*(?:\([^)]*\))?)\s*([^]*)$/.exec(body) ?? [];
  return { name: referenceName(reference), label: label.replace(/\s+/g, ' ').trim() };
}

/** `convert` serves for the text that a tag encloses, such as the label of a link. */
export function inlineTagToMarkdown(tag: InlineTag, convert: (text: string) => string): string {
  const { body } = tag;
  switch (tag.name) {
    case 'code':
    case 'systemProperty':
      return codeSpan(body);
    case 'literal':
      return body;
    case 'link':
    case 'linkplain':
    case 'value': {
      const { name, label } = splitLink(body);
      if (name === '') return tag.name === 'value' ? '{@value}' : convert(label);
      const isRedundant = label === '' || label.replace(/\(\)$/, '') === name;
      return isRedundant ? `[${name}]` : `[${convert(label)}][${name}]`;
    }
    case 'inheritDoc':
      return '';
    case 'docRoot':
      return '.';
    case 'return':
      return `Returns ${convert(body).trim()}.`;
    case 'summary':
    case 'index':
      return convert(body);
    default:
      return `{@${tag.name}${body === '' ? '' : ' '}${body}}`;
  }
}
