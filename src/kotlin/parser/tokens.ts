const KEYWORD_LIST = [
  'as',
  'break',
  'class',
  'continue',
  'do',
  'else',
  'false',
  'for',
  'fun',
  'if',
  'in',
  'interface',
  'is',
  'null',
  'object',
  'package',
  'return',
  'super',
  'this',
  'throw',
  'true',
  'try',
  'typealias',
  'val',
  'var',
  'when',
  'while',
] as const;

/** Longest first. `!!`, `?.` and `?:` are joined by the parser, since `!!a` and `T?.f` split them. */
const OPERATOR_LIST = [
  '===',
  '!==',
  '..<',
  '==',
  '!=',
  '<=',
  '>=',
  '&&',
  '||',
  '++',
  '--',
  '+=',
  '-=',
  '*=',
  '/=',
  '%=',
  '->',
  '::',
  '..',
  '(',
  ')',
  '[',
  ']',
  '{',
  '}',
  '.',
  ',',
  ';',
  ':',
  '?',
  '!',
  '=',
  '<',
  '>',
  '+',
  '-',
  '*',
  '/',
  '%',
  '&',
  '@',
] as const;

export type Keyword = (typeof KEYWORD_LIST)[number];
export type Operator = (typeof OPERATOR_LIST)[number];

export type TokenKind =
  | Keyword
  | Operator
  | 'as?'
  | '!in'
  | '!is'
  | 'name'
  | 'quotedName'
  | 'number'
  | 'char'
  | 'stringStart'
  | 'stringText'
  | 'stringEnd'
  | '${'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** A quoted name has no backticks here. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A line break precedes it where line breaks matter: not within parentheses or brackets. */
  readonly startsLine: boolean;
  /** For an opening bracket, the index of the token that closes it. */
  closer: number;
}

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(KEYWORD_LIST.map((k) => [k, k]));

export const OPERATORS_BY_FIRST_CHARACTER: readonly (readonly Operator[])[] = Array.from(
  { length: 128 },
  (_, code) => OPERATOR_LIST.filter((operator) => operator.charCodeAt(0) === code),
);

export function isName(token: Token): boolean {
  return token.kind === 'name' || token.kind === 'quotedName';
}

/** Whether the token is this soft keyword. */
export function isWord(token: Token, word: string): boolean {
  return token.kind === 'name' && token.text === word;
}
