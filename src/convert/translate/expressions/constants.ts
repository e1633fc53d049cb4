// Constant expressions, where Kotlin has to evaluate them at compile time too.
import type * as J from '../../../java/ast.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isConst } from '../../analysis/members/constants.js';
import { unboxed, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { translatePrimitive } from './coercion.js';
import type { Context } from '../context.js';
import { constantLiteral } from './literals.js';
import { bareLiteral, convertPrimitive } from './numbers.js';

/** Java folds conditionals and constants of any scope; Kotlin does not. */
function isBeyondKotlin({ analysis, at }: Context, node: J.Node): boolean {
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
  if (!variable) return false;
  const isLater =
    variable.owner === at.owner &&
    at.isStatic &&
    !at.method &&
    (variable.declaration?.start ?? 0) > node.start;
  return isLater || !isConst(analysis, variable);
}

const isTextBlock = (node: J.Node): boolean =>
  node.kind === 'Literal' && node.raw.startsWith('"""');

/** A raw string would need `trimIndent()`, which is no constant. */
function lineByLine(text: string): K.Expr {
  const lines = text.split(/(?<=\n)/).map((line): K.Expr => build.string(line));
  return lines.reduce((left, right) => build.binary(left, '+', right));
}

/** `type` is absent for a string. */
export function translateConstant(
  context: Context,
  expr: J.Expr,
  type: PrimitiveName | undefined,
): K.Expr {
  if (typeof expr.constant === 'string' && containsNode(expr, isTextBlock))
    return lineByLine(expr.constant);
  if (expr.constant === undefined || !containsNode(expr, (node) => isBeyondKotlin(context, node)))
    return bareLiteral(translatePrimitive(context, expr, type));
  const own = unboxed(expr.type);
  const literalType = own === 'byte' || own === 'short' ? 'int' : own;
  return bareLiteral(convertPrimitive(constantLiteral(expr.constant, own), literalType, type));
}
