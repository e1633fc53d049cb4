import { tokens } from '../../../node_modules/java-parser/src/tokens.js';

export type TokenType = (typeof tokens)[string];

export function tokenType(name: string): TokenType {
  const type = tokens[name];
  if (!type) throw new Error(`java-parser has no token ${name}`);
  return type;
}

/** Keywords, operators and separators. */
export const TYPES_BY_IMAGE: ReadonlyMap<string, TokenType> = new Map(
  Object.values(tokens).flatMap((type) =>
    typeof type.PATTERN === 'string' ? [[type.PATTERN, type]] : [],
  ),
);

/** The names of a category and of the token types in it. */
export function namesIn(category: string): ReadonlySet<string> {
  const members = Object.values(tokens).filter((type) =>
    type.CATEGORIES.includes(tokenType(category)),
  );
  return new Set([category, ...members.map(({ name }) => name)]);
}
