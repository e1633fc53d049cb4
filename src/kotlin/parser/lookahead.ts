// The choices that Kotlin's grammar leaves to tokens further on. Nothing here moves the cursor.
import type * as K from '../ast.js';
import type { Cursor } from './cursor.js';
import { MAX_NESTING } from './lexer.js';
import { isName, isWord, type Token } from './tokens.js';

const MODIFIERS: ReadonlyMap<string, K.Modifier> = new Map(
  (
    [
      'public',
      'protected',
      'private',
      'internal',
      'expect',
      'actual',
      'final',
      'open',
      'abstract',
      'sealed',
      'const',
      'external',
      'override',
      'lateinit',
      'tailrec',
      'vararg',
      'noinline',
      'crossinline',
      'suspend',
      'inner',
      'enum',
      'annotation',
      'companion',
      'inline',
      'value',
      'infix',
      'operator',
      'data',
    ] as const
  ).map((modifier) => [modifier, modifier]),
);

const TARGETS: ReadonlySet<string> = new Set([
  'file',
  'field',
  'property',
  'get',
  'set',
  'receiver',
  'param',
  'setparam',
  'delegate',
  'all',
]);

const AFTER_MODIFIER: ReadonlySet<Token['kind']> = new Set([
  'name',
  'quotedName',
  '@',
  'class',
  'interface',
  'object',
  'fun',
  'val',
  'var',
  'typealias',
]);

/** The modifier at this index, if the word is not being used as a name. */
export function modifierAt(p: Cursor, index: number): K.Modifier | undefined {
  const token = p.tokenAt(index);
  if (token.kind === 'fun') return p.tokenAt(index + 1).kind === 'interface' ? 'fun' : undefined;
  if (token.kind !== 'name') return undefined;
  const next = p.tokenAt(index + 1);
  const isLabel = next.kind === '@' && next.start === token.end;
  return AFTER_MODIFIER.has(next.kind) && !isLabel ? MODIFIERS.get(token.text) : undefined;
}

export function isTargetAt(p: Cursor, index: number): boolean {
  return TARGETS.has(p.tokenAt(index).text) && p.tokenAt(index + 1).kind === ':';
}

export function isContextAt(p: Cursor, index: number): boolean {
  return isWord(p.tokenAt(index), 'context') && p.tokenAt(index + 1).kind === '(';
}

export function skipAnnotations(p: Cursor, from: number): number {
  let index = from;
  while (p.tokenAt(index).kind === '@') {
    index += isTargetAt(p, index + 1) ? 3 : 1;
    if (p.tokenAt(index).kind !== '[') {
      index++;
      while (p.tokenAt(index).kind === '.') index += 2;
      if (p.tokenAt(index).kind === '<') index = skipTypeArguments(p, index) ?? index;
      if (p.tokenAt(index).kind !== '(' || p.tokenAt(index).startsLine) continue;
    }
    index = p.tokenAt(index).closer + 1;
  }
  return index;
}

/** The index after any annotations, modifiers and context parameters. */
export function skipModifiers(p: Cursor, from: number): number {
  let index = skipAnnotations(p, from);
  for (;;) {
    if (modifierAt(p, index)) index++;
    else if (isContextAt(p, index)) index = p.tokenAt(index + 1).closer + 1;
    else return index;
    index = skipAnnotations(p, index);
  }
}

/** Whether a statement that begins here is a declaration. */
export function atDeclaration(p: Cursor): boolean {
  const index = skipModifiers(p, p.index);
  switch (p.tokenAt(index).kind) {
    case '(':
    case '[':
      return ['val', 'var'].includes(p.tokenAt(index + 1).kind);
    case 'class':
    case 'interface':
    case 'val':
    case 'var':
    case 'typealias':
      return true;
    case 'object':
      return isName(p.tokenAt(index + 1));
    case 'fun':
      return !isAnonymousFunctionAt(p, index);
    default:
      return false;
  }
}

/** An anonymous function has `fun` or a receiver's dot right before its parameters. */
function isAnonymousFunctionAt(p: Cursor, funIndex: number): boolean {
  for (let index = funIndex + 1; ; index++) {
    const token = p.tokenAt(index);
    if (token.kind === 'end' || token.kind === '{' || token.kind === '@') return false;
    if (token.kind === '<') {
      if (index === funIndex + 1) return false;
      index = (skipTypeArguments(p, index) ?? index + 1) - 1;
    } else if (token.kind === '(') {
      const after = p.tokenAt(token.closer + 1).kind;
      if (index > funIndex + 1) return p.tokenAt(index - 1).kind === '.';
      if (after !== '.' && after !== '?') return true;
      index = token.closer;
    }
  }
}

/** The index after the `>` that closes the `<` at `from`, if all between could be types. */
export function skipTypeArguments(p: Cursor, from: number): number | undefined {
  let angles = 0;
  let parentheses = 0;
  let inAnnotation = false;
  for (let index = from; ; index++) {
    const token = p.tokenAt(index);
    const previous = p.tokenAt(index - 1);
    switch (token.kind) {
      case '<':
        if (++angles > MAX_NESTING) return undefined;
        break;
      case '>':
        if (--angles === 0) return parentheses === 0 ? index + 1 : undefined;
        break;
      case '(':
        if (inAnnotation && previous.end === token.start) index = token.closer;
        else if (!inAnnotation && isCalledName(previous)) return undefined;
        else parentheses++;
        break;
      case ')':
        if (--parentheses < 0) return undefined;
        break;
      case '*':
        if (previous.kind !== '<' && previous.kind !== ',') return undefined;
        break;
      case '->':
        if (previous.kind !== ')') return undefined;
        break;
      case ':':
        if (parentheses === 0 || !isName(previous)) return undefined;
        break;
      case 'name':
      case 'quotedName':
      case '.':
      case ',':
      case '?':
      case '&':
      case '@':
      case 'in':
        break;
      default:
        return undefined;
    }
    inAnnotation = token.kind === '@' || (inAnnotation && (isName(token) || token.kind === '.'));
  }
}

function isCalledName(token: Token): boolean {
  return isName(token) && !['suspend', 'out', 'context'].includes(token.text);
}

/** Whether the `{` at this index opens a lambda that has an arrow. */
export function hasLambdaArrow(p: Cursor, braceIndex: number): boolean {
  const index = skipAnnotations(p, braceIndex + 1);
  const first = p.tokenAt(index);
  if (first.kind === '->') return true;
  if (!isName(first) && first.kind !== '(' && first.kind !== '[') return false;
  const after = p.tokenAt(Math.max(first.closer, index) + 1).kind;
  return after === '->' || after === ',' || after === ':';
}

/** Whether a lambda, perhaps annotated or labelled, begins at this index. */
export function isLambdaAt(p: Cursor, from: number): boolean {
  let index = skipAnnotations(p, from);
  const label = p.tokenAt(index);
  const next = p.tokenAt(index + 1);
  if (isName(label) && next.kind === '@' && next.start === label.end) index += 2;
  return p.tokenAt(index).kind === '{' && index !== p.lambdaBarrier;
}
