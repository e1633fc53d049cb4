// Recognizes tests for null and the code that they guard.
import type * as K from '../../kotlin/ast.js';
import { isExpr } from '../../kotlin/walk.js';
import { type Facts, unparenthesized } from '../engine/index.js';

export interface NullTest {
  readonly subject: K.Expr;
  /** True for `== null`, false for `!= null`. */
  readonly isNull: boolean;
}

export function isNullLiteral(node: K.Node | undefined): boolean {
  return node?.kind === 'Literal' && node.literalKind === 'null';
}

export function nullTestOf(condition: K.Expr): NullTest | undefined {
  const test = unparenthesized(condition);
  if (test.kind !== 'Binary' || !/^[=!]==?$/.test(test.operator)) return undefined;
  if (isNullLiteral(test.left) === isNullLiteral(test.right)) return undefined;
  const subject = unparenthesized(isNullLiteral(test.left) ? test.right : test.left);
  return { subject, isNull: test.operator.startsWith('=') };
}

export function withoutAssertion(expr: K.Expr): K.Expr {
  const inner = unparenthesized(expr);
  return inner.kind === 'NotNull' ? unparenthesized(inner.operand) : inner;
}

/** The same variable or expression, with `this.` and `!!` ignored. */
export function isSameValue(first: K.Expr, second: K.Expr, facts: Facts): boolean {
  const [a, b] = [withoutAssertion(first), withoutAssertion(second)];
  if (a.kind === 'MemberAccess' && b.kind === 'MemberAccess') {
    const isSameMember = a.name === b.name && a.symbol === b.symbol && !a.isSafe === !b.isSafe;
    return isSameMember && isSameValue(a.receiver, b.receiver, facts);
  }
  const [access, name] = a.kind === 'MemberAccess' ? [a, b] : [b, a];
  if (access.kind !== 'MemberAccess' || name.kind !== 'Name') return facts.equal(a, b);
  const isOwn = access.receiver.kind === 'This' && !access.receiver.label;
  return (
    name.symbol !== undefined && name.symbol === access.symbol && name.name === access.name && isOwn
  );
}

const ACCEPTS_NULL = /^(isNullOrEmpty|isNullOrBlank|orEmpty|requireNotNull|checkNotNull)$/;

/** The value is compared with null, or handled by `?.`, `?:` or the like. */
export function isTestedForNull(use: K.Node, facts: Facts): boolean {
  const parent = facts.parent(use);
  switch (parent?.kind) {
    case 'Parenthesized':
      return isTestedForNull(parent, facts);
    case 'Binary':
      return parent.operator === '?:' ? parent.left === use : nullTestOf(parent) !== undefined;
    case 'MemberAccess':
      return parent.isSafe === true || ACCEPTS_NULL.test(parent.name);
    case 'When':
      return parent.branches.some(({ conditions }) => conditions.some(isNullLiteral));
    case 'Argument': {
      const call = facts.parent(parent);
      return (
        call?.kind === 'Call' && call.callee.kind === 'Name' && ACCEPTS_NULL.test(call.callee.name)
      );
    }
    default:
      return false;
  }
}

/** The first thing in `a.b().c`, then each access to it, from the inside out. */
export function chainOf(expr: K.Expr): { head: K.Expr; links: K.MemberAccess[] } {
  const links: K.MemberAccess[] = [];
  let head = expr;
  for (;;) {
    const access = head.kind === 'Call' ? head.callee : head;
    if (access.kind !== 'MemberAccess') return { head, links: links.reverse() };
    links.push(access);
    head = access.receiver;
  }
}

export function asExpr(node: K.Node | undefined): K.Expr | undefined {
  return node && isExpr(node) ? node : undefined;
}
