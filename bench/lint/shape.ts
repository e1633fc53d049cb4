// What a tree says, without what the printer is free to choose.
import type * as K from '../../src/kotlin/ast.js';
import { childrenOf, walk } from '../../src/kotlin/walk.js';
import type { Comment } from '../../src/text/comments.js';

const LAYOUT = new Set(['start', 'end', 'blankLineBefore', 'onNewLine', 'spelling', 'path']);

export interface Part {
  readonly text: string;
  readonly start: number;
}

/** One line for each node, in order. Parentheses and the braces around one statement are left out. */
export function shapeOf(file: K.File): Part[] {
  const parts: Part[] = [];
  walk(file, (node) => {
    if (node.kind === 'Parenthesized' || (node.kind === 'Block' && node.statements.length === 1))
      return;
    const values = Object.entries(node)
      .filter(([key, value]) => value && typeof value !== 'object' && !LAYOUT.has(key))
      .map(
        ([key, value]) =>
          `${key}=${node.kind === 'StringText' ? String(value).replace(/\s/g, '') : String(value)}`,
      );
    const modifiers = 'modifiers' in node ? node.modifiers : [];
    const text = [...values, ...modifiers].sort().join(' ');
    parts.push({ text: `${text} ${childrenOf(node).length}`, start: node.start ?? 0 });
  });
  return parts;
}

export function commentsOf(file: K.File): Comment[] {
  const comments = [...file.header];
  walk(file, ({ leading = [], dangling = [], trailing = [] }) => {
    comments.push(...leading, ...dangling, ...trailing);
  });
  return comments;
}
