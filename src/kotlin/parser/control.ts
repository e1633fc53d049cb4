import type * as K from '../ast.js';
import { appendItem } from './attach-comments.js';
import type { Cursor } from './cursor.js';
import { parseParameter, parseProperty } from './declarations.js';
import { continueExpression, parseExpression } from './expressions.js';
import { atDeclaration } from './lookahead.js';
import { parseHead } from './modifiers.js';
import { acceptLabelReference, parseParenthesized } from './primary.js';
import { parseBlock, parseBody } from './statements.js';
import type { TokenKind } from './tokens.js';
import { parseType } from './types.js';

/** A chain of `else if`s is read in a loop, since generated code has thousands. */
export function parseIf(p: Cursor): K.If {
  const outer: K.If[] = [];
  let link = parseIfWithoutElse(p);
  while (acceptElse(p)) {
    if (!p.at('if')) {
      link.otherwise = parseBody(p);
      link.end = p.end;
      break;
    }
    outer.push(link);
    link = parseIfWithoutElse(p);
  }
  for (const parent of outer.reverse()) {
    parent.otherwise = continueExpression(p, link);
    parent.end = p.end;
    link = parent;
  }
  return link;
}

function parseIfWithoutElse(p: Cursor): K.If {
  const { start } = p.advance();
  const condition = parseParenthesized(p);
  const then = parseBody(p);
  return { kind: 'If', condition, then, otherwise: undefined, start, end: p.end };
}

/** An `else` before an arrow begins the next branch of an enclosing `when`. */
function acceptElse(p: Cursor): boolean {
  const distance = p.at(';') ? 1 : 0;
  if (p.peek(distance).kind !== 'else' || p.peek(distance + 1).kind === '->') return false;
  p.accept(';');
  return p.accept('else');
}

export function parseWhen(p: Cursor): K.When {
  const { start } = p.advance();
  let subject: K.When['subject'];
  if (p.accept('(')) {
    subject = atDeclaration(p) ? parseProperty(p, parseHead(p), 'local') : parseExpression(p);
    p.expect(')');
  }
  p.expect('{');
  const branches: K.WhenBranch[] = [];
  while (!p.accept('}')) {
    if (!p.accept(';')) appendItem(branches, parseBranch(p), p.text);
  }
  return { kind: 'When', subject, branches, start, end: p.end };
}

function parseBranch(p: Cursor): K.WhenBranch {
  const { start } = p;
  const conditions: K.WhenCondition[] = [];
  if (!p.accept('else')) {
    do conditions.push(parseCondition(p));
    while (p.accept(',') && !p.at('->'));
  }
  const guard = p.accept('if') ? parseExpression(p) : undefined;
  p.expect('->');
  const body = parseBody(p);
  return { kind: 'WhenBranch', conditions, guard, body, start, end: p.end };
}

function parseCondition(p: Cursor): K.WhenCondition {
  const { kind, start } = p.token;
  if (p.accept('is') || p.accept('!is')) {
    const typeRef = parseType(p);
    return { kind: 'WhenIs', negated: kind === '!is', typeRef, start, end: p.end };
  }
  if (p.accept('in') || p.accept('!in')) {
    const range = parseExpression(p);
    return { kind: 'WhenIn', negated: kind === '!in', range, start, end: p.end };
  }
  return parseExpression(p);
}

export function parseTry(p: Cursor): K.Try {
  const { start } = p.advance();
  const body = parseBlock(p);
  const catches: K.Catch[] = [];
  while (p.atWord('catch') && p.peek().kind === '(') catches.push(parseCatch(p));
  const finalizer = p.acceptWord('finally') ? parseBlock(p) : undefined;
  if (catches.length === 0 && !finalizer) throw p.expected("'catch' or 'finally'");
  return { kind: 'Try', body, catches, finalizer, start, end: p.end };
}

function parseCatch(p: Cursor): K.Catch {
  const { start } = p.advance();
  p.expect('(');
  const parameter = parseParameter(p);
  p.accept(',');
  p.expect(')');
  const body = parseBlock(p);
  return { kind: 'Catch', parameter, body, start, end: p.end };
}

const ENDS_RETURN: ReadonlySet<TokenKind> = new Set([';', '}', ')', ']', ',', 'else', 'end']);

export function parseJump(p: Cursor): K.Expr {
  const { kind, start } = p.advance();
  if (kind === 'throw') return { kind: 'Throw', value: parseExpression(p), start, end: p.end };
  const label = acceptLabelReference(p);
  if (kind !== 'return') {
    return { kind: kind === 'break' ? 'Break' : 'Continue', label, start, end: p.end };
  }
  const hasValue = !p.token.startsLine && !ENDS_RETURN.has(p.token.kind);
  const value = hasValue ? parseExpression(p) : undefined;
  return { kind: 'Return', label, value, start, end: p.end };
}
