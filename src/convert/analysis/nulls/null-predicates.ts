// What a boolean method answers for a null argument. `isEmpty(text)` being false then proves that
// `text` is not null, as a test written in place would.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import {
  isStatic,
  methodName,
  nullTested,
  statementsOf,
  variableOf,
} from '../../program/java-types.js';

const LIBRARY_ANSWERS = new Map([
  ['java.util.Objects.isNull', true],
  ['java.util.Objects.nonNull', false],
  ['java.lang.Class.isInstance', false],
  ['java.lang.String.equals', false],
  ['java.lang.String.equalsIgnoreCase', false],
  ['android.text.TextUtils.isEmpty', true],
]);

const MAX_DEPTH = 4;

type Answer = boolean | number | undefined;

export function answerForNull(method: MethodSymbol, index: number): boolean | undefined {
  const answer = answerOf(method, index, 0);
  return typeof answer === 'boolean' ? answer : undefined;
}

function answerOf(method: MethodSymbol, index: number, depth: number): Answer {
  const body = method.declaration?.body;
  if (!body) return index === 0 ? LIBRARY_ANSWERS.get(methodName(method)) : undefined;
  const parameter = method.parameters[index];
  const isFinal = isStatic(method) || method.modifiers.has('private');
  if (!parameter || !isFinal || depth > MAX_DEPTH || method.returnType.kind !== 'primitive') return;
  return run(body.statements, parameter, depth);
}

function run(statements: readonly J.Statement[], subject: VariableSymbol, depth: number): Answer {
  const [first, ...rest] = statements;
  if (first?.kind === 'Return') return first.value && evaluate(first.value, subject, depth);
  if (first?.kind === 'LocalDecl') {
    // `int length = lengthOf(text); if (length == 0) …` is as common as the direct test.
    const [only] = first.declarators;
    const value = only?.initializer && evaluate(only.initializer, subject, depth);
    const [next] = rest;
    if (value === undefined || next?.kind !== 'If') return undefined;
    const { condition } = next;
    if (condition.kind !== 'Binary' || variableOf(condition.left) !== only?.symbol)
      return undefined;
    const holds = compare(condition.operator, value, evaluate(condition.right, subject, depth));
    return holds ? run(statementsOf(next.then), subject, depth) : undefined;
  }
  if (first?.kind !== 'If' || evaluate(first.condition, subject, depth) !== true) return undefined;
  return run(statementsOf(first.then), subject, depth);
}

function evaluate(expr: J.Expr, subject: VariableSymbol, depth: number): Answer {
  if (typeof expr.constant === 'boolean' || typeof expr.constant === 'number') return expr.constant;
  const valueOf = (operand: J.Expr): Answer => evaluate(operand, subject, depth);
  switch (expr.kind) {
    case 'Unary': {
      const operand = valueOf(expr.operand);
      return expr.operator === '!' && operand !== undefined ? !operand : undefined;
    }
    case 'InstanceOf':
      return variableOf(expr.operand) === subject ? false : undefined;
    case 'Conditional': {
      const condition = valueOf(expr.condition);
      return condition === undefined ? undefined : valueOf(condition ? expr.then : expr.otherwise);
    }
    case 'Call': {
      const index = expr.args.findIndex((arg) => variableOf(arg) === subject);
      if (!expr.resolved || expr.resolved.isVarargsCall || index < 0) return undefined;
      return answerOf(expr.resolved.method, index, depth + 1);
    }
    case 'Binary': {
      const tested = nullTested(expr);
      if (tested) return variableOf(tested) === subject ? expr.operator === '==' : undefined;
      const left = valueOf(expr.left);
      if (expr.operator !== '&&' && expr.operator !== '||') {
        return compare(expr.operator, left, valueOf(expr.right));
      }
      const decisive = expr.operator === '||';
      if (left === decisive) return decisive;
      // Only a plain null test is skipped, so that no effect is.
      if (left === undefined && !nullTested(expr.left)) return undefined;
      const right = valueOf(expr.right);
      return right === decisive || left !== undefined ? right : undefined;
    }
    default:
      return undefined;
  }
}

function compare(operator: J.BinaryOperator, left: Answer, right: Answer): Answer {
  if (left === undefined || right === undefined) return undefined;
  if (operator === '==') return left === right;
  if (operator === '!=') return left !== right;
  return operator === '>' ? left > right : undefined;
}

/** A validator such as `notNull(value)`: it returns only if the argument is not null. */
export function throwsForNull(method: MethodSymbol, index: number): boolean {
  const [first] = method.declaration?.body?.statements ?? [];
  const parameter = method.parameters[index];
  if (!parameter || !isStatic(method) || first?.kind !== 'If') return false;
  return (
    evaluate(first.condition, parameter, 0) === true &&
    statementsOf(first.then)[0]?.kind === 'Throw'
  );
}

const LIBRARY_VALIDATORS =
  /\.(Preconditions\.check(Argument|State)|Verify\.verify|Validate\.(isTrue|validState)|Assert\.(isTrue|state))$/;

/** A validator such as `isTrue(condition)` returns for only one outcome of its argument. */
export function demandedOutcome(
  method: MethodSymbol,
  index: number,
): 'whenTrue' | 'whenFalse' | undefined {
  const parameter = method.parameters[index];
  if (
    parameter?.type.kind !== 'primitive' ||
    parameter.type.name !== 'boolean' ||
    !isStatic(method)
  )
    return undefined;
  const body = method.declaration?.body;
  if (!body)
    return index === 0 && LIBRARY_VALIDATORS.test(methodName(method)) ? 'whenTrue' : undefined;
  const [first] = body.statements;
  if (first?.kind !== 'If' || statementsOf(first.then)[0]?.kind !== 'Throw') return undefined;
  const { condition } = first;
  if (variableOf(condition) === parameter) return 'whenFalse';
  const isNegated = condition.kind === 'Unary' && variableOf(condition.operand) === parameter;
  return isNegated ? 'whenTrue' : undefined;
}
