import type * as K from '../../kotlin/ast.js';
import { binary } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  assuming,
  type Edit,
  type Facts,
  remove,
  type Rule,
  type RuleContext,
  update,
} from '../engine/index.js';
import { soleStatement, withNullability } from '../engine/index.js';
import { choiceAt } from '../code/choice.js';
import { isPlainLocal, mentions, sizeOf, staysNonNull, valueAssignedTo } from '../code/locals.js';
import {
  asExpr,
  isNullLiteral,
  isSameValue,
  type NullTest,
  nullTestOf,
} from '../code/null-tests.js';
import { isAlwaysEvaluated } from '../engine/effects/index.js';
import { safeChain } from './safe-chain.js';

export const elvis: Rule = {
  id: 'elvis',
  summary: 'Replaces a null test that picks a default, or leaves, with `?:`.',
  unsafeWhen: 'the tested expression has side effects',
  phase: 'statements',
  examples: [
    {
      before: 'fun label(name: String?): String = if (name != null) name else "unknown"',
      after: 'fun label(name: String?): String = name ?: "unknown"',
    },
    {
      before: `fun greet(names: Map<Int, String>, id: Int) {
    val name = names[id]
    if (name == null) return
    println(name.uppercase())
}`,
      after: `fun greet(names: Map<Int, String>, id: Int) {
    val name = names[id] ?: return
    println(name.uppercase())
}`,
    },
  ],
  visitors: {
    If(node, context) {
      const { facts, report } = context;
      const test = nullTestOf(node.condition);
      if (!test || facts.isNonNull(test.subject)) return;
      const message = 'This null test can be `?:`.';
      const chosen = fromChoice(node, test, context);
      const merged = chosen ? undefined : intoPreviousStatement(node, test, facts);
      if (merged) report({ node, message, fix: merged });
      if (!chosen) return;
      const isSafe = facts.isEffectFree(test.subject);
      const reason = !isSafe && 'the tested expression would be evaluated once, not twice';
      report({ node, message, fix: [chosen], ...assuming('stable-reads', reason) });
    },
  },
};

function orElse(value: K.Expr, fallback: K.Expr): K.Expr {
  // `?:` groups to the left, and means the same either way.
  if (fallback.kind !== 'Binary' || fallback.operator !== '?:')
    return binary(value, '?:', fallback);
  return binary(orElse(value, fallback.left), '?:', fallback.right);
}

function fromChoice(
  node: K.If,
  { subject, isNull }: NullTest,
  context: RuleContext,
): Edit | undefined {
  const { facts } = context;
  const choice = choiceAt(node, context);
  if (!choice) return undefined;
  const { whenTrue, whenFalse } = choice;
  const [present, absent] = isNull ? [whenFalse, whenTrue] : [whenTrue, whenFalse];
  if (isSameValue(present, subject, facts)) {
    return choice.rebuild(isNullLiteral(absent) ? subject : orElse(subject, absent));
  }
  if (isNullLiteral(absent) || !facts.isNonNull(present)) return undefined;
  // A guard above a long last line reads better as it is.
  if (!node.otherwise && (absent.kind === 'Throw' || sizeOf(present) > 12)) return undefined;
  const chain = safeChain(present, subject, facts);
  return chain && choice.rebuild(orElse(chain, absent));
}

/** `val x = e; if (x == null) return` and `var x = e; if (x == null) x = d`. */
function intoPreviousStatement(node: K.If, test: NullTest, facts: Facts): Edit[] | undefined {
  const local = facts.declarationOf(test.subject.kind === 'Name' ? test.subject.symbol : undefined);
  const [previous, only] = [facts.previousStatement(node), soleStatement(node.then)];
  if (!test.isNull || node.otherwise || !previous || !only) return undefined;
  if (!isPlainLocal(local, facts) || facts.isUsedAsValue(node)) return undefined;
  const isExit = only.kind !== 'If' && only.kind !== 'Try' && facts.alwaysJumps(only);
  const fallback = isExit ? asExpr(only) : valueAssignedTo(local.symbol, only);
  if (!fallback || mentions(fallback, local.symbol)) return undefined;
  if (containsNode(fallback, (each) => each.kind === 'Name' && each.name === local.name))
    return undefined;

  if (previous !== local) {
    const value = isExit ? undefined : valueAssignedTo(local.symbol, previous);
    if (!value || previous.kind !== 'Assignment') return undefined;
    return [update(previous, { value: orElse(value, fallback) }), remove(node)];
  }
  if (!local.initializer || isNullLiteral(local.initializer)) return undefined;
  const initializer = orElse(local.initializer, fallback);
  const nullability = facts.nullability(fallback);
  if (nullability === 'nullable') return [update(local, { initializer }), remove(node)];
  // The smart cast that the `if` gave is lost, so the type itself must become non-null.
  if (!staysNonNull(local, facts, (use) => facts.contains(node, use))) return undefined;
  if (nullability !== 'non-null' && local.typeRef && !isDereferencedNext(local, node, facts)) {
    return undefined;
  }
  const typeRef = local.typeRef && withNullability(local.typeRef, false);
  return [update(local, { initializer, typeRef }), remove(node)];
}

/** The next statement would fail on null anyway, so a platform value may be taken as non-null. */
function isDereferencedNext(local: K.Property, test: K.If, facts: Facts): boolean {
  const next = facts.nextStatement(test);
  return facts.usesOf(local.symbol).some((use) => {
    const parent = facts.parent(use);
    if (!next || (parent?.kind !== 'NotNull' && parent?.kind !== 'MemberAccess')) return false;
    return isAlwaysEvaluated(use, next, facts);
  });
}
