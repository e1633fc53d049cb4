// Java that uses a raw-typed constant relies on its being raw. Kotlin writes a raw type into the class
// file only for a type whose arguments are `Nothing`, so such a field is declared with those.
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import { lacksTypeArguments } from '../../program/java-types.js';
import { NOTHING_SHAPE } from '../../infer/shapes/shape.js';
import type { Context } from '../context.js';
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
