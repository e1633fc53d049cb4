// A comment that ends its line is printed above its node only where a line break is harmless.
// Anywhere else it waits for the end of the line, which is always safe.
import type { Comment } from '../../text/comments.js';
import type { Node } from '../ast.js';
import type { Printer } from './context.js';
import { breakParent, hardline, join, lineSuffix, type Doc } from './doc.js';
import { firstPart, lastPart } from './edges.js';

export function endsLine(comment: Comment): boolean {
  return comment.style === 'line' || comment.endsLine;
}

/** The comments above a node, with those of the descendants that begin where it begins. */
export function takeLeading(p: Printer, node: Node): Comment[] {
  const comments = p.take(node.leading);
  for (let part = firstPart(node); part; part = firstPart(part)) {
    if (part.leading?.some(endsLine)) comments.push(...p.take(part.leading));
  }
  return comments;
}

/** The comments after a node, with those of the descendants that end where it ends. */
export function takeTrailing(p: Printer, node: Node): Comment[] {
  const comments = p.take(node.trailing);
  for (let part = lastPart(node); part; part = lastPart(part)) {
    if (part.trailing?.some(endsLine)) comments.unshift(...p.take(part.trailing));
  }
  return comments;
}

/** Whether a comment that is yet to be printed will stand on a line above the node. */
export function hasCommentAbove(p: Printer, node: Node): boolean {
  for (let part: Node | undefined = node; part; part = firstPart(part)) {
    if (part.leading?.some((comment) => endsLine(comment) && p.isPending(comment))) return true;
  }
  return false;
}

function printComment(comment: Comment): Doc {
  if (!comment.text.includes('\n')) return comment.text.trimEnd();
  const [first = '', ...rest] = comment.text.split('\n');
  if (rest.every((text) => text.trimStart().startsWith('*'))) {
    return join(hardline, [first, ...rest.map((text) => ` ${text.trimStart()}`)]);
  }
  const margin = rest
    .filter((text) => text.trim() !== '')
    .reduce((least, text) => Math.min(least, text.search(/\S/)), comment.column);
  return join(hardline, [first, ...rest.map((text) => text.slice(margin))]);
}

export function printAbove(comments: readonly Comment[]): Doc {
  return comments.map((comment) => {
    if (!endsLine(comment)) return [printComment(comment), ' '];
    const keepsGap = comment.blankLineAfter && !(comment.style === 'doc' && isLast(comment));
    return [printComment(comment), hardline, keepsGap ? hardline : ''];
  });

  function isLast(comment: Comment): boolean {
    return comment === comments.at(-1);
  }
}

/** Comments before a node in the middle of a line. */
export function printBefore(comments: readonly Comment[]): Doc {
  return comments.map((comment) =>
    comment.style === 'line'
      ? lineSuffix([' ', printComment(comment)])
      : [printComment(comment), ' '],
  );
}

export function printAfter(comments: readonly Comment[]): Doc {
  let lineIsClosed = false;
  return comments.map((comment) => {
    const text = printComment(comment);
    if (lineIsClosed || (comment.startsLine && endsLine(comment))) {
      lineIsClosed = true;
      return [lineSuffix([hardline, comment.blankLineBefore ? hardline : '', text]), breakParent];
    }
    if (!endsLine(comment) || comment.text.includes('\n')) return [' ', text];
    lineIsClosed = true;
    return [lineSuffix([' ', text]), breakParent];
  });
}

/** Comments on lines of their own. The caller breaks the line before and after them. */
export function printAlone(comments: readonly Comment[]): Doc {
  return comments.map((comment, index) => [
    index === 0 ? '' : [hardline, comment.blankLineBefore ? hardline : ''],
    printComment(comment),
    endsLine(comment) ? breakParent : '',
  ]);
}

/** For a node that is printed in pieces by its parent: all of its own comments. */
export function takeAll(p: Printer, node: Node): Comment[] {
  return [...p.take(node.leading), ...p.take(node.dangling), ...p.take(node.trailing)];
}
