import type * as K from '../../kotlin/ast.js';
import { name } from '../../kotlin/build.js';
import { isOverridable } from '../../kotlin/flow/stability.js';
import { has, ownField, superclassesOf } from '../classes/members.js';
import { type Facts, remove, type Rule, sameType, soleStatement, update } from '../engine/index.js';

const MIN_FORWARDERS = 2;
/** `by` never forwards these. */
const OF_ANY = /^(toString|hashCode|equals)$/;

export const delegation: Rule = {
  id: 'delegation',
  summary: 'Methods that only forward an interface to one property become `by`.',
  unsafeWhen: 'the interface is from a library, whose default methods `by` does not forward',
  phase: 'statements',
  examples: [
    {
      before: `interface Store {
    fun load(key: String): String
    fun drop(key: String)
    fun size(): Int
}

class Audited(private val store: Store) : Store {
    override fun load(key: String): String = store.load(key)

    override fun drop(key: String) = store.drop(key)

    override fun size(): Int = 0
}`,
      after: `interface Store {
    fun load(key: String): String
    fun drop(key: String)
    fun size(): Int
}

class Audited(private val store: Store) : Store by store {
    override fun size(): Int = 0
}`,
    },
  ],
  visitors: {
    Class(node, { facts, report }) {
      const [supertype, ...others] = node.supertypes;
      if (
        !supertype ||
        others.length > 0 ||
        supertype.args ||
        supertype.delegate ||
        has(node, 'abstract', 'sealed')
      )
        return;
      const field = node.primaryConstructor?.parameters.find(
        (each) =>
          each.binding === 'val' && each.typeRef && sameType(each.typeRef, supertype.typeRef),
      );
      if (!field || isOverridable(field, facts) || has(field, 'vararg')) return;
      const forwarders = node.members.filter((member) => forwards(member, field, node, facts));
      if (forwarders.length < MIN_FORWARDERS || inheritsDefault(node, facts)) return;
      const isKnown =
        !node.symbol?.hasUnknownSupers &&
        (node.symbol?.supers ?? []).every(
          (each) => each.origin === 'project' || each.name === 'Any',
        );
      report({
        node: supertype,
        message: `${forwarders.length} members only forward to \`${field.name}\`: delegate with \`by\`.`,
        fix: [
          update(supertype, { delegate: name(field.name, field.symbol) }),
          ...forwarders.map(remove),
        ],
        unsafe: isKnown
          ? undefined
          : '`by` does not forward the default methods of a Java interface',
      });
    },
  },
};

function forwards(member: K.Member, field: K.Parameter, node: K.Class, facts: Facts): boolean {
  if (member.kind !== 'Function' && member.kind !== 'Property') return false;
  if (!has(member, 'override') || OF_ANY.test(member.name) || member.annotations.length > 0)
    return false;
  if (member.leading?.length || member.trailing?.length || member.receiver) return false;
  const only = soleStatement(member.kind === 'Function' ? member.body : member.getter?.body);
  const value = only?.kind === 'Return' ? only.value : only;
  const access = value?.kind === 'Call' ? value.callee : value;
  if (access?.kind !== 'MemberAccess' || ownField(access.receiver, node, facts) !== field)
    return false;
  if (access.name !== member.name || !hasInheritedType(member, facts)) return false;
  if (member.kind === 'Property') return member.binding === 'val' && value === access;
  if (
    value?.kind !== 'Call' ||
    value.trailingLambda ||
    value.args.length !== member.parameters.length
  )
    return false;
  return value.args.every(
    (arg, index) =>
      !arg.name &&
      arg.value.kind === 'Name' &&
      arg.value.symbol === member.parameters[index]?.symbol,
  );
}

/** Callers may rely on a result that the override has narrowed. */
function hasInheritedType(member: K.Function | K.Property, facts: Facts): boolean {
  const type = facts.typeOfSymbol(member.symbol);
  return (member.symbol?.supers ?? []).every((overridden) => {
    const inherited = facts.typeOfSymbol(overridden);
    return !type || !inherited || type.nullable || !inherited.nullable;
  });
}

/** `by` would also forward a member whose default body the class has so far kept. */
function inheritsDefault(node: K.Class, facts: Facts): boolean {
  const overridden = new Set(
    node.members.flatMap((member) => ('symbol' in member && member.symbol?.supers) || []),
  );
  return superclassesOf(node, facts)
    .flatMap(({ members }) => members)
    .some((member) => {
      if (member.kind !== 'Function' && member.kind !== 'Property') return false;
      const hasBody = member.kind === 'Function' ? member.body : member.getter;
      return (
        hasBody !== undefined &&
        !has(member, 'private') &&
        !(member.symbol && overridden.has(member.symbol))
      );
    });
}
