import type * as K from '../../../kotlin/ast.js';
import { notNull } from '../../../kotlin/build.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import {
  isTypeParameter,
  remove,
  replace,
  unparenthesized,
  update,
  withNullability,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { dropNullTest, dropTypeTest, isIdleCheck } from './dead-null-tests.js';
import { isPlainLocal, staysNonNull } from '../../code/locals.js';
import { isTestedForNull } from '../../code/null-tests.js';
import { reliesOnNonNull } from '../../code/smart-cast-reliance.js';

export const redundantNotNull: Rule = {
  id: 'redundant-not-null',
  summary: 'Removes `!!`, `?.` and `?:` where the type or a smart cast proves a value non-null.',
  unsafeWhen: 'the test guards against a null from reflection or from a Java override',
  phase: 'flow',
  preservesFlow: true,
  examples: [
    {
      before: `fun width(text: String?): Int {
    if (text == null) return 0
    return text!!.length
}`,
      after: `fun width(text: String?): Int {
    if (text == null) return 0
    return text.length
}`,
    },
  ],
  visitors: {
    NotNull(node, { facts, report }) {
      const operand = unparenthesized(node.operand);
      if (!facts.isNonNull(operand)) return;
      rememberSmartCast(operand, facts);
      const isIdle = !facts.isUsedAsValue(node) && facts.isPure(operand);
      report({
        node,
        message: 'This value is never null here, so `!!` does nothing.',
        fix: [isIdle ? remove(node) : replace(node, node.operand)],
      });
    },

    MemberAccess(node, context) {
      const { facts, report } = context;
      restoreAssertion(node, context);
      if (!node.isSafe || !facts.isNonNull(node.receiver)) return;
      rememberSmartCast(node.receiver, facts);
      report({
        node,
        message: 'The receiver is never null here, so `?.` can be `.`.',
        fix: [update(node, { isSafe: false })],
        unsafe: defensiveReason(node.receiver, context),
      });
    },

    Binary(node, context) {
      const { facts, mode, report } = context;
      const folded = mode === 'convert' ? dropNullTest(node, facts) : undefined;
      if (folded) return report({ node, message: 'This value is never null.', fix: folded });
      if (node.operator !== '?:' || !facts.isNonNull(node.left)) return;
      rememberSmartCast(node.left, facts);
      const isIdle = !facts.isUsedAsValue(node) && facts.isPure(node.left);
      report({
        node,
        message: 'The left side is never null here, so the right side of `?:` never runs.',
        fix: [isIdle ? remove(node) : replace(node, node.left)],
        unsafe: defensiveReason(node.left, context),
      });
    },

    Call(node, { facts, mode, report }) {
      if (mode !== 'convert' || !isIdleCheck(node, facts)) return;
      report({ node, message: 'The type already rules out null.', fix: [remove(node)] });
    },

    Is(node, { facts, mode, report }) {
      const fix = mode === 'convert' ? dropTypeTest(node, facts) : undefined;
      if (fix) report({ node, message: 'The type already settles this test.', fix });
    },

    Name: restoreAssertion,

    Property(node, { facts, report }) {
      if (!node.typeRef?.nullable || !isPlainLocal(node, facts)) return;
      const type = withNullability(node.typeRef, false);
      const isAsserted = facts
        .usesOf(node.symbol)
        .some((use) => facts.parent(use)?.kind === 'NotNull' || reliesOnNonNull.has(use));
      if (!isAsserted || !facts.isNonNullType(type)) return;
      if ((node.initializer && !facts.isNonNull(node.initializer)) || !staysNonNull(node, facts))
        return;
      report({
        node,
        message: `\`${node.name}\` is never null, so its type needs no \`?\`.`,
        fix: [update(node, { typeRef: type })],
      });
    },
  },
};

function rememberSmartCast(expr: K.Expr, facts: RuleContext['facts']): void {
  const declared = facts.declaredTypeOf(expr);
  if (!declared || !facts.isNonNullType(declared)) reliesOnNonNull.add(expr);
}

/** An author who tests a non-null value may know that its type is not to be trusted. */
function defensiveReason(expr: K.Expr, context: RuleContext): string | undefined {
  const { facts, mode } = context;
  if (mode !== 'lint' || reliesOnNonNull.has(expr)) return undefined;
  const symbol = facts.symbolOf(expr);
  if (symbol?.kind === 'property') {
    return 'reflection or the order of initialization can leave a non-null property null';
  }
  const callee = facts.declarationOf(symbol);
  if (callee?.kind === 'Property' && callee.initializer)
    return defensiveReason(callee.initializer, context);
  // An element or a loop's variable may come from Java, or from a serializer.
  const isElement =
    unparenthesized(expr).kind === 'Index' ||
    (callee && /^(For|Destructuring)$/.test(facts.parent(callee)?.kind ?? ''));
  if (isElement) return 'Java or reflection can put a null in a collection whatever its type says';
  const isOpen =
    callee?.kind === 'Function' ? isOverridable(callee, facts) : symbol?.origin === 'java';
  return symbol?.kind === 'function' && isOpen
    ? 'Java can return null here whatever the type says'
    : undefined;
}

function restoreAssertion(
  node: K.Name | K.MemberAccess,
  { facts, mode, report }: RuleContext,
): void {
  if (mode !== 'convert' || !reliesOnNonNull.has(node)) return;
  const parent = facts.parent(node);
  if (!parent || /^(NotNull|Is|As|StringTemplate)$/.test(parent.kind)) return;
  if (parent.kind === 'Binary' && /^[=!]==?$/.test(parent.operator)) return;
  if (facts.accessOf(node) !== 'read' || isTestedForNull(node, facts)) return;
  const nullability = facts.nullability(node);
  const isOpenParameter = nullability === 'unknown' && isTypeParameter(facts.declaredTypeOf(node));
  if (nullability !== 'nullable' && !isOpenParameter) return;
  report({ node, message: 'The smart cast no longer holds.', fix: [replace(node, notNull(node))] });
}
