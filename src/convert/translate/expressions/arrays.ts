// Array creation.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import type { Filling } from '../../analysis/nulls/filled-arrays.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { isDenotable, type Shape } from '../../infer/shapes/shape.js';
import { PRIMITIVE_NAMES } from '../../jdk/mapped-types.js';
import { translatePrimitive, translateTyped } from './coercion.js';
import type { Context } from '../context.js';
import { withPrelude } from '../statements/hoisting.js';
import { bareLiteral } from './numbers.js';
import { translateStatements } from '../statements/statements.js';
import { carryDangling } from '../trivia.js';
import { builtInType, dottedName, kotlinType, libraryCall } from '../types/types.js';

export function translateNewArray(context: Context, creation: J.NewArray): K.Expr {
  const { shape } = context.inference.valueOf(creation);
  if (shape.kind !== 'array') {
    return libraryCall(
      context,
      'kotlin.arrayOf',
      (creation.elements ?? []).map((each) => translateTyped(context, each)),
    );
  }
  if (creation.elements)
    return carryDangling(creation, arrayOf(context, shape.element, creation.elements));
  const filling = context.analysis.arrays.fillingOf(creation);
  const [first, ...rest] = creation.dimensions.map((dimension) =>
    translatePrimitive(context, dimension, 'int'),
  );
  if (!first) return arrayOf(context, shape.element, []);
  if (filling) return sized(context, shape.element, first, fillingLambda(context, filling));
  if (creation.dimensions[0]?.constant === 0 && shape.element.kind !== 'primitive')
    return arrayOf(context, shape.element, []);
  if (
    (context.analysis.arrays.isFilled(creation) || rest.length === 0) &&
    !context.inference.assignability.mayHoldNull(shape.element) &&
    shape.element.kind !== 'primitive'
  )
    return build.cast(nested(context, shape.element, first, []), kotlinType(context, shape));
  const inner = creation.dimensions.slice(1);
  if (inner.every((dimension) => context.analysis.effects.isPure(dimension)))
    return nested(context, shape.element, first, rest);
  // The inner sizes would otherwise be evaluated once for each row.
  return context.inScope(() => {
    const sizes = [first, ...rest].map((initializer) => {
      const symbol = context.temporary('size');
      return build.property('val', symbol.name, { initializer, symbol });
    });
    const [outer, ...others] = sizes.map(({ name, symbol }) => build.name(name, symbol));
    const created = nested(context, shape.element, outer ?? first, others);
    return libraryCall(context, 'kotlin.run', [], build.lambda([], [...sizes, created]));
  });
}

function nested(
  context: Context,
  element: Shape,
  size: K.Expr,
  [next, ...rest]: readonly K.Expr[],
): K.Expr {
  if (next && element.kind === 'array') {
    const row = nested(context, element.element, next, rest);
    return sized(context, element, size, build.lambda([], [row]), !element.nullable.value);
  }
  if (element.kind === 'primitive') return sized(context, element, size);
  return {
    ...libraryCall(context, 'kotlin.arrayOfNulls', [size]),
    typeArgs: [build.typeArgument(kotlinType(context, element, false))],
  };
}

function sized(
  context: Context,
  element: Shape,
  size: K.Expr,
  fill?: K.Lambda,
  isInferred = false,
): K.Expr {
  const isPrimitive = element.kind === 'primitive';
  const name = isPrimitive ? `kotlin.${PRIMITIVE_NAMES[element.name]}Array` : 'kotlin.Array';
  const callee = dottedName(builtInType(context, name).name);
  callee.symbol = build.librarySymbol('constructor', `${name}.<init>`);
  const call = build.call(callee, [size], fill);
  if (!isPrimitive && !isInferred)
    call.typeArgs = [build.typeArgument(kotlinType(context, element))];
  return call;
}

function fillingLambda(context: Context, { index, preparation, value }: Filling): K.Lambda {
  return context.inScope(() => {
    const symbol = context.declare(index, 'parameter');
    const statements = translateStatements(context, preparation);
    const result = withPrelude(context, () => [translateTyped(context, value)]);
    return build.lambda(
      [build.parameter(symbol.name, undefined, symbol)],
      [...statements, ...result],
    );
  });
}

export function arrayOf(context: Context, element: Shape, elements: readonly J.Expr[]): K.Expr {
  const values = elements.map((each) => translateTyped(context, each));
  const isInferred =
    elements.some((each) => isSameShape(context.inference.valueOf(each).shape, element)) &&
    elements.every(
      (each) =>
        each.kind !== 'Lambda' &&
        each.kind !== 'New' &&
        !context.inference.valueOf(each).shape.flexible,
    );
  return packed(context, element, values, isInferred);
}

export function packed(
  context: Context,
  element: Shape,
  values: readonly K.Expr[],
  isInferred = false,
): K.Expr {
  if (element.kind === 'primitive')
    return libraryCall(context, `kotlin.${element.name}ArrayOf`, values.map(bareLiteral));
  const call = libraryCall(
    context,
    values.length > 0 ? 'kotlin.arrayOf' : 'kotlin.emptyArray',
    values,
  );
  if (element.kind === 'variable') {
    // Kotlin cannot make an array of a type parameter, and Java made one of its erasure.
    const erased = context.inference.shapes.erased(element.symbol);
    call.typeArgs = [
      build.typeArgument(
        kotlinType(context, erased, erased.nullable.value || element.nullable.value),
      ),
    ];
    return build.cast(call, builtInType(context, 'kotlin.Array', [kotlinType(context, element)]));
  }
  if (!isInferred && (isDenotable(element) || values.length === 0))
    call.typeArgs = [build.typeArgument(kotlinType(context, element))];
  return call;
}
