import type * as K from '../../kotlin/ast.js';
import type { Facts, Rule } from '../engine/index.js';
import { overrides } from './own-members.js';

export const equalsPitfall: Rule = {
  id: 'equals-pitfall',
  summary: 'Finds an `equals` that overrides nothing, or that has no `hashCode` beside it.',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `class Point(val x: Int) {
    fun equals(other: Point) = x == other.x
}`,
    },
  ],
  visitors: {
    Function(node, { facts, report }) {
      if (node.name !== 'equals' || node.parameters.length !== 1 || node.receiver || !node.body)
        return;
      const owner = facts.parent(node);
      if (owner?.kind !== 'Class' || owner.modifiers.includes('value')) return;
      if (!node.modifiers.includes('override')) {
        if (overrides(owner, 'equals')) return;
        const message =
          'This `equals` overrides nothing, so `==` and collections never call it. Make it `override fun equals(other: Any?)`.';
        report({ node, message });
      } else if (!mayHaveHashCode(owner, facts)) {
        const message =
          '`equals` has no `hashCode` beside it, so equal objects get lost in sets and maps.';
        report({ node, message });
      }
    },
  },
};

function mayHaveHashCode(owner: K.Class, facts: Facts): boolean {
  if (overrides(owner, 'hashCode') || owner.modifiers.includes('data')) return true;
  // Only a supertype that is called with arguments or parentheses is a class.
  return owner.supertypes.some(({ args, typeRef }) => {
    if (!args) return false;
    const parent = facts.declarationOf(typeRef.kind === 'NamedType' ? typeRef.symbol : undefined);
    return (
      parent?.kind !== 'Class' ||
      overrides(parent, 'hashCode') ||
      parent.supertypes.some((each) => each.args)
    );
  });
}
