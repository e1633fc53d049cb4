// Far above what written or generated Java has. They bound the time, memory and stack of all passes.
import { SourceError } from '../../text/diagnostic.js';

/** Tokens in one file. */
export const MAX_TOKENS = 1_000_000;

/** Brackets of any kind that are open at once. */
export const MAX_BRACKET_DEPTH = 200;

export const MAX_LAMBDA_DEPTH = 100;

/** Each `else if`, each operator in a row and each call in a chain is one level. */
export const MAX_TREE_DEPTH = 20_000;

export function tooDeep(
  offset: number,
  subject = 'The code is',
  limit = MAX_TREE_DEPTH,
): SourceError {
  const message = `${subject} nested more than ${limit.toLocaleString('en')} deep`;
  return new SourceError(message, offset, 'Move a part of it into a method of its own.');
}
