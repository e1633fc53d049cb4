// A property should look like a value. A getter that acts is better left a function.
import type * as K from '../../../kotlin/ast.js';
import { walk } from '../../../kotlin/walk.js';
import type { Facts } from '../../engine/index.js';
import { returnedField } from '../../classes/accessor-family.js';
import { isActionName, isStorageName } from '../../classes/accessor-names.js';
import { annotationsExcept, callOf, isOnThis, resultOf } from '../../classes/members.js';
import type { Blueprint } from './property-builder.js';

const MAX_STATEMENTS = 20;
const CHANGES_RECEIVER =
  /^(next|read|poll|pop|take|remove|add|put|push|write|consume|await|skip|increment|decrement|getAnd|acquire|execute|open)([A-Z]|$)/;
const LANGUAGE_ANNOTATIONS = ['JvmStatic', 'JvmName', 'Deprecated', 'Suppress', 'Synchronized'];

export function readsLikeProperty(plan: Blueprint, facts: Facts): boolean {
  const { getter, merge, name } = plan;
  if (getter.symbol?.outside?.function) return false;
  if (merge?.hasPlainGetter || getter.symbol?.outside?.property) return true;
  if (isActionName(getter.name) && !returnedField(plan, facts)) return false;
  if (resultOf(getter.body)?.kind === 'This') return false;
  // On a getter with no field, a framework's annotation marks a handler or a factory.
  if (!merge && annotationsExcept(getter, ...LANGUAGE_ANNOTATIONS).length > 0) return false;
  const isCalledForEffect = facts.usesOf(getter.symbol).some((use) => {
    const call = callOf(use, facts);
    return call !== undefined && !facts.isUsedAsValue(call);
  });
  return !isCalledForEffect && !(getter.body && acts(getter.body, name, facts));
}

function acts(body: K.Node, name: string, facts: Facts): boolean {
  let statements = 0;
  let isActing = false;
  walk(body, (node) => {
    if (node.kind === 'Block') statements += node.statements.length;
    const changed = changedBy(node);
    // To fill its own cache is no action.
    const isCache = changed && isOnThis(changed) && isStorageName(changed.name, name);
    isActing ||= changed?.symbol?.kind === 'property' && !(isCache && node.kind === 'Assignment');
    if (node.kind === 'Call' && node.callee.kind === 'Name') {
      const isOwnMethod = facts.symbolOf(node)?.origin === 'project';
      isActing ||= isOwnMethod && CHANGES_RECEIVER.test(node.callee.name);
    }
    return !isActing && node.kind !== 'ObjectExpression';
  });
  return isActing || statements > MAX_STATEMENTS;
}

/** The variable that a node assigns, or whose value it appears to change. */
function changedBy(node: K.Node): K.Name | K.MemberAccess | undefined {
  let changed: K.Expr | undefined;
  if (node.kind === 'Assignment') {
    changed = node.target;
  } else if (node.kind === 'Prefix' || node.kind === 'Postfix') {
    changed = node.operator.length === 2 ? node.operand : undefined;
  } else if (node.kind === 'Call' && node.callee.kind === 'MemberAccess') {
    changed = CHANGES_RECEIVER.test(node.callee.name) ? node.callee.receiver : undefined;
  }
  if (changed?.kind === 'NotNull') changed = changed.operand;
  return changed && isOnThis(changed) ? changed : undefined;
}
