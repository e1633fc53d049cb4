import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import type { NodeOf } from './rule.js';

/** A node that brings a symbol into being. A lambda declares its `it`. */
export type Declaring =
  | K.Class
  | K.Function
  | K.Property
  | K.Parameter
  | K.TypeAlias
  | K.TypeParameter
  | K.EnumEntry
  | K.Constructor
  | K.PrimaryConstructor
  | K.Accessor
  | K.DestructuringDeclaration
  | K.Lambda;

/** A node that refers to a symbol. For a call it is the callee; an entry uses its constructor. */
export type Use =
  | K.Name
  | K.MemberAccess
  | K.CallableReference
  | K.Index
  | K.Infix
  | K.This
  | K.NamedType
  | K.Supertype
  | K.Delegation
  | K.EnumEntry;

/** `platform`: a Java value, which Kotlin lets be used as non-null though it may be null. */
export type Nullability = 'non-null' | 'nullable' | 'platform' | 'unknown';

/**
 * What rules may ask about the nodes of the tree, always as it is now. `undefined`, `unknown` and
 * `false` mean "not proved", and never allow a safe fix.
 */
export interface Facts {
  /** In the linter, only those read so far: ask for the ones that matter by a name. */
  readonly files: readonly K.File[];
  /** At least all that declare something of this name, in this package if one is given. */
  filesDeclaring(name: string, packageName?: string): readonly K.File[];
  /** At least all in which the name occurs. */
  filesMentioning(name: string): readonly K.File[];

  // Structure

  parent(node: K.Node): K.Node | undefined;
  /** From the parent up to the file. */
  ancestors(node: K.Node): Iterable<K.Node>;
  /** The nearest ancestor of one of these kinds. */
  enclosing<Kind extends K.Node['kind']>(node: K.Node, ...kinds: Kind[]): NodeOf<Kind> | undefined;
  /** True also when they are the same node. */
  contains(ancestor: K.Node, node: K.Node): boolean;
  fileOf(node: K.Node): K.File | undefined;
  /** The list of statements that holds it directly, in a block, a lambda or a script. */
  siblings(node: K.Node): { statements: readonly K.Statement[]; index: number } | undefined;
  nextStatement(node: K.Node): K.Statement | undefined;
  previousStatement(node: K.Node): K.Statement | undefined;
  /** Its value is, or may be, consumed: true for the last statement of most lambdas. */
  isUsedAsValue(node: K.Node): boolean;
  /** The same code naming the same things; comments and parentheses aside. */
  equal(a: K.Node, b: K.Node): boolean;

  // Symbols

  /** What it declares or refers to. For a call, its callee's. */
  symbolOf(node: K.Node): KotlinSymbol | undefined;
  declarationOf(symbol: KotlinSymbol | undefined): Declaring | undefined;
  /** In every file, in no particular order. See also `hasUnresolvedUses` and `symbol.outside`. */
  usesOf(symbol: KotlinSymbol | undefined): readonly Use[];
  /** `x += 1` and `x++` are both a read and a write. An initializer is neither. */
  readsOf(symbol: KotlinSymbol | undefined): readonly Use[];
  writesOf(symbol: KotlinSymbol | undefined): readonly Use[];
  accessOf(use: K.Node): 'read' | 'write' | 'read-write';
  /** A name with no symbol is spelled like it where it could be visible, so `usesOf` may lack some. */
  hasUnresolvedUses(symbol: KotlinSymbol): boolean;
  unresolvedUsesOf(symbol: KotlinSymbol): readonly Use[];
  /** The declarations that have it among their `supers`: overrides, or subclasses. */
  overridersOf(symbol: KotlinSymbol | undefined): readonly Declaring[];

  // Types. They are shared between nodes; the engine copies one that a fix puts into the tree.

  /** With smart casts. */
  typeOf(expr: K.Expr): K.Type | undefined;
  /** Without the smart casts on `expr` itself. */
  declaredTypeOf(expr: K.Expr): K.Type | undefined;
  /** Of a project variable, or the result of a project function: as written, else inferred. */
  typeOfSymbol(symbol: KotlinSymbol | undefined): K.Type | undefined;
  /** With smart casts. A `T` with no non-null bound is `unknown`. */
  nullability(expr: K.Expr): Nullability;
  isNonNull(expr: K.Expr): boolean;
  /** No value of it is null: it has no `?`, and is no platform type or unbounded `T`. */
  isNonNullType(type: K.Type): boolean;
  /** The types to which Kotlin has smart cast it here. */
  smartCastsOf(expr: K.Expr): readonly K.Type[];

  // Values

  /** Kotlin could smart cast it here: `this`, a local, a parameter, or a chain of final `val`s. */
  isStable(expr: K.Expr): boolean;
  /** Evaluating it changes nothing and cannot throw, so it may be dropped. It may read state. */
  isPure(expr: K.Expr): boolean;
  /** Evaluating it changes nothing, though it may throw: `a[i]`, `x!!.y`, `list.size`, `a / b`. */
  isEffectFree(expr: K.Expr): boolean;
  /** Pure, and the same value whenever it is evaluated, so it may move past anything. */
  isInvariant(expr: K.Expr): boolean;
  /** Control never reaches its end: it returns, throws, breaks or continues on every path. */
  alwaysJumps(body: K.Body): boolean;

  // Names

  /** A new local of this name at `at` would shadow, clash with or capture something. */
  isNameTaken(name: string, at: K.Node): boolean;
  /** `base`, or else `base2`, `base3`… */
  freshName(base: string, at: K.Node): string;
}
