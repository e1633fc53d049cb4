import type * as K from '../ast.js';
import type { Cursor } from './cursor.js';
import { isLambdaAt, skipModifiers } from './lookahead.js';

/** The words that, even on a new line, can go on with what stands before them. */
const CONTINUING_WORDS = /^(get|set|field|by|where|constructor|catch|finally|else|in|is|as)$/;

/** Notes a `;` right after `item` that ends its line, unless it keeps the next line apart. */
export function noteSemicolon(p: Cursor, item: K.Node): void {
  if (!p.at(';') || p.emptyBodyAt === p.end) return;
  // A bare `companion object` would take the next word for its name.
  if (item.kind === 'Class' && item.name === '' && p.peek(-1).kind === 'object') return;
  const next = p.peek();
  const endsList = next.kind === '}' || next.kind === 'end';
  const word = p.tokenAt(skipModifiers(p, p.index + 1)).text;
  const startsAfresh =
    next.startsLine &&
    /^[\p{L}_"]/u.test(word) &&
    !CONTINUING_WORDS.test(word) &&
    !isLambdaAt(p, p.index + 1);
  if (endsList || startsAfresh) p.needlessSemicolons.push({ offset: p.start, after: item });
}
