// Most operands and types are one token, which the grammar reaches through up to nine rules. Where
// the next token shows that nothing more belongs to it, the rule gets that token as its only child.
import type * as J from '../ast.js';
import type { Token } from './cst.js';
import { literalOf } from './literals.js';
import { imageAt, PRIMITIVES, type Tokens, typeAt } from './skip.js';

const OPERANDS: ReadonlySet<string> = new Set([
  'Identifier',
  'DecimalLiteral',
  'HexLiteral',
  'FloatLiteral',
  'CharLiteral',
  'StringLiteral',
  'True',
  'False',
  'Null',
]);

const ENDS_EXPRESSION: ReadonlySet<string> = new Set([',', ')', ';', ']', '}', ':']);
/** Not `<`, which may open type arguments. */
const ENDS_OPERAND: ReadonlySet<string> = new Set([
  ...ENDS_EXPRESSION,
  ...'= == != <= > >= + - * / % & | ^ && || ? += -= instanceof'.split(' '),
]);

function operandBefore(followers: ReadonlySet<string>): LeafTest {
  return (tokens, at) => followers.has(imageAt(tokens, at + 1)) && OPERANDS.has(typeAt(tokens, at));
}

const isSimpleType: LeafTest = (tokens, at) =>
  typeAt(tokens, at + 1) === 'Identifier' &&
  (typeAt(tokens, at) === 'Identifier' || PRIMITIVES.has(imageAt(tokens, at)));

type LeafTest = (tokens: Tokens, at: number) => boolean;

/** By rule: whether it consists of `tokens[at]` alone. */
export const LEAF_TESTS: ReadonlyMap<string, LeafTest> = new Map([
  ['expression', operandBefore(ENDS_EXPRESSION)],
  ['unaryExpression', operandBefore(ENDS_OPERAND)],
  ['unannType', isSimpleType],
]);

export function leafExpression(token: Token): J.Expr {
  if (token.tokenType.name !== 'Identifier') return literalOf(token);
  return { kind: 'Name', name: token.image, start: token.startOffset, end: token.end };
}
