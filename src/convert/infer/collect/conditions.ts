// What each outcome of a condition proves, and what testing for null says of a declaration.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import { isPattern } from '../../../java/walk.js';
import {
  classOf,
  isField,
  isNullLiteral,
  nullTested,
  typeOf,
  variableOf,
} from '../../program/java-types.js';
import { answerForNull } from '../../analysis/nulls/null-predicates.js';
import { componentTypes, isTotal } from '../../program/patterns.js';
import type { Body } from './body.js';
import { collect, collectInto, collectOperands, nonNull } from './expressions.js';
import { admitsNullAsDeclared, mayBeDefensive } from '../nulls/defensive-tests.js';
import { NEVER } from '../shapes/flags.js';
import type { Value } from '../inference.js';
import { learn, type Facts } from '../nulls/null-facts.js';
import { primitiveShape, withNullable, type Shape } from '../shapes/shape.js';
import { mayBeReplaced } from '../nulls/evidence.js';

export interface Outcomes {
  readonly whenTrue: Facts;
  readonly whenFalse: Facts;
}

const BOOLEAN = primitiveShape('boolean');

const swap = ({ whenTrue, whenFalse }: Outcomes): Outcomes => ({
  whenTrue: whenFalse,
  whenFalse: whenTrue,
});

export function collectCondition(body: Body, expr: J.Expr): Outcomes {
  const isOperator = expr.kind === 'Unary' || expr.kind === 'Binary' || expr.kind === 'InstanceOf';
  if (!isOperator) return collectPredicate(body, expr);
  body.inference.values.set(expr, nonNull(BOOLEAN));
  if (expr.kind === 'Unary') return swap(collectCondition(body, expr.operand));
  if (expr.kind === 'InstanceOf') {
    const operand = collect(body, expr.operand);
    if (isPattern(expr.test)) collectPattern(body, expr.test, operand.shape, false);
    return { whenTrue: body.checked(expr.operand, body.facts), whenFalse: body.facts };
  }
  if (expr.operator === '&&' || expr.operator === '||') {
    const orient = expr.operator === '&&' ? (same: Outcomes): Outcomes => same : swap;
    const left = orient(collectCondition(body, expr.left));
    body.facts = left.whenTrue;
    const right = orient(collectCondition(body, expr.right));
    return orient({
      whenTrue: right.whenTrue,
      whenFalse: body.join(left.whenFalse, right.whenFalse),
    });
  }
  const subject = nullTested(expr);
  if (!subject) {
    collectOperands(body, expr);
    return { whenTrue: body.facts, whenFalse: body.facts };
  }
  collect(body, subject === expr.left ? expr.right : expr.left);
  const value = collect(body, subject);
  // Kotlin does not check the elements of an array, so such a test still does its work on `Array<T>`.
  const isValidation =
    subject.kind === 'ArrayAccess' &&
    expr.operator === '==' &&
    body.rejections.has(expr) &&
    variableOf(subject.array)?.role === 'parameter';
  const rejected =
    expr.operator === '==' && body.rejections.has(expr) ? variableOf(subject) : undefined;
  if (!isValidation && !admitsRejected(body, rejected)) noteNullTest(body, subject, value);
  const whenNull = learn(body.facts, body.inference.paths.of(subject), value.shape.nullable, {
    isCertain: true,
  });
  const outcomes = { whenTrue: whenNull, whenFalse: body.checked(subject, body.facts) };
  return expr.operator === '==' ? outcomes : swap(outcomes);
}

function collectPredicate(body: Body, expr: J.Expr): Outcomes {
  collectInto(body, expr, BOOLEAN);
  const outcomes = { whenTrue: body.facts, whenFalse: body.facts };
  if (expr.constant === true) return { ...outcomes, whenFalse: undefined };
  if (expr.kind !== 'Call' || !expr.resolved || expr.resolved.isVarargsCall) return outcomes;
  for (const [index, argument] of expr.args.entries()) {
    const answer: boolean | undefined =
      argument.type?.kind === 'primitive' ? undefined : answerForNull(expr.resolved.method, index);
    if (answer === undefined) continue;
    // A predicate that exists to test for null is as much evidence as the test itself.
    if (/^(is|non|isNot)(Null|Empty|Blank)/.test(expr.name) && !expr.resolved.method.declaration) {
      noteNullTest(body, argument, body.inference.valueOf(argument));
    }
    const side = answer ? 'whenFalse' : 'whenTrue';
    outcomes[side] = body.checked(argument, outcomes[side]);
  }
  return outcomes;
}

/** A parameter whose null is only thrown out is not written to handle it: under `fail-fast` it takes none. */
function admitsRejected(
  { inference, method, owner }: Body,
  parameter: VariableSymbol | undefined,
): boolean {
  if (!parameter || !method?.parameters.includes(parameter) || inference.copies.has(parameter))
    return false;
  const shape = inference.shapes.variable(parameter);
  if (shape.kind !== 'class' || inference.requiredParameters.has(parameter)) return false;
  inference.gates.admit(shape.nullable, owner, true);
  return true;
}

/** The author expected a null here. */
export function noteNullTest(body: Body, subject: J.Expr, value: Value): void {
  const { inference } = body;
  const { solver, analysis } = inference;
  const variable = variableOf(subject.kind === 'Assign' ? subject.target : subject);
  if (variable && inference.requiredParameters.has(variable) && !inference.copies.has(variable))
    return;
  inference.gates.tested.add(value.isNull).add(value.shape.nullable);
  // Kotlin's varargs are never null; only a caller that passes null makes the parameter an array.
  if (value.shape.kind === 'array' && value.shape.isVararg) return;
  if (!isExplainedByInitializer(body, variable, value)) solver.set(inference.doubtOf(value));
  if (subject.kind === 'Call') {
    // A method's own code says whether it returns null, unless other code may stand in for it.
    const method = subject.resolved?.method;
    if (!method?.declaration || !mayBeReplaced(analysis, method)) return;
  }
  if (!variable) return solver.set(value.shape.nullable);
  body.tested.add(variable);
  if (value.shape.kind === 'variable' && admitsNullAsDeclared(analysis, variable)) return;
  if (mayBeDefensive(analysis, variable, body.method))
    return inference.defensiveTests.noteTest(variable, value.shape.nullable);
  const declared = inference.shapes.variable(variable);
  const incoming = declared.nullable;
  const isCopy = inference.copies.has(variable);
  if (isCopy && inference.requiredParameters.has(variable)) return;
  const isVararg = declared.kind === 'array' && declared.isVararg;
  if (!isVararg && (!isCopy || body.factOf(subject)?.isNull === incoming)) solver.set(incoming);
  if (isCopy || !incoming.value) solver.set(value.shape.nullable);
}

/** In `X x = null; try { x = open(); } finally { if (x != null) … }` the test is for that first null. */
function isExplainedByInitializer(
  body: Body,
  variable: VariableSymbol | undefined,
  value: Value,
): boolean {
  if (!body.isInHandler || value.doubt || !variable || isField(variable)) return false;
  const { declaration } = variable;
  const initializer = declaration?.kind === 'Declarator' ? declaration.initializer : undefined;
  return initializer !== undefined && isNullLiteral(initializer);
}

/** `matched` is the shape of the value that the pattern is tried on. A total component takes its null too. */
export function collectPattern(
  body: Body,
  pattern: J.Pattern,
  matched: Shape,
  takesAll: boolean,
): void {
  const { shapes, algebra, constraints, analysis, records } = body.inference;
  const narrow = (shape: Shape): void => {
    const seen = matched.kind === 'class' ? algebra.asSuper(shape, matched.symbol) : undefined;
    if (seen) constraints.flowContents(matched, seen);
  };
  if (pattern.kind === 'TypePattern') {
    const { symbol } = pattern.variable;
    if (!symbol) return;
    const isWritten = analysis.usage.writesOf(symbol).length > 0;
    if (takesAll && !isWritten) return shapes.declare(symbol, matched);
    const shape = shapes.variable(symbol);
    if (takesAll) return constraints.flow(matched, shape);
    narrow(shape);
    if (!isWritten) shapes.declare(symbol, withNullable(shape, NEVER));
    return;
  }
  const type = typeOf(pattern.typeNode);
  const isKnown = matched.kind === 'class' && matched.symbol === classOf(type);
  const record = withNullable(isKnown ? matched : shapes.make(type, 'free'), NEVER);
  if (!isKnown) narrow(record);
  records.set(pattern, { record, matched });
  const types = componentTypes(analysis.program, pattern);
  pattern.components.forEach((component, index) => {
    const field = record.kind === 'class' ? record.symbol.recordComponents[index] : undefined;
    if (!field || record.kind !== 'class') return;
    const shape = algebra.substitute(shapes.variable(field), algebra.bindingsOf(record));
    collectPattern(
      body,
      component,
      algebra.upper(shape),
      isTotal(analysis.program, component, types[index]),
    );
  });
}
