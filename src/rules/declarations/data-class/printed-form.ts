// The `toString` and `hashCode` that a tool wrote for a value class, and that say no more than a data class's own.
import type * as K from '../../../kotlin/ast.js';
import { containsNode, walk } from '../../../kotlin/walk.js';
import {
  assuming,
  className,
  type Facts,
  remove,
  type RuleContext,
  update,
} from '../../engine/index.js';
import { annotationsExcept, functionsNamed, has, ownField } from '../../classes/members.js';
import { calleeName } from '../../code/calls.js';
import { mayBePrinted } from './identity.js';
import { call, librarySymbol, member, name } from '../../../kotlin/build.js';
import { INT } from '../../code/type-families.js';
import { hasComments } from '../../code/bodies.js';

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

/** Several statements that combine the hash codes of its own properties, as tools write them. */
export function checkLongHash(node: K.Function, { facts, mode, report }: RuleContext): void {
  const owner = facts.parent(node);
  const { body } = node;
  if (
    mode === 'lint' ||
    node.name !== 'hashCode' ||
    owner?.kind !== 'Class' ||
    body?.kind !== 'Block'
  )
    return;
  const fields = new Map<K.Node, K.Expr>();
  const isForeign = (each: K.Node): boolean => {
    if (/^(Super|For|While|Lambda|Index)$/.test(each.kind)) return true;
    if (each.kind === 'Call') return !HASHING.test(calleeName(each) ?? '');
    if (each.kind !== 'Name' && each.kind !== 'MemberAccess') return false;
    if (each.symbol?.kind !== 'property') return !each.symbol;
    const field = ownField(each, owner, facts);
    if (field) fields.set(field, each);
    return (
      !field ||
      facts.accessOf(each) !== 'read' ||
      /Array$/.test(className(facts.typeOf(each)) ?? 'Array')
    );
  };
  if (
    body.statements.length < 3 ||
    hasComments(body) ||
    containsNode(body, isForeign) ||
    fields.size === 0
  )
    return;
  const objects = {
    ...name('Objects', librarySymbol('class', 'java.util.Objects')),
    importPath: 'java.util.Objects',
  };
  const hash = {
    ...call(member(objects, 'hash', librarySymbol('function', 'java.util.Objects.hash')), [
      ...fields.values(),
    ]),
    type: INT,
  };
  const risk = assuming('printed-form', 'it gives other hash codes');
  report({ node, message: 'Use `Objects.hash`.', fix: [update(node, { body: hash })], ...risk });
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
