import type { ClassSymbol, TypeParameterSymbol } from './symbols.js';

export type PrimitiveName =
  'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** A `long` is a bigint and a `char` is its code; the expression's type tells the numbers apart. */
export type Constant = boolean | number | bigint | string;

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** Empty for a raw type or a class with no type parameters. */
  readonly args: readonly JavaType[];
  /** The enclosing instance's type, where that has type arguments. */
  readonly outer?: ClassType;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: JavaType;
}

export interface TypeVariable {
  readonly kind: 'variable';
  readonly symbol: TypeParameterSymbol;
}

export interface WildcardType {
  readonly kind: 'wildcard';
  readonly variance: 'extends' | 'super' | 'none';
  readonly bound?: JavaType;
}

/** A captured wildcard, compared by identity. `upper` may mention the capture itself. */
export interface CapturedType {
  readonly kind: 'captured';
  readonly wildcard: WildcardType;
  upper: JavaType;
  lower?: JavaType;
}

export interface IntersectionType {
  readonly kind: 'intersection';
  readonly parts: readonly JavaType[];
}

/** A class that is on no path, or the type of an expression that depends on one. */
export interface UnknownType {
  readonly kind: 'unknown';
  /** As written, such as `Foo.Bar`; absent for an expression's type. */
  readonly name?: string;
  /** Known when a single-type import or a class file gives it. */
  readonly qualifiedName?: string;
  readonly args: readonly JavaType[];
}

export type JavaType =
  | PrimitiveType
  | ClassType
  | ArrayType
  | TypeVariable
  | WildcardType
  | CapturedType
  | IntersectionType
  | UnknownType
  | { readonly kind: 'null' }
  | { readonly kind: 'void' };
