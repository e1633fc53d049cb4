import type * as K from '../ast.js';
import type { Cursor } from './cursor.js';
import { isLambdaAt } from './lookahead.js';
import { parseAnnotations } from './modifiers.js';
import { parsePostfix } from './postfix.js';
import { parsePrimary } from './primary.js';
import type { TokenKind } from './tokens.js';
import { parseType } from './types.js';

type InfixToken = TokenKind | '?:';

/** From the loosest to the tightest. All group to the left. */
const LEVELS: readonly (readonly InfixToken[])[] = [
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>='],
  ['in', '!in', 'is', '!is'],
  ['?:'],
  ['name', 'quotedName'],
  ['..', '..<'],
  ['+', '-'],
  ['*', '/', '%'],
  ['as', 'as?'],
];

const PRECEDENCE: ReadonlyMap<InfixToken, number> = new Map(
  LEVELS.flatMap((level, precedence) => level.map((token) => [token, precedence] as const)),
);

const CONTINUES_LINE: ReadonlySet<InfixToken> = new Set(['||', '&&', '?:', 'as', 'as?']);

export function parseExpression(p: Cursor): K.Expr {
  return parseOperators(p, parseUnary(p), 0);
}

/** Reads the rest of an expression whose first operand has been read. */
export function continueExpression(p: Cursor, primary: K.Expr): K.Expr {
  return parseOperators(p, parsePostfix(p, primary), 0);
}

function parseOperators(p: Cursor, first: K.Expr, lowest: number): K.Expr {
  const { start } = first;
  let left = first;
  for (;;) {
    const operator = p.atPair('?', ':') ? '?:' : p.token.kind;
    const precedence = PRECEDENCE.get(operator);
    if (precedence === undefined || precedence < lowest) return left;
    if (p.token.startsLine && !CONTINUES_LINE.has(operator)) return left;
    if (operator === 'name' && atClauseAfterExpression(p)) return left;
    const { text } = p.advance();
    if (operator === '?:') p.advance();

    if (operator === 'as' || operator === 'as?') {
      const typeRef = parseType(p, 'operand');
      left = { kind: 'As', isSafe: operator === 'as?', operand: left, typeRef, start, end: p.end };
    } else if (operator === 'is' || operator === '!is') {
      const typeRef = parseType(p, 'operand');
      left = { kind: 'Is', negated: operator === '!is', operand: left, typeRef, start, end: p.end };
    } else {
      const right = parseOperators(p, parseUnary(p), precedence + 1);
      left =
        operator === 'name' || operator === 'quotedName'
          ? { kind: 'Infix', name: text, left, right, start, end: p.end }
          : {
              kind: 'Binary',
              operator: operator as K.BinaryOperator,
              left,
              right,
              start,
              end: p.end,
            };
    }
  }
}

/** The `where` of `class A<T> : B by b where T : C` is no infix function. */
function atClauseAfterExpression(p: Cursor): boolean {
  return p.atWord('where') && p.peek(2).kind === ':';
}

function parseUnary(p: Cursor): K.Expr {
  p.descend();
  const { kind, start } = p.token;
  if (kind === '!' || kind === '-' || kind === '+' || kind === '++' || kind === '--') {
    p.advance();
    const operand = parseUnary(p);
    return p.ascend({ kind: 'Prefix', operator: kind, operand, start, end: p.end });
  }
  if ((kind === '@' || p.atLabel()) && !isLambdaAt(p, p.index)) {
    const annotations = parseAnnotations(p);
    const label = p.acceptLabel();
    const operand = parseUnary(p);
    return p.ascend({ kind: 'Annotated', annotations, label, operand, start, end: p.end });
  }
  return p.ascend(parsePostfix(p, parsePrimary(p)));
}
