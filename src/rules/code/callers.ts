// Climbs from a piece of code to the code that may run it, as far as the project shows.
import type * as K from '../../kotlin/ast.js';
import { containsNode } from '../../kotlin/walk.js';
import type { Facts } from '../engine/index.js';

const MAX_FUNCTIONS = 200;

/** Whether `test` holds for a node around one of `starts`, or around a call that leads there. */
export function isRunUnder(
  starts: readonly K.Node[],
  test: (outer: K.Node, inner: K.Node) => boolean,
  facts: Facts,
): boolean {
  const places = new Set(starts);
  const entered = new Set<K.Node>();
  for (const place of places) {
    let inner = place;
    for (const outer of [place, ...facts.ancestors(place)]) {
      if (test(outer, inner)) return true;
      inner = outer;
      const isCallable =
        outer.kind === 'Function' ||
        (outer.kind === 'Property' && outer.symbol?.kind === 'property');
      if (!isCallable) continue;
      if (entered.has(outer)) break;
      if (entered.add(outer).size > MAX_FUNCTIONS) return true;
      const own = (outer.symbol?.supers ?? []).filter(({ origin }) => origin === 'project');
      for (const symbol of [outer.symbol, ...own])
        for (const use of facts.usesOf(symbol)) places.add(use);
      break;
    }
  }
  return false;
}

const nullCatchers = new WeakMap<Facts, boolean>();

/** A `catch` of `NullPointerException` may see the failure of one of these, and would miss another exception. */
export function isNullFailureCaught(assertions: readonly K.Node[], facts: Facts): boolean {
  const catchesNull = (node: K.Node): boolean =>
    node.kind === 'Try' &&
    node.catches.some(
      ({ parameter: { typeRef } }) =>
        typeRef?.kind === 'NamedType' && typeRef.name.endsWith('NullPointerException'),
    );
  const isAnywhere =
    nullCatchers.get(facts) ??
    facts.filesMentioning('NullPointerException').some((file) => containsNode(file, catchesNull));
  nullCatchers.set(facts, isAnywhere);
  return (
    isAnywhere &&
    isRunUnder(assertions, (outer, inner) => catchesNull(outer) && inner.kind === 'Block', facts)
  );
}
