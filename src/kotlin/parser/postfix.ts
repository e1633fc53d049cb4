import { SourceError } from '../../text/diagnostic.js';
import type * as K from '../ast.js';
import type { Cursor } from './cursor.js';
import { parseExpression } from './expressions.js';
import { isLambdaAt, skipTypeArguments } from './lookahead.js';
import { parseLambda, parsePrimary } from './primary.js';
import { parseTypeArguments } from './types.js';

/** Reads the calls, member accesses, indexes and postfix operators that follow an operand. */
export function parsePostfix(p: Cursor, primary: K.Expr): K.Expr {
  let expression = primary;
  for (let next = parseSuffix(p, expression); next; next = parseSuffix(p, expression)) {
    expression = next;
  }
  return expression;
}

function parseSuffix(p: Cursor, operand: K.Expr): K.Expr | undefined {
  const { start } = operand;
  const { kind, startsLine } = p.token;
  if (kind === '.' || p.atPair('?', '.')) return parseMemberAccess(p, operand);
  if (startsLine) return undefined;
  switch (kind) {
    case '(':
      return parseCall(p, operand, []);
    case '{':
    case '@':
    case 'name':
      return isLambdaAt(p, p.index) ? parseCall(p, operand, []) : undefined;
    case '<':
      return parseTypeArgumentSuffix(p, operand);
    case '[': {
      const indices = p.list('[', ']', parseExpression);
      return { kind: 'Index', receiver: operand, indices, start, end: p.end };
    }
    case '++':
    case '--':
      p.advance();
      return { kind: 'Postfix', operator: kind, operand, start, end: p.end };
    case '!':
      if (!p.atPair('!', '!')) return undefined;
      p.advance();
      p.advance();
      return { kind: 'NotNull', operand, start, end: p.end };
    case '::':
      return parseCallableReference(p, operand);
    case '?':
      return p.peek().kind === '::' ? parseReferenceOnType(p, operand, []) : undefined;
    default:
      return undefined;
  }
}

function parseMemberAccess(p: Cursor, receiver: K.Expr): K.Expr {
  const onNewLine = p.start > p.end && p.text.slice(p.end, p.start).includes('\n');
  const isSafe = p.accept('?');
  p.advance();
  if (p.at('(')) return parseInvocationOn(p, receiver, isSafe ? '?.' : '.');
  const name = p.expectName();
  return {
    kind: 'MemberAccess',
    receiver,
    name,
    isSafe,
    onNewLine,
    start: receiver.start,
    end: p.end,
  };
}

/** `receiver.(f)(a)` is held as the call `(f)(receiver, a)`. */
function parseInvocationOn(p: Cursor, receiver: K.Expr, receiverDot: '.' | '?.'): K.Call {
  const { start, end } = receiver;
  const callee = parsePrimary(p);
  if (!p.at('(') && !isLambdaAt(p, p.index)) throw p.expected("'('");
  const call = parseCall(p, callee, []);
  return {
    ...call,
    receiverDot,
    args: [{ kind: 'Argument', value: receiver, start, end }, ...call.args],
    start,
  };
}

function parseCall(p: Cursor, callee: K.Expr, typeArgs: K.TypeArgument[]): K.Call {
  const args = p.at('(') ? parseArguments(p) : [];
  const trailingLambda = isLambdaAt(p, p.index) ? parseLambda(p) : undefined;
  return { kind: 'Call', callee, typeArgs, args, trailingLambda, start: callee.start, end: p.end };
}

/** A `<` begins type arguments only if a call or a `::` follows their `>`. */
function parseTypeArgumentSuffix(p: Cursor, operand: K.Expr): K.Expr | undefined {
  if (operand.kind !== 'Name' && operand.kind !== 'MemberAccess') return undefined;
  const after = skipTypeArguments(p, p.index);
  if (after === undefined) return undefined;
  const { kind } = p.tokenAt(after);
  if (kind === '(' || isLambdaAt(p, after)) return parseCall(p, operand, parseTypeArguments(p));
  if (kind === '::' || kind === '?') return parseReferenceOnType(p, operand, parseTypeArguments(p));
  return undefined;
}

function parseReferenceOnType(p: Cursor, path: K.Expr, args: K.TypeArgument[]): K.Expr {
  const names: string[] = [];
  let part = path;
  for (; part.kind === 'MemberAccess'; part = part.receiver) names.push(part.name);
  if (part.kind !== 'Name') throw new SourceError('Expected a type before the ::', path.start ?? 0);
  const name = [part.name, ...names.reverse()].join('.');
  const nullable = p.accept('?');
  return parseCallableReference(p, {
    kind: 'NamedType',
    name,
    args,
    nullable,
    start: path.start,
    end: p.end,
  });
}

export function parseCallableReference(p: Cursor, receiver?: K.Expr | K.Type): K.Expr {
  const start = receiver?.start ?? p.start;
  p.expect('::');
  const name = p.accept('class') ? 'class' : p.expectName();
  return { kind: 'CallableReference', receiver, name, start, end: p.end };
}

export function parseArguments(p: Cursor): K.Argument[] {
  return p.list('(', ')', parseArgument);
}

function parseArgument(p: Cursor): K.Argument {
  const { start } = p;
  const name = p.atName() && p.peek().kind === '=' ? p.advance().text : undefined;
  if (name !== undefined) p.advance();
  const isSpread = p.accept('*');
  const value = parseExpression(p);
  return { kind: 'Argument', name, isSpread, value, start, end: p.end };
}
