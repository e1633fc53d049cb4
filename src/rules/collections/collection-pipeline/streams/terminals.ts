// The operation that ends a stream.
import type * as K from '../../../../kotlin/ast.js';
import { call, infix, libraryType, string } from '../../../../kotlin/build.js';
import {
  assuming,
  className,
  type Risk,
  type RuleContext,
  withNullability,
} from '../../../engine/index.js';
import {
  asAction,
  isIdentity,
  lambdaIn,
  qualifiedNameOf,
  soleValue,
} from '../../../code/actions.js';
import { calleeName, extensionCall, type MethodCall, plainArguments } from '../../../code/calls.js';
import {
  acceptsReadOnly,
  mentionsMutable,
  needsMutableType,
} from '../../../code/collection-uses.js';
import { withSubjectOf } from '../../../code/lambda-subjects.js';
import { asOptional } from '../../../code/optionals.js';
import { BOOLEAN, hasClass, INT, STRING, UNIT } from '../../../code/type-families.js';
import { orderingOf } from './orderings.js';
import { collectionType, elementOf, type Pipeline, type Step, stepWith } from './pipeline.js';
import { expectedType } from '../../../engine/typing/index.js';

export interface Ending {
  /** The steps before it, of which it may have absorbed the last. */
  readonly steps?: readonly Step[];
  readonly step: Step;
  readonly type?: K.Type;
  /** Steps on a collection give a new list, so it is needed only after a sequence or a source. */
  readonly isCopy?: boolean;
  readonly finish?: (value: K.Expr) => K.Expr;
  readonly risk?: Risk;
}

const MATCHES: Readonly<Record<string, string>> = {
  anyMatch: 'any',
  allMatch: 'all',
  noneMatch: 'none',
};

/** `filter { … }.count()` is `count { … }`, and so on. */
function absorbing(wanted: string, name: string, { steps }: Pipeline): Ending | undefined {
  const last = steps.at(-1);
  if (last?.name !== wanted || !soleValue(last.action) || last.typeArgs) return undefined;
  return { steps: steps.slice(0, -1), step: { ...last, name } };
}

export function readEnding(
  pipeline: Pipeline,
  last: MethodCall,
  context: RuleContext,
): Ending | undefined {
  const { facts } = context;
  const { onNewLine } = last.access;
  const [first, second] = last.args;
  const element = elementOf(pipeline);
  const plain = (name: string): Ending => ({ step: { name, onNewLine } });
  const withAction = (name: string): Step | undefined =>
    stepWith(name, asAction(first, facts), last, facts);
  switch (last.name) {
    case 'anyMatch':
    case 'allMatch':
    case 'noneMatch': {
      const step = withAction(MATCHES[last.name] ?? '');
      return step && { step: { ...step, stopsEarly: true }, type: BOOLEAN };
    }
    case 'forEach':
    case 'forEachOrdered': {
      const step =
        first?.kind === 'CallableReference' && !asAction(first, facts)
          ? { name: 'forEach', args: [first], onNewLine }
          : withAction('forEach');
      return step && { step: { ...step, effect: 'seen' }, type: UNIT };
    }
    case 'count': {
      // Java skips the steps of a stream whose size it knows.
      if (
        pipeline.steps.length > 0 &&
        !pipeline.steps.some(({ name }) => /^(filter|distinct|flat)/.test(name))
      )
        return undefined;
      const finish = (value: K.Expr): K.Expr =>
        extensionCall(value, 'kotlin.Int.toLong', { type: libraryType('kotlin.Long') });
      return { ...(absorbing('filter', 'count', pipeline) ?? plain('count')), type: INT, finish };
    }
    case 'sum': {
      // Java's sum of doubles compensates for rounding.
      if (!/^kotlin\.(Int|Long)$/.test(className(element) ?? '')) return undefined;
      const merged = absorbing('map', 'sumOf', pipeline);
      const value = soleValue(merged?.step.action);
      const isClear =
        value &&
        value.kind !== 'If' &&
        value.kind !== 'Literal' &&
        hasClass(value, facts, className(element) ?? '');
      return { ...(merged && isClear ? merged : plain('sum')), type: element };
    }
    case 'findFirst':
    case 'findAny': {
      const ending = absorbing('filter', 'firstOrNull', pipeline) ?? plain('firstOrNull');
      return optionalEnding(
        { ...ending, step: { ...ending.step, stopsEarly: true } },
        element,
        last,
        context,
      );
    }
    case 'min':
    case 'max': {
      const step =
        className(element) === 'kotlin.Double'
          ? undefined
          : orderingOf(last.name, last, element, facts);
      return step && optionalEnding({ step }, element, last, context);
    }
    case 'reduce': {
      const step = stepWith(
        second ? 'fold' : 'reduceOrNull',
        lambdaIn(second ?? first, facts),
        last,
        facts,
      );
      if (!step || !first || last.args.length > 2) return undefined;
      if (!second) return optionalEnding({ step }, element, last, context);
      const isTyped =
        element &&
        hasClass(first, facts, className(element) ?? '') &&
        facts.isNonNull(first) === !element.nullable;
      return isTyped ? { step: { ...step, args: [first] }, type: element } : undefined;
    }
    case 'toArray':
      return arrayEnding(pipeline, last, context);
    case 'toList':
      return first ? undefined : listEnding(pipeline, last, true, context);
    case 'collect':
      return first?.kind === 'Call' && !second
        ? collecting(pipeline, first, last, context)
        : undefined;
    default:
      return undefined;
  }
}

function optionalEnding(
  ending: Ending,
  element: K.Type | undefined,
  last: MethodCall,
  { facts }: RuleContext,
): Ending | undefined {
  // Java throws for a null element.
  if (!element || element.nullable) return undefined;
  const type = facts.typeOf(last.call);
  const consumer = facts.parent(last.call);
  const isPrimitive = /^java\.util\.Optional(Int|Long)$/.test(className(type) ?? '');
  if (
    isPrimitive &&
    !(consumer?.kind === 'MemberAccess' && /^(orElse\w*|isPresent)$/.test(consumer.name))
  )
    return undefined;
  return {
    ...ending,
    type: withNullability(element, true),
    finish: (value) => asOptional(value, element),
  };
}

function arrayEnding(
  pipeline: Pipeline,
  last: MethodCall,
  { facts }: RuleContext,
): Ending | undefined {
  const type = facts.typeOf(last.call);
  const { onNewLine } = last.access;
  if (pipeline.isArray && pipeline.steps.length === 0) return undefined;
  const primitive = /^kotlin\.((?:Int|Long|Double)Array)$/.exec(className(type) ?? '')?.[1];
  const generator = soleValue(lambdaIn(last.args[0], facts));
  const [wanted] =
    generator?.kind === 'Call' && calleeName(generator) === 'arrayOfNulls'
      ? generator.typeArgs
      : [];
  const element = elementOf(pipeline);
  if (!primitive && (!wanted || !element || className(wanted.typeRef) !== className(element)))
    return undefined;
  const name = `kotlin.collections.to${primitive ?? 'TypedArray'}`;
  return {
    step: { name: 'toList', onNewLine },
    isCopy: true,
    finish: (list) => extensionCall(list, name, { type }),
  };
}

function listEnding(
  pipeline: Pipeline,
  last: MethodCall,
  isUnmodifiable: boolean,
  { facts }: RuleContext,
): Ending {
  const { onNewLine } = last.access;
  const element = elementOf(pipeline);
  const isMutable = needsMutableType(last.call, facts);
  const isRead = acceptsReadOnly(last.call, facts);
  // `map` and `filter` give an `ArrayList`, as `Collectors.toList` does; others may give a fixed list.
  const isArrayList = /^(map|filter|flat)/.test(pipeline.steps.at(-1)?.name ?? '');
  const differs = isMutable ? isUnmodifiable : !isRead && (isUnmodifiable || !isArrayList);
  return {
    step: { name: isMutable ? 'toMutableList' : 'toList', onNewLine },
    type: collectionType(isMutable ? 'MutableList' : 'List', element),
    isCopy: !isMutable,
    risk: assuming(
      'kotlin-collections',
      differs && 'code that receives the list may try to change it',
    ),
  };
}

function collectorName(collector: K.Expr | undefined, { facts }: RuleContext): string | undefined {
  return /^java\.util\.stream\.Collectors\.(\w+)$/.exec(qualifiedNameOf(collector, facts))?.[1];
}

function collecting(
  pipeline: Pipeline,
  collector: K.Call,
  last: MethodCall,
  context: RuleContext,
): Ending | undefined {
  const { facts } = context;
  const args = plainArguments(collector);
  const name = collectorName(collector, context);
  if (!args) return undefined;
  const { onNewLine } = last.access;
  const element = elementOf(pipeline);
  const into = (destination: K.Expr, type: K.Type | undefined): Ending => {
    const merged = absorbing('map', 'mapTo', pipeline) ?? absorbing('filter', 'filterTo', pipeline);
    const { steps, step } = merged ?? { step: { name: 'toCollection', onNewLine } };
    return { steps, step: { ...step, args: [destination] }, type };
  };
  switch (name) {
    case 'toList':
    case 'toUnmodifiableList':
      return listEnding(pipeline, last, name !== 'toList', context);
    case 'toSet':
    case 'toUnmodifiableSet': {
      const kind = needsMutableType(last.call, facts) ? 'MutableSet' : 'Set';
      if (
        name === 'toSet' &&
        !context.isAssumed('kotlin-collections') &&
        context.mode === 'convert'
      )
        return into(call('HashSet'), collectionType('MutableSet', element));
      const risk = assuming('kotlin-collections', 'the set has another order');
      return { step: { name: `to${kind}`, onNewLine }, type: collectionType(kind, element), risk };
    }
    case 'toCollection': {
      const made = soleValue(lambdaIn(args[0], facts));
      const isEmpty =
        made?.kind === 'Call' &&
        made.args.length === 0 &&
        facts.symbolOf(made)?.kind === 'constructor';
      return isEmpty ? into(made, facts.typeOf(made)) : undefined;
    }
    case 'collectingAndThen': {
      const [inner, finisher] = args;
      const isSealed = /^java\.util\.Collections\.unmodifiable/.test(
        qualifiedNameOf(soleValue(lambdaIn(finisher, facts)), facts),
      );
      const ending =
        isSealed && inner?.kind === 'Call' && context.isAssumed('kotlin-collections')
          ? collecting(pipeline, inner, last, context)
          : undefined;
      // A type that must be mutable would now let a change succeed.
      return ending && !needsMutableType(last.call, facts)
        ? { ...ending, risk: assuming('kotlin-collections', 'it is read-only only by its type') }
        : undefined;
    }
    case 'joining':
      return joining(pipeline, args, last, context);
    case 'toMap':
    case 'toUnmodifiableMap':
    case 'groupingBy': {
      const step =
        name === 'groupingBy' ? grouping(args, last, context) : associating(args, last, context);
      const type = facts.typeOf(last.call);
      const held = type?.kind === 'NamedType' ? type.args.map(({ typeRef }) => typeRef) : [];
      const isMutable = needsMutableType(last.call, facts);
      if (
        !step ||
        (name === 'groupingBy' && (isMutable || mentionsMutable(expectedType(last.call, facts))))
      )
        return undefined;
      const finish = (map: K.Expr): K.Expr =>
        isMutable
          ? extensionCall(map, 'kotlin.collections.toMutableMap', {
              type: collectionType('MutableMap', ...held),
            })
          : map;
      const risk = assuming(
        'kotlin-collections',
        'the map has another order, and accepts a null or a repeated key',
      );
      return { step, type: collectionType('Map', ...held), finish, risk };
    }
    default:
      return undefined;
  }
}

function joining(
  pipeline: Pipeline,
  args: readonly K.Expr[],
  last: MethodCall,
  { facts }: RuleContext,
): Ending | undefined {
  if (!args.every((each) => facts.isPure(each) && facts.isNonNull(each))) return undefined;
  const merged = absorbing('map', 'joinToString', pipeline);
  const text = soleValue(merged?.step.action);
  const { steps, step } =
    merged && text && facts.isNonNull(text)
      ? merged
      : { steps: undefined, step: { name: 'joinToString', onNewLine: last.access.onNewLine } };
  const isDefault =
    args.length === 1 && args[0] !== undefined && facts.equal(args[0], string(', '));
  return {
    steps,
    step: { ...step, args: isDefault ? [] : args.length > 0 ? args : [string()] },
    type: STRING,
  };
}

function associating(
  args: readonly K.Expr[],
  last: MethodCall,
  { facts }: RuleContext,
): Step | undefined {
  const [key, value] = args.slice(0, 2).map((each) => asAction(each, facts));
  const [, , merge, ...others] = args;
  if (!key || !value || others.length > 0 || (merge && !keepsLater(lambdaIn(merge, facts))))
    return undefined;
  if (isIdentity(value)) return stepWith('associateBy', key, last, facts);
  if (isIdentity(key)) return stepWith('associateWith', value, last, facts);
  const left = soleValue(key);
  const right = withSubjectOf(key, value);
  if (!left || !right) return undefined;
  const step = stepWith('associate', key, last, facts);
  return (
    step && {
      ...step,
      action: { ...key, statements: [infix(left, 'to', right)] },
      effect: 'unseen',
    }
  );
}

/** `{ a, b -> b }`, which is what Kotlin does with a repeated key. */
function keepsLater(merge: K.Lambda | undefined): boolean {
  const later = merge?.parameters[1];
  return (
    later !== undefined && merge !== undefined && isIdentity({ ...merge, parameters: [later] })
  );
}

function grouping(
  args: readonly K.Expr[],
  last: MethodCall,
  context: RuleContext,
): Step | undefined {
  const { facts } = context;
  const [first, downstream, ...others] = args;
  const key = asAction(first, facts);
  if (others.length > 0) return undefined;
  if (!downstream || collectorName(downstream, context) === 'toList')
    return stepWith('groupBy', key, last, facts);
  const [mapper, rest] = (downstream.kind === 'Call' && plainArguments(downstream)) || [];
  const value = asAction(mapper, facts);
  if (collectorName(downstream, context) !== 'mapping' || collectorName(rest, context) !== 'toList')
    return undefined;
  if (!key || !value || !soleValue(key) || !soleValue(value)) return undefined;
  return {
    name: 'groupBy',
    args: [key, value],
    onNewLine: last.access.onNewLine,
    effect: 'unseen',
  };
}
