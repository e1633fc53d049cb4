// Far above what written or generated Java has. They bound the time, memory and stack of all passes.
import { SourceError } from '../../text/diagnostic.js';
import type { Token } from './cst.js';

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

/** The grammar would find the same, but only after the slow work of descending that far. */
export function checkElseIfs(tokens: readonly Token[]): void {
  const around: { length: number; closer: number }[] = [];
  let length = 0;
  tokens.forEach(({ image, closer, startOffset }, index) => {
    if (closer >= 0) around.push({ length, closer });
    else if (index === around.at(-1)?.closer) length = around.pop()?.length ?? 0;
    else if (image === 'if') length = tokens[index - 1]?.image === 'else' ? length + 1 : 0;
    if (length > MAX_TREE_DEPTH) throw tooDeep(startOffset);
  });
}
