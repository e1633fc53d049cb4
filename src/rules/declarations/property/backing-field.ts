// `private val _x` with `val x get() = _x` of the same type is one property.
import type * as K from '../../../kotlin/ast.js';
import { accessor } from '../../../kotlin/build.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import { remove, sameType, update, type Edit, type Facts } from '../../engine/index.js';
import { mergePropertyComments } from '../../classes/merged-docs.js';
import { has, holderOf, ownField, resultOf } from '../../classes/members.js';
import { canRename, redirectField } from '../../classes/renaming.js';

export function absorbBackingProperty(node: K.Property, facts: Facts): Edit[] | undefined {
  const { name, symbol, typeRef, getter } = node;
  const result = resultOf(getter?.body);
  const holder = holderOf(node, facts);
  if (!result || !holder || !symbol || !typeRef || node.binding === 'var') return undefined;
  const field = ownField(result, holder, facts);
  if (field?.name !== `_${name}` || !canRename(field, holder, facts)) return undefined;
  const type = facts.typeOfSymbol(field.symbol);
  if (!type || !sameType(type, typeRef) || has(field, 'const', 'vararg')) return undefined;
  if (field.kind === 'Property' ? (field.getter ?? field.setter) : field.binding === 'var') {
    return undefined;
  }
  if (node.annotations.length > 0 || getter?.annotations.length) return undefined;

  const uses = facts.usesOf(field.symbol).filter((use) => use !== result);
  const mustBeFinal = isOverridable(node, facts) && (uses.length > 0 || field.binding === 'var');
  const isOverridden = facts.overridersOf(symbol).length > 0 || symbol.outside?.overridden;
  if (mustBeFinal && (isOverridden || has(node, 'open'))) return undefined;
  const isUsedInConstructor = facts
    .usesOf(symbol)
    .some((use) => facts.contains(holder, use) && !facts.enclosing(use, 'Function', 'Accessor'));
  if (field.kind === 'Property' && isUsedInConstructor) return undefined;
  const redirects = redirectField(field, uses, { name, symbol, holder }, facts);
  if (!redirects) return undefined;

  const modifiers = [...node.modifiers];
  if (mustBeFinal) modifiers.push('final');
  if (has(field, 'lateinit')) modifiers.push('lateinit');
  const changes = {
    name,
    symbol,
    modifiers,
    leading: mergePropertyComments(field.leading, node.leading),
  };
  const needsSetter = field.binding === 'var' && !has(node, 'private');
  const setter = accessor('set', { modifiers: ['private'] });
  const declaration = needsSetter ? { ...changes, setter } : changes;
  return [...redirects, remove(node), update(field, declaration)];
}
