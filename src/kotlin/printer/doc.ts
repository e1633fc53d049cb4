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
  return printer.printDocToString(doc, options).formatted;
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
