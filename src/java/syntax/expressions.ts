// Operators. java-parser leaves a run of them flat, so precedence is applied here.
import type * as J from '../ast.js';
import {
  all,
  choice,
  chosenRule,
  type Cst,
  find,
  firstToken,
  get,
  isToken,
  reject,
  span,
  type Token,
} from './cst.js';
import { leafExpression } from './leaves.js';
import { primary } from './primaries.js';
import { block } from './statements.js';
import { typeNode } from './types.js';
import { parameter, pattern, untypedParameter } from './variables.js';

export function expression(cst: Cst): J.Expr {
  const child = choice(cst);
  if (isToken(child)) return leafExpression(child);
  return child.name === 'lambdaExpression' ? lambda(child) : conditional(child);
}

export function argumentsOf(owner: Cst): J.Expr[] {
  return all(find(owner, 'argumentList'), 'expression').map(expression);
}

export function variableInitializer(cst: Cst): J.Expr {
  const child = chosenRule(cst);
  if (child.name === 'expression') return expression(child);
  return { kind: 'NewArray', dimensions: [], elements: arrayElements(child), ...span(child) };
}

export function arrayElements(initializer: Cst): J.Expr[] {
  const list = find(initializer, 'variableInitializerList');
  return all(list, 'variableInitializer').map(variableInitializer);
}

export function lambda(cst: Cst): J.Lambda {
  const body = chosenRule(get(cst, 'lambdaBody'));
  return {
    kind: 'Lambda',
    parameters: lambdaParameters(choice(get(cst, 'lambdaParameters'))),
    body: body.name === 'block' ? block(body) : expression(body),
    ...span(cst),
  };
}

function lambdaParameters(cst: Cst | Token): J.Parameter[] {
  if (isToken(cst)) return [untypedParameter(cst)];
  const list = find(cst, 'lambdaParameterList');
  const concise = all(find(list, 'conciseLambdaParameterList'), 'conciseLambdaParameter');
  const normal = all(find(list, 'normalLambdaParameterList'), 'normalLambdaParameter');
  return [
    ...concise.map(firstToken).map(untypedParameter),
    ...normal.map(chosenRule).map(parameter),
  ];
}

export function conditional(cst: Cst): J.Expr {
  const condition = binary(get(cst, 'binaryExpression'));
  if (!find(cst, 'QuestionMark')) return condition;
  return {
    kind: 'Conditional',
    condition,
    then: expression(get(cst, 'expression')),
    otherwise: expression(get(cst, 'expression', 1)),
    ...span(cst),
  };
}

const LEVELS: readonly (readonly string[])[] = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '>', '<=', '>=', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);

/** An expression with the extent of its parentheses, which its parent's range includes. */
interface Operand {
  readonly expr: J.Expr;
  readonly start: number;
  readonly end: number;
}

function binary(cst: Cst): J.Expr {
  const first = get(cst, 'unaryExpression');
  if (cst.children.length === 1) return unary(first);

  const waiting: { left: Operand; operator: J.BinaryOperator; level: number }[] = [];
  let current: Operand = { expr: unary(first), ...span(first) };
  const reduceTo = (level: number): void => {
    for (let top = waiting.at(-1); top && top.level >= level; top = waiting.at(-1)) {
      waiting.pop();
      const { left, operator } = top;
      const { start } = left;
      const { expr: right, end } = current;
      const expr: J.Expr = { kind: 'Binary', operator, left: left.expr, right, start, end };
      current = { expr, start, end };
    }
  };

  const parts = cst.children;
  for (let index = 1; index < parts.length; index += 2) {
    const [sign, right] = [parts[index], parts[index + 1]];
    if (!sign || !right || isToken(right)) throw new Error('An operator has no operand');
    const operator = operatorText(sign);
    const level = PRECEDENCE.get(operator);
    reduceTo(level ?? 0);
    if (level !== undefined && operator !== 'instanceof') {
      waiting.push({ left: current, operator: operator as J.BinaryOperator, level });
      current = { expr: unary(right), ...span(right) };
    } else {
      const expr = level === undefined ? assign(current, sign, right) : instanceOf(current, right);
      current = { expr, start: expr.start, end: expr.end };
    }
  }
  reduceTo(0);
  return current.expr;
}

/** A shift is a rule made of single `<` or `>` tokens. */
function operatorText(sign: Cst | Token): string {
  return isToken(sign) ? sign.image : firstToken(sign).image.repeat(sign.children.length);
}

function assign(target: Operand, sign: Cst | Token, value: Cst): J.Assign {
  if (!isVariable(target.expr)) reject(sign, 'Only a variable can be assigned to');
  return {
    kind: 'Assign',
    operator: (operatorText(sign).slice(0, -1) || undefined) as J.Assign['operator'],
    target: target.expr,
    value: expression(value),
    start: target.start,
    end: value.end,
  };
}

function isVariable(expr: J.Expr): boolean {
  return expr.kind === 'Name' || expr.kind === 'FieldAccess' || expr.kind === 'ArrayAccess';
}

function instanceOf(operand: Operand, test: Cst): J.InstanceOf {
  return {
    kind: 'InstanceOf',
    operand: operand.expr,
    test: test.name === 'pattern' ? pattern(test) : typeNode(test),
    start: operand.start,
    end: test.end,
  };
}

export function unary(cst: Cst): J.Expr {
  const first = choice(cst);
  if (isToken(first) && cst.children.length === 1) return leafExpression(first);
  const operand = get(cst, 'primary');
  let expr = primary(operand);
  if (cst.children.length === 1) return expr;
  for (const suffix of all(cst, 'UnarySuffixOperator')) {
    const operator = suffix.image as J.Increment['operator'];
    expr = {
      kind: 'Increment',
      operator,
      isPrefix: false,
      operand: expr,
      ...span(operand, suffix),
    };
  }
  const prefixes = all(
    cst,
    cst.name === 'unaryExpression' ? 'UnaryPrefixOperator' : 'UnaryPrefixOperatorNotPlusMinus',
  );
  return prefixes.reduceRight<J.Expr>((operand, prefix) => {
    const operator = prefix.image as (J.Unary | J.Increment)['operator'];
    return operator === '++' || operator === '--'
      ? { kind: 'Increment', operator, isPrefix: true, operand, ...span(prefix, cst) }
      : { kind: 'Unary', operator, operand, ...span(prefix, cst) };
  }, expr);
}
