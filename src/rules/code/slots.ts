// A declaration whose type can change, with all that flows into it and out of it.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { isExpr } from '../../kotlin/walk.js';
import { type Facts, unparenthesized } from '../engine/index.js';
import { branchValues } from '../engine/typing/index.js';
import { functionReturns } from './bodies.js';
import { callOf, declaredParameters } from './calls.js';

/** A function stands for its result. */
export type Slot = K.Function | K.Property | K.Parameter;

/** Slots that must keep one type: an override and what it overrides, or one assigned to another. */
export interface Web {
  readonly slots: readonly Slot[];
  /** What goes in from elsewhere. */
  readonly values: readonly K.Expr[];
  /** The reads whose value goes elsewhere. For a function, the calls. */
  readonly reads: readonly K.Expr[];
}

interface Flows {
  readonly relatives: Slot[];
  readonly values: K.Expr[];
  readonly reads: K.Expr[];
}

export function writtenType(slot: Slot): K.Type | undefined {
  return slot.kind === 'Function' ? slot.returnType : slot.typeRef;
}

const INERT_ANNOTATIONS = /^(Suppress|Throws|Deprecated|Volatile|Synchronized|Transactional)$/;

function isInSight(
  node: K.Function | K.Property | K.Parameter | K.Constructor | K.PrimaryConstructor,
  facts: Facts,
): boolean {
  const { symbol, annotations } = node;
  if (!symbol || facts.hasUnresolvedUses(symbol)) return false;
  if (!annotations.every(({ typeRef }) => INERT_ANNOTATIONS.test(typeRef.name))) return false;
  const { onlyProxied, overridden, ...uses } = symbol.outside ?? {};
  return (!overridden || onlyProxied === true) && !Object.values(uses).some(Boolean);
}

/** All that override it or that it overrides, with itself, if they are all in the trees. */
function familyOf<Member extends K.Function | K.Property | K.Parameter>(
  member: Member,
  facts: Facts,
): Member[] | undefined {
  const supers = member.symbol?.supers ?? [];
  if (member.modifiers.includes('override') && supers.length === 0) return undefined;
  const overriders = facts.overridersOf(member.symbol);
  const owner = facts.enclosing(member, 'Class');
  const isAbstract =
    member.kind === 'Function'
      ? !member.body
      : member.modifiers.includes('abstract') ||
        (owner?.keyword === 'interface' && member.kind === 'Property' && !member.getter);
  // A lambda or a framework implements it.
  if (isAbstract && (overriders.length === 0 || owner?.modifiers.includes('fun'))) return undefined;
  const family = [member, ...supers.map((each) => facts.declarationOf(each)), ...overriders];
  return family.every((each) => each?.kind === member.kind) ? (family as Member[]) : undefined;
}

function resultsOf(body: K.Block | K.Expr | undefined): K.Expr[] {
  if (!body) return [];
  const returned = functionReturns(body).flatMap(({ value }) => value ?? []);
  return body.kind === 'Block' ? returned : [body, ...returned];
}

/** A stub of a mock names its result in a way that no type checks. */
function isStubbed(call: K.Call, facts: Facts): boolean {
  const parent = facts.parent(call);
  const around = [
    parent?.kind === 'Argument' && facts.parent(parent),
    call.callee.kind === 'MemberAccess' && call.callee.receiver,
  ];
  return around.some(
    (each) => each && /^org\.(mockito|easymock)\./.test(facts.symbolOf(each)?.qualifiedName ?? ''),
  );
}

function flowsOfResult(node: K.Function, facts: Facts): Flows | undefined {
  const relatives = familyOf(node, facts);
  const calls = facts.usesOf(node.symbol).map((use) => callOf(use, facts));
  const isPlain = (call: K.Call | undefined): call is K.Call =>
    call !== undefined && !isStubbed(call, facts);
  return relatives && calls.every(isPlain)
    ? { relatives, values: resultsOf(node.body), reads: calls }
    : undefined;
}

function flowsOfVariable(symbol: KotlinSymbol | undefined, facts: Facts): Flows | undefined {
  const flows: Flows = { relatives: [], values: [], reads: [] };
  for (const use of facts.usesOf(symbol)) {
    if (use.kind !== 'Name' && use.kind !== 'MemberAccess') return undefined;
    const parent = facts.parent(use);
    if (facts.accessOf(use) === 'read') flows.reads.push(use);
    else if (parent?.kind === 'Assignment' && parent.operator === '=')
      flows.values.push(parent.value);
    else return undefined;
  }
  return flows;
}

type Callable = K.Function | K.Constructor | K.PrimaryConstructor;

function argumentsAt(use: K.Node, facts: Facts): readonly (K.Argument | K.Lambda)[] | undefined {
  if (use.kind === 'Supertype' || use.kind === 'Delegation' || use.kind === 'EnumEntry')
    return use.args ?? [];
  const call = callOf(use, facts);
  if (!call || isStubbed(call, facts)) return undefined;
  return call.trailingLambda ? [...call.args, call.trailingLambda] : call.args;
}

/** Another function of its name takes as many arguments, so a new type might change the choice. */
function hasRival(owner: Callable, index: number, facts: Facts): boolean {
  const holder = facts.parent(owner);
  const members =
    holder?.kind === 'Class'
      ? [...holder.members, holder.primaryConstructor]
      : holder?.kind === 'File'
        ? holder.statements
        : [];
  const own = owner.parameters[index]?.typeRef;
  return members.some((each) => {
    const isNamesake =
      owner.kind === 'Function'
        ? each?.kind === 'Function' && each.name === owner.name
        : each?.kind === 'Constructor' || each?.kind === 'PrimaryConstructor';
    if (!isNamesake || each === owner) return false;
    const { parameters } = each as Callable;
    const other = parameters[index]?.typeRef;
    return (
      parameters.length === owner.parameters.length && !(own && other && facts.equal(own, other))
    );
  });
}

function flowsOfParameter(node: K.Parameter, facts: Facts): Flows | undefined {
  const owner = facts.parent(node);
  if (
    owner?.kind !== 'Function' &&
    owner?.kind !== 'Constructor' &&
    owner?.kind !== 'PrimaryConstructor'
  )
    return undefined;
  const index = owner.parameters.indexOf(node);
  const family = owner.kind === 'Function' ? familyOf(owner, facts) : [owner];
  const flows = flowsOfVariable(node.symbol, facts);
  if (!flows || !family || !isInSight(owner, facts) || hasRival(owner, index, facts))
    return undefined;
  if (owner.parameters.slice(0, index + 1).some(({ modifiers }) => modifiers.includes('vararg')))
    return undefined;
  if (node.binding && (familyOf(node, facts)?.length !== 1 || isPartOfValue(node, facts)))
    return undefined;
  const uses = facts.usesOf(owner.symbol);
  // What nothing calls is called from out of sight.
  if (uses.length === 0 && family.length === 1) return undefined;
  for (const use of uses) {
    const args = argumentsAt(use, facts);
    if (!args) return undefined;
    const arg = args.find((each, at) =>
      each.kind === 'Lambda'
        ? index === owner.parameters.length - 1
        : each.name
          ? each.name === node.name
          : at === index,
    );
    if (arg) flows.values.push(arg.kind === 'Lambda' ? arg : arg.value);
  }
  if (node.defaultValue) flows.values.push(node.defaultValue);
  flows.relatives.push(...family.flatMap(({ parameters }) => parameters[index] ?? []));
  return flows;
}

/** `toString`, `copy` and `componentN` use it out of sight. */
function isPartOfValue(node: K.Parameter, facts: Facts): boolean {
  return facts.enclosing(node, 'Class')?.modifiers.includes('data') === true;
}

function flowsOf(slot: Slot, facts: Facts): Flows | undefined {
  if (!isInSight(slot, facts)) return undefined;
  if (slot.kind === 'Function') return flowsOfResult(slot, facts);
  if (slot.kind === 'Parameter') return flowsOfParameter(slot, facts);
  const flows = flowsOfVariable(slot.symbol, facts);
  const relatives = familyOf(slot, facts);
  if (
    !flows ||
    !relatives ||
    slot.delegate ||
    slot.setter?.body ||
    (slot.getter && slot.initializer)
  )
    return undefined;
  if (slot.modifiers.includes('lateinit')) return undefined;
  const values = [
    ...flows.values,
    ...(slot.initializer ? [slot.initializer] : resultsOf(slot.getter?.body)),
  ];
  return { relatives, values, reads: flows.reads };
}

/** The expressions that an `if`, a `when` or a `try` chooses from, without those that jump. */
function leavesOf(outer: K.Expr, facts: Facts): K.Expr[] {
  const expr = unparenthesized(outer);
  if (expr.kind === 'If' || expr.kind === 'When' || expr.kind === 'Try')
    return branchValues(expr).flatMap((each) => (each ? leavesOf(each, facts) : []));
  return facts.alwaysJumps(expr) ? [] : [expr];
}

function slotReadBy(expr: K.Expr, facts: Facts): Slot | undefined {
  const declaration = facts.declarationOf(facts.symbolOf(expr));
  if (expr.kind === 'Call') return declaration?.kind === 'Function' ? declaration : undefined;
  const isVariable = declaration?.kind === 'Property' || declaration?.kind === 'Parameter';
  return isVariable && (expr.kind === 'Name' || expr.kind === 'MemberAccess')
    ? declaration
    : undefined;
}

/** The slot that takes the value of this expression. */
export function slotFedBy(expr: K.Node, facts: Facts): Slot | undefined {
  const parent = facts.parent(expr);
  switch (parent?.kind) {
    case 'Property':
    case 'Parameter':
    case 'Function':
      return parent;
    case 'Assignment':
      return parent.value === expr && parent.operator === '='
        ? slotReadBy(parent.target, facts)
        : undefined;
    case 'Return':
    case 'Accessor': {
      const owner =
        parent.kind === 'Accessor'
          ? parent
          : parent.label
            ? undefined
            : facts.enclosing(parent, 'Function', 'Accessor');
      return owner?.kind === 'Accessor' ? facts.enclosing(owner, 'Property') : owner;
    }
    case 'Argument': {
      const call = facts.parent(parent);
      const parameters = call && declaredParameters(call, facts);
      const index = call && 'args' in call ? (call.args as readonly K.Node[]).indexOf(parent) : -1;
      return parameters?.find(({ name }, at) =>
        parent.name ? name === parent.name : at === index,
      );
    }
    case 'Block':
    case 'WhenBranch':
    case 'Catch':
    case 'Parenthesized':
    case 'If':
    case 'When':
    case 'Try':
      return isExpr(expr) && !facts.isUsedAsValue(expr) ? undefined : slotFedBy(parent, facts);
    default:
      return undefined;
  }
}

/** The web of `start`, among the slots that `fits`. Absent when code out of sight depends on it. */
export function webOf(start: Slot, fits: (slot: Slot) => boolean, facts: Facts): Web | undefined {
  const known = new Map<Slot, Flows | undefined>();
  const ownFlows = (slot: Slot): Flows | undefined => {
    if (!known.has(slot)) known.set(slot, fits(slot) ? flowsOf(slot, facts) : undefined);
    return known.get(slot);
  };
  const canJoin = (slot: Slot | undefined): slot is Slot =>
    slot !== undefined && (ownFlows(slot)?.relatives.every((each) => ownFlows(each)) ?? false);
  if (!canJoin(start)) return undefined;

  const slots = new Set([start]);
  const values = new Set<K.Expr>();
  const reads = new Set<K.Expr>();
  for (const slot of slots) {
    const flows = ownFlows(slot);
    if (!flows) return undefined;
    const leaves = flows.values.flatMap((value) => leavesOf(value, facts));
    for (const leaf of leaves) values.add(leaf);
    for (const read of flows.reads) reads.add(read);
    const neighbours = [
      ...leaves.map((leaf) => slotReadBy(leaf, facts)),
      ...flows.reads.map((read) => slotFedBy(read, facts)),
    ];
    for (const other of [...flows.relatives, ...neighbours.filter(canJoin)]) slots.add(other);
  }
  return {
    slots: [...slots],
    values: [...values].filter((each) => !reads.has(each)),
    reads: [...reads].filter((each) => !values.has(each)),
  };
}
