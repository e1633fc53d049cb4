import type * as K from '../../kotlin/ast.js';
import { member, not } from '../../kotlin/build.js';
import { type Facts, replace, type Rule, type RuleContext, update } from '../engine/index.js';
import { ownUses } from './own-members.js';

export const lateinitMisuse: Rule = {
  id: 'lateinit-misuse',
  summary: 'Finds `lateinit` on a property that `init` assigns, or that is compared with null.',
  unsafeWhen: 'other code may depend on the field, or on the exception that the comparison throws',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `class Session {
    private lateinit var token: String

    fun isOpen() = token != null
}`,
      after: `class Session {
    private lateinit var token: String

    fun isOpen() = ::token.isInitialized
}`,
      unsafe: true,
    },
  ],
  visitors: { Property: checkAssignedInInit, Binary: checkNullComparison },
};

function checkAssignedInInit(node: K.Property, { facts, report }: RuleContext): void {
  const owner = facts.parent(node);
  if (!node.modifiers.includes('lateinit') || owner?.kind !== 'Class' || !node.symbol) return;
  const assignment = owner.members
    .slice(owner.members.indexOf(node))
    .flatMap((later) => (later.kind === 'Init' ? later.body.statements : []))
    .find((statement) => assigns(statement, node));
  const uses = facts.usesOf(node.symbol);
  if (!assignment || uses.some(({ kind }) => kind === 'CallableReference')) return;
  // Without `lateinit`, an initializer cannot read it before that assignment.
  const isReadEarly = facts
    .readsOf(node.symbol)
    .some((use) => (use.start ?? 0) < (assignment.end ?? 0) && isInInitializer(use, facts));
  if (isReadEarly) return;
  const { outside } = node.symbol;
  const isFieldExposed = outside?.java ?? outside?.reflective ?? outside?.kotlin;
  report({
    node,
    message: `\`init\` always assigns \`${node.name}\`, so it needs no \`lateinit\`.`,
    fix: [
      update(node, { modifiers: node.modifiers.filter((modifier) => modifier !== 'lateinit') }),
    ],
    unsafe: isFieldExposed ? 'other code may use the field that `lateinit` exposes' : undefined,
  });
}

function assigns(statement: K.Statement, property: K.Property): boolean {
  if (statement.kind !== 'Assignment' || statement.operator !== '=') return false;
  return ownUses(statement.target).some(
    (use) => use === statement.target && use.symbol === property.symbol,
  );
}

function isInInitializer(use: K.Node, facts: Facts): boolean {
  return facts.enclosing(use, 'Function', 'Accessor') === undefined;
}

function checkNullComparison(node: K.Binary, { facts, report }: RuleContext): void {
  if (!['==', '!=', '===', '!=='].includes(node.operator)) return;
  const isNull = (side: K.Expr): boolean => side.kind === 'Literal' && side.literalKind === 'null';
  const operand = isNull(node.right) ? node.left : isNull(node.left) ? node.right : undefined;
  if (operand?.kind !== 'Name' && (operand?.kind !== 'MemberAccess' || operand.isSafe)) return;
  const property = facts.declarationOf(operand.symbol);
  if (property?.kind !== 'Property' || !property.modifiers.includes('lateinit')) return;

  const { name, symbol } = property;
  const receiver = operand.kind === 'MemberAccess' ? operand.receiver : undefined;
  const isSet = member({ kind: 'CallableReference', receiver, name, symbol }, 'isInitialized');
  // Kotlin allows `isInitialized` only where the field is in sight, and not on a local.
  const home = facts.parent(property);
  const canAsk = symbol?.kind === 'property' && home !== undefined && facts.contains(home, node);
  report({
    node,
    message: `\`${name}\` is \`lateinit\` and never null: this comparison throws while it is unset.`,
    fix: canAsk ? [replace(node, node.operator.startsWith('!') ? isSet : not(isSet))] : undefined,
    unsafe: 'the comparison no longer throws',
  });
}
