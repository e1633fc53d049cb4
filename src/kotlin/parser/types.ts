import { SourceError } from '../../text/diagnostic.js';
import type * as K from '../ast.js';
import type { Cursor } from './cursor.js';
import { isContextAt, skipAnnotations, skipTypeArguments } from './lookahead.js';
import { parseAnnotations } from './modifiers.js';
import { isName, type Token } from './tokens.js';

/**
 * Where a type stands. A `receiver` leaves the dot and the declared name after it alone; an
 * `operand`, as in `a as Int < b`, may be followed by a comparison.
 */
type Place = 'receiver' | 'operand';

export function parseType(p: Cursor, place?: Place): K.Type {
  p.descend();
  const { start } = p;
  const annotations = p.at('@') ? parseAnnotations(p, 'type') : [];
  let isSuspend = acceptSuspend(p);
  const contextTypes = acceptContextTypes(p);
  isSuspend ||= acceptSuspend(p);
  if (p.at('@')) annotations.push(...parseAnnotations(p, 'type'));

  const type = parseUnmodifiedType(p, place);
  if (type.kind === 'FunctionType') {
    if (isSuspend) type.isSuspend = true;
    if (contextTypes) type.contextTypes = contextTypes;
  }
  if (annotations.length > 0) type.annotations = [...annotations, ...(type.annotations ?? [])];
  type.start = start;
  return p.ascend(type);
}

function acceptSuspend(p: Cursor): boolean {
  return p.atWord('suspend') && startsType(p.peek()) && p.acceptWord('suspend');
}

function acceptContextTypes(p: Cursor): K.Type[] | undefined {
  if (!isContextAt(p, p.index)) return undefined;
  p.advance();
  return p.list('(', ')', (cursor) => parseType(cursor));
}

function startsType(token: Token): boolean {
  return isName(token) || token.kind === '(' || token.kind === '@';
}

function parseUnmodifiedType(p: Cursor, place?: Place): K.Type {
  if (p.at('(') && p.afterBrackets().kind === '->') return parseFunctionType(p);
  const { start } = p;
  const type = parseNullableType(p, place);
  if (place !== 'receiver' && p.at('.') && p.peek().kind === '(') {
    p.advance();
    return parseFunctionType(p, type);
  }
  if (!p.accept('&')) return type;
  const right = parseNullableType(p, place);
  return { kind: 'IntersectionType', left: type, right, nullable: false, start, end: p.end };
}

function parseNullableType(p: Cursor, place?: Place): K.Type {
  const { start } = p;
  let type: K.Type;
  if (p.accept('(')) {
    type = parseType(p);
    p.expect(')');
  } else {
    type = parseNamedType(p, place);
  }
  while (p.atOnSameLine('?') && !p.atPair('?', ':')) {
    p.advance();
    type.nullable = true;
  }
  type.start = start;
  type.end = p.end;
  return type;
}

export function parseNamedType(p: Cursor, place?: Place): K.NamedType {
  const { start } = p;
  if (!p.atName()) throw p.expected('a type');
  let name = p.advance().text;
  let outer: K.NamedType | undefined;
  for (;;) {
    const hasArguments = p.at('<') && (place !== 'operand' || skipTypeArguments(p, p.index));
    const args = hasArguments ? parseTypeArguments(p) : [];
    const continues =
      p.at('.') && isName(p.peek()) && (place !== 'receiver' || qualifies(p.peek(2)));
    if (continues && !hasArguments) {
      p.advance();
      name += `.${p.advance().text}`;
      continue;
    }
    const type: K.NamedType = { kind: 'NamedType', name, args, nullable: false, start, end: p.end };
    if (outer) type.outer = outer;
    if (!continues) return type;
    p.advance();
    outer = type;
    name = p.advance().text;
  }
}

/** Whether the name before this token is part of a receiver type, not the name being declared. */
function qualifies(token: Token): boolean {
  return token.kind === '.' || token.kind === '<' || token.kind === '?';
}

/** The `Receiver.` of an extension, if there is one. */
export function acceptReceiver(p: Cursor): K.Type | undefined {
  const hasReceiver = p.at('(') ? qualifies(p.afterBrackets()) : p.at('@') || qualifies(p.peek());
  if (!hasReceiver) return undefined;
  const receiver = parseType(p, 'receiver');
  p.expect('.');
  return receiver;
}

/** `: Type`, if it is there. */
export function acceptTypeAscription(p: Cursor): K.Type | undefined {
  return p.accept(':') ? parseType(p) : undefined;
}

function parseFunctionType(p: Cursor, receiver?: K.Type): K.FunctionType {
  const start = receiver?.start ?? p.start;
  const parameters = p.list('(', ')', parseTypedName);
  p.expect('->');
  const returnType = parseType(p);
  return {
    kind: 'FunctionType',
    receiver,
    parameters,
    returnType,
    nullable: false,
    start,
    end: p.end,
  };
}

/** `name: Type`, or a bare type. */
export function parseTypedName(p: Cursor): K.Parameter {
  const { start } = p;
  const isNamed = p.tokenAt(skipAnnotations(p, p.index) + 1).kind === ':';
  const annotations = isNamed ? parseAnnotations(p) : [];
  const name = isNamed ? p.expectName() : '';
  if (isNamed) p.expect(':');
  const typeRef = parseType(p);
  return { kind: 'Parameter', name, typeRef, modifiers: [], annotations, start, end: p.end };
}

export function parseTypeArguments(p: Cursor): K.TypeArgument[] {
  return p.list('<', '>', parseTypeArgument);
}

function parseTypeArgument(p: Cursor): K.TypeArgument {
  const { start } = p;
  if (p.accept('*')) return { kind: 'TypeArgument', start, end: p.end };
  const variance = acceptVariance(p);
  const typeRef = parseType(p);
  return { kind: 'TypeArgument', variance, typeRef, start, end: p.end };
}

function acceptVariance(p: Cursor): 'in' | 'out' | undefined {
  if (p.accept('in')) return 'in';
  return startsType(p.peek()) && p.acceptWord('out') ? 'out' : undefined;
}

export function acceptTypeParameters(p: Cursor): K.TypeParameter[] {
  return p.at('<') ? p.list('<', '>', parseTypeParameter) : [];
}

function parseTypeParameter(p: Cursor): K.TypeParameter {
  const node: K.TypeParameter = { kind: 'TypeParameter', name: '', bounds: [], start: p.start };
  for (;;) {
    const variance = acceptVariance(p);
    if (variance) node.variance = variance;
    else if (p.at('@')) (node.annotations ??= []).push(...parseAnnotations(p));
    else if (startsType(p.peek()) && p.acceptWord('reified')) node.isReified = true;
    else break;
  }
  node.name = p.expectName();
  if (p.accept(':')) node.bounds.push(parseType(p));
  node.end = p.end;
  return node;
}

/** Adds the bounds of a `where` clause to the type parameters that they constrain. */
export function acceptWhereClause(p: Cursor, parameters: readonly K.TypeParameter[]): void {
  if (!p.atWord('where') || !isName(p.peek()) || p.peek(2).kind !== ':') return;
  p.advance();
  do {
    const { start } = p;
    const name = p.expectName();
    const parameter = parameters.find((candidate) => candidate.name === name);
    if (!parameter) throw new SourceError(`'${name}' is not a type parameter here`, start);
    p.expect(':');
    parameter.bounds.push(parseType(p));
  } while (p.accept(','));
}
