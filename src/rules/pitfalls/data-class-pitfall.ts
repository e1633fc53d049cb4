import type * as K from '../../kotlin/ast.js';
import { className, type Rule } from '../engine/index.js';
import { overrides } from './own-members.js';

export const dataClassPitfall: Rule = {
  id: 'data-class-pitfall',
  summary: 'Finds an array that a data class compares by identity, and state that `copy` drops.',
  phase: 'declarations',
  isPitfall: true,
  examples: [{ before: 'data class Packet(val payload: ByteArray)' }],
  visitors: {
    Class(node, { report }) {
      if (node.keyword !== 'class' || !node.modifiers.includes('data')) return;
      const compared = overrides(node, 'equals') ? [] : (node.primaryConstructor?.parameters ?? []);
      for (const parameter of compared.filter(isArray)) {
        report({
          node: parameter,
          message: `The generated \`equals\` compares the array \`${parameter.name}\` by identity. Use a list, or override \`equals\` and \`hashCode\`.`,
        });
      }
      for (const property of node.members.filter(isDroppedState)) {
        report({
          node: property,
          message: `\`copy\` drops \`${property.name}\` and \`equals\` ignores it, since it is not in the constructor.`,
        });
      }
    },
  },
};

function isArray({ typeRef }: K.Parameter): boolean {
  return /^kotlin\.\w*Array$/.test(className(typeRef) ?? '');
}

/** A private or transient variable is taken to be a cache that is left out on purpose. */
function isDroppedState(member: K.Member): member is K.Property {
  if (member.kind !== 'Property' || member.binding !== 'var') return false;
  const isStored = member.initializer !== undefined || member.modifiers.includes('lateinit');
  const isTransient = member.annotations.some(({ typeRef }) =>
    /Transient|Ignore/.test(typeRef.name),
  );
  return isStored && !isTransient && !member.modifiers.includes('private');
}
