// Adds elements to an XML text in its own style, and leaves every other character as it is.

/** An element that the document must have. */
export interface Wanted {
  readonly name: string;
  readonly text?: string;
  readonly children?: readonly Wanted[];
  /** What tells it from its siblings of the same name: the text of this child, or with `.` its own. */
  readonly key?: string;
  /** A new one goes before the first sibling with one of these names, or else last. */
  readonly before?: readonly string[];
  /** Its text replaces another that is there. */
  readonly overrides?: boolean;
}

interface XmlElement {
  readonly name: string;
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
  end: number;
  readonly children: XmlElement[];
}

const MARKUP =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<(\/?)([^\s<>/]+)(?:"[^"]*"|'[^']*'|[^<>"'])*>/g;

/** The root element, or undefined if the tags do not nest. */
function parseXml(xml: string): XmlElement | undefined {
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  for (const { 0: tag, 1: slash, 2: name, index: start } of xml.matchAll(MARKUP)) {
    if (name === undefined) continue;
    const end = start + tag.length;
    if (slash) {
      const closed = open.pop();
      if (closed?.name !== name) return undefined;
      Object.assign(closed, { contentEnd: start, end });
      continue;
    }
    const element = { name, start, contentStart: end, contentEnd: end, end, children: [] };
    (open.at(-1)?.children ?? roots).push(element);
    if (!tag.endsWith('/>')) open.push(element);
  }
  return open.length === 0 && roots.length === 1 ? roots[0] : undefined;
}

/** Undefined if the text is not XML. What is there already is kept, so merging twice changes nothing. */
export function mergeXml(xml: string, wanted: readonly Wanted[]): string | undefined {
  let text = xml;
  // One change at a time, so that each is laid out against the text as it then is.
  for (let root = parseXml(text); root; root = parseXml(text)) {
    const changed = new Merger(text, root).firstChange(root, wanted);
    if (changed === undefined) return text;
    text = changed;
  }
  return undefined;
}

export function printXml({ name, text, children }: Wanted, unit = '  '): string[] {
  if (!children) return [`<${name}>${escape(text ?? '')}</${name}>`];
  const inner = children.flatMap((child) => printXml(child, unit));
  return [`<${name}>`, ...inner.map((line) => unit + line), `</${name}>`];
}

const escape = (text: string): string =>
  text.replace(/&(?!#?\w+;)/g, '&amp;').replaceAll('<', '&lt;');

class Merger {
  private readonly unit: string;

  constructor(
    private readonly xml: string,
    root: XmlElement,
  ) {
    this.unit = root.children.map(({ start }) => this.indentAt(start)).find(Boolean) ?? '  ';
  }

  firstChange(parent: XmlElement, wanted: readonly Wanted[]): string | undefined {
    for (const each of wanted) {
      const found = parent.children.find((child) => this.matches(child, each));
      if (!found) return this.inserted(parent, each);
      if (each.overrides && this.textOf(found) !== escape(each.text ?? '')) {
        return this.spliced(found.start, found.end, printXml(each).join(''));
      }
      const changed = this.firstChange(found, each.children ?? []);
      if (changed !== undefined) return changed;
    }
    return undefined;
  }

  private matches(element: XmlElement, wanted: Wanted): boolean {
    const { name, key } = wanted;
    if (element.name !== name) return false;
    if (key === undefined) return true;
    const own = key === '.' ? wanted : wanted.children?.find((child) => child.name === key);
    const other = key === '.' ? element : element.children.find((child) => child.name === key);
    return other !== undefined && this.textOf(other) === escape(own?.text ?? '').trim();
  }

  private inserted(parent: XmlElement, wanted: Wanted): string {
    const outer = this.indentAt(parent.start) ?? '';
    const [first] = parent.children;
    const indent = (first && this.indentAt(first.start)) ?? outer + this.unit;
    const unit = (indent.startsWith(outer) && indent.slice(outer.length)) || this.unit;
    const lines = printXml(wanted, unit).map((line) => `\n${indent}${line}`);
    const isEmptyTag = parent.end === parent.contentStart;
    if (isEmptyTag) {
      const content = `>${lines.join('')}\n${outer}</${parent.name}>`;
      return this.spliced(parent.end - '/>'.length, parent.end, content);
    }
    const place = parent.children.findIndex(({ name }) => wanted.before?.includes(name));
    const previous = place < 0 ? parent.children.at(-1) : parent.children[place - 1];
    const from = previous?.end ?? parent.contentStart;
    // A comment on the line of the previous element stays with it.
    const at = from + (/^(?:[ \t]*<!--.*?-->)*[ \t]*/.exec(this.xml.slice(from))?.[0].length ?? 0);
    const gap = wanted.children && this.isSpacedOut(parent) ? '\n' : '';
    const closing = this.xml[at] === '\n' ? '' : `\n${at === parent.contentEnd ? outer : indent}`;
    return this.spliced(at, at, gap + lines.join('') + closing);
  }

  /** A blank line stands between its last children. */
  private isSpacedOut({ children }: XmlElement): boolean {
    const [one, other] = children.slice(-2);
    return one && other ? /\n[ \t]*\n/.test(this.xml.slice(one.end, other.start)) : false;
  }

  /** Undefined if other text stands before it on its line. */
  private indentAt(offset: number): string | undefined {
    const before = this.xml.slice(this.xml.lastIndexOf('\n', offset) + 1, offset);
    return before.trim() === '' ? before : undefined;
  }

  private textOf({ contentStart, contentEnd }: XmlElement): string {
    return this.xml.slice(contentStart, contentEnd).trim();
  }

  private spliced(start: number, end: number, text: string): string {
    return this.xml.slice(0, start) + text + this.xml.slice(end);
  }
}
