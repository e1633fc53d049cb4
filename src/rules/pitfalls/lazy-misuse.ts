import type * as K from '../../kotlin/ast.js';
import {
  type Facts,
  remove,
  replace,
  type Rule,
  type RuleContext,
  update,
} from '../engine/index.js';

export const lazyMisuse: Rule = {
  id: 'lazy-misuse',
  summary:
    'Finds `= lazy` where `by` was meant, a lazy constant, and an unlocked `lazy` in an object.',
  unsafeWhen: 'other code may use the `Lazy` itself, or the lock would be new',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `class Report(private val lines: List<String>) {
    private val text = lazy { lines.joinToString() }

    fun size() = text.value.length
}`,
      after: `class Report(private val lines: List<String>) {
    private val text by lazy { lines.joinToString() }

    fun size() = text.length
}`,
    },
  ],
  visitors: {
    Property(node, context) {
      if (isLazyCall(node.initializer, context.facts))
        checkMissingBy(node, node.initializer, context);
      if (!isLazyCall(node.delegate, context.facts)) return;
      checkConstant(node, node.delegate, context);
      checkUnlocked(node, node.delegate, context);
    },
  },
};

function isLazyCall(expr: K.Expr | undefined, facts: Facts): expr is K.Call {
  return expr?.kind === 'Call' && facts.symbolOf(expr)?.qualifiedName === 'kotlin.lazy';
}

function checkMissingBy(node: K.Property, call: K.Call, { facts, report }: RuleContext): void {
  const { symbol } = node;
  if (node.binding !== 'val' || node.typeRef || node.getter || !symbol) return;
  if (node.modifiers.includes('override') || facts.hasUnresolvedUses(symbol)) return;
  const uses = facts.usesOf(symbol).map((use) => ({ use, parent: facts.parent(use) }));
  const unwrappings = uses.flatMap(({ use, parent }) =>
    parent?.kind === 'MemberAccess' && parent.name === 'value' ? [replace(parent, use)] : [],
  );
  const printed = uses.filter(({ parent }) => parent?.kind === 'StringTemplate');
  if (unwrappings.length + printed.length < uses.length) return;

  // A local that is unwrapped at each use, all in sight of its author, is meant to be a `Lazy`.
  if (symbol.kind === 'local' && printed.length === 0) return;

  const isUsedOutside = Object.values(symbol.outside ?? {}).some(Boolean);
  const outsideRisk = isUsedOutside ? 'other code may use it as a `Lazy`' : undefined;
  report({
    node,
    message: `\`${node.name}\` holds the \`Lazy\`, not its value. Write \`by lazy\`.`,
    fix: [update(node, { initializer: undefined, delegate: call }), ...unwrappings],
    unsafe: printed.length > 0 ? 'a string will show the value, not the `Lazy`' : outsideRisk,
  });
}

function checkConstant(node: K.Property, call: K.Call, { report }: RuleContext): void {
  const [value, ...others] = call.trailingLambda?.statements ?? [];
  const isText =
    value?.kind === 'StringTemplate' && value.parts.every(({ kind }) => kind === 'StringText');
  if (others.length > 0 || call.typeArgs.length > 0 || (value?.kind !== 'Literal' && !isText))
    return;
  report({
    node,
    message: `\`${node.name}\` is a constant, so \`lazy\` only adds an object and a lock.`,
    fix: [update(node, { delegate: undefined, initializer: value })],
    unsafe: node.symbol?.outside?.reflective ? 'a framework would see a new field' : undefined,
  });
}

function checkUnlocked(node: K.Property, call: K.Call, { facts, report }: RuleContext): void {
  const owner = facts.parent(node);
  const [mode] = call.args;
  const isSingleton =
    owner?.kind === 'Class' &&
    owner.keyword === 'object' &&
    facts.parent(owner)?.kind !== 'ObjectExpression';
  if (!isSingleton || !mode || !('name' in mode.value) || mode.value.name !== 'NONE') return;
  report({
    node: mode,
    message: 'All threads share an object, and `NONE` lets two of them initialize this at once.',
    fix: [remove(mode)],
    unsafe: 'the first read takes a lock',
  });
}
