// Turns `x.a.b()` into `x?.a?.b()` where only `x` can be null.
import type * as K from '../../kotlin/ast.js';
import type { Facts } from '../engine/index.js';
import { chainOf, isSameValue } from '../code/null-tests.js';

/**
 * `expr` as a chain of safe calls on `subject`, or on `head` in its place, made of new links and the old arguments.
 * A later link that may be null is refused: `?.` would hide its failure.
 */
export function safeChain(
  expr: K.Expr,
  subject: K.Expr,
  facts: Facts,
  head = subject,
): K.Expr | undefined {
  const { links } = chainOf(expr);
  const first = links.findLastIndex((link) => isSameValue(link.receiver, subject, facts));
  if (first < 0) return undefined;
  let result = head;
  for (const [i, link] of links.slice(first).entries()) {
    if (i > 0 && !link.isSafe && !facts.isNonNull(link.receiver)) return undefined;
    if (link.symbol?.kind === 'constructor' || link.symbol?.kind === 'class') return undefined;
    const access: K.MemberAccess = { ...link, receiver: result, isSafe: true };
    const parent = facts.parent(link);
    const isCalled = parent?.kind === 'Call' && parent.callee === link;
    result = isCalled ? { ...parent, callee: access } : access;
  }
  return result;
}
