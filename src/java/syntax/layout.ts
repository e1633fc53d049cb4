// What the white space around a place in the source says about the author's layout.
import type { Comment } from '../../text/comments.js';
import { spellLetters } from './unicode-escapes.js';

export function readComment(
  source: string,
  style: Comment['style'],
  start: number,
  end: number,
): Comment {
  const before = lineEndsFrom(source, start - 1, -1);
  const after = lineEndsFrom(source, end, 1);
  return {
    style,
    text: spellLetters(source.slice(start, end)),
    start,
    end,
    column: columnOf(source, start),
    startsLine: before !== 0,
    endsLine: after !== 0,
    blankLineBefore: before > 1,
    blankLineAfter: after > 1,
  };
}

export function hasBlankLineBefore(source: string, offset: number): boolean {
  return lineEndsFrom(source, offset - 1, -1) > 1;
}

/** Keeps a file of one huge line linear. No indentation is this deep. */
const MAX_COLUMN = 1000;

export function columnOf(source: string, offset: number): number {
  const limit = Math.min(offset, MAX_COLUMN);
  let column = 0;
  while (column < limit && source[offset - column - 1] !== '\n') column++;
  return column;
}

/** The line ends in a run of white space, or -1 if it reaches the edge of the file. */
function lineEndsFrom(source: string, offset: number, step: 1 | -1): number {
  let count = 0;
  for (let at = offset; at >= 0 && at < source.length; at += step) {
    const char = source[at];
    if (char === '\n') count++;
    else if (char !== ' ' && char !== '\t' && char !== '\f') return count;
  }
  return -1;
}
