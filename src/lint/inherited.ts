import type * as K from '../kotlin/ast.js';
import type { Facts } from '../rules/engine/index.js';

/**
 * A value that each node derives from its parent's. Each is computed once, so that many findings
 * in one deep expression do not each climb all of it.
 */
export function inherited<T>(
  facts: Facts,
  derive: (node: K.Node, above: T | undefined) => T | undefined,
): (node: K.Node) => T | undefined {
  const known = new Map<K.Node, T | undefined>();
  return (node) => {
    const path: K.Node[] = [];
    let at: K.Node | undefined = node;
    for (; at && !known.has(at); at = facts.parent(at)) path.push(at);
    let value = at && known.get(at);
    for (const each of path.reverse()) known.set(each, (value = derive(each, value)));
    return value;
  };
}
