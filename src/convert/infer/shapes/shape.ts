// A shape is a Java type with a flag at each position where Kotlin says more than Java does.
import type { ClassSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { primitiveOfBox } from '../../program/java-types.js';
import { ALWAYS, NEVER, type Flag } from './flags.js';

interface ShapeBase {
  /** Written with `?`. */
  readonly nullable: Flag;
  /** Declared in Java, so Kotlin accepts either nullness and either mutability here. */
  readonly flexible?: boolean;
  /** Declared in Java and annotated non-null, which Kotlin enforces. */
  readonly rejectsNull?: boolean;
  /** A type argument in the place of a Java `T`, which Kotlin lets null into. */
  readonly acceptsNull?: boolean;
  /** Declared in a file that was refused, so its platform type is not about to become nullable. */
  readonly isRefused?: boolean;
  /** The erasure of a type parameter whose bounds it does not meet, as a raw type has it. */
  readonly breaksBound?: boolean;
}

export interface ClassShape extends ShapeBase {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** One for each type parameter; stars for a raw type. */
  readonly args: readonly Shape[];
  readonly outer?: ClassShape;
  /** `MutableList` rather than `List`. */
  readonly mutable: Flag;
}

export interface ArrayShape extends ShapeBase {
  readonly kind: 'array';
  readonly element: Shape;
  /** Elements are stored through it. */
  readonly mutable: Flag;
  /** It may hold an array of a narrower type. */
  readonly covariant: Flag;
  readonly isVararg?: boolean;
}

/** As a type argument, a projection. Anywhere else, the unknown type that it stands for. */
export interface WildcardShape extends ShapeBase {
  readonly kind: 'wildcard';
  readonly variance: 'extends' | 'super' | 'none';
  readonly bound?: Shape;
  readonly parameter?: TypeParameterSymbol;
  /** For `? super` the capture of `? extends X`: that X, which a lambda here is given. */
  readonly incoming?: Shape;
}

export interface VariableShape extends ShapeBase {
  readonly kind: 'variable';
  readonly symbol: TypeParameterSymbol;
  /** `T & Any`, as Kotlin reads a few signatures of the JDK. */
  readonly isDefinite?: boolean;
}

export interface UnknownShape extends ShapeBase {
  readonly kind: 'unknown';
  readonly name?: string;
  readonly qualifiedName?: string;
  readonly args: readonly Shape[];
}

export type Shape =
  | ClassShape
  | ArrayShape
  | WildcardShape
  | VariableShape
  | UnknownShape
  | (ShapeBase & { readonly kind: 'primitive'; readonly name: PrimitiveName })
  | (ShapeBase & { readonly kind: 'intersection'; readonly parts: readonly Shape[] })
  | (ShapeBase & { readonly kind: 'null' | 'void' });

export const NULL_SHAPE: Shape = { kind: 'null', nullable: ALWAYS };
export const NOTHING_SHAPE: Shape = { kind: 'null', nullable: NEVER };
export const VOID_SHAPE: Shape = { kind: 'void', nullable: NEVER };
export const UNKNOWN_SHAPE: Shape = { kind: 'unknown', args: [], nullable: NEVER, flexible: true };

export function primitiveShape(name: PrimitiveName): Shape {
  return { kind: 'primitive', name, nullable: NEVER };
}

export function star(parameter?: TypeParameterSymbol): WildcardShape {
  return { kind: 'wildcard', variance: 'none', parameter, nullable: NEVER };
}

export function withNullable<S extends Shape>(shape: S, nullable: Flag): S {
  return shape.nullable === nullable ? shape : { ...shape, nullable };
}

/** Never null, whatever a type variable in it stands for. */
export function definite(shape: Shape): Shape {
  const strict = { ...shape, nullable: NEVER, flexible: false, acceptsNull: false };
  return strict.kind === 'variable' ? { ...strict, isDefinite: true } : strict;
}

/** Kotlin has one type for a primitive and its box. */
export function primitiveOf(shape: Shape): PrimitiveName | undefined {
  if (shape.kind === 'primitive') return shape.name;
  return shape.kind === 'class' ? primitiveOfBox(shape.symbol) : undefined;
}

export function isAny(shape: Shape): boolean {
  return shape.kind === 'class' && shape.symbol.qualifiedName === 'java.lang.Object';
}

/** Written `Array<out T>`. Only meaningful once the flags are solved. */
export function isOutArray(shape: ArrayShape): boolean {
  if (shape.element.kind === 'primitive') return false;
  return shape.isVararg === true || (shape.covariant.value && !shape.mutable.value);
}

/** Kotlin source can spell it. */
export function isDenotable(shape: Shape, asArgument = false): boolean {
  switch (shape.kind) {
    case 'class':
      return shape.symbol.nesting !== 'anonymous' && shape.args.every((a) => isDenotable(a, true));
    case 'array':
      return isDenotable(shape.element);
    case 'wildcard':
      return asArgument && (!shape.bound || isDenotable(shape.bound));
    case 'unknown':
      return shape.name !== undefined;
    case 'intersection':
      return false;
    case 'null':
      return shape === NOTHING_SHAPE;
    case 'variable':
    case 'primitive':
    case 'void':
      return true;
  }
}

/** A `List<? super T>` is a `MutableList` to Kotlin, even where Java declares it. */
export function isConsumer({ symbol, args }: ClassShape): boolean {
  const last = args.at(-1);
  return (
    last?.kind === 'wildcard' &&
    last.variance === 'super' &&
    mappedType(symbol)?.mutableName !== undefined
  );
}
