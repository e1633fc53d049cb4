// Negating conditions, and what is lost when code leaves the shelter of one.
import type * as K from '../../kotlin/ast.js';
import { binary, not } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  className,
  isPrimitiveType,
  isSubclass,
  isTypeParameter,
  unparenthesized,
  type Facts,
} from '../engine/index.js';
import { asMethodCall, extensionCall } from './calls.js';
import {
  BOOLEAN,
  familyOf,
  familyOfClass,
  hasClass,
  isNullLiteral,
  packageOf,
} from './type-families.js';

const OPPOSITE_ORDER: Partial<Record<K.BinaryOperator, K.BinaryOperator>> = {
  '<': '>=',
  '>': '<=',
  '<=': '>',
  '>=': '<',
};

const TOTALLY_ORDERED = ['Int', 'Long', 'Short', 'Byte', 'Char'].map((name) => `kotlin.${name}`);

/** Longer chains are negated as a whole, which also bounds the recursion. */
const MAX_DEPTH = 8;

/** The opposite of a condition, as one would write it by hand. */
export function negate(outer: K.Expr, facts: Facts, depth = 0): K.Expr {
  const condition = unparenthesized(outer);
  if (condition.kind !== 'Binary') return oppositeEmptiness(condition, facts) ?? not(condition);
  const { left, operator, right } = condition;
  if ((operator === '&&' || operator === '||') && depth < MAX_DEPTH) {
    const opposite = operator === '&&' ? '||' : '&&';
    return binary(negate(left, facts, depth + 1), opposite, negate(right, facts, depth + 1));
  }
  const opposite = OPPOSITE_ORDER[operator];
  const isOrdered = [left, right].every((side) => hasClass(side, facts, ...TOTALLY_ORDERED));
  return opposite && isOrdered ? binary(left, opposite, right) : not(condition);
}

/** `isNotEmpty()` for `isEmpty()`, and the other way round. */
export function oppositeEmptiness(condition: K.Expr, facts: Facts): K.Expr | undefined {
  const test = asMethodCall(condition);
  if (
    test?.name === 'isBlank' &&
    facts.symbolOf(test.call)?.qualifiedName === 'kotlin.text.isBlank'
  )
    return extensionCall(test.receiver, 'kotlin.text.isNotBlank', { type: test.call.type });
  if (!test || !/^is(Not)?Empty$/.test(test.name) || test.args.length > 0) return undefined;
  return emptiness(test.receiver, test.name === 'isEmpty' ? 'isNotEmpty' : 'isEmpty', facts);
}

/** A call of `isEmpty` or one of its kin, if the library has it for the subject. */
export function emptiness(subject: K.Expr, name: string, facts: Facts): K.Expr | undefined {
  const family = familyOf(subject, facts);
  if (!family || family === 'iterable' || subject.kind === 'This') return undefined;
  return extensionCall(subject, `${packageOf(family)}.${name}`, { type: BOOLEAN });
}

/** The `x` of `x == null`, or of `x != null`. */
export function testedForNull(outer: K.Expr, operator: '==' | '!='): K.Expr | undefined {
  const test = unparenthesized(outer);
  if (test.kind !== 'Binary' || test.operator !== operator) return undefined;
  if (isNullLiteral(test.right)) return test.left;
  return isNullLiteral(test.left) ? test.right : undefined;
}

/** Whether `code` uses a smart cast of something that `condition` mentions. */
export function mayRelyOnSmartCast(code: K.Node, condition: K.Expr, facts: Facts): boolean {
  return containsNode(code, (node) => {
    if (node.kind !== 'Name' && node.kind !== 'MemberAccess' && node.kind !== 'This') return false;
    const isNarrowed =
      facts.smartCastsOf(node).length > 0 ||
      (facts.declaredTypeOf(node)?.nullable !== false && facts.nullability(node) === 'non-null');
    return isNarrowed && containsNode(condition, (other) => facts.equal(node, other));
  });
}

/** Whether `a == b` compiles and means `equals`, which it does not for floating-point numbers. */
export function canUseEqualsOperator(a: K.Expr, b: K.Expr, facts: Facts): boolean {
  const [left, right] = [facts.typeOf(a), facts.typeOf(b)];
  if (!left || !right || isNullLiteral(a) || isNullLiteral(b)) return false;
  if ([a, b].some((side) => hasClass(side, facts, 'kotlin.Double', 'kotlin.Float'))) return false;
  const isOpen = (type: K.Type): boolean =>
    isTypeParameter(type) && !isPrimitiveType(type === left ? right : left);
  if (isOpen(left) || isOpen(right) || isSubclass(left, right) || isSubclass(right, left)) {
    return true;
  }
  const family = familyOfClass(className(left));
  return (
    family !== 'text' &&
    family !== 'array' &&
    family !== undefined &&
    family === familyOfClass(className(right))
  );
}
