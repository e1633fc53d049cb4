// What Kotlin knows about the standard library's functions through their contracts.
import type * as K from '../ast.js';
import type { FlowHost } from './host.js';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const CALLS_ONCE = words(`
  let run with apply also takeIf takeUnless use synchronized withLock
  buildString buildList buildSet buildMap`);

/** Inline wherever the standard library declares them. */
const ALWAYS_INLINE = words(`
  repeat require check requireNotNull checkNotNull assert runCatching getOrPut getOrElse
  ifEmpty ifBlank forEachIndexed sumOf firstOrNull lastOrNull indexOfFirst indexOfLast`);

/** Inline on collections, arrays and strings; lazy on sequences, and members of Java's types. */
const INLINE_WHEN_EAGER = words(`
  forEach onEach map mapTo mapNotNull mapNotNullTo mapIndexed mapIndexedTo mapValues mapKeys flatMap
  flatMapTo filter filterTo filterNot filterNotTo filterIndexed filterKeys filterValues any all none
  count first last find findLast single singleOrNull firstNotNullOfOrNull fold reduce associate
  associateTo associateBy associateByTo associateWith groupBy partition takeWhile dropWhile maxOf
  minOf maxByOrNull minByOrNull trim trimStart trimEnd`);

const NEVER_RETURNS = words('error TODO exitProcess');

/** The name of the function called, when it is, or is taken to be, the standard library's. */
export function libraryCallName(call: K.Call): string | undefined {
  const { callee } = call;
  if (callee.kind !== 'Name' && callee.kind !== 'MemberAccess') return undefined;
  const { symbol } = callee;
  const isLibrary =
    !symbol || (symbol.origin === 'kotlin' && symbol.qualifiedName?.startsWith('kotlin.'));
  return isLibrary ? callee.name : undefined;
}

export function neverReturns(call: K.Call): boolean {
  return call.callee.kind === 'Name' && NEVER_RETURNS.has(libraryCallName(call) ?? '');
}

/** The call to which a lambda is an argument. */
export function callTaking(lambda: K.Lambda, host: Pick<FlowHost, 'parent'>): K.Call | undefined {
  const parent = host.parent(lambda);
  if (parent?.kind === 'Call') return parent.trailingLambda === lambda ? parent : undefined;
  const call = parent?.kind === 'Argument' ? host.parent(parent) : undefined;
  return call?.kind === 'Call' ? call : undefined;
}

/** `once` and `inline` lambdas run before their call returns; an `escaping` one may run any time. */
export function invocationOf(
  lambda: K.Lambda,
  host: Pick<FlowHost, 'parent' | 'declarationOf'>,
): 'once' | 'inline' | 'escaping' {
  const call = callTaking(lambda, host);
  if (call?.callee.kind !== 'Name' && call?.callee.kind !== 'MemberAccess') return 'escaping';
  const { symbol } = call.callee;
  const declaration = host.declarationOf(symbol);
  if (declaration?.kind === 'Function') {
    const escapes = declaration.parameters.some(
      ({ modifiers }) => modifiers.includes('noinline') || modifiers.includes('crossinline'),
    );
    return declaration.modifiers.includes('inline') && !escapes ? 'inline' : 'escaping';
  }
  const name = libraryCallName(call) ?? '';
  if (CALLS_ONCE.has(name)) return 'once';
  if (ALWAYS_INLINE.has(name)) return 'inline';
  const isEager = /^kotlin\.(collections|text)\.[a-z]\w*$/.test(symbol?.qualifiedName ?? '');
  return isEager && INLINE_WHEN_EAGER.has(name) ? 'inline' : 'escaping';
}
