// Reads the source and the intermediate operations of a stream.
import type * as K from '../../../../kotlin/ast.js';
import {
  binary,
  infix,
  intLiteral,
  libraryType,
  namedType,
  notNull,
  typeArgument,
} from '../../../../kotlin/build.js';
import { isExpr } from '../../../../kotlin/walk.js';
import { className, type Facts, unparenthesized, withNullability } from '../../../engine/index.js';
import {
  asAction,
  isIdentity,
  qualifiedNameOf,
  soleValue,
  subjectOf,
} from '../../../code/actions.js';
import { refersTo } from '../../../code/bodies.js';
import {
  asMethodCall,
  extensionCall,
  isLibraryNameHidden,
  libraryCall,
  type MethodCall,
  plainArguments,
} from '../../../code/calls.js';
import { testedForNull } from '../../../code/conditions.js';
import { literalClass } from '../../../code/class-literals.js';
import { isOptional, orNull } from '../../../code/optionals.js';
import { elementType, familyOf, hasClass, INT, isCollection } from '../../../code/type-families.js';
import { isGeneric } from '../../../engine/typing/index.js';
import { orderingOf } from './orderings.js';
import {
  collectionType,
  elementOf,
  needsSequence,
  type Pipeline,
  render,
  type Step,
  stepWith,
} from './pipeline.js';

const STREAM = /^java\.util\.stream\.(Int|Long|Double|)Stream$/;

function streamElement(stream: K.Expr, facts: Facts): K.Type | undefined {
  const type = facts.typeOf(stream);
  const primitive = STREAM.exec(className(type) ?? '')?.[1];
  if (primitive) return libraryType(`kotlin.${primitive}`);
  return type?.kind === 'NamedType' && type.args[0]?.variance !== 'in'
    ? type.args[0]?.typeRef
    : undefined;
}

export function readPipeline(outer: K.Expr, facts: Facts): Pipeline | undefined {
  const stream = unparenthesized(outer);
  if (stream.kind !== 'Call') return undefined;
  const source = readSource(stream, facts);
  const link = source ? undefined : asMethodCall(stream);
  const before = link && readPipeline(link.receiver, facts);
  if (!link || !before) return source;
  const element = /^(flatM|m)ap/.test(link.name) ? streamElement(stream, facts) : elementOf(before);
  const steps = withStage(before, link, facts);
  if (!steps || steps === before.steps) return steps && before;
  const last = steps.length - 1;
  return {
    ...before,
    steps: steps.map((step, index) => (index === last ? { element, ...step } : step)),
  };
}

function readSource(call: K.Call, facts: Facts): Pipeline | undefined {
  const from = (source: K.Expr, isFresh = false): Pipeline => ({
    source,
    isArray: familyOf(source, facts) === 'array',
    isFresh,
    element: elementType(facts.typeOf(source)) ?? streamElement(call, facts),
    steps: [],
  });
  const method = asMethodCall(call, 'stream');
  if (method?.args.length === 0)
    return isCollection(familyOf(method.receiver, facts)) ? from(method.receiver) : undefined;

  const [first, second] = call.args;
  if (!first) return undefined;
  const name = qualifiedNameOf(call, facts).replace(/^java\.util\.(stream\.)?/, '');
  if (name === 'Arrays.stream')
    return second
      ? undefined
      : from(facts.nullability(first.value) === 'nullable' ? notNull(first.value) : first.value);
  if (/^(Int|Long|)Stream\.of$/.test(name)) {
    if (first.isSpread && !second) return from(first.value);
    if (!plainArguments(call) || isLibraryNameHidden('listOf', call, facts)) return undefined;
    const type = collectionType('List', streamElement(call, facts));
    const list = libraryCall('kotlin.collections.listOf', { args: call.args, type });
    return from({ ...list, typeArgs: call.typeArgs }, true);
  }
  if (!second) return undefined;
  if (/^(Int|Long)Stream\.range$/.test(name))
    return from(infix(first.value, 'until', second.value));
  if (/^(Int|Long)Stream\.rangeClosed$/.test(name))
    return from(binary(first.value, '..', second.value));
  if (
    name === 'StreamSupport.stream' &&
    second.value.kind === 'Literal' &&
    second.value.text === 'false'
  ) {
    const iterable = asMethodCall(first.value, 'spliterator')?.receiver;
    return iterable && familyOf(iterable, facts) ? from(iterable) : undefined;
  }
  if (name !== 'Stream.concat') return undefined;
  const [left, right] = [first, second].map(({ value }) => readPipeline(value, facts));
  // `+` on a set would drop duplicates, and on a list of lists it is ambiguous.
  const isList =
    left && (left.steps.length > 0 || familyOf(left.source, facts) === 'list' || left.isFresh);
  const isQuiet = (side: Pipeline): boolean =>
    side.steps.every(({ effect = 'none' }) => effect === 'none');
  if (!left || !right || !isQuiet(left) || !isQuiet(right)) return undefined;
  const type = collectionType('List', streamElement(call, facts));
  return from(
    {
      ...binary(
        isList ? render(left, false) : extensionCall(left.source, 'kotlin.collections.toList'),
        '+',
        render(right, false),
      ),
      type,
    },
    true,
  );
}

function withStage(before: Pipeline, link: MethodCall, facts: Facts): readonly Step[] | undefined {
  const { steps } = before;
  const { onNewLine } = link.access;
  const add = (step: Step | undefined): Step[] | undefined => step && [...steps, step];
  const [arg] = link.args;
  const action = link.name === 'sorted' ? undefined : asAction(arg, facts);
  switch (link.name) {
    case 'boxed':
    case 'sequential':
      return steps;
    case 'filter':
      return action && filtering(before, action, link, facts);
    case 'map':
    case 'mapToObj':
    case 'mapToInt':
    case 'mapToLong':
    case 'mapToDouble':
      return action && mapping(before, action, link, facts);
    case 'flatMap':
      return action && add(flattening(action, link, facts));
    case 'peek': {
      // On an array it would give the array.
      const step =
        before.isArray && steps.length === 0 ? undefined : stepWith('onEach', action, link, facts);
      return add(step && { ...step, effect: 'seen' });
    }
    case 'takeWhile':
    case 'dropWhile': {
      const step = stepWith(link.name, action, link, facts);
      return add(step && { ...step, stopsEarly: link.name === 'takeWhile' });
    }
    case 'distinct':
      return add({ name: 'distinct', onNewLine });
    case 'sorted':
      return add(orderingOf('sorted', link, elementOf(before), facts));
    case 'limit':
    case 'skip': {
      const count = arg && asInt(arg, facts);
      const isLimit = link.name === 'limit';
      return add(
        count && { name: isLimit ? 'take' : 'drop', args: [count], onNewLine, stopsEarly: isLimit },
      );
    }
    default:
      return undefined;
  }
}

/** The `Int` that was widened to give this `Long`. */
function asInt(value: K.Expr, facts: Facts): K.Expr | undefined {
  if (value.kind === 'Literal')
    return /^\d{1,9}L?$/.test(value.text) ? intLiteral(parseInt(value.text)) : undefined;
  const narrow = asMethodCall(value, 'toLong')?.receiver;
  const isInt =
    narrow && hasClass(narrow, facts, className(INT) ?? '') && facts.isEffectFree(narrow);
  return isInt ? narrow : undefined;
}

function filtering(
  before: Pipeline,
  action: K.Lambda,
  link: MethodCall,
  facts: Facts,
): Step[] | undefined {
  const { steps } = before;
  const value = soleValue(action);
  const tested =
    value?.kind === 'Call' && qualifiedNameOf(value, facts) === 'java.util.Objects.nonNull'
      ? value.args[0]?.value
      : value && testedForNull(value, '!=');
  if (!refersTo(tested, subjectOf(action))) {
    const step = stepWith('filter', action, link, facts);
    return step && [...steps, step];
  }
  const held = elementOf(before);
  const element = held && withNullability(held, false);
  const last = steps.at(-1);
  const merges = last?.name === 'map' && soleValue(last.action) && !last.typeArgs;
  if (
    merges &&
    !(before.isArray && steps.length === 1 && !hasClass(before.source, facts, 'kotlin.Array'))
  )
    return [...steps.slice(0, -1), { ...last, name: 'mapNotNull', element }];
  return [...steps, { name: 'filterNotNull', onNewLine: link.access.onNewLine, element }];
}

function mapping(
  { steps }: Pipeline,
  action: K.Lambda,
  link: MethodCall,
  facts: Facts,
): readonly Step[] | undefined {
  if (isIdentity(action) && link.call.typeArgs.length === 0) return steps;
  const last = steps.at(-1);
  const target = narrowedType(action, 'cast', facts);
  const tested =
    last?.name === 'filter' && last.action && narrowedType(last.action, 'isInstance', facts);
  if (target && tested && facts.equal(withNullability(target, false), tested)) {
    const step = {
      name: 'filterIsInstance',
      typeArgs: [typeArgument(tested)],
      onNewLine: last.onNewLine,
    };
    return [...steps.slice(0, -1), step];
  }
  const step = stepWith('map', action, link, facts);
  const [result] = link.call.typeArgs;
  const value = action.statements.at(-1);
  const needsResult =
    value?.kind === 'Lambda' ||
    (value?.kind === 'Call' &&
      value.typeArgs.length === 0 &&
      value.args.length === 0 &&
      isGeneric(value, facts) === true);
  const typeArgs = result && needsResult ? [typeArgument(namedType('_')), result] : undefined;
  return step && [...steps, { ...step, typeArgs }];
}

/** The `T` of `{ it is T }` or `{ it as T }`, and of the same through `Class`. */
function narrowedType(
  action: K.Lambda,
  method: 'isInstance' | 'cast',
  facts: Facts,
): K.Type | undefined {
  const value = soleValue(action);
  const subject = subjectOf(action);
  if (value?.kind === 'Is' || value?.kind === 'As') {
    const fits =
      value.kind === 'Is' ? method === 'isInstance' && !value.negated : method === 'cast';
    return fits && refersTo(value.operand, subject) ? value.typeRef : undefined;
  }
  const reflective = asMethodCall(value, method);
  return reflective && refersTo(reflective.args[0], subject)
    ? literalClass(reflective.receiver, facts)
    : undefined;
}

function flattening(action: K.Lambda, link: MethodCall, facts: Facts): Step | undefined {
  const last = action.statements.at(-1);
  const step = stepWith('flatMap', action, link, facts);
  if (!step || step.action !== action || !last || !isExpr(last)) return undefined;
  const giving = (value: K.Expr): K.Lambda => ({
    ...action,
    statements: [...action.statements.slice(0, -1), value],
  });
  if (
    action.statements.length > 1 &&
    action.statements.some(
      (each) =>
        soleValue({ ...action, statements: [each] }) === undefined && each.kind !== 'Property',
    )
  )
    return undefined;
  const optional = asMethodCall(last, 'stream')?.receiver;
  if (optional && isOptional(optional, facts))
    return { ...step, name: 'mapNotNull', action: giving(orNull(optional, facts)) };

  const inner = readPipeline(last, facts);
  if (!inner || needsSequence(inner.steps, false)) return undefined;
  const isBare = inner.steps.length === 0;
  const effect =
    isBare && action.statements.length === 1 && facts.isPure(inner.source) ? 'none' : step.effect;
  const elements =
    isBare && inner.isArray
      ? extensionCall(inner.source, 'kotlin.collections.asList')
      : render(inner, false);
  const flattened = giving(elements);
  if (isIdentity(flattened)) return { name: 'flatten', onNewLine: step.onNewLine };
  return { ...step, action: flattened, effect };
}
