// The `toString` and `hashCode` that a tool wrote for a value class, and that say no more than a data class's own.
import type * as K from '../../../kotlin/ast.js';
import { containsNode, walk } from '../../../kotlin/walk.js';
import { assuming, type Facts, remove, type RuleContext, update } from '../../engine/index.js';
import { annotationsExcept, functionsNamed, has } from '../../classes/members.js';
import { calleeName } from '../../code/calls.js';
import { mayBePrinted } from './identity.js';

const HASHING =
  /^(hash|hashCode|append|toHashCode|HashCodeBuilder|to(Int|Bits|RawBits)|\w+To\w+Bits)$/;
const LISTING =
  /^(append|add|toString|toStringHelper|StringJoiner|StringBuilder|ToStringBuilder|buildString)$/;

function onlyCombines(member: K.Function, owner: K.Class, calls: RegExp, facts: Facts): boolean {
  const fields = owner.primaryConstructor?.parameters ?? [];
  const isOther = (node: K.Node): boolean =>
    node.kind === 'Call' && !calls.test(calleeName(node) ?? '');
  const isUsed = ({ symbol }: K.Parameter): boolean =>
    facts.usesOf(symbol).some((use) => facts.contains(member, use));
  const isDocumented = member.leading?.length || member.annotations.length > 0;
  return !isDocumented && !containsNode(member, isOther) && fields.every(isUsed);
}

/** It gives the name of the class, and each property under its name. One that hides a property stays. */
function isListing(member: K.Function, owner: K.Class, facts: Facts): boolean {
  let text = '';
  walk(member, (node) => {
    if (node.kind === 'StringText') text += ` ${node.value}`;
    if (node.kind === 'This' || (node.kind === 'Name' && /^(javaClass|[A-Z]\w*)$/.test(node.name)))
      text += ` ${node.kind === 'Name' && node.name !== 'javaClass' ? node.name : owner.name}`;
  });
  const words = new Set(text.split(/\W+/));
  const names = [
    owner.name,
    ...(owner.primaryConstructor?.parameters.map(({ name }) => name) ?? []),
  ];
  return (
    names.every((name) => words.has(name)) &&
    !containsNode(member, ({ kind }) => kind === 'If') &&
    onlyCombines(member, owner, LISTING, facts)
  );
}

export function checkPrintedForm(node: K.Class, { facts, mode, report }: RuleContext): void {
  const { symbol } = node;
  if (!has(node, 'data') || !symbol || mode === 'lint') return;
  const own = (name: string): K.Function | undefined =>
    functionsNamed(node, name).find((each) => has(each, 'override'));
  const [toString, hashCode] = [own('toString'), own('hashCode')];
  if (toString && isListing(toString, node, facts)) {
    const isSeen = symbol.outside !== undefined || mayBePrinted(symbol, facts);
    const risk = assuming('printed-form', isSeen && 'a data class prints itself in another form');
    report({
      node: toString,
      message: 'The data class has a `toString` of its own.',
      fix: [remove(toString)],
      ...risk,
    });
  }
  const hasArray = node.primaryConstructor?.parameters.some(
    ({ typeRef }) => typeRef?.kind === 'NamedType' && typeRef.name.endsWith('Array'),
  );
  if (hashCode && !own('equals') && !hasArray && onlyCombines(hashCode, node, HASHING, facts)) {
    const risk = assuming('printed-form', 'a data class has other hash codes');
    report({
      node: hashCode,
      message: 'The data class has a `hashCode` of its own.',
      fix: [remove(hashCode)],
      ...risk,
    });
  }
  const annotations = annotationsExcept(node, 'JvmRecord');
  const parts = [node, node.primaryConstructor, ...(node.primaryConstructor?.parameters ?? [])];
  const isUnseen = parts.every((each) => !each?.symbol?.outside) && node.supertypes.length === 0;
  if (annotations.length === 0 && node.annotations.length > 0 && isUnseen)
    report({
      node,
      message: 'No Java needs it to be a record.',
      fix: [update(node, { annotations })],
    });
}
