// Kotlin's subtyping on solved shapes. Where inference could not make a value fit, this finds out,
// and the translator adds a cast. It says yes when it cannot tell.
import type { JavaProgram } from '../../../java/model/program.js';
import { mappedType } from '../../jdk/mapped-types.js';
import type { Algebra } from './algebra.js';
import {
  type ArrayShape,
  type ClassShape,
  isAny,
  isConsumer,
  isOutArray,
  NOTHING_SHAPE,
  primitiveOf,
  type Shape,
} from './shape.js';
import type { Shapes } from './shapes.js';

const MAX_DEPTH = 6;

const isLoose = (shape: Shape): boolean =>
  (shape.flexible === true || shape.acceptsNull === true) && !shape.rejectsNull;

/** The declared variance of a type argument, which depends on mutability. */
export function varianceOf(shape: ClassShape, index: number): 'in' | 'out' | undefined {
  const mapped = mappedType(shape.symbol);
  return (shape.mutable.value ? mapped?.mutableVariance : mapped?.variance)?.[index];
}

/** Whether Kotlin takes the two for one type. */
export function isSameShape(a: Shape, b: Shape): boolean {
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    return (
      !(a.kind === b.kind && !isLoose(a) && !isLoose(b)) || a.nullable.value === b.nullable.value
    );
  }
  if (a.nullable.value !== b.nullable.value && !isLoose(a.nullable.value ? b : a)) {
    if (!(a.nullable.value ? a : b).flexible) return false;
  }
  if (primitiveOf(a)) return primitiveOf(a) === primitiveOf(b);
  switch (a.kind) {
    case 'class':
      if (b.kind !== 'class' || a.symbol !== b.symbol) return false;
      if (a.mutable.value !== b.mutable.value && !a.flexible && !b.flexible) return false;
      return a.args.every((arg, index) => {
        const other = b.args[index];
        const variance = varianceOf(a, index);
        return !other || isSameShape(unprojected(arg, variance), unprojected(other, variance));
      });
    case 'array':
      if (b.kind !== 'array') return false;
      if (isOutArray(a) !== isOutArray(b) && !a.flexible && !b.flexible) return false;
      return isSameShape(a.element, b.element);
    case 'variable':
      return b.kind === 'variable' && a.symbol === b.symbol;
    case 'wildcard':
      if (b.kind !== 'wildcard' || a.variance !== b.variance) return false;
      return !a.bound || !b.bound || isSameShape(a.bound, b.bound);
    default:
      return a.kind === b.kind;
  }
}

/** Drops a projection that only repeats the declared variance. */
export function unprojected(argument: Shape, variance: 'in' | 'out' | undefined): Shape {
  if (argument.kind !== 'wildcard' || !argument.bound || !variance) return argument;
  return (argument.variance === 'extends') === (variance === 'out') ? argument.bound : argument;
}

export class Assignability {
  constructor(
    private readonly program: JavaProgram,
    private readonly shapes: Shapes,
    private readonly algebra: Algebra,
  ) {}

  /** Kotlin refuses to dereference it. */
  mayHoldNull(shape: Shape): boolean {
    // So it is with Java that stays, too, for the day when that is converted.
    if (shape.nullable.value && !(shape.flexible && shape.isRefused)) return true;
    return (
      shape.kind === 'variable' &&
      !shape.flexible &&
      !shape.isDefinite &&
      this.shapes.boundNullable(shape.symbol).value
    );
  }

  /** The nullness of the value itself is left to the caller. */
  fits(source: Shape, target: Shape, depth = 0): boolean {
    if (source === target || depth > MAX_DEPTH) return true;
    if (source.kind === 'unknown' || source.kind === 'null' || source.kind === 'void') return true;
    switch (target.kind) {
      case 'class':
        return this.fitsClass(source, target, depth);
      case 'array':
        return source.kind === 'array' && this.fitsArray(source, target, depth);
      case 'variable':
        return this.reaches(source, target);
      case 'null':
        return target !== NOTHING_SHAPE;
      default:
        return true;
    }
  }

  private reaches(source: Shape, target: Shape & { kind: 'variable' }): boolean {
    if (source.kind === 'intersection')
      return source.parts.some((part) => this.reaches(part, target));
    if (source.kind !== 'variable') return false;
    if (source.symbol === target.symbol) return true;
    return this.shapes.boundsOf(source.symbol).some((bound) => this.reaches(bound, target));
  }

  private fitsClass(source: Shape, target: ClassShape, depth: number): boolean {
    if (isAny(target) || source.kind === 'array') return true;
    if (source.kind === 'primitive')
      return (
        target.args.length === 0 || this.fitsClass(this.shapes.boxed(source.name), target, depth)
      );
    const seen = this.algebra.asSuper(source, target.symbol);
    if (!seen) return source.kind === 'class' && this.program.hasUnknownAncestor(source.symbol);
    if (
      target.mutable.value &&
      (!target.flexible || isConsumer(target)) &&
      !seen.mutable.value &&
      !seen.flexible
    )
      return false;
    return target.args.every((arg, index) => {
      const given = seen.args[index];
      const variance = target.flexible
        ? mappedType(target.symbol)?.variance?.[index]
        : varianceOf(target, index);
      return !given || this.contains(given, arg, variance, depth + 1);
    });
  }

  private fitsArray(source: ArrayShape, target: ArrayShape, depth: number): boolean {
    if (target.element.kind === 'primitive') return true;
    if (target.flexible || isOutArray(target)) {
      return this.isSubtype(this.algebra.upper(source.element), target.element, depth + 1);
    }
    if (isOutArray(source) && !source.flexible) return false;
    return this.contains(source.element, target.element, undefined, depth + 1);
  }

  private contains(
    given: Shape,
    wanted: Shape,
    variance: 'in' | 'out' | undefined,
    depth: number,
  ): boolean {
    if (wanted.kind === 'wildcard') {
      if (!wanted.bound) return true;
      return this.contains(
        given,
        wanted.bound,
        wanted.variance === 'extends' ? 'out' : 'in',
        depth,
      );
    }
    if (variance === 'out') return this.isSubtype(this.algebra.upper(given), wanted, depth);
    if (variance === undefined) return isSameShape(given, wanted);
    const lower = this.algebra.lower(given);
    return lower !== undefined && this.isSubtype(wanted, lower, depth);
  }

  isSubtype(source: Shape, target: Shape, depth = 0): boolean {
    if (target.kind === 'wildcard') return true;
    const isNullable =
      target.kind === 'variable'
        ? source.nullable.value && !source.flexible
        : this.mayHoldNull(source);
    if (isNullable && !target.nullable.value && !isLoose(target)) return false;
    if (
      target.kind === 'variable' &&
      target.isDefinite &&
      !target.nullable.value &&
      this.mayHoldNull(source)
    )
      return false;
    return this.fits(source, target, depth);
  }
}
