import type { Comment } from '../../text/comments.js';
import { SourceError } from '../../text/diagnostic.js';

/** Reads the comment, or the `#!` line, that begins at `start`. */
export function readComment(text: string, start: number): Comment {
  const isBlock = text[start + 1] === '*';
  const end = isBlock ? endOfBlock(text, start) : endOfLine(text, start);
  const isDoc = isBlock && text[start + 2] === '*' && end - start > 4;
  const breaksBefore = countLineBreaks(text, start - 1, -1);
  const breaksAfter = countLineBreaks(text, end, 1);
  const column = start === 0 ? 0 : start - text.lastIndexOf('\n', start - 1) - 1;
  return {
    style: isDoc ? 'doc' : isBlock ? 'block' : 'line',
    text: text.slice(start, end),
    start,
    end,
    column,
    startsLine: breaksBefore > 0 || (column === start && text.slice(0, start).trim() === ''),
    endsLine: breaksAfter > 0 || end === text.length,
    blankLineBefore: breaksBefore > 1,
    blankLineAfter: breaksAfter > 1,
  };
}

/** The line breaks in the run of white space that goes from `from` in the direction `step`. */
export function countLineBreaks(text: string, from: number, step: 1 | -1): number {
  let breaks = 0;
  for (let at = from; ; at += step) {
    const character = text[at];
    if (character === '\n') breaks++;
    else if (character !== ' ' && character !== '\t') return breaks;
  }
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

const DELIMITER = /\/\*|\*\//g;

/** Kotlin's block comments nest. */
function endOfBlock(text: string, start: number): number {
  DELIMITER.lastIndex = start + 2;
  let depth = 1;
  while (depth > 0) {
    const delimiter = DELIMITER.exec(text);
    if (!delimiter) throw new SourceError('This comment is never closed', start);
    depth += delimiter[0] === '/*' ? 1 : -1;
  }
  return DELIMITER.lastIndex;
}
