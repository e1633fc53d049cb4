// Prettier's document algebra, and the few measurements that Kotlin's layout choices need.
import { builders, printer } from 'prettier/doc';

export type Doc = builders.Doc;

export const {
  align,
  breakParent,
  fill,
  group,
  hardline,
  ifBreak,
  indent,
  indentIfBreak,
  join,
  line,
  lineSuffix,
  literalline,
  markAsRoot,
  softline,
  trim,
} = builders;

export interface Layout {
  readonly indent: number;
  readonly lineWidth: number;
  readonly useTabs: boolean;
}

export function render(doc: Doc, layout: Layout): string {
  const options = {
    printWidth: layout.lineWidth,
    tabWidth: layout.indent,
    useTabs: layout.useTabs,
  };
  return printer.printDocToString(compact(doc), options).formatted;
}

/** Joins nested lists and adjacent texts. Prettier's three passes then meet a fifth of the parts. */
function compact(doc: Doc): Doc {
  if (typeof doc === 'string') return doc;
  const parts: Doc[] = [];
  let text = '';
  let isBroken = false;
  const add = (part: Doc): void => {
    if (typeof part === 'string') text += part;
    else if (Array.isArray(part)) for (let i = 0; i < part.length; i++) add(part[i] ?? '');
    else if (part.type === 'break-parent') isBroken = true;
    else {
      if (text !== '') parts.push(text);
      text = '';
      if (part.type === 'fill') part.parts = part.parts.map(compact);
      else if ('contents' in part) part.contents = compact(part.contents);
      parts.push(part);
    }
  };
  add(doc);
  if (text !== '') parts.push(text);
  if (isBroken) parts.push(breakParent);
  return parts.length > 1 ? parts : (parts[0] ?? '');
}

/** Lines that keep their own indentation and trailing spaces. */
export function verbatim(text: string): Doc {
  return text.includes('\n') ? join(literalline, text.split('\n')) : text;
}

/** The width of `doc` on one line; infinite if it must break or is wider than `limit`. */
export function flatWidth(doc: Doc, limit: number): number {
  let width = 0;
  const add = (part: Doc): boolean => {
    if (typeof part === 'string') return (width += part.length) <= limit;
    if (Array.isArray(part)) return part.every(add);
    switch (part.type) {
      case 'line':
        return !part.hard && add(part.soft ? '' : ' ');
      case 'break-parent':
        return false;
      case 'group':
        return !part.break && add(part.contents);
      case 'fill':
        return add(part.parts);
      case 'if-break':
        return add(part.flatContents);
      case 'align':
      case 'indent':
      case 'indent-if-break':
        return add((part as builders.Indent).contents);
      default:
        return true;
    }
  };
  return add(doc) ? width : Infinity;
}

/** Two documents, of which the second is indented when the first breaks. */
export function hang(head: Doc, tail: Doc): Doc {
  const id = Symbol();
  return [group(head, { id }), indentIfBreak(tail, { groupId: id })];
}

/** A space if `width` more columns fit after it, or else an indented line break. */
export function breakUnlessRoomFor(width: number): Doc {
  // The spaces count when the group is measured, and are trimmed when it is printed.
  return indent(ifBreak(softline, [' '.repeat(width + 1), trim, ' ']));
}
