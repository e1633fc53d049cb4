// Carries comments and blank lines over, and finds a place for those whose node left no trace.
import type * as J from '../../java/ast.js';
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import type { Comment, Trivia } from '../../text/comments.js';

export function carry<T extends K.Node>(from: J.Node, to: T): T {
  to.start = from.start;
  to.end = from.end;
  if (from.leading) to.leading = [...from.leading, ...(to.leading ?? [])];
  if (from.trailing) to.trailing = [...(to.trailing ?? []), ...from.trailing];
  if (from.blankLineBefore) to.blankLineBefore = true;
  return to;
}

/** For a node that became several: what stood above it goes above the first. */
export function carryOnto<T extends K.Node>(from: J.Node, nodes: T[]): T[] {
  const [first] = nodes;
  const last = nodes.at(-1);
  if (!first || !last) return nodes;
  for (const node of nodes) {
    node.start ??= from.start;
    node.end ??= from.end;
  }
  if (from.leading) first.leading = [...from.leading, ...(first.leading ?? [])];
  if (from.trailing) last.trailing = [...(last.trailing ?? []), ...from.trailing];
  if (from.blankLineBefore) first.blankLineBefore = true;
  return nodes;
}

export function carryDangling<T extends K.Node>(from: Trivia, to: T): T {
  if (from.dangling) to.dangling = [...(to.dangling ?? []), ...from.dangling];
  return to;
}

const SLOTS = ['leading', 'trailing', 'dangling'] as const;

/** Leaves each comment of the unit in the file exactly once. */
export function settleComments(unit: J.CompilationUnit, file: K.File): void {
  const seen = new Set<Comment>(file.header);
  walk(file, (node) => {
    if (!(node.leading ?? node.trailing ?? node.dangling)) return;
    for (const slot of SLOTS) {
      const comments = node[slot]?.filter((comment) => !seen.has(comment) && seen.add(comment));
      if (comments) node[slot] = comments.length > 0 ? comments : undefined;
    }
  });

  const lost = unit.comments.filter((comment) => !seen.has(comment));
  if (lost.length === 0) return;
  const anchors = anchorsIn(file);
  for (const comment of lost) rescue(comment, anchors, file);
}

/** The nodes that begin a line and have a position, in the order of the Java. */
function anchorsIn(file: K.File): K.Node[] {
  const lines = new Set<K.Node>();
  const anchors: K.Node[] = [];
  walk(file, (node) => {
    if (node.start !== undefined && lines.has(node)) anchors.push(node);
    for (const line of linesOf(node)) lines.add(line);
  });
  return anchors.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

function linesOf(node: K.Node): readonly K.Node[] {
  switch (node.kind) {
    case 'File':
    case 'Block':
    case 'Lambda':
      return node.statements;
    case 'Class':
      return [...node.entries, ...node.members];
    case 'When':
      return node.branches;
    default:
      return [];
  }
}

/** Puts it above the next line of the construct that it stood in, or else above that construct. */
function rescue(comment: Comment, anchors: readonly K.Node[], file: K.File): void {
  const following = anchors.findIndex(({ start = 0 }) => start >= comment.end);
  const before = following < 0 ? anchors : anchors.slice(0, following);
  const around = before.findLast(({ end = 0 }) => end >= comment.end);
  const next = anchors[following];
  const isNextInside = next !== undefined && (next.start ?? 0) < (around?.end ?? Infinity);
  const previous = before.at(-1);
  if (!isNextInside && previous && previous !== around) {
    previous.trailing = [...(previous.trailing ?? []), comment];
    return;
  }
  const anchor = isNextInside ? next : around;
  if (anchor)
    anchor.leading = [...(anchor.leading ?? []), comment].sort((a, b) => a.start - b.start);
  else (file.dangling ??= []).push(comment);
}
