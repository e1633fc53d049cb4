import { tokens } from '../../../node_modules/java-parser/src/tokens.js';

export type TokenType = (typeof tokens)[string];

export function tokenType(name: string): TokenType {
  const type = tokens[name];
  if (!type) throw new Error(`java-parser has no token ${name}`);
  return type;
}

export interface Word {
  readonly image: string;
  readonly type: TokenType;
}

/** Keywords, operators and separators, and then each name as it is met. */
const words = new Map<string, Word>(
  Object.values(tokens).flatMap((type) =>
    typeof type.PATTERN === 'string' ? [[type.PATTERN, { image: type.PATTERN, type }]] : [],
  ),
);

/** Equal words share one string, which later passes then compare and hash at no cost. */
export function wordOf(text: string): Word {
  let word = words.get(text);
  if (!word) {
    // A property's name is the one string with those characters that V8 compares by address.
    // With a prototype, each name would use up a hidden class of the plain object.
    const holder = Object.create(null) as Record<string, boolean>;
    holder[text] = true;
    const [image = text] = Object.keys(holder);
    word = { image, type: tokenType('Identifier') };
    words.set(image, word);
  }
  return word;
}

/** The names of a category and of the token types in it. */
export function namesIn(category: string): ReadonlySet<string> {
  const members = Object.values(tokens).filter((type) =>
    type.CATEGORIES.includes(tokenType(category)),
  );
  return new Set([category, ...members.map(({ name }) => name)]);
}
