// Looks ahead over types and annotations without parsing them.
import type { Token } from './cst.js';
import { namesIn } from './token-types.js';

export type Tokens = readonly Token[];

const IDENTIFIERS = namesIn('Identifier');
export const PRIMITIVES = new Set([
  'boolean',
  'byte',
  'short',
  'char',
  'int',
  'long',
  'float',
  'double',
]);

export const imageAt = (tokens: Tokens, at: number): string => tokens[at]?.image ?? '';
export const typeAt = (tokens: Tokens, at: number): string => tokens[at]?.tokenType.name ?? '';
export const isName = (tokens: Tokens, at: number): boolean => IDENTIFIERS.has(typeAt(tokens, at));
export const isVariableName = (tokens: Tokens, at: number): boolean =>
  isName(tokens, at) || imageAt(tokens, at) === '_';

const NO_TYPE = -1;
const MAX_TYPE_ARGUMENT_TOKENS = 2000;
const IN_TYPE_ARGUMENTS = new Set([
  ...PRIMITIVES,
  '.',
  ',',
  '?',
  '[',
  ']',
  'extends',
  'super',
  '@',
]);

/** The index after the `>` that closes the `<` at `start`, if all between could be types. */
export function skipTypeArguments(tokens: Tokens, start: number): number {
  let depth = 0;
  for (let at = start; at < start + MAX_TYPE_ARGUMENT_TOKENS; at++) {
    const image = imageAt(tokens, at);
    if (image === '<') depth++;
    else if (image === '>') depth--;
    else if (image === '@') at = Math.max(at, skipAnnotations(tokens, at) - 1);
    else if (!isName(tokens, at) && !IN_TYPE_ARGUMENTS.has(image)) break;
    if (depth === 0) return at + 1;
  }
  return NO_TYPE;
}

export function skipAnnotations(tokens: Tokens, start: number): number {
  let at = start;
  while (imageAt(tokens, at) === '@' && imageAt(tokens, at + 1) !== 'interface') {
    do at += 2;
    while (imageAt(tokens, at) === '.');
    if (imageAt(tokens, at) === '(') at = (tokens[at]?.closer ?? at) + 1;
  }
  return at;
}

/** The index after the type that begins at `start`. */
export function skipType(tokens: Tokens, start: number): number {
  let at = start - 1;
  do {
    at = skipAnnotations(tokens, at + 1);
    if (!isName(tokens, at) && !PRIMITIVES.has(imageAt(tokens, at))) return NO_TYPE;
    at = imageAt(tokens, at + 1) === '<' ? skipTypeArguments(tokens, at + 1) : at + 1;
  } while (imageAt(tokens, at) === '.');
  while (at !== NO_TYPE && isDimension(tokens, at)) at = skipAnnotations(tokens, at) + 2;
  return at;
}

export function isDimension(tokens: Tokens, start: number): boolean {
  const at = skipAnnotations(tokens, start);
  return imageAt(tokens, at) === '[' && imageAt(tokens, at + 1) === ']';
}
