// A getter that is named as its field, as a record's is: `fun width() = width`.
import type * as K from '../../../kotlin/ast.js';
import { accessor } from '../../../kotlin/build.js';
import { jvmGetterName, jvmSetterName } from '../../classes/accessor-names.js';
import { type Edit, remove, type RuleContext, sameType, update } from '../../engine/index.js';
import { asPropertyAccess } from '../../classes/accessor-calls.js';
import {
  callOf,
  functionsNamed,
  has,
  ownField,
  resultOf,
  subclassesOf,
  superclassesOf,
  without,
} from '../../classes/members.js';
import { isPropertyNameTaken } from '../../classes/scopes.js';

export function checkBareGetter(node: K.Function, { facts, mode, report }: RuleContext): void {
  const { name, symbol, returnType } = node;
  const holder = facts.parent(node);
  if (mode === 'lint' || holder?.kind !== 'Class' || node.parameters.length > 0 || !symbol) return;
  const result = resultOf(node.body);
  const field = result && ownField(result, holder, facts);
  if (
    field?.name !== name ||
    !field.symbol ||
    !has(field, 'private') ||
    has(field, 'lateinit', 'const')
  )
    return;
  if (
    without(node, 'internal').length > 0 ||
    node.annotations.length > 0 ||
    field.annotations.length > 0
  )
    return;
  // A serializer would find the new getter.
  if (
    symbol.outside ||
    field.symbol.outside ||
    holder.symbol?.outside?.reflective ||
    facts.hasUnresolvedUses(symbol)
  )
    return;
  if (
    !returnType ||
    !field.typeRef ||
    !sameType(returnType, field.typeRef) ||
    holder.symbol?.hasUnknownSupers
  )
    return;
  const isVariable =
    field.binding === 'var' &&
    facts.writesOf(field.symbol).some((use) => facts.enclosing(use, 'Function', 'Lambda'));
  if (
    field.kind === 'Property'
      ? field.getter || field.setter || field.delegate
      : field.binding === 'var'
  )
    return;
  if (field.binding === 'var' && !isVariable) return;
  const relatives = [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)];
  const getter = jvmGetterName(name);
  const clashes = [getter, jvmSetterName(name)].some(
    (each) =>
      each !== name &&
      (relatives.some((other) => functionsNamed(other, each).length > 0) ||
        holder.symbol?.declaresMethod?.(each)),
  );
  if (
    clashes ||
    isPropertyNameTaken(holder, { name, isPrivate: false, replaced: new Set([field]) }, facts)
  )
    return;
  // Two comments would have to become one.
  const comments = [node.leading, field.leading].filter((each) => each?.length);
  if (comments.length > 1 || node.trailing?.length) return;

  const target = { name, symbol: field.symbol, owner: field.symbol.owner };
  const uses = facts.usesOf(symbol);
  const reads = uses.map((use): Edit | undefined => {
    const call = callOf(use, facts);
    return call && facts.isUsedAsValue(call) ? asPropertyAccess(use, target, facts) : undefined;
  });
  if (!reads.every((each) => each !== undefined)) return;
  const modifiers = [...without(field, 'private'), ...node.modifiers];
  const leading = node.leading?.length ? node.leading : field.leading;
  const published =
    field.kind === 'Property' && isVariable
      ? update(field, { modifiers, leading, setter: accessor('set', { modifiers: ['private'] }) })
      : update(field, { modifiers, leading });
  report({
    node,
    message: `\`${name}\` can be the property itself.`,
    fix: [published, update(node, { leading: undefined }), remove(node), ...reads],
  });
}
