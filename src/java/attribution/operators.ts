import type * as J from '../ast.js';
import { promoted, unboxed } from '../model/primitives.js';
import { isString, PRIMITIVES, UNKNOWN } from '../model/type-factory.js';
import type { JavaType, PrimitiveType } from '../model/types.js';
import { constantText, convertConstant, foldBinary, foldUnary } from './constants.js';
import { attributeExpr } from './expressions.js';
import { bindingsOf, setBindings } from './patterns.js';
import { declare, type Scope } from './scope.js';

const BOOLEAN_OPERATORS = new Set<J.BinaryOperator>(['<', '>', '<=', '>=', '==', '!=', '&&', '||']);
const SHIFTS = new Set<J.BinaryOperator>(['<<', '>>', '>>>']);

export function unaryType(expr: J.Unary, scope: Scope): JavaType {
  const operand = unboxed(attributeExpr(expr.operand, scope));
  const type = expr.operator === '!' ? PRIMITIVES.boolean : operand && promoted(operand);
  if (!type) return UNKNOWN;
  const value = convertConstant(expr.operand.constant, type);
  if (value !== undefined) expr.constant = foldUnary(expr.operator, value, type.name);
  const { whenTrue, whenFalse } = bindingsOf(expr.operand);
  if (expr.operator === '!') setBindings(expr, whenFalse, whenTrue);
  return type;
}

/** Walks the left spine in a loop, because a long concatenation is as deep as it is long. */
export function binaryType(root: J.Binary, scope: Scope): JavaType {
  const spine: J.Binary[] = [];
  let leftmost: J.Expr = root;
  for (; leftmost.kind === 'Binary'; leftmost = leftmost.left) spine.push(leftmost);
  let type = attributeExpr(leftmost, scope);
  for (const expr of spine.reverse()) {
    type = combine(expr, type, attributeRight(expr, scope), scope);
    expr.type = type;
  }
  return type;
}

function attributeRight(expr: J.Binary, scope: Scope): JavaType {
  if (expr.operator !== '&&' && expr.operator !== '||') return attributeExpr(expr.right, scope);
  const side = expr.operator === '&&' ? 'whenTrue' : 'whenFalse';
  const fromLeft = bindingsOf(expr.left)[side];
  const type = attributeExpr(expr.right, declare(scope, fromLeft));
  const bindings = [...fromLeft, ...bindingsOf(expr.right)[side]];
  setBindings(expr, side === 'whenTrue' ? bindings : [], side === 'whenFalse' ? bindings : []);
  return type;
}

function combine(expr: J.Binary, left: JavaType, right: JavaType, scope: Scope): JavaType {
  const { operator } = expr;
  const a = expr.left.constant;
  const b = expr.right.constant;
  const isConstant = a !== undefined && b !== undefined;
  if (operator === '+' && (isString(left) || isString(right))) {
    if (isConstant) expr.constant = constantText(a, left) + constantText(b, right);
    return scope.model.hierarchy.string;
  }
  const type = operandType(operator, unboxed(left), unboxed(right));
  if (isConstant) {
    const x = type ? convertConstant(a, type) : a;
    const y = type ? convertConstant(b, type) : b;
    if (x !== undefined && y !== undefined) expr.constant = foldBinary(operator, x, y, type?.name);
  }
  return BOOLEAN_OPERATORS.has(operator) ? PRIMITIVES.boolean : (type ?? UNKNOWN);
}

function operandType(
  operator: J.BinaryOperator,
  left: PrimitiveType | undefined,
  right: PrimitiveType | undefined,
): PrimitiveType | undefined {
  if (SHIFTS.has(operator)) return left && promoted(left);
  if (left?.name === 'boolean' || right?.name === 'boolean') return PRIMITIVES.boolean;
  return left && right && promoted(left, right);
}
