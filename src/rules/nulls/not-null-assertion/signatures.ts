// A parameter, a result or a property that is declared nullable, is never null, and is asserted.
import type * as K from '../../../kotlin/ast.js';
import { withNullability } from '../../../kotlin/flow/types.js';
import { isOverridable, isPlainProperty } from '../../../kotlin/flow/stability.js';
import { containsNode } from '../../../kotlin/walk.js';
import { mayBeCalledBySuperclass } from '../../classes/construction.js';
import { has, type Field, holderOf, membersOf } from '../../classes/members.js';
import { functionReturns } from '../../code/bodies.js';
import { callOf, mayBeOverloaded } from '../../code/calls.js';
import { isPlainLocal, staysNonNull } from '../../code/locals.js';
import { narrowingHazard, typesVariable } from '../../code/narrowing.js';
import { isTestedForNull } from '../../code/null-tests.js';
import { allRisks, type Risk } from '../../engine/assumptions.js';
import { type RuleContext, type Facts, type Edit, replace, update } from '../../engine/index.js';
import {
  isPresumedNonNull,
  GUESSED_VALUE,
  guessUses,
  isIndifferent,
  isWorthSearching,
} from '../guesses.js';
import { returnOnDemand } from './on-demand.js';
import { propertyReadOf } from './property-read.js';

type Callable = K.Function | K.PrimaryConstructor;

export function checkSignature(node: Callable, context: RuleContext): void {
  const { facts, mode, report } = context;
  if (mode !== 'lint' || !isOwn(node, facts)) return;
  const isAsserted = (use: K.Node): boolean => facts.parent(use)?.kind === 'NotNull';
  const nullable = node.parameters.filter(
    (each) =>
      each.typeRef?.nullable &&
      isWorthSearching(each, context) &&
      facts.usesOf(each.symbol).some(isAsserted),
  );
  const result = node.kind === 'Function' ? nonNullResult(node, facts) : undefined;
  if (nullable.length === 0 && !result) return;
  const callers = callersOf(node, facts);
  const isOpenToOthers = !has(node, 'private') || node.symbol?.outside !== undefined;
  const risk = {
    unsafe: isOpenToOthers ? 'code that is not in sight may rely on its type' : undefined,
  };

  for (const parameter of callers?.isComplete ? nullable : []) {
    const values = valuesOf(parameter, node, callers?.calls ?? []);
    const offer = values && narrowVariable(parameter, values, context);
    const message = `No caller passes null for \`${parameter.name}\`, so it needs no \`?\` and no \`!!\`.`;
    if (offer) report({ node: parameter, message, fix: offer.fix, ...allRisks([risk, offer]) });
  }
  const offer =
    node.kind === 'Function' &&
    result &&
    callers &&
    narrowResult(node, result, callers.calls, context);
  if (!offer) return;
  const message = `\`${node.name}\` never returns null, so it needs no \`?\` and its callers no \`!!\`.`;
  report({ node, message, fix: offer.fix, ...allRisks([risk, offer]) });
}

/** A property that starts with a value, and never loses it. */
export function checkInitialized(node: K.Property, context: RuleContext): void {
  const { initializer, symbol } = node;
  if (
    context.mode !== 'lint' ||
    symbol?.kind !== 'property' ||
    !node.typeRef?.nullable ||
    !initializer
  )
    return;
  const offer = !node.getter && !node.setter?.body && narrowVariable(node, [initializer], context);
  const message = `\`${node.name}\` is never null, so it needs no \`?\` and no \`!!\`.`;
  if (offer) context.report({ node, message, ...offer });
}

/** No library user, framework or override has a say in its types. */
function isOwn(node: Callable | Field, facts: Facts): boolean {
  const { symbol } = node;
  if (
    !symbol ||
    symbol.outside?.reflective ||
    has(node, 'override', 'operator', 'actual', 'expect')
  )
    return false;
  if (node.kind !== 'PrimaryConstructor' && isOverridable(node, facts)) return false;
  const owner = node.kind === 'PrimaryConstructor' ? holderOf(node, facts) : undefined;
  if (owner && (has(owner, 'data') || owner.symbol?.outside?.reflective)) return false;
  return has(node, 'private') || !symbol.outside?.java || symbol.isUnpublished === true;
}

type Caller = K.Call | K.Supertype | K.Delegation | K.EnumEntry;

/** Undefined unless it is used, and only by calls that no other overload competes for. */
function callersOf(
  node: Callable,
  facts: Facts,
): { calls: Caller[]; isComplete: boolean } | undefined {
  const { symbol } = node;
  const uses = facts.usesOf(symbol);
  const calls = uses.flatMap((use): Caller | [] =>
    use.kind === 'Supertype' || use.kind === 'Delegation' || use.kind === 'EnumEntry'
      ? use
      : (callOf(use, facts) ?? []),
  );
  const [first] = calls;
  if (!symbol || !first || calls.length < uses.length) return undefined;
  if (node.kind === 'Function') {
    if (first.kind !== 'Call' || mayBeOverloaded(first, facts)) return undefined;
    return { calls, isComplete: !facts.hasUnresolvedUses(symbol) };
  }
  const owner = holderOf(node, facts);
  if (!owner || membersOf(owner).some(({ kind }) => kind === 'Constructor')) return undefined;
  // A framework builds a class that is named by `::class`, and a view or a worker too.
  const isLiteral = facts
    .usesOf(owner.symbol)
    .some((use) => facts.parent(use)?.kind === 'CallableReference');
  return { calls, isComplete: !isLiteral && !facts.hasUnresolvedUses(symbol) };
}

function valuesOf(
  parameter: K.Parameter,
  { parameters }: Callable,
  calls: readonly Caller[],
): K.Expr[] | undefined {
  if (parameters.some((each) => has(each, 'vararg'))) return undefined;
  const { name, defaultValue } = parameter;
  const position = parameters.indexOf(parameter);
  const values = calls.map((call) => {
    const args = call.args ?? [];
    const named = args.find((arg) => arg.name === name);
    const placed = args[position]?.name === undefined ? args[position] : undefined;
    const trailing =
      call.kind === 'Call' && position === parameters.length - 1 ? call.trailingLambda : undefined;
    return (named ?? placed)?.value ?? trailing ?? defaultValue;
  });
  if (defaultValue) values.push(defaultValue);
  return values.every((value) => value !== undefined) ? values : undefined;
}

interface Offer extends Risk {
  readonly fix: Edit[];
}

/** Undefined if one of them may be null. */
function riskOfValues(values: readonly (K.Expr | undefined)[], facts: Facts): Risk | undefined {
  const unproved = values.filter((value) => !value || !facts.isNonNull(value));
  if (!unproved.every((value) => value && isPresumedNonNull(value, facts))) return undefined;
  return unproved.length > 0 ? { unsafe: GUESSED_VALUE } : {};
}

function narrowVariable(
  node: Field,
  first: readonly K.Expr[],
  context: RuleContext,
): Offer | undefined {
  const { facts } = context;
  const { symbol } = node;
  const isProperty = symbol?.kind === 'property';
  if (!symbol || (isProperty && !isOwn(node, facts)) || !riskOfValues(first, facts))
    return undefined;
  if (!isWorthSearching(node, context)) return undefined;
  const { likely, doubtful } = isProperty
    ? guessUses(node, facts)
    : { likely: [], doubtful: facts.unresolvedUsesOf(symbol) };
  if (!doubtful.every((use) => isIndifferent(use, facts))) return undefined;
  const uses = [...facts.usesOf(symbol), ...likely];
  const reads = uses.filter((use) => facts.accessOf(use) === 'read');
  const stored = uses
    .filter((use) => facts.accessOf(use) !== 'read')
    .map((use) => facts.parent(use))
    .map((write) =>
      write?.kind === 'Assignment' && write.operator === '=' ? write.value : undefined,
    );
  const storing = riskOfValues([...first, ...stored], facts);
  // An author who tests it expects a null some day.
  if (!storing || reads.some((use) => isTestedForNull(use, facts))) return undefined;
  const fix = typesVariable(reads, facts) ? undefined : narrow(node.typeRef, reads, facts);
  const isUsedUnseen =
    isProperty && (symbol.outside !== undefined || isRunWhileBuilding(node, facts));
  const unsafe =
    narrowingHazard(reads, 'null', context) ??
    (isUsedUnseen ? 'code that is not in sight may rely on its type' : undefined);
  return fix && { fix, ...allRisks([storing, { unsafe }]) };
}

/** Until its initializer has run, a property is null whatever its type. */
function isRunWhileBuilding(node: Field, facts: Facts): boolean {
  const holder = holderOf(node, facts);
  return (
    holder?.kind !== 'Class' || node.kind === 'Property' || mayBeCalledBySuperclass(holder, facts)
  );
}

/** For a result that is declared nullable and is never null, what the body needs to show that. */
function nonNullResult({ returnType, body }: K.Function, facts: Facts): Offer | undefined {
  if (!returnType?.nullable || !body || hasLabelledReturn(body)) return undefined;
  const values = [
    ...functionReturns(body).map(({ value }) => value),
    ...(body.kind === 'Block' ? [] : [body]),
  ];
  const filled = values.map((value) => value && fillingBefore(value, facts));
  const risk = riskOfValues(
    values.filter((_, index) => !filled[index]),
    facts,
  );
  return risk && { ...risk, fix: filled.flatMap((edits) => edits ?? []) };
}

function narrowResult(
  { returnType }: K.Function,
  result: Offer,
  calls: readonly Caller[],
  context: RuleContext,
): Offer | undefined {
  const { facts } = context;
  const results = calls.filter(
    (call) => call.kind === 'Call' && !(call.callee.kind === 'MemberAccess' && call.callee.isSafe),
  );
  // A variable that only holds the result passes the narrower type on to its uses.
  const reads = results.flatMap((call): readonly K.Node[] => {
    const local = facts.parent(call);
    const isAlias =
      isPlainLocal(local, facts) &&
      !local.typeRef &&
      staysNonNull(
        local,
        facts,
        (use) => facts.accessOf(use) === 'write' && isAssignedFrom(use, results, facts),
      );
    return isAlias ? facts.readsOf(local.symbol) : [call];
  });
  const isTested = (use: K.Node): boolean => isTestedForNull(use, facts);
  if (reads.filter(isTested).length * 2 > reads.length) return undefined;
  const fix = typesVariable(reads, facts) ? undefined : narrow(returnType, reads, facts);
  const unsafe = narrowingHazard(reads, 'null', context);
  return (
    fix && {
      fix: [...fix, ...result.fix],
      ...allRisks([result, { unsafe }]),
    }
  );
}

function isAssignedFrom(write: K.Node, values: readonly K.Node[], facts: Facts): boolean {
  const assignment = facts.parent(write);
  return assignment?.kind === 'Assignment' && values.includes(assignment.value);
}

/** For `if (p == null) p = v; return p`, the edits after which Kotlin sees that it is not null. */
function fillingBefore(value: K.Expr, facts: Facts): Edit[] | undefined {
  const read = propertyReadOf(value, facts);
  return read && isPlainProperty(read.declaration, facts)
    ? returnOnDemand(value, read, facts)
    : undefined;
}

/** `return@name` may leave the function itself. */
function hasLabelledReturn(body: K.Node): boolean {
  return containsNode(body, (node) => node.kind === 'Return' && node.label !== undefined);
}

function narrow(
  typeRef: K.Type | undefined,
  values: readonly K.Node[],
  facts: Facts,
): Edit[] | undefined {
  if (typeRef?.kind !== 'NamedType' || !facts.isNonNullType(withNullability(typeRef, false)))
    return undefined;
  const removals = values.flatMap((value) => {
    const parent = facts.parent(value);
    return parent?.kind === 'NotNull' ? [replace(parent, value)] : [];
  });
  return removals.length > 0 ? [update(typeRef, { nullable: false }), ...removals] : undefined;
}
