// The document algebra that Prettier made known, and the few measurements that Kotlin's layout needs.
export type Doc = string | Doc[] | Command;

type CommandType =
  | 'group'
  | 'indent'
  | 'align'
  | 'root'
  | 'fill'
  | 'if-break'
  | 'indent-if-break'
  | 'line-suffix'
  | 'line'
  | 'softline'
  | 'hardline'
  | 'literalline'
  | 'room'
  | 'break-parent';

/** All commands have the same fields, which keeps the renderer's reads cheap. */
export interface Command {
  readonly type: CommandType;
  readonly contents: Doc;
  /** For `if-break`, what a flat group prints; for `align`, the indentation. */
  readonly other: Doc;
  /** The name of a group, or of the group that the command depends on. */
  readonly id: symbol | undefined;
  /** For `room`, the columns wanted; for `fill`, the parts already printed. */
  readonly count: number;
  /** It holds a forced line break, so no group around it can be flat. */
  readonly breaks: boolean;
}

export interface Layout {
  readonly indent: number;
  readonly lineWidth: number;
  readonly useTabs: boolean;
}

function breaks(doc: Doc): boolean {
  if (typeof doc === 'string') return false;
  if (!Array.isArray(doc)) return doc.breaks;
  for (let i = 0; i < doc.length; i++) if (breaks(doc[i] ?? '')) return true;
  return false;
}

function command(
  type: CommandType,
  contents: Doc = '',
  { other = '', id, count = 0, breaks: isForced }: Partial<Command> = {},
): Command {
  return {
    type,
    contents,
    other,
    id,
    count,
    breaks: isForced || breaks(contents) || breaks(other),
  };
}

/** A space, or a line break if its group breaks. */
export const line = command('line');
/** Nothing, or a line break if its group breaks. */
export const softline = command('softline');
export const hardline = command('hardline', '', { breaks: true });
/** A line break that keeps the spaces before it, and indents only as far as `markAsRoot` says. */
export const literalline = command('literalline', '', { breaks: true });
export const breakParent = command('break-parent', '', { breaks: true });

/** On one line if it fits; otherwise its own lines all break. */
export function group(contents: Doc, options?: { id?: symbol; shouldBreak?: boolean }): Doc {
  return command('group', contents, { id: options?.id, breaks: options?.shouldBreak });
}

export const indent = (contents: Doc): Doc => command('indent', contents);
export const align = (text: string, contents: Doc): Doc =>
  command('align', contents, { other: text });
export const markAsRoot = (contents: Doc): Doc => command('root', contents);
/** Items and separators in turn. A separator breaks only if the next item does not fit. */
export const fill = (parts: Doc[]): Doc => command('fill', parts);
/** Waits for the end of the line. */
export const lineSuffix = (contents: Doc): Doc => command('line-suffix', contents);

export function ifBreak(broken: Doc, flat: Doc = '', options?: { groupId: symbol }): Doc {
  return command('if-break', broken, { other: flat, id: options?.groupId });
}

export function join(separator: Doc, docs: readonly Doc[]): Doc[] {
  const parts: Doc[] = [];
  for (const doc of docs) {
    if (parts.length > 0) parts.push(separator);
    parts.push(doc);
  }
  return parts;
}

/** Lines that keep their own indentation and trailing spaces. */
export function verbatim(text: string): Doc {
  return text.includes('\n') ? join(literalline, text.split('\n')) : text;
}

/** Two documents, of which the second is indented when the first breaks. */
export function hang(head: Doc, tail: Doc): Doc {
  const id = Symbol();
  return [group(head, { id }), command('indent-if-break', tail, { id })];
}

/** A space if `width` more columns fit after it, or else an indented line break. */
export function breakUnlessRoomFor(width: number): Doc {
  return indent(ifBreak(softline, command('room', '', { count: width + 1 })));
}

/** The width of `doc` on one line; infinite if it must break or is wider than `limit`. */
export function flatWidth(doc: Doc, limit: number): number {
  const width = addFlatWidth(doc, 0, limit);
  return width <= limit ? width : Infinity;
}

function addFlatWidth(doc: Doc, before: number, limit: number): number {
  if (typeof doc === 'string') return before + doc.length;
  if (Array.isArray(doc)) {
    let width = before;
    for (let i = 0; i < doc.length && width <= limit; i++) {
      width = addFlatWidth(doc[i] ?? '', width, limit);
    }
    return width;
  }
  if (doc.type === 'line-suffix') return before;
  if (doc.breaks) return Infinity;
  if (doc.type === 'line') return before + 1;
  if (doc.type === 'room') return before + doc.count + 1;
  return addFlatWidth(doc.type === 'if-break' ? doc.other : doc.contents, before, limit);
}

export { render } from './render.js';
