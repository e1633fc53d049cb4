import { name } from '../../kotlin/build.js';
import { replace, type Rule } from '../engine/index.js';
import { ownUses } from './own-members.js';

export const recursiveAccessor: Rule = {
  id: 'recursive-accessor',
  summary: 'Finds an accessor that uses its own property where `field` was meant.',
  unsafeWhen: 'the recursion may be meant',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `class Dial {
    var level = 0
        set(value) {
            level = value.coerceIn(0, 10)
        }
}`,
      after: `class Dial {
    var level = 0
        set(value) {
            field = value.coerceIn(0, 10)
        }
}`,
      unsafe: true,
    },
  ],
  visitors: {
    Accessor(node, { facts, report }) {
      const property = facts.parent(node);
      if (property?.kind !== 'Property' || !property.symbol) return;
      const uses = ownUses(node.body);
      const isGetter = node.keyword === 'get';
      // A setter that also stores into `field` calls itself to correct a value, and then ends.
      if (!isGetter && uses.some((use) => use.name === 'field' && facts.accessOf(use) !== 'read'))
        return;
      const harmless = isGetter ? 'write' : 'read';
      for (const use of uses) {
        if (use.symbol !== property.symbol || facts.accessOf(use) === harmless) continue;
        report({
          node: use,
          message: `The ${isGetter ? 'getter' : 'setter'} of \`${property.name}\` calls itself here. The stored value is \`field\`.`,
          // A property with no initializer cannot have a field.
          fix: property.initializer ? [replace(use, name('field'))] : undefined,
          unsafe: 'the accessor no longer calls itself',
        });
      }
    },
  },
};
