// A three-way merge. The printer spells a node before and after a fix; where the two spellings
// agree the author's text stays, and where they differ the new spelling takes its place.
import type * as K from '../../kotlin/ast.js';
import type { Anchor, MarkedText } from './marked-text.js';
import { indentationAt, type TextEdit } from './text-edits.js';

export interface MergeInput {
  readonly source: string;
  readonly range: Anchor;
  readonly before: MarkedText;
  readonly after: MarkedText;
  /** Nodes of the source that were left out of both spellings. */
  readonly omitted: readonly K.Node[];
  /** The edits inside a reused node. */
  editsWithin(node: K.Node): readonly TextEdit[];
  /** Its text with those edits. */
  textOf(node: K.Node): string;
}

/** One stretch in the source and in the two spellings. */
interface Stretch {
  readonly source: Anchor;
  readonly before: Anchor;
  readonly after: Anchor;
}

/** Undefined when the source differs from its spelling in more than layout. */
export function merge(input: MergeInput): TextEdit[] | undefined {
  const { range, before, after } = input;
  const edits: TextEdit[] = [];
  let previous: Stretch = { source: point(range.start), before: point(0), after: point(0) };
  const mergeUpTo = (next: Stretch): boolean => {
    const gap = mergeGap(input, {
      source: { start: previous.source.end, end: next.source.start },
      before: { start: previous.before.end, end: next.before.start },
      after: { start: previous.after.end, end: next.after.start },
    });
    edits.push(...(gap ?? []));
    previous = next;
    return gap !== undefined;
  };

  for (const [node, anchor] of commonAnchors(input)) {
    if (!isUndisturbed(node, anchor, input)) continue;
    if (!mergeUpTo(anchor)) return undefined;
    edits.push(...input.editsWithin(node));
  }
  const end = {
    source: point(range.end),
    before: point(before.text.length),
    after: point(after.text.length),
  };
  return mergeUpTo(end) ? edits : undefined;
}

function point(offset: number): Anchor {
  return { start: offset, end: offset };
}

function cut(text: string, { start, end }: Anchor): string {
  return text.slice(start, end);
}

/** The longest series of reused nodes that come in the same order in all three texts. */
function commonAnchors({ before, after, range }: MergeInput): [K.Node, Stretch][] {
  interface Link {
    readonly entry: [K.Node, Stretch];
    readonly previous?: Link;
  }
  const tails: Link[] = [];
  let sourceEnd = range.start;
  for (const [node, inBefore] of before.anchors) {
    const inAfter = after.anchors.get(node);
    const { start = 0, end = 0 } = node;
    if (!inAfter || start < sourceEnd || end > range.end) continue;
    sourceEnd = end;
    const length = tails.findLastIndex(({ entry }) => entry[1].after.start < inAfter.start) + 1;
    const stretch = { source: { start, end }, before: inBefore, after: inAfter };
    tails[length] = { entry: [node, stretch], previous: tails[length - 1] };
  }
  const series: [K.Node, Stretch][] = [];
  for (let link = tails.at(-1); link; link = link.previous) series.push(link.entry);
  return series.reverse();
}

/** Its later lines need no new indentation, and no comment was printed into it. */
function isUndisturbed(node: K.Node, stretch: Stretch, input: MergeInput): boolean {
  const [before, after] = [
    cut(input.before.text, stretch.before),
    cut(input.after.text, stretch.after),
  ];
  if (!before.includes('\n') && !after.includes('\n')) return true;
  return (
    indentationAt(input.before.text, stretch.before.start) ===
      indentationAt(input.after.text, stretch.after.start) &&
    squeeze(before) === squeeze(cut(input.source, stretch.source)) &&
    squeeze(after) === squeeze(input.textOf(node))
  );
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, '');
}

/** The tokens that the printer may add, drop or move, and whose partners may be in other gaps. */
function skeleton(text: string): string {
  return text.match(/[(){}[\]<>]|\/[/*]|\bwhere\b/g)?.join('') ?? '';
}

function mergeGap(input: MergeInput, gap: Stretch): TextEdit[] | undefined {
  const source = cut(input.source, gap.source);
  const [before, after] = [cut(input.before.text, gap.before), cut(input.after.text, gap.after)];
  const hidesNodes = input.omitted.some(
    ({ start = 0 }) => start >= gap.source.start && start < gap.source.end,
  );
  if (before === after) return hidesNodes || skeleton(before) === skeleton(source) ? [] : undefined;
  return hidesNodes ? undefined : [narrowEdit(source, before, after, gap.source.start)];
}

/** Words and symbols, each with the white space before it. The last is the white space at the end. */
function split(text: string): string[] {
  const tokens: string[] = text.match(/\s*(?:[\p{L}\p{N}_]+|\S)/gu) ?? [];
  return [...tokens, text.slice(text.trimEnd().length)];
}

/** Replaces `source` by `after`, but for the tokens at both ends that the fix leaves alone. */
export function narrowEdit(
  source: string,
  before: string,
  after: string,
  offset: number,
): TextEdit {
  const [kept, old, fresh] = [split(source), split(before), split(after)];
  const isShared = (index: number): boolean =>
    old.at(index) === fresh.at(index) && kept.at(index)?.trim() === old.at(index)?.trim();
  const shortest = Math.min(kept.length, old.length, fresh.length);
  let head = 0;
  while (head < shortest - 1 && isShared(head)) head++;
  let tail = 0;
  while (head + tail < shortest && isShared(-1 - tail)) tail++;
  // The white space after new text must part the tokens as the printer's does.
  const parting = (token = ''): number => (token.includes('\n') ? 2 : Number(/^\s/.test(token)));
  const [keptParting, freshParting] = [parting(kept.at(-tail)), parting(fresh.at(-tail))];
  const endsInReturn = /\breturn(@\S+)?$/.test(fresh.slice(0, fresh.length - tail).join(''));
  if (tail > 0 && (endsInReturn ? keptParting !== freshParting : keptParting < freshParting))
    tail--;

  const length = (tokens: string[]): number => tokens.join('').length;
  return {
    start: offset + length(kept.slice(0, head)),
    end: offset + length(kept.slice(0, kept.length - tail)),
    text: fresh.slice(head, fresh.length - tail).join(''),
  };
}
