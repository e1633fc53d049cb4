import type * as K from '../../kotlin/ast.js';
import type { Facts, Rule } from '../engine/index.js';
import { type OwnUse, ownUses } from './own-members.js';

const OPERATORS = new Set(['inc', 'dec', 'plus', 'minus']);
const MUTATOR = /^kotlin\.collections\.Mutable\w+\.(add|remove|put|set|clear|retain)/;

export const mutatingOperator: Rule = {
  id: 'mutating-operator',
  summary: 'Finds an `inc`, `dec`, `plus` or `minus` that changes its receiver.',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `class Counter(var value: Int) {
    operator fun inc(): Counter {
        value++
        return this
    }
}`,
    },
  ],
  visitors: {
    Function(node, { facts, report }) {
      if (!OPERATORS.has(node.name) || !node.modifiers.includes('operator')) return;
      const change = ownUses(node.body).find((use) => changesReceiver(use, node, facts));
      if (!change) return;
      const advice = node.parameters.length > 0 ? `, or name it \`${node.name}Assign\`` : '';
      report({
        node: change,
        message: `\`${node.name}\` changes its receiver, which callers do not expect. Return a new value${advice}.`,
      });
    },
  },
};

function changesReceiver(use: OwnUse, operator: K.Function, facts: Facts): boolean {
  const { symbol } = use;
  if (MUTATOR.test(symbol?.qualifiedName ?? '')) return true;
  const { receiver } = operator;
  const own = receiver?.kind === 'NamedType' ? receiver.symbol : operator.symbol?.owner;
  const isOwn = symbol?.owner !== undefined && [own, ...(own?.supers ?? [])].includes(symbol.owner);
  if (symbol?.kind !== 'property' || symbol.isStatic || !isOwn) return false;
  const parent = facts.parent(use);
  if (parent?.kind === 'MemberAccess' && MUTATOR.test(parent.symbol?.qualifiedName ?? ''))
    return true;
  return (
    facts.accessOf(parent?.kind === 'Index' && parent.receiver === use ? parent : use) !== 'read'
  );
}
