// What the binder knows of declarations. Library stubs and project files share this model.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';

export interface ClassEntity {
  readonly kind: 'class';
  readonly symbol: KotlinSymbol;
  readonly node: K.Class;
  readonly outer?: ClassEntity;
  /** What nested classes see: no `this`, unless it is an object. */
  readonly statics: Scope;
  /** What its supertypes and constructor arguments see. */
  readonly header: Scope;
  readonly body: Scope;
  readonly typeParameters: readonly KotlinSymbol[];
  readonly selfType: K.NamedType;
  readonly members: Map<string, Callable[]>;
  /** Enum entries, and what an enum class gets for free. */
  readonly staticMembers: Map<string, Callable[]>;
  readonly nested: Map<string, Classifier>;
  readonly constructors: Callable[];
  companion?: ClassEntity;
  ancestry?: Ancestry;
  /** Holds the parameters of the primary constructor. */
  constructorScope?: Scope;
  /** Own and inherited members, by name, as they are asked for. */
  readonly memberCache: Map<string, readonly Callable[]>;
}

export interface Ancestry {
  /** The class itself and all its supertypes, in terms of its own type parameters. */
  readonly types: Map<KotlinSymbol, K.NamedType>;
  readonly parents: ClassEntity[];
  /** The class itself and the classes above it, whose statics it sees; and their companions. */
  readonly superclasses: ClassEntity[];
  readonly companions: K.Type[];
  isIncomplete: boolean;
  hasJavaClass: boolean;
}

export interface AliasEntity {
  readonly kind: 'alias';
  readonly symbol: KotlinSymbol;
  readonly node: K.TypeAlias;
  readonly scope: Scope;
  readonly typeParameters: readonly KotlinSymbol[];
  expansion?: K.Type;
}

export interface TypeVariable {
  readonly kind: 'typeParameter';
  readonly symbol: KotlinSymbol;
  readonly node: K.TypeParameter;
  readonly scope: Scope;
  bounds?: readonly K.Type[];
}

export type Classifier = ClassEntity | AliasEntity | TypeVariable;

export type CallableNode =
  K.Function | K.Property | K.Parameter | K.Constructor | K.PrimaryConstructor;

/** A function, a constructor or a variable of any kind. */
export interface Callable {
  readonly kind: 'function' | 'variable';
  readonly symbol: KotlinSymbol;
  /** Absent when the compiler declares it. */
  readonly node?: CallableNode;
  /** Holds its own type parameters. */
  readonly scope: Scope;
  readonly owner?: ClassEntity;
  readonly typeParameters: readonly KotlinSymbol[];
  signature?: Signature;
  /** The type of a variable or the result of a function, once it is known. */
  result?: K.Type;
  /** What it overrides, directly or not. Complete once its owner's members have been looked up. */
  overridden?: Set<Callable>;
  isBound?: boolean;
}

export interface Signature {
  readonly receiver?: K.Type;
  readonly parameters: readonly ParameterInfo[];
}

export interface ParameterInfo {
  readonly name: string;
  readonly type: K.Type;
  readonly isVararg: boolean;
  isOptional: boolean;
}

export interface Scope {
  readonly parent?: Scope;
  readonly file: FileScope;
  locals?: Map<string, Callable[]>;
  types?: Map<string, Classifier>;
  readonly receiver?: Receiver;
  /** The class whose nested classes, companion and enum entries are in sight. */
  readonly staticsOf?: ClassEntity;
  /** A lambda whose type is unknown, so that it may or may not declare `it`. */
  readonly mayHideIt?: boolean;
  /** In an accessor, the property whose `field` is in sight. */
  readonly fieldOf?: Callable;
}

/** An implicit `this`. */
export interface Receiver {
  readonly type: K.Type;
  readonly label?: string;
  /** Set when it is the instance of an enclosing class. */
  readonly owner?: ClassEntity;
}

export interface TopLevel {
  readonly classifiers: Classifier[];
  readonly callables: Callable[];
}

export type TopLevelLookup = (qualifiedName: string) => TopLevel | undefined;

export interface FileScope {
  readonly origin: KotlinSymbol['origin'];
  readonly packageName: string;
  /** The paths that each imported name stands for. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
  readonly wildcards: readonly string[];
  readonly lookUp: TopLevelLookup;
  readonly classifierCache: Map<string, Classifier | undefined>;
  readonly callableCache: Map<string, readonly Level[]>;
}

/** The declarations of one name that rank equally. Kotlin takes the first level that has a match. */
export interface Level {
  readonly candidates: readonly Candidate[];
  /** Declarations that the binder cannot see may be on this level too. */
  readonly isOpen: boolean;
}

export interface Candidate {
  readonly callable: Callable;
  /** The type whose member it is. */
  readonly dispatch?: K.Type;
  /** The type that it is asked to extend. */
  readonly extended?: K.Type;
  /** It applies only if a smart cast does. */
  readonly isDoubtful?: boolean;
}

export const classifiers = new WeakMap<KotlinSymbol, Classifier>();

/** Where each class, member and top-level declaration of the project stands. */
export const homes = new WeakMap<KotlinSymbol, FileScope>();

export function classOf(type: K.Type | undefined): ClassEntity | undefined {
  const entity = type?.kind === 'NamedType' && type.symbol && classifiers.get(type.symbol);
  return entity && entity.kind === 'class' ? entity : undefined;
}

export function childScope(parent: Scope, contents?: Omit<Scope, 'parent' | 'file'>): Scope {
  return {
    parent,
    file: parent.file,
    locals: contents?.locals,
    types: contents?.types,
    receiver: contents?.receiver,
    staticsOf: contents?.staticsOf,
    mayHideIt: contents?.mayHideIt,
    fieldOf: contents?.fieldOf,
  };
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function hasModifier(callable: Callable, modifier: K.Modifier): boolean {
  return callable.node?.modifiers.includes(modifier) ?? false;
}
