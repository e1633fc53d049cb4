import type * as K from '../../kotlin/ast.js';
import { assignment, binary, index, infix, not } from '../../kotlin/build.js';
import { isExpr } from '../../kotlin/walk.js';
import {
  className,
  isPrimitiveOrString,
  replace,
  sameClass,
  soleStatement,
  unparenthesized,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from '../engine/index.js';
import { hasComments } from '../code/bodies.js';
import { asMethodCall, type MethodCall } from '../code/calls.js';
import { canUseEqualsOperator, negate } from '../code/conditions.js';
import {
  familyOf,
  hasClass,
  intValue,
  isCollection,
  isIndexed,
  isNullLiteral,
  isUsable,
} from '../code/type-families.js';

/** These have a `contains` of their own, which looks among the values. */
const SEARCHES_VALUES = /Hashtable$|Properties$|Concurrent/;

function overridesLibrary({ access }: MethodCall, qualifiedName: string, facts: Facts): boolean {
  const { symbol } = access;
  if (!symbol) return familyOf(access.receiver, facts) !== undefined;
  const isIt = [symbol, ...(symbol.supers ?? [])].some(
    (each) => each.qualifiedName === qualifiedName,
  );
  return isIt || /^kotlin\.\w+\.\w+$/.test(symbol.qualifiedName ?? '');
}

function isConstantText(expr: K.Expr, facts: Facts): boolean {
  const isConstant =
    expr.kind === 'StringTemplate' || ('name' in expr && /^[A-Z_\d]+$/.test(expr.name));
  return isConstant && hasClass(expr, facts, 'kotlin.String') && facts.isInvariant(expr);
}

function equality(method: MethodCall, other: K.Expr, facts: Facts): K.Expr | undefined {
  const { receiver } = method;
  if (!overridesLibrary(method, 'kotlin.Any.equals', facts)) return undefined;
  if (!isUsable(receiver, facts) || !canUseEqualsOperator(receiver, other, facts)) return undefined;
  // Java puts the literal first only to be safe from null.
  const isReversed = isConstantText(receiver, facts) && !isConstantText(other, facts);
  return isReversed && hasClass(other, facts, 'kotlin.String')
    ? binary(other, '==', receiver)
    : binary(receiver, '==', other);
}

function isStatement(node: K.Node, facts: Facts): boolean {
  return facts.parent(node)?.kind !== 'Parenthesized' && !facts.isUsedAsValue(node);
}

function operatorForm(method: MethodCall, { facts, mode }: RuleContext): K.Statement | undefined {
  const { call, access, receiver, name } = method;
  const [first, second, ...others] = method.args;
  if (!first || others.length > 0 || call.trailingLambda || call.typeArgs.length > 0)
    return undefined;
  if (name === 'equals') return second ? undefined : equality(method, first, facts);
  if (!/^(get|set|put|contains|containsKey)$/.test(name)) return undefined;

  const family = familyOf(receiver, facts);
  const element = { ...index(receiver, first), symbol: access.symbol };
  if (second) {
    const isStore = name === 'put' ? family === 'map' : name === 'set' && family === 'list';
    return isStore && isStatement(call, facts) ? assignment(element, second) : undefined;
  }
  if (name === 'get') {
    return isIndexed(family) || family === 'map' ? { ...element, type: call.type } : undefined;
  }
  const isMembership =
    name === 'containsKey'
      ? family === 'map' && !SEARCHES_VALUES.test(className(facts.typeOf(receiver)) ?? '')
      : name === 'contains' && (isCollection(family) || family === 'text');
  return isMembership && mode === 'convert' ? binary(first, 'in', receiver) : undefined;
}

function checkCall(node: K.Call, context: RuleContext): void {
  const method = asMethodCall(node);
  const form = method && operatorForm(method, context);
  if (!method || !form) return;
  const operator = form.kind === 'Binary' ? form.operator : '[]';
  const message = `Use \`${operator}\` in place of \`${method.name}\`.`;
  context.report({ node, message, fix: [replace(node, form)] });
}

function checkNegation(node: K.Prefix, { report }: RuleContext): void {
  if (node.operator !== '!') return;
  const operand = unparenthesized(node.operand);
  const simpler = not(operand);
  if (simpler.kind === 'Prefix' && simpler.operand === operand) return;
  report({ node, message: 'Use the opposite operator.', fix: [replace(node, simpler)] });
}

function checkComparison(node: K.Binary, { facts, report }: RuleContext): void {
  const method = asMethodCall(node.left, 'compareTo');
  const [other, ...rest] = method?.args ?? [];
  if (!method || !other || rest.length > 0 || intValue(node.right) !== 0) return;
  if (!overridesLibrary(method, 'kotlin.Comparable.compareTo', facts)) return;
  // On floating-point numbers the operators follow IEEE 754, and `compareTo` does not.
  if (hasClass(method.receiver, facts, 'kotlin.Double', 'kotlin.Float')) return;
  const message = `Use \`${node.operator}\` in place of \`compareTo\`.`;
  report({ node, message, fix: [replace(node, binary(method.receiver, node.operator, other))] });
}

interface Bound {
  readonly subject: K.Expr;
  readonly limit: K.Expr;
  readonly isLower: boolean;
  readonly isInclusive: boolean;
}

/** Both readings of a comparison: `a < b` bounds `a` from above, and `b` from below. */
function boundsOf(outer: K.Expr, isNegated: boolean): Bound[] {
  const test = unparenthesized(outer);
  if (test.kind !== 'Binary' || !/^[<>]=?$/.test(test.operator)) return [];
  const isLower = test.operator.startsWith('>') !== isNegated;
  const isInclusive = test.operator.endsWith('=') !== isNegated;
  return [
    { subject: test.left, limit: test.right, isLower, isInclusive },
    { subject: test.right, limit: test.left, isLower: !isLower, isInclusive },
  ];
}

/** `c >= 'a' && c <= 'z'`, and `i < 0 || i >= n`. */
function checkRangeTest(node: K.Binary, { facts, mode, report }: RuleContext): void {
  if (mode === 'lint') return;
  const isNegated = node.operator === '||';
  const earlier = node.left.kind === 'Binary' && node.left.operator === node.operator && node.left;
  const lower = boundsOf(earlier ? earlier.right : node.left, isNegated).find(
    (each) => each.isLower,
  );
  const upper = boundsOf(node.right, isNegated).find((each) => !each.isLower);
  if (!lower?.isInclusive || !upper || lower.subject.kind !== 'Name') return;
  if (!facts.equal(lower.subject, upper.subject)) return;
  const type = ['kotlin.Int', 'kotlin.Long', 'kotlin.Char'].find((name) =>
    [lower.subject, lower.limit, upper.limit].every((part) => hasClass(part, facts, name)),
  );
  const isPure = (part: K.Expr): boolean =>
    facts.isPure(part) && facts.nullability(part) === 'non-null';
  if (!type || ![lower.subject, lower.limit, upper.limit].every(isPure)) return;
  // `a <= b && b <= c` over three variables is not always a test of `b`.
  if (lower.limit.kind === 'Name' && !/^[A-Z]/.test(lower.limit.name)) return;

  const range = upper.isInclusive
    ? binary(lower.limit, '..', upper.limit)
    : infix(lower.limit, 'until', upper.limit);
  const test = binary(lower.subject, isNegated ? '!in' : 'in', range);
  const whole = earlier ? binary(earlier.left, node.operator, test) : test;
  report({ node, message: 'Test against a range.', fix: [replace(node, whole)] });
}

function isConstant(expr: K.Expr, facts: Facts): boolean {
  const declaration = facts.declarationOf(facts.symbolOf(expr));
  if (declaration?.kind === 'Property') return declaration.modifiers.includes('const');
  return (
    expr.kind === 'Literal' ||
    intValue(expr) !== undefined ||
    facts.symbolOf(expr)?.kind === 'enumEntry'
  );
}

/** `null == x` and `-1 != i`, written so in Java for fear of an assignment. */
function checkReversed(node: K.Binary, { facts, mode, report }: RuleContext): void {
  const { left, right } = node;
  if (mode === 'lint' || !isConstant(left, facts) || isConstant(right, facts)) return;
  const [leftType, rightType] = [facts.typeOf(left), facts.typeOf(right)];
  // With operands of different classes, the order decides whose `equals` is called.
  const isSymmetric =
    isNullLiteral(left) || (leftType && rightType && sameClass(leftType, rightType));
  if (!isSymmetric || right.kind === 'StringTemplate') return;
  report({
    node,
    message: 'Put the constant last.',
    fix: [replace(node, binary(right, node.operator, left))],
  });
}

function checkBinary(node: K.Binary, context: RuleContext): void {
  if (/^[<>]=?$/.test(node.operator)) checkComparison(node, context);
  else if (/^[!=]==?$/.test(node.operator)) checkReversed(node, context);
  else if (node.operator === '&&' || node.operator === '||') checkRangeTest(node, context);
}

function checkAssignment(node: K.Assignment, { facts, report }: RuleContext): void {
  const { target, value } = node;
  if (node.operator !== '=' || value.kind !== 'Binary' || !/^[-+*/%]$/.test(value.operator)) return;
  const isOnSteadyValue =
    target.kind === 'MemberAccess' && !target.isSafe && facts.isInvariant(target.receiver);
  if ((target.kind !== 'Name' && !isOnSteadyValue) || !facts.equal(target, value.left)) return;
  const declared = facts.declaredTypeOf(target);
  const result = facts.typeOf(value);
  if (!declared || !result || declared.nullable || !isPrimitiveOrString(declared)) return;
  if (!sameClass(declared, result)) return;
  const operator = `${value.operator}=` as K.Assignment['operator'];
  const fix = [update(node, { operator, value: value.right })];
  report({ node, message: `Use \`${operator}\`.`, fix });
}

function booleanOf(node: K.Node | undefined): boolean | undefined {
  return node?.kind === 'Literal' && node.literalKind === 'boolean'
    ? node.text === 'true'
    : undefined;
}

/** `if (a) true else b` and its kin. */
function checkConditional(node: K.If, { facts, mode, report }: RuleContext): void {
  const [then, otherwise] = [node.then, node.otherwise].map(soleStatement);
  const [whenTrue, whenFalse] = [then, otherwise].map(booleanOf);
  const constant = whenTrue ?? whenFalse;
  const other = whenTrue === undefined ? then : otherwise;
  if (constant === undefined || !other || !isExpr(other) || whenTrue === whenFalse) return;
  if (!facts.isUsedAsValue(node) || facts.nullability(node.condition) === 'platform') return;
  const isBothConstant = whenTrue !== undefined && whenFalse !== undefined;
  if (!isBothConstant) {
    if (mode === 'lint' || /^(If|When|Try)$/.test(other.kind) || hasComments(node)) return;
    if (!hasClass(other, facts, 'kotlin.Boolean') || facts.nullability(other) !== 'non-null')
      return;
    const parent = facts.parent(node);
    if (parent?.kind === 'If' && parent.otherwise === node) return;
  }

  const isAsWritten = whenTrue === undefined ? !constant : constant;
  const test = isAsWritten ? node.condition : negate(node.condition, facts);
  const value = isBothConstant ? test : binary(test, constant ? '||' : '&&', other);
  report({ node, message: 'Use the condition itself.', fix: [replace(node, value)] });
}

export const operatorSyntax: Rule = {
  id: 'operator-syntax',
  summary: 'Writes `equals`, `get`, `put`, `contains` and `compareTo` as operators.',
  phase: 'statements',
  examples: [
    {
      before: `fun copy(from: List<String>, to: MutableMap<String, String>) {
    if (from.get(0).equals("name")) to.put("name", from.get(1))
}
`,
      after: `fun copy(from: List<String>, to: MutableMap<String, String>) {
    if (from[0] == "name") to["name"] = from[1]
}
`,
    },
  ],
  visitors: {
    Call: checkCall,
    Prefix: checkNegation,
    Binary: checkBinary,
    Assignment: checkAssignment,
    If: checkConditional,
  },
};
