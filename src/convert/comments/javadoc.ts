// Splits a documentation comment into its description and block tags, and converts each.
import { htmlToMarkdown } from './html.js';
import { convertInlineTags, referenceName } from './inline-tags.js';

const BLOCK_TAG = /^\s*@[a-zA-Z][\w.:-]*(?=\s|$)/;
const REFERENCE = /^([\w$./]*(?:#[\w$]+(?:\s*\([^)]*\))?)?)(?=\s|$)/;

type Convert = (text: string) => string[];

export function convertJavadoc(lines: readonly string[]): string[] {
  return convertSections(lines, htmlToMarkdown);
}

/** The `///` comments of Java 23 are Markdown already, but for their references and tags. */
export function convertMarkdownDoc(lines: readonly string[]): string[] {
  const convertLinks = (text: string): string =>
    text.replace(
      /\[([\w$./]*#[\w$]+(?:\([^)]*\))?)\](?!\()/g,
      (_, reference: string) => `[${referenceName(reference)}]`,
    );
  return convertSections(lines, (text) => convertLinks(convertInlineTags(text)).split('\n'));
}

function convertSections(lines: readonly string[], convert: Convert): string[] {
  const [description = [], ...tags] = splitSections(lines);
  const result = trimBlankLines(convert(description.join('\n')));
  // References to two overloads read the same in KDoc.
  const converted = new Set(
    tags.map((tag) => convertTag(tag.join('\n').trim(), convert).join('\n')),
  );
  converted.delete('');
  const hadGap = description.at(-1)?.trim() === '' || /<\/\w+>\s*$/.test(description.at(-1) ?? '');
  if (result.length > 0 && converted.size > 0 && hadGap) result.push('');
  return [...result, ...[...converted].flatMap((tag) => tag.split('\n'))];
}

/** An `@` that begins a line begins a tag, unless it is in a piece of code. */
function splitSections(lines: readonly string[]): string[][] {
  let section: string[] = [];
  const sections = [section];
  let braces = 0;
  let isPreformatted = false;
  for (const line of lines) {
    if (braces === 0 && !isPreformatted && BLOCK_TAG.test(line)) sections.push((section = []));
    section.push(line);
    for (const [mark] of line.matchAll(/\{@|[{}]|<\/?pre\b|```/gi)) {
      if (mark === '{@' || (mark === '{' && braces > 0)) braces++;
      else if (mark === '}') braces = Math.max(braces - 1, 0);
      else if (mark === '```') isPreformatted = !isPreformatted;
      else if (mark !== '{' && braces === 0) isPreformatted = mark[1] !== '/';
    }
  }
  return sections;
}

function convertTag(text: string, convert: Convert): string[] {
  const [, name = '', body = ''] = /^(\S+)\s*([^]*)$/.exec(text) ?? [];
  const { head, rest } = splitTag(name, body);
  const lines = trimBlankLines(convert(rest.replace(/^[ \t]+/gm, (space) => dedent(space, rest))));
  if (lines.length === 0 && rest.includes('{@inheritDoc}') && !head.startsWith('@throws'))
    return [];
  const opensBlock = /^(?:```|- |1\. |\| )/.test(lines[0] ?? '');
  const first = opensBlock ? '' : (lines.shift() ?? '');
  return [`${head} ${first}`.trimEnd(), ...lines.map((line) => (line === '' ? '' : `  ${line}`))];
}

/** Later lines of a tag are often aligned far to the right, which Markdown would take for code. */
function dedent(space: string, text: string): string {
  return /<pre\b|```/i.test(text) ? space : '';
}

function splitTag(name: string, body: string): { head: string; rest: string } {
  const withSubject = (tag: string, pattern: RegExp): { head: string; rest: string } => {
    const [whole = '', subject = ''] = pattern.exec(body) ?? [];
    const head = subject === '' ? tag : `${tag} ${referenceName(subject)}`;
    return { head, rest: body.slice(whole.length).trimStart() };
  };
  switch (name) {
    case '@param':
      return withSubject(name, /^<?([\p{L}\p{N}_$]+)>?/u);
    case '@throws':
    case '@exception':
      return withSubject('@throws', REFERENCE);
    case '@see':
      return withSubject(name, REFERENCE);
    default:
      return { head: name, rest: body };
  }
}

function trimBlankLines(lines: readonly string[]): string[] {
  const hasText = (line: string): boolean => line.trim() !== '';
  return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
}
