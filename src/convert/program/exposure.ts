// What code out of sight may depend on. `../exposure` works it out; every later stage asks it.
import type { MemberSymbol } from '../../java/model/symbols.js';

/** A way in which a declaration has to stay as javac compiled it. */
export type Respect =
  /** Its JVM name. For a constructor, the names of its parameters. */
  | 'name'
  /** A field is a field, a static method is static, and a class or constructor can be called. */
  | 'form'
  /** An `Integer` does not become an `int`. */
  | 'boxing'
  /** Its generic signature gains no wildcard. */
  | 'signature'
  | 'throws'
  /** It keeps even those annotations that Kotlin says with its syntax, such as `@Nullable`. */
  | 'annotations'
  /** A subclass may be made of the class, and may override the method. */
  | 'open'
  | 'writable'
  /** Null may arrive: in a field, in a parameter, or as the result of a method. */
  | 'nulls'
  /** The class gains no member that a serializer would see. */
  | 'members'
  /** The class has the `serialVersionUID` that the JVM derived from javac's class. */
  | 'serialVersion';

export interface Reason {
  readonly respects: readonly Respect[];
  /** A clause, such as "it has @Subscribe". */
  readonly because: string;
}

/** Why no Kotlin can stand for a declaration. */
export interface Obstacle {
  readonly message: string;
  readonly advice: string;
}

export interface Exposure {
  keeps(symbol: MemberSymbol, respect: Respect): boolean;
  /** For each respect that it keeps, the first reason that was found. */
  reasonsFor(symbol: MemberSymbol): readonly Reason[];
  /** A class that is out of sight may inherit a method of this name from the project. */
  mayBeInherited(methodName: string): boolean;
  obstacleFor(symbol: MemberSymbol): Obstacle | undefined;
}
