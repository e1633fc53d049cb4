// Unary and binary operators.
import type * as J from '../../../java/ast.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { hasDistinctBooleans } from '../../analysis/flow/identity.js';
import { classOf, isClass, isString, nullTested, unboxed } from '../../program/java-types.js';
import { PRIMITIVE_NAMES } from '../../jdk/mapped-types.js';
import { isNullable, translateCondition, translatePrimitive } from './coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { constantLiteral } from './literals.js';
import { convertPrimitive, isFloating, primitiveType, promote } from './numbers.js';
import { builtInType, libraryMethod } from '../types/types.js';

const INFIX_NAMES = {
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '>>': 'shr',
  '>>>': 'ushr',
} as const;

/** A translated operand, non-null but not yet converted. */
export interface Operand {
  readonly node: K.Expr;
  readonly type: PrimitiveName | undefined;
  readonly source?: J.Expr;
}

export function operandOf(context: Context, source: J.Expr): Operand {
  return {
    node: translatePrimitive(context, source, undefined),
    type: unboxed(source.type),
    source,
  };
}

const convert = ({ node, type, source }: Operand, to: PrimitiveName | undefined): K.Expr =>
  convertPrimitive(node, type, to, source);

export function translateUnary(context: Context, expr: J.Unary): K.Expr {
  if (expr.operator === '!') return build.not(translateCondition(context, expr.operand));
  const type = promote(unboxed(expr.operand.type));
  // The literal 2147483648 exists only under a minus.
  const isExtreme =
    expr.operand.kind === 'Literal' &&
    expr.constant === expr.operand.constant &&
    Boolean(expr.constant);
  if (expr.operator === '-' && isExtreme && expr.constant)
    return constantLiteral(expr.constant, type);
  const operand = translatePrimitive(context, expr.operand, type);
  if (expr.operator === '+') return operand;
  if (expr.operator === '-') return build.prefix('-', operand);
  return libraryMethod(operand, `kotlin.${PRIMITIVE_NAMES[type ?? 'int']}.inv`);
}

export function translateBinary(context: Context, expr: J.Binary): K.Expr {
  const { operator, left, right } = expr;
  switch (operator) {
    case '&&':
    case '||':
      return build.binary(
        translateCondition(context, left),
        operator,
        translateCondition(context, right),
      );
    case '==':
    case '!=':
      return translateEquality(context, expr, operator);
    case '<':
    case '>':
    case '<=':
    case '>=':
      return compare(operandOf(context, left), operator, operandOf(context, right));
    default:
      if (operator === '+' && isString(expr.type)) return concatenate(context, left, right);
      return arithmetic(operandOf(context, left), operator, operandOf(context, right));
  }
}

export function arithmetic(
  left: Operand,
  operator: J.ArithmeticOperator | J.BitOperator,
  right: Operand,
): K.Expr {
  switch (operator) {
    case '<<':
    case '>>':
    case '>>>':
      return bitwise(
        convert(left, promote(left.type)),
        operator,
        convert(right, 'int'),
        promote(left.type),
      );
    case '&':
    case '|':
    case '^': {
      const type = promote(left.type, right.type) ?? promote(left.type ?? right.type);
      return bitwise(convert(left, type), operator, convert(right, type), type);
    }
    default: {
      const type = promote(left.type, right.type);
      const isDistance = operator === '-' && left.type === 'char' && right.type === 'char';
      const numeric = (operand: Operand): K.Expr =>
        operand.type === 'char' && !isDistance ? convert(operand, 'int') : operand.node;
      return {
        ...build.binary(numeric(left), operator, numeric(right)),
        type: type && primitiveType(type),
      };
    }
  }
}

function bitwise(
  left: K.Expr,
  operator: J.BitOperator,
  right: K.Expr,
  type: PrimitiveName | undefined,
): K.Expr {
  const name = INFIX_NAMES[operator];
  if (!type) return build.infix(left, name, right);
  const symbol = build.librarySymbol('function', `kotlin.${PRIMITIVE_NAMES[type]}.${name}`);
  return { ...build.infix(left, name, right), symbol, type: primitiveType(type) };
}

function compare(left: Operand, operator: J.ComparisonOperator, right: Operand): K.Expr {
  if (left.type === right.type) return build.binary(left.node, operator, right.node);
  const isOrdering = operator !== '==' && operator !== '!=';
  const types = [left.type, right.type];
  // Kotlin orders integers of any two sizes.
  if (isOrdering && !types.includes('char') && !types.some(isFloating))
    return build.binary(left.node, operator, right.node);
  const isCharCode =
    left.type === 'char' && right.source?.constant === 0 && right.source.kind === 'Literal';
  const type = isCharCode ? 'char' : promote(left.type, right.type);
  return build.binary(convert(left, type), operator, convert(right, type));
}

function translateEquality(context: Context, expr: J.Binary, operator: '==' | '!='): K.Expr {
  const { left, right } = expr;
  const sides = [left, right];
  const isNumeric = sides.some(({ type }) => type?.kind === 'primitive');
  if (isNumeric && !nullTested(expr))
    return compare(operandOf(context, left), operator, operandOf(context, right));
  const isByValue =
    nullTested(expr) !== undefined ||
    sides.every((side) => hasIdentityEquals(context, side)) ||
    sides.some(isConstantLike);
  const identity = operator === '==' ? '===' : '!==';
  if (!isByValue && sides.every(({ type }) => type?.kind === 'unknown')) {
    context.note(expr, 'The types here are unresolved; they were taken to be compared by value.');
    return build.binary(translateExpr(context, left), operator, translateExpr(context, right));
  }
  return build.binary(
    comparable(context, left, right),
    isByValue ? operator : identity,
    translateExpr(context, right),
  );
}

/** `equals` on these is identity. */
function hasIdentityEquals({ analysis }: Context, { type }: J.Expr): boolean {
  return (
    classOf(type)?.classKind === 'enum' ||
    isClass(type, 'java.lang.Class') ||
    (isClass(type, 'java.lang.Boolean') && !hasDistinctBooleans(analysis))
  );
}

/** An unresolved `Foo.BAR` is an enum constant or a number, and `==` suits both. */
function isConstantLike(expr: J.Expr): boolean {
  const isNamed = expr.kind === 'Name' || expr.kind === 'FieldAccess';
  return expr.type?.kind === 'unknown' && isNamed && /^[A-Z][A-Z0-9_]*$/.test(expr.name);
}

/** Kotlin rejects a comparison of classes whose type arguments differ, which Java allows of raw ones. */
function comparable(context: Context, left: J.Expr, right: J.Expr): K.Expr {
  const { inference } = context;
  const node = translateExpr(context, left);
  const [a, b] = [inference.valueOf(left), inference.valueOf(right)];
  if (a.shape.kind !== 'array' || b.shape.kind !== 'array') return node;
  if (
    inference.assignability.fits(a.shape, b.shape) ||
    inference.assignability.fits(b.shape, a.shape)
  )
    return node;
  return {
    ...build.cast(node, builtInType(context, 'kotlin.Any', [], isNullable(context, a))),
    isUpcast: true,
  };
}

function concatenate(context: Context, left: J.Expr, right: J.Expr): K.Expr {
  const first = translateExpr(context, left);
  const isText =
    left.type?.kind === 'class' &&
    isString(left.type) &&
    !context.inference.valueOf(left).shape.flexible;
  const isLiteralText =
    isText || (isString(left.type) && !context.inference.valueOf(left).isNull.value);
  return build.binary(
    isLiteralText ? first : build.string(first),
    '+',
    translateExpr(context, right),
  );
}
