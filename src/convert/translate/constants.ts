// Constant expressions, where Kotlin has to evaluate them at compile time too.
import type * as J from '../../java/ast.js';
import type { PrimitiveName } from '../../java/model/types.js';
import type * as K from '../../kotlin/ast.js';
import { isField, isStatic, unboxed, variableOf } from '../analysis/java-types.js';
import { containsNode } from '../analysis/method-references.js';
import { translatePrimitive } from './coercion.js';
import type { Context } from './context.js';
import { constantLiteral } from './literals.js';
import { bareLiteral, convertPrimitive } from './numbers.js';

/** Java folds conditionals and constants of any scope; Kotlin does not. */
function isBeyondKotlin(node: J.Node): boolean {
  if (node.kind === 'Conditional') return true;
  const divisor =
    node.kind === 'Binary' && (node.operator === '/' || node.operator === '%')
      ? node.right.constant
      : undefined;
  // kotlinc takes a `Long` whose low 32 bits are zero for a zero.
  if (divisor === 0 || (typeof divisor === 'bigint' && BigInt.asIntN(32, divisor) === 0n))
    return true;
  const variable =
    node.kind === 'Name' || node.kind === 'FieldAccess' ? variableOf(node) : undefined;
  return variable !== undefined && !(isField(variable) && isStatic(variable));
}

/** `type` is absent for a string. */
export function translateConstant(
  context: Context,
  expr: J.Expr,
  type: PrimitiveName | undefined,
): K.Expr {
  if (expr.constant === undefined || !containsNode(expr, isBeyondKotlin))
    return bareLiteral(translatePrimitive(context, expr, type));
  const own = unboxed(expr.type);
  const literalType = own === 'byte' || own === 'short' ? 'int' : own;
  return bareLiteral(convertPrimitive(constantLiteral(expr.constant, own), literalType, type));
}
