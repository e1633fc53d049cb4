import type * as K from '../ast.js';
import { appendItem } from './attach-comments.js';
import type { Cursor } from './cursor.js';
import { parseLocalDeclaration, parseVariable } from './declarations.js';
import { parseExpression } from './expressions.js';
import { atDeclaration, hasLambdaArrow, isLambdaAt } from './lookahead.js';
import { parseAnnotations } from './modifiers.js';
import { parseParenthesized } from './primary.js';
import { noteSemicolon } from './semicolons.js';
import type { TokenKind } from './tokens.js';

export function parseBlock(p: Cursor): K.Block {
  const { start } = p.expect('{');
  const statements = parseStatements(p, '}');
  return { kind: 'Block', statements, start, end: p.end };
}

/** Reads statements up to and including `closer`. */
export function parseStatements(
  p: Cursor,
  closer: TokenKind,
  parseOne: (cursor: Cursor) => K.Statement = parseStatement,
): K.Statement[] {
  const statements: K.Statement[] = [];
  while (!p.accept(closer)) {
    if (p.accept(';')) continue;
    const statement = parseOne(p);
    appendItem(statements, statement, p.text);
    noteSemicolon(p, statement);
    const isEnded = p.token.startsLine || p.at(';') || p.at(closer);
    if (!isEnded && statement.kind !== 'Function' && statement.kind !== 'Class') {
      throw p.expected("a new line or ';'");
    }
  }
  return statements;
}

/** The body of a branch or a loop. One that is left out, as in `while (f());`, is an empty block. */
export function parseBody(p: Cursor): K.Body {
  if (p.at(';') || p.at('else')) return emptyBody(p);
  p.descend();
  return p.ascend(p.at('{') && !hasLambdaArrow(p, p.index) ? parseBlock(p) : parseStatement(p));
}

function emptyBody(p: Cursor): K.Block {
  p.emptyBodyAt = p.end;
  return { kind: 'Block', statements: [], start: p.end, end: p.end };
}

export function parseStatement(p: Cursor): K.Statement {
  if (atDeclaration(p)) return parseLocalDeclaration(p);
  if (atLoop(p, p.atLabel() ? 2 : 0)) return parseLoop(p);
  const { start } = p;
  if (p.at('@') && !isLambdaAt(p, p.index)) {
    const annotations = parseAnnotations(p);
    const operand = parseStatement(p);
    return { kind: 'Annotated', annotations, operand, start, end: p.end };
  }
  const target = parseExpression(p);
  const operator = p.token.kind;
  if (!isAssignmentOperator(operator)) return target;
  p.advance();
  const value = parseExpression(p);
  return { kind: 'Assignment', operator, target, value, start, end: p.end };
}

const ASSIGNMENTS: ReadonlySet<TokenKind> = new Set(['=', '+=', '-=', '*=', '/=', '%=']);

function isAssignmentOperator(kind: TokenKind): kind is K.Assignment['operator'] {
  return ASSIGNMENTS.has(kind);
}

function atLoop(p: Cursor, distance: number): boolean {
  const { kind } = p.peek(distance);
  return kind === 'for' || kind === 'while' || kind === 'do';
}

function parseLoop(p: Cursor): K.For | K.While {
  const { start } = p;
  const label = p.acceptLabel();
  if (p.accept('while')) {
    const condition = parseParenthesized(p);
    const body = parseBody(p);
    return { kind: 'While', label, condition, body, start, end: p.end };
  }
  if (p.accept('do')) {
    const body = p.at('while') ? emptyBody(p) : parseBody(p);
    p.expect('while');
    const condition = parseParenthesized(p);
    return { kind: 'DoWhile', label, condition, body, start, end: p.end };
  }
  p.expect('for');
  p.expect('(');
  const variable = parseVariable(p);
  p.expect('in');
  const iterable = parseExpression(p);
  p.expect(')');
  const body = parseBody(p);
  return { kind: 'For', label, variable, iterable, body, start, end: p.end };
}
