// Comparators that compare the same key of both elements.
import type * as K from '../../../kotlin/ast.js';
import { lambda } from '../../../kotlin/build.js';
import { cloneTree, walk } from '../../../kotlin/walk.js';
import type { Facts } from '../../engine/index.js';
import { mentions } from '../../code/bodies.js';
import { asMethodCall, calleeName, extensionCall } from '../../code/calls.js';
import { familyOf, hasClass, isUsable, UNIT } from '../../code/type-families.js';

const KEY_CLASSES = ['String', 'Int', 'Long', 'Double', 'Char'].map((name) => `kotlin.${name}`);

function comparatorLambda(expr: K.Expr | undefined): K.Lambda | undefined {
  if (expr?.kind === 'Call' && calleeName(expr) === 'Comparator') return expr.trailingLambda;
  return expr?.kind === 'Lambda' ? expr : undefined;
}

/** Whether `other` is `key` with `second` in the place of `first`. */
function isSameKey(
  key: K.Expr,
  first: K.Parameter,
  other: K.Expr,
  second: K.Parameter,
  facts: Facts,
): boolean {
  if (!mentions(key, first.symbol) || mentions(key, second.symbol)) return false;
  const copy = cloneTree(key);
  walk(copy, (node) => {
    if (node.kind !== 'Name' || node.symbol !== first.symbol) return;
    Object.assign(node, { name: second.name, symbol: second.symbol });
  });
  return facts.equal(copy, other);
}

/** `list.sortWith { a, b -> a.key.compareTo(b.key) }` as `list.sortBy { a -> a.key }`. */
export function sortByKey(node: K.Call, facts: Facts): K.Expr | undefined {
  const sort = asMethodCall(node, 'sortWith');
  const action = sort?.args.length === 1 ? comparatorLambda(sort.args[0]) : undefined;
  if (!sort || !action || familyOf(sort.receiver, facts) !== 'list') return undefined;
  const [a, b] = action.parameters;
  const comparison =
    action.statements.length === 1 ? asMethodCall(action.statements[0], 'compareTo') : undefined;
  const [other, ...rest] = comparison?.args ?? [];
  if (
    a?.kind !== 'Parameter' ||
    b?.kind !== 'Parameter' ||
    !comparison ||
    !other ||
    rest.length > 0
  )
    return undefined;
  const key = comparison.receiver;
  if (!hasClass(key, facts, ...KEY_CLASSES) || !isUsable(key, facts)) return undefined;

  const isAscending = isSameKey(key, a, other, b, facts);
  if (!isAscending && !isSameKey(key, b, other, a, facts)) return undefined;
  const name = isAscending ? 'sortBy' : 'sortByDescending';
  const selector = lambda([isAscending ? a : b], [key]);
  return extensionCall(sort.receiver, `kotlin.collections.${name}`, {
    lambda: selector,
    type: UNIT,
  });
}
