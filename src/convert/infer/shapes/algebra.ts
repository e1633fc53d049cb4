// Substitution and supertypes on shapes.
import type { JavaProgram } from '../../../java/model/program.js';
import type { ClassSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { type Solver } from './flags.js';
import {
  definite,
  star,
  withNullable,
  type ArrayShape,
  type ClassShape,
  type Shape,
  type WildcardShape,
} from './shape.js';
import type { Shapes } from './shapes.js';
import { NEVER } from './flags.js';

export type Bindings = ReadonlyMap<TypeParameterSymbol, Shape>;

export class Algebra {
  constructor(
    private readonly program: JavaProgram,
    private readonly shapes: Shapes,
    private readonly solver: Solver,
  ) {}

  /** What each type parameter of a class, and of the classes around it, stands for. */
  bindingsOf(shape: ClassShape | undefined): Map<TypeParameterSymbol, Shape> {
    const bindings = new Map<TypeParameterSymbol, Shape>();
    for (let at = shape; at; at = at.outer) {
      const { args } = at;
      at.symbol.typeParameters.forEach((each, index) =>
        bindings.set(each, args[index] ?? star(each)),
      );
    }
    return bindings;
  }

  substitute(shape: Shape, bindings: Bindings): Shape {
    if (bindings.size === 0) return shape;
    switch (shape.kind) {
      case 'variable': {
        const argument = bindings.get(shape.symbol);
        if (!argument) return shape;
        if (shape.isDefinite) return definite(argument);
        // Kotlin reads a library's `@NonNull T` as `T & Any`.
        if (shape.rejectsNull && argument.kind === 'class')
          return { ...argument, nullable: NEVER, acceptsNull: false, rejectsNull: true };
        const nullable = this.solver.either(argument.nullable, shape.nullable);
        // Kotlin's own `T?` is nullable whatever T stands for.
        const flexible = argument.flexible && (shape.flexible === true || shape.nullable.isFixed);
        const acceptsNull = shape.flexible === true && !shape.rejectsNull && !argument.rejectsNull;
        if (nullable === argument.nullable && acceptsNull === Boolean(argument.acceptsNull))
          return argument;
        return { ...argument, nullable, flexible, acceptsNull };
      }
      case 'class': {
        if (shape.args.length === 0 && !shape.outer) return shape;
        const args = shape.args.map((arg) => this.substitute(arg, bindings));
        const outer = shape.outer && (this.substitute(shape.outer, bindings) as ClassShape);
        return { ...shape, args, outer };
      }
      case 'unknown':
        return { ...shape, args: shape.args.map((arg) => this.substitute(arg, bindings)) };
      case 'array':
        return { ...shape, element: this.substitute(shape.element, bindings) };
      case 'wildcard':
        return this.substituteWildcard(shape, bindings);
      case 'intersection':
        return { ...shape, parts: shape.parts.map((part) => this.substitute(part, bindings)) };
      case 'primitive':
      case 'null':
      case 'void':
        return shape;
    }
  }

  private substituteWildcard(shape: WildcardShape, bindings: Bindings): Shape {
    if (!shape.bound) return shape;
    const bound = this.substitute(shape.bound, bindings);
    if (bound.kind !== 'wildcard') return { ...shape, bound };
    if (bound.variance !== shape.variance || !bound.bound) {
      const incoming = shape.variance === 'super' && bound.bound ? this.upper(bound) : undefined;
      return { ...star(shape.parameter ?? bound.parameter), incoming };
    }
    const nullable = this.solver.either(bound.bound.nullable, bound.nullable);
    return { ...shape, bound: withNullable(bound.bound, nullable) };
  }

  /** The shape that a value read from this position has. */
  upper(shape: Shape): Shape {
    if (shape.kind !== 'wildcard') return shape;
    const bound = shape.variance === 'extends' && shape.bound ? shape.bound : this.limitOf(shape);
    return withNullable(bound, this.solver.either(bound.nullable, shape.nullable));
  }

  /** The shape that a value stored in this position needs; absent when none will do. */
  lower(shape: Shape): Shape | undefined {
    if (shape.kind !== 'wildcard') return shape;
    if (shape.variance !== 'super' || !shape.bound) return undefined;
    return withNullable(shape.bound, this.solver.either(shape.bound.nullable, shape.nullable));
  }

  private limitOf({ parameter }: WildcardShape): Shape {
    return parameter ? this.shapes.erased(parameter) : this.shapes.top;
  }

  /** The shape seen as one of its ancestors. */
  asSuper(shape: Shape, ancestor: ClassSymbol): ClassShape | undefined {
    switch (shape.kind) {
      case 'class': {
        if (shape.symbol === ancestor) return shape;
        if (!ancestor.superclass && ancestor.classKind === 'class')
          return this.shapes.self(ancestor);
        for (const supertype of this.shapes.supertypesOf(shape.symbol)) {
          if (supertype.kind !== 'class' || !this.program.isSubclass(supertype.symbol, ancestor))
            continue;
          const seen = this.substitute(supertype, this.bindingsOf(shape)) as ClassShape;
          const found = this.asSuper(seen, ancestor);
          return found && inheritMutability(found, shape);
        }
        return undefined;
      }
      case 'variable':
        return this.firstSuper(this.shapes.boundsOf(shape.symbol), ancestor);
      case 'intersection':
        return this.firstSuper(shape.parts, ancestor);
      case 'wildcard':
        return this.firstSuper([this.upper(shape), this.limitOf(shape)], ancestor);
      default:
        return undefined;
    }
  }

  asArray(shape: Shape): ArrayShape | undefined {
    const upper = this.upper(shape);
    return upper.kind === 'array' ? upper : undefined;
  }

  private firstSuper(shapes: readonly Shape[], ancestor: ClassSymbol): ClassShape | undefined {
    for (const shape of shapes) {
      const found = this.asSuper(shape, ancestor);
      if (found) return found;
    }
    return undefined;
  }
}

/** A `MutableList` is a `MutableCollection`, and a `List` only a `Collection`. */
function inheritMutability(supertype: ClassShape, subtype: ClassShape): ClassShape {
  const areMapped = [supertype, subtype].every(({ symbol }) => mappedType(symbol)?.mutableName);
  return areMapped
    ? { ...supertype, mutable: subtype.mutable, flexible: subtype.flexible }
    : supertype;
}
