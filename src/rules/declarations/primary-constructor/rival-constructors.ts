// Constructors that each assign the same fields can all call the one that takes them all.
import type * as K from '../../../kotlin/ast.js';
import { argument } from '../../../kotlin/build.js';
import { cloneTree, containsNode } from '../../../kotlin/walk.js';
import { type Edit, type Facts, sameType, statementsOf, update } from '../../engine/index.js';
import { isSameOnJvm } from '../../classes/accessor-family.js';
import { Exposure } from '../../classes/construction.js';
import { has, holderOf, isObject, ownField } from '../../classes/members.js';

type Slot = readonly [parameter: K.Parameter, field: K.Property];

export function delegateToFullest(
  roots: readonly K.Constructor[],
  node: K.Class,
  facts: Facts,
): Edit[] | undefined {
  const [fullest, ...rivals] = roots.toSorted((a, b) => b.parameters.length - a.parameters.length);
  if (!fullest || roots.some(({ delegation }) => delegation?.args.length)) return undefined;
  // With its own count of parameters, a call of it can mean no other.
  const isAsLong = (member: K.Member): boolean =>
    member.kind === 'Constructor' &&
    member !== fullest &&
    (member.parameters.length >= fullest.parameters.length ||
      member.parameters.some((each) => has(each, 'vararg')));
  const slots = node.members.some(isAsLong) ? undefined : slotsOf(fullest, node, facts);
  if (!slots) return undefined;

  const edits = slots
    .filter(
      ([parameter, field]) =>
        parameter.typeRef && field.typeRef && !sameType(parameter.typeRef, field.typeRef),
    )
    .map(([parameter, field]) => update(parameter, { typeRef: field.typeRef }));
  for (const rival of rivals) {
    const edit = delegate(rival, fullest, slots, node, facts);
    if (!edit) return undefined;
    edits.push(...edit);
  }
  return edits;
}

function assignedField(
  statement: K.Statement,
  node: K.Class,
  facts: Facts,
): K.Property | undefined {
  if (statement.kind !== 'Assignment' || statement.operator !== '=') return undefined;
  const field = ownField(statement.target, node, facts);
  return field?.kind === 'Property' && !field.getter && !field.setter ? field : undefined;
}

/** The field of each parameter, when the constructor only copies them. */
function slotsOf(fullest: K.Constructor, node: K.Class, facts: Facts): Slot[] | undefined {
  const statements = statementsOf(fullest.body);
  if (statements.length !== fullest.parameters.length || fullest.annotations.length > 0)
    return undefined;
  const exposure = new Exposure(node, facts);
  for (const member of node.members) {
    if (member.kind === 'Init') exposure.run(member);
    if (member.kind === 'Property') exposure.run(member.initializer ?? member.delegate);
  }
  const slots: Slot[] = [];
  for (const parameter of fullest.parameters) {
    const statement = statements.find(
      (each) =>
        each.kind === 'Assignment' &&
        each.value.kind === 'Name' &&
        each.value.symbol === parameter.symbol,
    );
    const field = statement && assignedField(statement, node, facts);
    const [given, stored] = [parameter.typeRef, field?.typeRef];
    if (!field || !given || !stored || has(parameter, 'vararg') || exposure.reaches(field.symbol))
      return undefined;
    if (!sameType(given, stored) && !isSameOnJvm(given, stored)) return undefined;
    slots.push([parameter, field]);
  }
  return new Set(slots.map(([, field]) => field)).size === slots.length ? slots : undefined;
}

function delegate(
  rival: K.Constructor,
  fullest: K.Constructor,
  slots: readonly Slot[],
  node: K.Class,
  facts: Facts,
): Edit[] | undefined {
  const statements = statementsOf(rival.body);
  const values = new Map<K.Property, K.Expr>();
  for (const statement of statements) {
    const field = assignedField(statement, node, facts);
    if (statement.kind !== 'Assignment' || !field || values.has(field)) break;
    if (!slots.some(([, each]) => each === field) || !canComeFirst(statement.value, rival, facts))
      break;
    values.set(field, statement.value);
  }
  const args: K.Argument[] = [];
  for (const [, field] of slots) {
    const { initializer } = field;
    const isReusable = initializer !== undefined && canComeFirst(initializer, rival, facts);
    const isCaptured = (part: K.Node): boolean =>
      part.kind === 'Name' && rival.parameters.some(({ name }) => name === part.name);
    const fallback =
      isReusable && !containsNode(initializer, isCaptured) ? cloneTree(initializer) : undefined;
    const value = values.get(field) ?? fallback;
    if (!value) return undefined;
    args.push(argument(value));
  }
  const delegation: K.Delegation = {
    kind: 'Delegation',
    target: 'this',
    args,
    symbol: fullest.symbol,
  };
  const rest = statements.slice(values.size);
  if (!rival.body || rest.length === 0) return [update(rival, { delegation, body: undefined })];
  return [update(rival, { delegation }), update(rival.body, { statements: rest })];
}

/** It can be evaluated before the object exists, and before the constructor of its superclass. */
function canComeFirst(value: K.Expr, rival: K.Constructor, facts: Facts): boolean {
  const needsInstance = (part: K.Node): boolean => {
    if (part.kind === 'This' || part.kind === 'Lambda' || part.kind === 'CallableReference')
      return true;
    if (part.kind !== 'Name' || !/^(property|function)$/.test(part.symbol?.kind ?? 'property'))
      return false;
    const declaration = facts.declarationOf(part.symbol);
    return declaration
      ? !isObject(holderOf(declaration, facts))
      : !part.symbol?.isStatic && part.symbol?.owner !== undefined;
  };
  if (containsNode(value, needsInstance)) return false;
  return rival.delegation ? facts.isInvariant(value) : facts.isPure(value);
}
