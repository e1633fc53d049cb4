// Gives each expression its shape, and records where values go.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import { classCycles } from '../../analysis/flow/class-cycles.js';
import {
  classOf,
  isField,
  isNullLiteral,
  isQualifier,
  lacksTypeArguments,
  isStatic,
  isString,
  typeOf,
  unboxed,
  variableOf,
} from '../../program/java-types.js';
import { isPromisedCopy } from '../../analysis/nulls/null-marking.js';
import type { Body } from './body.js';
import { argumentsFromHint, collectCall, collectNew } from './calls.js';
import { collectCondition } from './conditions.js';
import { collectLambda } from './lambdas.js';
import { collectSwitch } from './statements.js';
import { ALWAYS, Flag, NEVER } from '../shapes/flags.js';
import type { Value } from '../inference.js';
import { CHECKED, forget, learn } from '../nulls/null-facts.js';
import {
  NULL_SHAPE,
  UNKNOWN_SHAPE,
  primitiveShape,
  withNullable,
  type Shape,
} from '../shapes/shape.js';

/** `hint` is where the value will go, for the expressions that take their type from there. */
export function collect(body: Body, expr: J.Expr, hint?: Shape): Value {
  const value = evaluate(body, expr, hint && body.inference.algebra.lower(hint));
  body.inference.values.set(expr, value);
  return value;
}

export function collectInto(body: Body, expr: J.Expr, place: Shape): Value {
  const value = collect(body, expr, place);
  body.give(expr, value, place);
  return value;
}

export function collectReceiver(body: Body, expr: J.Expr): Value {
  const value = collect(body, expr);
  body.dereference(expr);
  return value;
}

export function nonNull(shape: Shape): Value {
  return { shape: withNullable(shape, NEVER), isNull: CHECKED };
}

/** The value that reading a variable, an element or a result gives at this point. */
export function read(body: Body, expr: J.Expr, declared: Shape): Value {
  const shape = body.inference.algebra.upper(declared);
  if (shape.kind === 'primitive') return { shape, isNull: CHECKED };
  const fact = body.factOf(expr);
  const known =
    fact?.isNull ??
    (expr.kind !== 'Call' && classCycles(body.inference.analysis).reads.has(expr)
      ? ALWAYS
      : undefined);
  const isOpaque = known !== CHECKED && shape.nullable.isFixed && shape.flexible;
  return {
    shape,
    isNull: known ?? shape.nullable,
    isOpaque: isOpaque || shape.acceptsNull,
    doubt: fact?.doubt,
  };
}

function evaluate(body: Body, expr: J.Expr, hint: Shape | undefined): Value {
  const { shapes } = body.inference;
  const plain = (): Value => nonNull(shapes.make(typeOf(expr), 'strict'));
  switch (expr.kind) {
    case 'Literal': {
      if (expr.literalKind !== 'null') return plain();
      const cause = body.nullParameter();
      if (cause) body.nullsSeenBy.set(expr, cause);
      return { shape: NULL_SHAPE, isNull: NULL_SHAPE.nullable };
    }
    case 'ClassLiteral':
    case 'This':
      return plain();
    case 'Super': {
      const self = shapes.self(superOwner(body, expr));
      const ancestor = classOf(expr.type);
      return nonNull((ancestor && body.inference.algebra.asSuper(self, ancestor)) ?? UNKNOWN_SHAPE);
    }
    case 'Name':
    case 'FieldAccess':
    case 'ArrayAccess':
      return read(body, expr, placeOf(body, expr, false));
    case 'Call':
      return collectCall(body, expr);
    case 'New':
      return collectNew(body, expr, hint);
    case 'Lambda':
      return collectLambda(body, expr, hint);
    case 'MethodRef':
      if (
        expr.qualifier.kind === 'Name' ||
        expr.qualifier.kind === 'FieldAccess' ||
        expr.qualifier.kind === 'Call'
      ) {
        collectReceiver(body, expr.qualifier);
      }
      return nonNull(UNKNOWN_SHAPE);
    case 'NewArray':
      return collectNewArray(body, expr, hint);
    case 'Increment': {
      const place = placeOf(body, expr.operand, true);
      body.inference.values.set(expr.operand, read(body, expr.operand, place));
      stored(body, expr.operand, CHECKED);
      return nonNull(body.inference.algebra.upper(place));
    }
    case 'Assign':
      return collectAssign(body, expr);
    case 'Cast':
      return collectCast(body, expr);
    case 'Conditional':
    case 'SwitchExpr':
      return collectChoice(body, expr, hint);
    case 'Unary':
    case 'InstanceOf':
    case 'Binary':
      if (unboxed(expr.type) === 'boolean') {
        const { whenTrue, whenFalse } = collectCondition(body, expr);
        body.facts = body.join(whenTrue, whenFalse);
      } else {
        collectOperands(body, expr);
      }
      return plain();
  }
}

function superOwner(body: Body, expr: J.This): Body['owner'] {
  const named = classOf(expr.qualifier?.type);
  return named && named.classKind !== 'interface' ? named : body.owner;
}

/** The operands of arithmetic, a comparison or a concatenation. */
export function collectOperands(body: Body, expr: J.Unary | J.Binary | J.InstanceOf): void {
  const operands = expr.kind === 'Binary' ? [expr.left, expr.right] : [expr.operand];
  const isEquality = expr.kind === 'Binary' && (expr.operator === '==' || expr.operator === '!=');
  const unboxes = isEquality
    ? operands.some(({ type }) => type?.kind === 'primitive')
    : !isString(expr.type);
  const values = operands.map((operand) => (unboxes ? collectReceiver : collect)(body, operand));
  if (!isEquality || unboxes || operands.some(isNullLiteral)) return;
  // Two boxes compared by identity have to stay boxes.
  const primitives = operands.map(({ type }) => unboxed(type));
  if (primitives.every((primitive) => primitive && primitive !== 'boolean')) {
    for (const { shape } of values) body.inference.solver.set(shape.nullable);
  }
}

/** The declared shape of the variable or element that `expr` names. */
function placeOf(body: Body, expr: J.Expr, isWrite: boolean): Shape {
  const { algebra, solver } = body.inference;
  if (expr.kind === 'ArrayAccess') {
    const receiver = collectReceiver(body, expr.array);
    const array = algebra.asArray(receiver.shape);
    collectInto(body, expr.index, primitiveShape('int'));
    if (!array) return UNKNOWN_SHAPE;
    if (isWrite) solver.set(array.mutable);
    if (isWrite && array.isVararg)
      receiver.expected = { ...array, isVararg: false, nullable: NEVER };
    return array.element;
  }
  if (expr.kind !== 'Name' && expr.kind !== 'FieldAccess') return collect(body, expr).shape;
  const variable = variableOf(expr);
  const hasReceiver = expr.kind === 'FieldAccess' && !isQualifier(expr.receiver);
  const receiver = hasReceiver ? collectReceiver(body, expr.receiver) : undefined;
  if (expr.referent?.kind === 'arrayLength') return primitiveShape('int');
  if (!variable) return UNKNOWN_SHAPE;
  if (!isField(variable)) return body.inference.localShape(variable);
  if (expr.kind === 'FieldAccess' && receiver) {
    const isRawWrite = isWrite && lacksTypeArguments(expr.receiver.type);
    return fieldShape(body, variable, receiver, isRawWrite);
  }
  const holder = expr.kind === 'Name' ? expr.foundIn : undefined;
  return fieldShape(
    body,
    variable,
    nonNull(body.inference.shapes.self(holder ?? variable.owner)),
    false,
  );
}

function fieldShape(
  body: Body,
  field: VariableSymbol,
  receiver: Value,
  isRawWrite: boolean,
): Shape {
  const { algebra, shapes } = body.inference;
  const declared = shapes.variable(field);
  if (isStatic(field)) return declared;
  let seen = algebra.asSuper(receiver.shape, field.owner);
  if (seen && isRawWrite)
    receiver.expected = seen = withNullable(shapes.erasedArguments(seen), NEVER);
  return algebra.substitute(declared, algebra.bindingsOf(seen));
}

function stored(body: Body, target: J.Expr, isNull: Flag, doubt?: Flag): void {
  const variable = variableOf(target);
  const facts = variable ? forget(body.facts, (each) => each === variable) : body.facts;
  const isTracked = target.type?.kind !== 'primitive';
  body.facts = isTracked ? learn(facts, body.inference.paths.of(target), isNull, { doubt }) : facts;
}

function collectAssign(body: Body, expr: J.Assign): Value {
  const { algebra, values } = body.inference;
  const place = placeOf(body, expr.target, true);
  const target = read(body, expr.target, place);
  values.set(expr.target, target);
  if (expr.operator) {
    (isString(expr.target.type) ? collect : collectReceiver)(body, expr.value);
    stored(body, expr.target, CHECKED);
    return nonNull(target.shape);
  }
  const variable = variableOf(expr.target);
  const fillsOnDemand = variable?.role === 'field' && body.factOf(expr.target)?.isCertain;
  const value = collect(body, expr.value, place);
  const isRequired = isPromisedCopy(body.inference.analysis, variableOf(expr.value), variable);
  body.give(expr.value, value, place, isRequired);
  if (isRequired)
    body.inference.assumptions.set(expr.value, 'neither field is annotated as nullable');
  const declared = algebra.lower(place) ?? target.shape;
  const { isNull, doubt } = body.afterStoring(
    isRequired ? nonNull(value.shape) : value,
    declared,
    variable,
    fillsOnDemand,
  );
  stored(body, expr.target, isNull, doubt);
  return { shape: declared, isNull, doubt };
}

function collectNewArray(body: Body, expr: J.NewArray, hint: Shape | undefined): Value {
  const { shapes, solver, analysis } = body.inference;
  let shape = shapes.make(typeOf(expr), 'free');
  // `new List[n]` stands for an array of whatever lists its place holds.
  const { type } = expr;
  if (
    hint?.kind === 'array' &&
    shape.kind === 'array' &&
    type?.kind === 'array' &&
    lacksTypeArguments(type.element)
  ) {
    const wanted = hint.element;
    const symbol = classOf(analysis.program.erasure(type.element));
    if (wanted.kind === 'class' && wanted.symbol === symbol) {
      shape = { ...shape, element: withNullable(wanted, shape.element.nullable) };
    } else if (
      shape.element.kind === 'class' &&
      wanted.kind === 'class' &&
      wanted.args.length > 0
    ) {
      shape = { ...shape, element: argumentsFromHint(body, shape.element, wanted) };
    }
  }
  if (shape.kind !== 'array') return nonNull(shape);
  shape = { ...shape, covariant: NEVER };
  for (const element of expr.elements ?? []) collectInto(body, element, shape.element);
  let innermost: Shape = shape;
  for (const dimension of expr.dimensions) {
    collectInto(body, dimension, primitiveShape('int'));
    if (innermost.kind === 'array') innermost = innermost.element;
  }
  const isEmpty = expr.dimensions.some(({ constant }) => constant === 0);
  if (expr.elements || isEmpty || analysis.arrays.isFilled(expr)) return nonNull(shape);
  if (innermost === shape.element && innermost.kind !== 'variable')
    body.inference.gates.admit(innermost.nullable, body.owner);
  else solver.set(innermost.nullable);
  return nonNull(shape);
}

function collectCast(body: Body, expr: J.Cast): Value {
  const { shapes, algebra, constraints, solver, analysis } = body.inference;
  const shape = shapes.make(typeOf(expr), 'free', expr.typeNode);
  const operand = collect(body, expr.operand, shape);
  if (shape.kind === 'primitive') {
    body.dereference(expr.operand);
    return nonNull(shape);
  }
  const from = operand.shape;
  if (analysis.program.isSubtype(typeOf(expr.operand), typeOf(expr))) {
    constraints.flowContents(from, shape);
  } else if (from.kind === 'array' && shape.kind === 'array') {
    solver.imply(
      constraints.nullnessFor(from.element, from.element.nullable, shape.element),
      shape.element.nullable,
    );
  } else if (from.kind === 'class') {
    const seen = algebra.asSuper(shape, from.symbol);
    if (seen) constraints.flowContents(from, seen);
  }
  const isNull = body.nullnessFor(operand, shape);
  solver.imply(isNull, shape.nullable);
  body.shareSuspicion(operand, shape);
  return { shape, isNull: isNull === CHECKED ? CHECKED : shape.nullable };
}

function collectChoice(
  body: Body,
  expr: J.Conditional | J.SwitchExpr,
  hint: Shape | undefined,
): Value {
  const own = body.inference.shapes.make(typeOf(expr), 'free');
  const isNumeric = own.kind === 'primitive';
  const takesHint =
    hint &&
    !isNumeric &&
    hint.kind !== 'primitive' &&
    hint.kind !== 'unknown' &&
    (!hint.flexible || own.kind !== 'class' || own.args.length > 0);
  const shape = takesHint
    ? { ...hint, nullable: new Flag(), flexible: false, acceptsNull: false }
    : own;
  let isChecked = true;
  const branch = (value: J.Expr): void => {
    const result = collectInto(body, value, shape);
    body.shareSuspicion(result, shape);
    isChecked &&= result.isNull === CHECKED;
  };
  if (expr.kind === 'SwitchExpr') {
    body.yields.set(expr, branch);
    collectSwitch(body, expr);
  } else {
    const { whenTrue, whenFalse } = collectCondition(body, expr.condition);
    body.facts = whenTrue;
    branch(expr.then);
    const afterThen = body.facts;
    body.facts = whenFalse;
    branch(expr.otherwise);
    body.facts = body.join(afterThen, body.facts);
  }
  return { shape, isNull: isChecked || isNumeric ? CHECKED : shape.nullable };
}
