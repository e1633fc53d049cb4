// Shapes whose nullness kotlinc enforces, and our own declarations that have to match them.
import type { TypeMarks } from '../../../java/model/foreign.js';
import type { Strictness } from '../../analysis/nulls/strict-types.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { ALWAYS, NEVER, type Flag } from './flags.js';
import { withNullable, type Shape } from './shape.js';

const flag = (isSet: boolean | undefined): Flag => (isSet ? ALWAYS : NEVER);

/** A library's shape at one position of its declaration, as strict code means it. */
export function strictShape(
  shape: Shape,
  strictness: Strictness,
  marks: TypeMarks | undefined,
  position: string,
): Shape {
  if (!strictness) return shape;
  const at = (inner: Shape, index: number): Shape =>
    strictShape(inner, strictness, marks, `${position}.${index}`);
  const nullable = flag(marks?.nullable.has(position));
  const firm = { nullable, flexible: false, rejectsNull: false };
  // JSpecify leaves open whether a collection is mutable, or an array covariant.
  const container =
    strictness === 'kotlin'
      ? { ...firm, mutable: flag(marks?.mutable?.has(position)) }
      : { nullable, flexible: true, rejectsNull: nullable === NEVER };
  switch (shape.kind) {
    case 'class':
      return {
        ...shape,
        ...(mappedType(shape.symbol)?.mutableName ? container : firm),
        args: shape.args.map(at),
      };
    case 'array':
      return {
        ...shape,
        ...container,
        covariant: flag(strictness === 'kotlin'),
        element: at(shape.element, 0),
      };
    case 'wildcard':
      return {
        ...shape,
        bound: shape.bound && strictShape(shape.bound, strictness, marks, position),
      };
    case 'variable':
      return { ...shape, ...firm };
    case 'unknown':
      return nullable === ALWAYS ? { ...shape, ...firm } : shape;
    default:
      return shape;
  }
}

/** As `strictShape`, for a value that comes out. Java can break its promise, so a test of it still counts. */
export function strictResult(
  shape: Shape,
  strictness: Strictness,
  marks: TypeMarks | undefined,
): Shape {
  const strict = strictShape(shape, strictness, marks, 'r');
  if (strictness !== 'jspecify' || strict.nullable === ALWAYS || shape.kind === 'variable')
    return strict;
  return { ...strict, flexible: shape.flexible, rejectsNull: true };
}

const isFirm = (shape: Shape): boolean =>
  shape.rejectsNull === true || shape.nullable === ALWAYS || !(shape.flexible || shape.acceptsNull);

/** `own`, with the nullness and mutability of `model` wherever that leaves no choice. */
export function conform(own: Shape, model: Shape): Shape {
  const inner = model.kind === 'wildcard' ? model.bound : model;
  if (own.kind === 'wildcard')
    return own.bound && inner ? { ...own, bound: conform(own.bound, inner) } : own;
  if (!inner || own.kind === 'primitive' || own.kind === 'void' || inner.kind === 'unknown')
    return own;
  return withNullable(conformContents(own, inner), isFirm(inner) ? inner.nullable : own.nullable);
}

export function conformContents(own: Shape, model: Shape): Shape {
  if (own.kind === 'array' && model.kind === 'array') {
    const element = conform(own.element, model.element);
    return model.flexible
      ? { ...own, element }
      : { ...own, element, mutable: model.mutable, covariant: model.covariant };
  }
  if (own.kind !== 'class' || model.kind !== 'class' || own.symbol !== model.symbol) return own;
  const args = own.args.map((arg, index) => conform(arg, model.args[index] ?? arg));
  return { ...own, args, mutable: model.flexible ? own.mutable : model.mutable };
}
