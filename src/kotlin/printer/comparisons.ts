// kotlinc reads `a < (if (x > y) …` as the start of type arguments that the `>` closes. A second pair
// of parentheses around that condition makes it give up that reading.
import type * as K from '../ast.js';
import { containsNode, walk } from '../walk.js';

const isGreaterThan = (node: K.Node): boolean => node.kind === 'Binary' && node.operator === '>';

export function shieldComparisons(root: K.Node): void {
  walk(root, (node) => {
    if (node.kind !== 'Binary' || node.operator !== '<') return;
    walk(node.right, (inner) => {
      if (inner.kind !== 'If' || inner.condition.kind === 'Parenthesized') return;
      if (containsNode(inner.condition, isGreaterThan))
        inner.condition = { kind: 'Parenthesized', operand: inner.condition };
    });
  });
}
