import type * as K from '../ast.js';
import { parseClass } from './classes.js';
import type { Cursor } from './cursor.js';
import { parseExpression } from './expressions.js';
import { skipModifiers } from './lookahead.js';
import { parseAnnotations, parseHead, type Head } from './modifiers.js';
import { parseBlock } from './statements.js';
import { isWord } from './tokens.js';
import {
  acceptReceiver,
  acceptTypeAscription,
  acceptTypeParameters,
  acceptWhereClause,
  parseType,
} from './types.js';

/** A local variable has no accessors, so a `get(…)` after it is a call. */
type Place = 'member' | 'local';

export function parseDeclaration(p: Cursor, head: Head, place: Place): K.Declaration {
  switch (p.token.kind) {
    case 'class':
    case 'interface':
    case 'object':
      return parseClass(p, head, 'declaration');
    case 'fun':
      return parseFunction(p, head);
    case 'val':
    case 'var':
      return parseProperty(p, head, place);
    case 'typealias':
      return parseTypeAlias(p, head);
    default:
      throw p.expected('a declaration');
  }
}

export function parseLocalDeclaration(p: Cursor, place: Place = 'local'): K.Statement {
  const head = parseHead(p);
  const hasKeyword = p.at('val') || p.at('var');
  const opener = p.peek(hasKeyword ? 1 : 0);
  const isPattern = opener.closer >= 0 && p.tokenAt(opener.closer + 1).kind === '=';
  if (!isPattern) return parseDeclaration(p, head, place);
  const keyword = acceptBinding(p);
  const pattern = parseDestructuring(p);
  const binding = keyword ?? pattern.entries[0]?.binding ?? 'val';
  p.expect('=');
  const initializer = parseExpression(p);
  return { kind: 'DestructuringDeclaration', ...head, binding, pattern, initializer, end: p.end };
}

export function parseFunction(p: Cursor, head: Head): K.Function {
  p.expect('fun');
  const typeParameters = acceptTypeParameters(p);
  const receiver = acceptReceiver(p);
  const name = p.at('(') ? '' : p.expectName();
  const parameters = parseParameters(p);
  const returnType = acceptTypeAscription(p);
  acceptWhereClause(p, typeParameters);
  const body = acceptFunctionBody(p);
  return {
    kind: 'Function',
    ...head,
    name,
    typeParameters,
    receiver,
    parameters,
    returnType,
    body,
    end: p.end,
  };
}

function acceptFunctionBody(p: Cursor): K.Block | K.Expr | undefined {
  if (p.at('{')) return parseBlock(p);
  return acceptInitializer(p);
}

function acceptInitializer(p: Cursor): K.Expr | undefined {
  return p.accept('=') ? parseExpression(p) : undefined;
}

export function parseParameters(p: Cursor): K.Parameter[] {
  return p.list('(', ')', parseParameter);
}

export function parseParameter(p: Cursor): K.Parameter {
  const { start, modifiers, annotations } = parseHead(p);
  const binding = acceptBinding(p);
  const name = p.expectName();
  const typeRef = acceptTypeAscription(p);
  const defaultValue = acceptInitializer(p);
  return {
    kind: 'Parameter',
    name,
    binding,
    typeRef,
    defaultValue,
    modifiers,
    annotations,
    start,
    end: p.end,
  };
}

function acceptBinding(p: Cursor): 'val' | 'var' | undefined {
  if (p.accept('val')) return 'val';
  return p.accept('var') ? 'var' : undefined;
}

/** What a loop or a lambda declares. */
export function parseVariable(p: Cursor): K.Parameter | K.Destructuring {
  return p.at('(') || p.at('[') ? parseDestructuring(p) : parseSingleVariable(p);
}

function parseSingleVariable(p: Cursor): K.Parameter {
  const { start } = p;
  const annotations = parseAnnotations(p);
  const name = p.expectName();
  const typeRef = acceptTypeAscription(p);
  return { kind: 'Parameter', name, typeRef, modifiers: [], annotations, start, end: p.end };
}

function parseDestructuring(p: Cursor): K.Destructuring {
  const { start } = p;
  const hasBrackets = p.at('[');
  const entries = hasBrackets ? p.list('[', ']', parseEntry) : p.list('(', ')', parseEntry);
  const typeRef = acceptTypeAscription(p);
  return { kind: 'Destructuring', entries, hasBrackets, typeRef, start, end: p.end };
}

function parseEntry(p: Cursor): K.Parameter {
  const { start } = p;
  const binding = acceptBinding(p);
  const variable = parseSingleVariable(p);
  const sourceName = p.accept('=') ? p.expectName() : undefined;
  return { ...variable, binding, sourceName, start, end: p.end };
}

export function parseProperty(p: Cursor, head: Head, place: Place): K.Property {
  const binding = acceptBinding(p);
  if (!binding) throw p.expected("'val'");
  const typeParameters = acceptTypeParameters(p);
  const receiver = acceptReceiver(p);
  const name = p.expectName();
  const typeRef = acceptTypeAscription(p);
  acceptWhereClause(p, typeParameters);
  const property: K.Property = { kind: 'Property', ...head, binding, name, receiver, typeRef };
  if (typeParameters.length > 0) property.typeParameters = typeParameters;
  if (p.acceptWord('by')) property.delegate = parseExpression(p);
  else property.initializer = acceptInitializer(p);
  if (place === 'member') acceptAccessors(p, property);
  property.end = p.end;
  return property;
}

function acceptAccessors(p: Cursor, property: K.Property): void {
  for (;;) {
    const index = skipModifiers(p, p.at(';') ? p.index + 1 : p.index);
    if (!property.getter && isAccessorAt(p, index, 'get')) {
      property.getter = parseAccessor(p, 'get');
    } else if (!property.setter && isAccessorAt(p, index, 'set')) {
      property.setter = parseAccessor(p, 'set');
    } else if (!property.backingField && !property.initializer && isFieldAt(p, index)) {
      property.backingField = parseBackingField(p);
    } else {
      return;
    }
  }
}

/** In a script, `get("/") { … }` after a property is a call. */
function isAccessorAt(p: Cursor, index: number, keyword: 'get' | 'set'): boolean {
  if (!isWord(p.tokenAt(index), keyword)) return false;
  const next = p.tokenAt(index + 1);
  if (next.kind !== '(') return next.startsLine || [';', '}', 'end'].includes(next.kind);
  if (keyword === 'get') return next.closer === index + 2;
  return ['{', '=', ':'].includes(p.tokenAt(next.closer + 1).kind);
}

function isFieldAt(p: Cursor, index: number): boolean {
  return isWord(p.tokenAt(index), 'field') && [':', '='].includes(p.tokenAt(index + 1).kind);
}

function parseAccessor(p: Cursor, keyword: 'get' | 'set'): K.Accessor {
  p.accept(';');
  const { start, modifiers, annotations } = parseHead(p);
  p.advance();
  const accessor: K.Accessor = { kind: 'Accessor', keyword, modifiers, annotations, start };
  if (p.at('(')) {
    accessor.parameter = parseParameters(p)[0];
    accessor.returnType = acceptTypeAscription(p);
    accessor.body = acceptFunctionBody(p);
  }
  accessor.end = p.end;
  return accessor;
}

function parseBackingField(p: Cursor): K.Parameter {
  p.accept(';');
  return parseParameter(p);
}

function parseTypeAlias(p: Cursor, { start, modifiers, annotations }: Head): K.TypeAlias {
  p.advance();
  const name = p.expectName();
  const typeParameters = acceptTypeParameters(p);
  p.expect('=');
  const typeRef = parseType(p);
  return {
    kind: 'TypeAlias',
    name,
    typeParameters,
    typeRef,
    modifiers,
    annotations,
    start,
    end: p.end,
  };
}
