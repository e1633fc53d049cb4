// Makes a value fit its place: `!!`, a numeric conversion, or as a last resort an unchecked cast.
import type * as J from '../../../java/ast.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { unboxed } from '../../program/java-types.js';
import type { Value } from '../../infer/inference.js';
import { CHECKED } from '../../infer/nulls/null-facts.js';
import { isDenotable, primitiveOf, type Shape } from '../../infer/shapes/shape.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { bareLiteral, convertPrimitive } from './numbers.js';
import { kotlinType, libraryMethod } from '../types/types.js';

/** The expression, fit for the place that inference found for it. */
export function translateValue(context: Context, expr: J.Expr): K.Expr {
  const value = context.inference.valueOf(expr);
  noteAssumption(context, expr);
  return coerce(context, translateExpr(context, expr), expr, value.expected);
}

export function noteAssumption(context: Context, expr: J.Expr): void {
  const grounds = context.inference.assumptions.get(expr);
  if (grounds && context.inference.valueOf(expr).isNull.value)
    context.note(expr, `This value is taken to be non-null, since ${grounds}.`);
}

/** As `translateValue`, where Kotlin also sees the place's type and can infer from it. */
export function translateTyped(context: Context, expr: J.Expr): K.Expr {
  const { expected } = context.inference.valueOf(expr);
  if (expected) context.hints.set(expr, expected);
  return translateValue(context, expr);
}

/** `node` is the value of `expr`. Where its place is declared `Byte`, a literal needs no `toByte()`. */
export function asDeclared(context: Context, expr: J.Expr, node: K.Expr): K.Expr {
  const { expected } = context.inference.valueOf(expr);
  return expected && primitiveOf(expected) ? bareLiteral(node) : node;
}

export function translateReceiver(context: Context, expr: J.Expr): K.Expr {
  const value = context.inference.valueOf(expr);
  const node = translateExpr(context, expr);
  if (value.expected && !context.inference.assignability.fits(value.shape, value.expected)) {
    return build.cast(node, kotlinType(context, value.expected, false));
  }
  return assertNotNull(context, node, value);
}

export function translatePrimitive(
  context: Context,
  expr: J.Expr,
  to: PrimitiveName | undefined,
): K.Expr {
  const node = assertNotNull(
    context,
    translateExpr(context, expr),
    context.inference.valueOf(expr),
  );
  return convertPrimitive(node, unboxed(expr.type), to, expr);
}

export function translateCondition(context: Context, expr: J.Expr): K.Expr {
  return translatePrimitive(context, expr, 'boolean');
}

export function assertNotNull(context: Context, node: K.Expr, value: Value): K.Expr {
  return isNullable(context, value) ? notNull(node) : node;
}

/** Kotlin sees a type that admits null. */
export function isNullable(context: Context, value: Value): boolean {
  return context.inference.assignability.mayHoldNull(value.shape);
}

/** Null can be there at run time, whether Kotlin knows it or not. */
export function mayBeNull(context: Context, value: Value): boolean {
  if (value.isNull === CHECKED) return false;
  const { shape } = value;
  return (
    value.isNull.value ||
    (shape.kind === 'variable' && context.inference.shapes.boundNullable(shape.symbol).value)
  );
}

export function notNull(node: K.Expr): K.Expr {
  if (node.kind !== 'As' || node.isSafe || !node.typeRef.nullable) return build.notNull(node);
  if (node.typeRef.kind === 'NamedType' && node.typeRef.symbol?.kind === 'typeParameter')
    return build.notNull(node);
  const typeRef = { ...node.typeRef, nullable: false };
  return { ...node, typeRef, type: typeRef };
}

/** For a node that is about to be cast again. */
export function withoutUpcast(node: K.Expr): K.Expr {
  return node.kind === 'As' && node.isUpcast ? node.operand : node;
}

export function coerce(
  context: Context,
  node: K.Expr,
  expr: J.Expr,
  target: Shape | undefined,
): K.Expr {
  if (!target || target.kind === 'void') return node;
  const { assignability } = context.inference;
  const value = context.inference.valueOf(expr);
  const from = unboxed(expr.type) ?? primitiveOf(value.shape);
  const to = primitiveOf(target);
  if (from && to && from !== to)
    return convertPrimitive(assertNotNull(context, node, value), from, to, expr);

  const takesNull = admitsNull(target);
  const fits = assignability.fits(value.shape, target) && !isLooseOptional(context, expr, target);
  if (expr.kind !== 'Lambda' && !fits && isDenotable(target)) {
    return castApart(
      withoutUpcast(node),
      value.shape,
      target,
      kotlinType(context, target, takesNull && mayBeNull(context, value)),
    );
  }
  if (takesNull) return widenCast(node, value, context, expr);
  if (target.kind !== 'variable' || !assignability.mayHoldNull(target))
    return assertNotNull(context, node, value);
  // A `T` takes null when it stands for a nullable type, which `!!` would not allow.
  if (!value.shape.nullable.value || value.shape.flexible) return node;
  return value.isNull.value ? build.cast(node, kotlinType(context, target, false)) : notNull(node);
}

/** After `this as Cache<K?>`, a smart cast would give the class's own members that type too. */
function castApart(node: K.Expr, from: Shape, to: Shape, type: K.Type): K.Expr {
  const isRetyped =
    node.kind === 'This' &&
    from.kind === 'class' &&
    to.kind === 'class' &&
    from.symbol === to.symbol;
  if (!isRetyped) return build.cast(node, type);
  const it = { kind: 'parameter', name: 'it', origin: 'project' } as const;
  const lambda = {
    ...build.lambda([], [build.cast(build.name('it', it), type)]),
    implicitParameter: it,
  };
  return { ...libraryMethod(node, 'kotlin.let', [], lambda), type };
}

/** `Stream<T>.findAny()` is an `Optional<T!>` to Kotlin, where we must write `Optional<T & Any>`. */
function isLooseOptional({ inference }: Context, expr: J.Expr, target: Shape): boolean {
  const method = expr.kind === 'Call' ? expr.resolved?.method : undefined;
  if (!method || method.owner.declaration || target.kind !== 'class' || target.flexible)
    return false;
  if (target.symbol.qualifiedName !== 'java.util.Optional' || method.owner === target.symbol)
    return false;
  const [held] = target.args;
  return held?.kind === 'variable' && inference.shapes.boundNullable(held.symbol).value;
}

function admitsNull(target: Shape): boolean {
  if (target.rejectsNull || target.kind === 'primitive') return false;
  return target.nullable.value || target.flexible === true || target.acceptsNull === true;
}

/** A cast of a library's result lets null through when its place does, as Java's cast did. */
function widenCast(node: K.Expr, value: Value, context: Context, expr: J.Expr): K.Expr {
  if (
    node.kind !== 'As' ||
    expr.kind !== 'Cast' ||
    value.shape.kind === 'primitive' ||
    node.isUpcast
  )
    return node;
  if (!context.inference.valueOf(expr.operand).isOpaque || value.shape.kind === 'variable')
    return node;
  const typeRef = { ...node.typeRef, nullable: true };
  return { ...node, typeRef, type: typeRef };
}
