import type * as K from '../../kotlin/ast.js';
import { accessor, libraryType, name, property } from '../../kotlin/build.js';
import { isPlainProperty } from '../../kotlin/flow/stability.js';
import { callOf, has, holderOf, renamedSymbol, unseenUses } from '../classes/members.js';
import { redirectField } from '../classes/renaming.js';
import { isPropertyNameTaken } from '../classes/scopes.js';
import {
  className,
  insertAfter,
  update,
  type Facts,
  type Rule,
  type Use,
} from '../engine/index.js';

const READS =
  /^(size|keys|values|indices|lastIndex|get|getValue|getOrDefault|getOrNull|contains(Key|Value|All)?|is(Not)?Empty|indexOf|first(OrNull)?|last(OrNull)?|any|all|none|count|map|filter|forEach|joinToString|sumOf|to(List|Set|Map|String))$/;
/** These are views, through which the collection can be changed. */
const VIEWS = /^(keys|values)$/;
const CHANGES = /^(add|addAll|put|putAll|remove\w*|retainAll|clear|set|sort\w*|getOrPut)$/;

export const backingProperty: Rule = {
  id: 'backing-property',
  summary: 'A mutable collection that only its class changes is exposed as a read-only one.',
  unsafeWhen: 'code that is not being rewritten may change it',
  phase: 'cleanup',
  examples: [
    {
      before: `class Cart {
    val items: MutableList<String> = mutableListOf()

    fun put(item: String) = items.add(item)
}

fun count(cart: Cart) = cart.items.size`,
      after: `class Cart {
    private val _items: MutableList<String> = mutableListOf()
    val items: List<String>
        get() = _items

    fun put(item: String) = _items.add(item)
}

fun count(cart: Cart) = cart.items.size`,
    },
  ],
  visitors: {
    Property(node, { facts, report }) {
      const { symbol } = node;
      const holder = holderOf(node, facts);
      if (!symbol || !holder || node.binding === 'var' || node.modifiers.length > 0) return;
      const view = readOnlyView(facts.typeOfSymbol(symbol));
      if (!view || node.annotations.length > 0 || !isPlainProperty(node, facts)) return;
      if (symbol.outside?.reflective || !isPublished(holder, facts)) return;
      const uses = facts.usesOf(symbol);
      const inner = uses.filter((use) => facts.contains(holder, use));
      const outer = uses.filter((use) => !facts.contains(holder, use));
      if (outer.length === 0 || !outer.every((use) => onlyReads(use, facts))) return;
      if (!inner.some((use) => CHANGES.test(memberUsed(use, facts)))) return;

      const backing = { ...renamedSymbol(symbol, `_${node.name}`), outside: undefined };
      const target = { name: backing.name, symbol: backing, holder };
      if (
        isPropertyNameTaken(
          holder,
          { name: backing.name, isPrivate: true, replaced: new Set() },
          facts,
        )
      )
        return;
      const redirects = redirectField(node, inner, target, facts);
      if (!redirects) return;
      const getter = accessor('get', { body: name(backing.name, backing) });
      const exposed = property('val', node.name, {
        symbol,
        typeRef: view,
        getter,
        leading: node.leading,
      });
      exposed.blankLineBefore = exposed.leading !== undefined;
      report({
        node,
        message: `Only its class changes \`${node.name}\`: expose a read-only \`${view.name}\`.`,
        fix: [
          ...redirects,
          update(node, {
            name: backing.name,
            symbol: backing,
            modifiers: ['private'],
            leading: undefined,
          }),
          insertAfter(node, exposed),
        ],
        unsafe: symbol.outside?.java ? 'Java may change it' : unseenUses([symbol], facts),
      });
    },
  },
};

function isPublished(holder: K.Node, facts: Facts): boolean {
  return [holder, ...facts.ancestors(holder)].every(
    (each) => each.kind === 'File' || (each.kind === 'Class' && !has(each, 'private', 'internal')),
  );
}

function readOnlyView(type: K.Type | undefined): K.NamedType | undefined {
  const kind = /^kotlin\.collections\.Mutable(List|Set|Map|Collection)$/.exec(
    className(type) ?? '',
  )?.[1];
  if (!kind || type?.kind !== 'NamedType' || type.nullable || type.args.length === 0)
    return undefined;
  return type.args.every(({ typeRef }) => typeRef)
    ? libraryType(`kotlin.collections.${kind}`, type.args)
    : undefined;
}

/** The name of the member that is used on this value; `set` for `x[i] = v`. */
function memberUsed(use: K.Node, facts: Facts): string {
  const parent = facts.parent(use);
  if (parent?.kind === 'Index' && parent.receiver === use)
    return facts.accessOf(parent) === 'read' ? 'get' : 'set';
  return parent?.kind === 'MemberAccess' ? parent.name : '';
}

function onlyReads(use: Use, facts: Facts): boolean {
  const parent = facts.parent(use);
  if (parent?.kind === 'For' || parent?.kind === 'StringTemplate') return true;
  if (parent?.kind === 'Binary') return parent.operator.endsWith('in') && parent.right === use;
  const member = memberUsed(use, facts);
  if (!parent || !READS.test(member)) return false;
  return (
    !VIEWS.test(member) ||
    callOf(parent, facts) !== undefined ||
    facts.parent(parent)?.kind === 'For'
  );
}
