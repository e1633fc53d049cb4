import type * as K from '../../kotlin/ast.js';
import { isOverridable } from '../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { smartCastHazard } from '../code/narrowing.js';
import { type Rule, type RuleContext, update } from '../engine/index.js';

export const preferVal: Rule = {
  id: 'prefer-val',
  summary: 'Makes a `var` that is never reassigned a `val`.',
  unsafeWhen: 'a framework may write the property',
  phase: 'flow',
  examples: [
    {
      before: `fun area(side: Int): Int {
    var square = side * side
    return square
}`,
      after: `fun area(side: Int): Int {
    val square = side * side
    return square
}`,
    },
  ],
  visitors: { Property: check, Parameter: check },
};

function check(node: K.Property | K.Parameter, context: RuleContext): void {
  const { facts, report } = context;
  const { symbol } = node;
  if (node.binding !== 'var' || !symbol || node.modifiers.includes('lateinit')) return;
  const isLocal = symbol.kind === 'local';
  const isFixed =
    isLocal && node.kind === 'Property'
      ? isAssignedOnce(node, symbol, context)
      : isNeverWritten(node, symbol, context);
  if (!isFixed || facts.hasUnresolvedUses(symbol)) return;
  if (!isLocal && smartCastHazard(facts.usesOf(symbol), context)) return;
  const mayBeInjected =
    !isLocal && node.annotations.some(({ typeRef }) => !INERT.test(typeRef.name));
  report({
    node,
    message: `\`${node.name}\` is never reassigned, so it can be a \`val\`.`,
    fix: [
      node.kind === 'Property' && node.setter
        ? update(node, { binding: 'val', setter: undefined })
        : update(node, { binding: 'val' }),
    ],
    unsafe: mayBeInjected ? 'it is annotated, so a framework may write it' : undefined,
  });
}

const INERT = /^(JvmField|JvmStatic|Suppress|Deprecated)$/;

function isNeverWritten(
  node: K.Property | K.Parameter,
  symbol: KotlinSymbol,
  { facts, mode }: RuleContext,
): boolean {
  const { outside } = symbol;
  if (outside?.written || outside?.overridden) return false;
  if (outside?.reflective && node.annotations.every(({ typeRef }) => INERT.test(typeRef.name)))
    return false;
  if (!node.modifiers.includes('private') && (mode === 'lint' || outside?.kotlin)) return false;
  if (node.modifiers.includes('override') || isOverridable(node, facts)) return false;
  if (node.annotations.some(({ typeRef }) => /^(Volatile|Transient)$/.test(typeRef.name)))
    return false;
  if (node.kind === 'Property') {
    if (!node.initializer || node.getter?.body || node.setter?.body) return false;
    if (node.setter && (outside?.java || node.setter.annotations.length > 0)) return false;
  }
  return facts
    .usesOf(symbol)
    .every((use) => use.kind !== 'CallableReference' && facts.accessOf(use) === 'read');
}

function isAssignedOnce(
  node: K.Property,
  symbol: KotlinSymbol,
  { facts, mode }: RuleContext,
): boolean {
  const writes = facts.writesOf(symbol);
  if (node.delegate) return false;
  if (node.initializer) {
    // Under a written type, Kotlin passes the initializer's smart cast on to a `var` but not a `val`.
    const mayRely =
      mode === 'lint' &&
      node.typeRef &&
      facts.typeOf(node.initializer) !== facts.declaredTypeOf(node.initializer);
    return writes.length === 0 && !mayRely;
  }

  // Two assignments exclude each other when their paths part at an `if` or a `when`.
  const scope = facts.parent(node);
  const branchTaken = new Map<K.Node, K.Node>();
  for (const write of writes) {
    if (facts.accessOf(write) !== 'write') return false;
    let child: K.Node = write;
    for (const ancestor of facts.ancestors(write)) {
      if (/^(For|While|DoWhile|Lambda|Function|Class)$/.test(ancestor.kind) && ancestor !== scope) {
        return false;
      }
      const other = branchTaken.get(ancestor);
      if (other) {
        if (!areAlternatives(other, child, ancestor)) return false;
        break;
      }
      branchTaken.set(ancestor, child);
      if (ancestor === scope) break;
      child = ancestor;
    }
  }
  return writes.length > 0;
}

function areAlternatives(a: K.Node, b: K.Node, parent: K.Node): boolean {
  if (parent.kind === 'If') return parent.condition !== a && parent.condition !== b;
  return a.kind === 'WhenBranch' && b.kind === 'WhenBranch';
}
