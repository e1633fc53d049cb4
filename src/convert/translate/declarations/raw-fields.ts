// Java that uses a raw-typed constant or result relies on its being raw. Kotlin writes a raw type into the class
// file only for a type whose arguments are `Nothing`, so those are declared so.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isNullLiteral, isStatic, lacksTypeArguments } from '../../program/java-types.js';
import { NOTHING_SHAPE } from '../../infer/shapes/shape.js';
import type { Context } from '../context.js';
import { translateValue } from '../expressions/coercion.js';
import { kotlinType } from '../types/types.js';

export function rawTypeOf(context: Context, field: VariableSymbol): K.Type | undefined {
  const { boundary, fields, usage } = context.analysis;
  if (
    !lacksTypeArguments(field.type) ||
    usage.writesOf(field).length > 0 ||
    !boundary.isConverted(field)
  )
    return undefined;
  const shape = context.inference.shapes.variable(field);
  if (shape.kind !== 'class' || fields.of(field) !== 'initializer' || !boundary.isUsedByJava(field))
    return undefined;
  return kotlinType(context, { ...shape, args: shape.args.map(() => NOTHING_SHAPE) });
}

/** The result type of a method whose raw result Java needs, to call it or to convert it unchecked. */
export function rawResultOf(context: Context, method: MethodSymbol): K.Type | undefined {
  const { program, boundary, usage } = context.analysis;
  const { inference } = context;
  if (!lacksTypeArguments(method.returnType) || !boundary.isConverted(method)) return undefined;
  const [root = method] = isStatic(method) ? [] : program.overriddenMethods(method).slice(-1);
  const family = [root, ...usage.overridersOf(root)];
  const { result } = inference.shapes.signature(method);
  if (
    result.kind !== 'class' ||
    !family.every((each) => each.declaration && lacksTypeArguments(each.returnType))
  )
    return undefined;
  const isNeeded = family
    .flatMap((each) => usage.usesOf(each))
    .some(({ node, isOutside }) => {
      if (!isOutside || node.kind !== 'Call') return false;
      const { shape, expected } = inference.valueOf(node);
      return !expected || !inference.assignability.fits(shape, expected);
    });
  return isNeeded
    ? kotlinType(context, { ...result, args: result.args.map(() => NOTHING_SHAPE) })
    : undefined;
}

/** What such a method returns. */
export function rawResult(context: Context, value: J.Expr): K.Expr | undefined {
  const { method, isThisHidden } = context.at;
  const type = method && !isThisHidden && !isNullLiteral(value) && rawResultOf(context, method);
  return type ? build.cast(translateValue(context, value), type) : undefined;
}
