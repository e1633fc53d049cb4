// A later fix can end a smart cast: by moving code into a lambda, or giving a property a getter.
// So each use that lost its `!!` or its cast to a smart cast is remembered, and checked again.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';

export const reliesOnNonNull = new WeakSet<K.Node>();
export const reliesOnType = new WeakMap<K.Node, K.Type>();

/** Locals that stand for `property!!` over code where the property cannot change. */
export const assertingCopies = new WeakSet<KotlinSymbol>();
