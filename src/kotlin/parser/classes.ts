import type * as K from '../ast.js';
import { appendItem } from './attach-comments.js';
import type { Cursor } from './cursor.js';
import { parseDeclaration, parseParameters } from './declarations.js';
import { parseExpression } from './expressions.js';
import { skipModifiers } from './lookahead.js';
import { parseAnnotations, parseHead, type Head } from './modifiers.js';
import { parseArguments } from './postfix.js';
import { noteSemicolon } from './semicolons.js';
import { parseBlock } from './statements.js';
import { isName, isWord } from './tokens.js';
import { acceptTypeParameters, acceptWhereClause, parseType } from './types.js';

export function parseClass(p: Cursor, head: Head, role: 'declaration' | 'expression'): K.Class {
  const { start, modifiers, annotations } = head;
  const { kind } = p.advance();
  const keyword = kind === 'class' || kind === 'interface' ? kind : 'object';
  const isUnnamed =
    role === 'expression' ||
    (modifiers.includes('companion') && (!p.atName() || p.token.startsLine));
  const name = isUnnamed ? '' : p.expectName();
  const typeParameters = acceptTypeParameters(p);
  const primaryConstructor = keyword === 'class' ? acceptPrimaryConstructor(p) : undefined;
  const supertypes: K.Supertype[] = [];
  if (p.accept(':')) {
    do supertypes.push(parseSupertype(p));
    while (p.accept(','));
  }
  acceptWhereClause(p, typeParameters);
  const hasBody = p.accept('{');
  const entries = hasBody && modifiers.includes('enum') ? parseEntries(p) : [];
  const members = hasBody ? parseMembers(p) : [];
  return {
    kind: 'Class',
    keyword,
    name,
    modifiers,
    annotations,
    typeParameters,
    primaryConstructor,
    supertypes,
    entries,
    members,
    start,
    end: p.end,
  };
}

function acceptPrimaryConstructor(p: Cursor): K.PrimaryConstructor | undefined {
  if (!p.at('(') && !isWord(p.tokenAt(skipModifiers(p, p.index)), 'constructor')) return undefined;
  const { start, modifiers, annotations } = parseHead(p);
  p.acceptWord('constructor');
  const parameters = parseParameters(p);
  return { kind: 'PrimaryConstructor', modifiers, annotations, parameters, start, end: p.end };
}

function parseSupertype(p: Cursor): K.Supertype {
  const { start } = p;
  const typeRef = parseType(p);
  const args = p.atOnSameLine('(') ? parseArguments(p) : undefined;
  const delegate = p.acceptWord('by') ? parseDelegate(p) : undefined;
  return { kind: 'Supertype', typeRef, args, delegate, start, end: p.end };
}

function parseDelegate(p: Cursor): K.Expr {
  let index = p.index;
  for (
    let token = p.token;
    !['{', '}', ',', 'end'].includes(token.kind);
    token = p.tokenAt(index)
  ) {
    index = Math.max(index, token.closer) + 1;
  }
  const outerBarrier = p.lambdaBarrier;
  p.lambdaBarrier = index;
  const delegate = parseExpression(p);
  p.lambdaBarrier = outerBarrier;
  return delegate;
}

function parseEntries(p: Cursor): K.EnumEntry[] {
  const entries: K.EnumEntry[] = [];
  while (isName(p.tokenAt(skipModifiers(p, p.index)))) {
    appendItem(entries, parseEntry(p), p.text);
    if (!p.accept(',')) break;
  }
  if (entries.length > 0 && !p.at(';') && !p.at('}')) throw p.expected("',', ';' or '}'");
  return entries;
}

function parseEntry(p: Cursor): K.EnumEntry {
  const { start } = p;
  const annotations = parseAnnotations(p);
  const name = p.expectName();
  const args = p.at('(') ? parseArguments(p) : [];
  const members = p.accept('{') ? parseMembers(p) : undefined;
  return { kind: 'EnumEntry', name, args, members, modifiers: [], annotations, start, end: p.end };
}

/** Reads members up to and including the closing brace. */
function parseMembers(p: Cursor): K.Member[] {
  const members: K.Member[] = [];
  while (!p.accept('}')) {
    if (p.accept(';')) continue;
    const member = parseMember(p);
    appendItem(members, member, p.text);
    noteSemicolon(p, member);
  }
  return members;
}

function parseMember(p: Cursor): K.Member {
  const { start } = p;
  if (p.acceptWord('init')) return { kind: 'Init', body: parseBlock(p), start, end: p.end };
  const head = parseHead(p);
  if (!p.acceptWord('constructor')) return parseDeclaration(p, head, 'member');
  const { modifiers, annotations } = head;
  const parameters = parseParameters(p);
  const delegation = p.accept(':') ? parseDelegation(p) : undefined;
  const body = p.at('{') ? parseBlock(p) : undefined;
  return {
    kind: 'Constructor',
    modifiers,
    annotations,
    parameters,
    delegation,
    body,
    start,
    end: p.end,
  };
}

function parseDelegation(p: Cursor): K.Delegation {
  const { kind: target, start } = p.token;
  if (target !== 'this' && target !== 'super') throw p.expected("'this' or 'super'");
  p.advance();
  return { kind: 'Delegation', target, args: parseArguments(p), start, end: p.end };
}
