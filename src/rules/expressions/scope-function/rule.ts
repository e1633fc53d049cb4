import type * as K from '../../../kotlin/ast.js';
import { call, lambda, librarySymbol, name, returnExpr } from '../../../kotlin/build.js';
import { libraryCallName } from '../../../kotlin/flow/contracts.js';
import { containsNode } from '../../../kotlin/walk.js';
import {
  remove,
  replace,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { functionReturns } from '../../code/bodies.js';
import { isLibraryNameHidden } from '../../code/calls.js';
import { isPlainLocal, valueAssignedTo } from '../../code/locals.js';
import { checkConfiguration, checkRun } from './receiver-runs.js';

/** `apply` would hide the `return this` of a longer function too far above its end. */
const MAX_FLUENT_STATEMENTS = 8;

/** A function of a builder, which ends in `return this`. */
function checkFluent(node: K.Function, { facts, mode, report }: RuleContext): void {
  const { body } = node;
  if (body?.kind !== 'Block' || !node.returnType || node.receiver || mode === 'lint') return;
  const last = body.statements.at(-1);
  const statements = body.statements.slice(0, -1);
  if (last?.kind !== 'Return' || last.value?.kind !== 'This' || last.value.label !== undefined)
    return;
  if (statements.length === 0 || statements.length > MAX_FLUENT_STATEMENTS) return;
  const owner = facts.parent(node);
  if (owner?.kind !== 'Class' || owner.name === '' || functionReturns(body).length > 1) return;
  if (isLibraryNameHidden('apply', node, facts)) return;
  // Inside `apply`, `this` has a smart cast of its own, and a nested `apply` would be ambiguous.
  if (containsNode(body, (each) => each.kind === 'Is' && each.operand.kind === 'This')) return;

  const callee = name('apply', librarySymbol('function', 'kotlin.apply'));
  const applied = { ...call(callee, [], lambda([], statements)), type: node.returnType };
  report({ node: last, message: 'Use `apply`.', fix: [update(node, { body: applied })] });
}

/** `resource.use { …; return x }` is `return resource.use { …; x }`. */
function checkReturnInside(node: K.Call, { facts, mode, report }: RuleContext): void {
  const action = node.trailingLambda;
  const last = action?.statements.at(-1);
  if (!action || last?.kind !== 'Return' || !last.value || last.label !== undefined) return;
  if (mode === 'lint' || !isScopedCall(node, facts)) return;
  const statements = [...action.statements.slice(0, -1), last.value];
  const value = {
    ...call(node.callee, node.args, { ...action, statements }),
    type: facts.typeOf(last.value),
  };
  const fix = [replace(node, returnExpr(value))];
  report({ node: last, message: 'Return the value of the lambda.', fix });
}

/** `val x: T; synchronized(lock) { …; x = e }` is `val x: T = synchronized(lock) { …; e }`. */
function checkAssignmentInside(node: K.Call, { facts, mode, report }: RuleContext): void {
  const action = node.trailingLambda;
  const last = action?.statements.at(-1);
  const local = action && mode === 'convert' ? facts.previousStatement(node) : undefined;
  if (!action || !isPlainLocal(local, facts) || local.initializer || !isScopedCall(node, facts))
    return;
  const value = valueAssignedTo(local.symbol, last);
  const inside = facts.usesOf(local.symbol).filter((use) => facts.contains(node, use));
  if (!last || !value || value.kind === 'Lambda' || inside.length > 1) return;
  if (
    containsNode(
      node,
      (each) => each.kind === 'Name' && each.name === local.name && each.symbol !== local.symbol,
    )
  )
    return;
  const initializer = { ...call(node.callee, node.args, action), type: facts.typeOf(value) };
  const fix = [update(local, { initializer }), remove(node), replace(last, value)];
  report({ node: last, message: 'Use the value of the lambda.', fix });
}

/** A statement that runs its lambda once and could give that lambda's value. */
function isScopedCall(node: K.Call, facts: Facts): boolean {
  if (!/^(use|synchronized|withLock)$/.test(libraryCallName(node) ?? '')) return false;
  if (node.callee.kind === 'MemberAccess' && node.callee.isSafe) return false;
  if (facts.parent(node)?.kind !== 'Block' || facts.isUsedAsValue(node) || node.typeArgs.length > 0)
    return false;
  return !containsNode(node, (each) => each.kind === 'Return' && each.label !== undefined);
}

export const scopeFunction: Rule = {
  id: 'scope-function',
  summary:
    'Uses `apply`, `also` or `with` for a run of calls on one object, and `apply` for `return this`.',
  phase: 'cleanup',
  examples: [
    {
      before: `class Builder {
    private var size = 0

    fun size(size: Int): Builder {
        this.size = size
        return this
    }
}
`,
      after: `class Builder {
    private var size = 0

    fun size(size: Int): Builder = apply { this.size = size }
}
`,
    },
  ],
  visitors: {
    Function: checkFluent,
    Property: checkConfiguration,
    Call: (node, context) => {
      checkReturnInside(node, context);
      checkAssignmentInside(node, context);
      checkRun(node, context);
    },
    Assignment: checkRun,
  },
};
