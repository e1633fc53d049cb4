// kotlinc reads `a < (if (x > y) …` as the start of type arguments that the `>` closes. A second pair
// of parentheses around that condition makes it give up that reading.
import type * as K from '../ast.js';
import { containsNode, walk } from '../walk.js';
import type { Printer } from './context.js';

const isGreaterThan = (node: K.Node): boolean => node.kind === 'Binary' && node.operator === '>';

export function shieldConditionsAfter(p: Printer, { operator, right }: K.Binary): void {
  if (operator !== '<') return;
  walk(right, (node) => {
    if (node.kind !== 'If' || node.condition.kind === 'Parenthesized') return;
    if (containsNode(node.condition, isGreaterThan)) p.shielded.add(node.condition);
  });
}
