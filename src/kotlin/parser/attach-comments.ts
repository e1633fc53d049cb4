import type { Comment } from '../../text/comments.js';
import type * as K from '../ast.js';
import { countLineBreaks } from './comments.js';

/** The nodes whose brackets can hold comments after the last child. */
const CONTAINERS: ReadonlySet<K.Node['kind']> = new Set([
  'File',
  'Block',
  'Lambda',
  'Class',
  'When',
  'Call',
  'PrimaryConstructor',
  'EnumEntry',
]);

/** Hangs each comment on exactly one node. Only the nodes that hold a comment are entered. */
export function attachComments(file: K.File, comments: readonly Comment[], text: string): void {
  const pending: [K.Node, readonly Comment[]][] = [[file, comments]];
  for (let job = pending.pop(); job; job = pending.pop()) {
    const [parent, inside] = job;
    let index = 0;
    const takeBefore = (offset: number): Comment[] => {
      const from = index;
      while ((inside[index]?.start ?? Infinity) < offset) index++;
      return inside.slice(from, index);
    };
    let previous: K.Node | undefined;
    for (const child of childrenInTextOrder(parent)) {
      if (index === inside.length) break;
      attachGap(takeBefore(child.start ?? 0), parent, previous, child, text);
      const own = takeBefore(child.end ?? 0);
      if (own.length > 0) pending.push([child, own]);
      previous = child;
    }
    attachGap(inside.slice(index), parent, previous, undefined, text);
  }
}

function attachGap(
  comments: readonly Comment[],
  parent: K.Node,
  previous: K.Node | undefined,
  next: K.Node | undefined,
  text: string,
): void {
  let previousEnd = previous?.end ?? 0;
  for (const comment of comments) {
    const between = previous && !comment.startsLine && text.slice(previousEnd, comment.start);
    const adjoins = typeof between === 'string' && /^[ \t,;]*$/.test(between);
    if (previous && adjoins && (comment.endsLine || !next || between.trim() === '')) {
      (previous.trailing ??= []).push(comment);
      previousEnd = comment.end;
    } else if (next) {
      if (!next.leading && comment.startsLine && next.blankLineBefore !== undefined) {
        next.blankLineBefore = previous !== undefined && comment.blankLineBefore;
      }
      (next.leading ??= []).push(comment);
    } else if (CONTAINERS.has(parent.kind)) {
      (parent.dangling ??= []).push(comment);
    } else {
      ((previous ?? parent).trailing ??= []).push(comment);
    }
  }
}

/** Notes whether a blank line parts an item of a list from the one before. */
export function appendItem<T extends K.Node>(items: T[], item: T, text: string): void {
  item.blankLineBefore = items.length > 0 && countLineBreaks(text, (item.start ?? 0) - 1, -1) > 1;
  items.push(item);
}

/** A tree fresh from the parser holds no facts, so every node in a field is a child. */
function childrenInTextOrder(node: K.Node): K.Node[] {
  const children: K.Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (!Array.isArray(value)) {
      if (isNode(value)) children.push(value);
    } else {
      for (const item of value as unknown[]) if (isNode(item)) children.push(item);
    }
  }
  return children.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

function isNode(value: unknown): value is K.Node {
  return typeof value === 'object' && value !== null && 'kind' in value;
}
