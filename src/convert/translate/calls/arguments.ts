// The arguments of a call: their conversions, varargs, and the type arguments that Kotlin needs told.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isSelfBounded } from '../../infer/shapes/self-bounds.js';
import { cached, classOf, isNullLiteral } from '../../program/java-types.js';
import {
  keepsSharedArray,
  mustStayVarargs,
  receivesSharedArray,
} from '../../analysis/members/varargs.js';
import { isMatcher } from '../../frameworks/matchers.js';
import { numberTypeOf } from '../../frameworks/unresolved.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { NEVER } from '../../infer/shapes/flags.js';
import type { Invocation } from '../../infer/inference.js';
import { CHECKED } from '../../infer/nulls/null-facts.js';
import { isAny, isDenotable, type Shape, withNullable } from '../../infer/shapes/shape.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { READS_NULL_AS_EMPTY, rejectsNullArgument } from '../../jdk/null-contracts.js';
import { packed } from '../expressions/arrays.js';
import {
  assertNotNull,
  coerce,
  isNullable,
  mayBeNull,
  notNull,
  translatePrimitive,
  translateValue,
  withoutUpcast,
} from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from '../expressions/expressions.js';
import { translateSamValue } from '../expressions/lambdas.js';
import { selfContained } from '../statements/hoisting.js';
import { groundCaptures } from './captures.js';
import { needsMatcherHelper, throughMatcherHelper, unchecked } from './null-placeholders.js';
import { contestedArguments, isContestedWhenEmpty } from './overloads.js';
import { chooseTypeArguments } from './type-arguments.js';
import { builtInType, kotlinType, libraryMethod } from '../types/types.js';

export type Arguments = Pick<K.Call, 'args' | 'typeArgs'>;

const keepers = new WeakMap<Shape, boolean>();

/** A varargs method that takes a plain array in Kotlin. */
export function takesArray(context: Context, method: MethodSymbol): boolean {
  const { analysis, inference } = context;
  if (!method.isVarargs || !analysis.boundary.isConverted(method)) return false;
  const array = inference.shapes.signature(method).parameters.at(-1);
  if (array?.kind !== 'array' || mustStayVarargs(analysis, method)) return false;
  if (array.nullable.value || (array.mutable.value && receivesSharedArray(analysis, method)))
    return true;
  return cached(keepers, array, () => keepsSharedArray(analysis, method));
}

/** `calleeName` is the label that a lambda among them gets for free. */
export function translateArguments(
  context: Context,
  call: Invocation,
  calleeName: string | undefined,
): Arguments {
  const method = call.resolved?.method;
  if (!method) {
    const args = call.args.map((arg) =>
      arg.kind === 'Lambda'
        ? translateSamValue(context, arg, calleeName)
        : unresolvedArgument(context, call, arg),
    );
    return { typeArgs: [], args: args.map(toArgument) };
  }
  const contested = contestedArguments(context, call, method);
  groundCaptures(context, call, method);
  const typeArgs = chooseTypeArguments(context, call, method, contested);
  const fixed = method.isVarargs ? call.args.slice(0, method.parameters.length - 1) : call.args;
  const args = fixed.map((arg, index) => {
    const role = contested.has(index) ? 'pinned' : (calleeName ?? 'unlabelled');
    return toArgument(
      selfContained(context, () => translateArgument(context, call, arg, index, role)),
    );
  });
  if (method.isVarargs) args.push(...trailingArguments(context, call, method, contested));
  return { typeArgs, args };
}

/** A method of an unknown receiver may be the project's own, on a mock. */
function unresolvedArgument(context: Context, call: Invocation, arg: J.Expr): K.Expr {
  const { owner } = context.at;
  const isNarrow = arg.type?.kind === 'primitive' && /^(byte|short|int|long)$/.test(arg.type.name);
  const wider = isNarrow && owner && call.kind === 'Call' && numberTypeOf(call, owner);
  if (wider) return translatePrimitive(context, arg, wider);
  const node = translateExpr(context, arg);
  const mayBeMocked =
    call.kind === 'Call' && call.receiver?.type?.kind === 'unknown' && !call.receiver.type.name;
  return mayBeMocked && owner && isMatcher(arg, owner) ? throughMatcherHelper(context, node) : node;
}

/** Comments belong to the whole argument, with its name and its spread. */
function toArgument(value: K.Expr): K.Argument {
  return { ...build.argument(value), start: value.start, end: value.end };
}

/** `role` is `pinned` where the argument's exact type has to select the overload, else a lambda's label. */
function translateArgument(
  context: Context,
  call: Invocation,
  arg: J.Expr,
  index: number,
  role: string,
): K.Expr {
  const { inference, analysis } = context;
  const method = call.resolved?.method;
  const formal = method?.parameters[index]?.type;
  const place = inference.calls.get(call)?.parameters[index];
  if (arg.kind === 'Lambda') {
    const isDirect =
      role !== 'pinned' &&
      formal?.kind === 'class' &&
      formal.symbol === arg.descriptor?.interfaceType.symbol;
    return isDirect
      ? translateSamValue(context, arg, role === 'unlabelled' ? undefined : role)
      : translateExpr(context, arg);
  }
  if (needsMatcherHelper(context, arg, place))
    return throughMatcherHelper(context, translateExpr(context, arg), place);
  const value = inference.valueOf(arg);
  const narrowed = method && mappedMember(analysis.program, method)?.narrows?.[index];
  if (
    narrowed !== undefined &&
    call.kind === 'Call' &&
    !(method && inference.widenedOverrides.has(method))
  ) {
    return looseArgument(context, call, arg, narrowed);
  }
  // Under a bound such as `Comparable<T>`, even a Java `T` is closed to a nullable value.
  const isClosed =
    formal?.kind === 'variable' &&
    isSelfBounded(formal.symbol) &&
    method?.typeParameters.includes(formal.symbol);
  if (
    isClosed &&
    place?.acceptsNull &&
    !place.nullable.value &&
    value.shape.nullable.value &&
    isDenotable(place)
  ) {
    const given = translateExpr(context, arg);
    return value.isNull.value ? unchecked(context, given, place) : notNull(given);
  }
  const node = translateValue(context, arg);
  const target = value.expected ?? place;
  if (
    role !== 'pinned' ||
    !target ||
    !isDenotable(target) ||
    (node.kind === 'As' && arg.kind !== 'Cast')
  )
    return node;
  const nullable = target.flexible
    ? mayBeNull(context, value) || value.isOpaque === true || target.kind === 'class'
    : target.nullable.value;
  const operand = withoutUpcast(node);
  return { ...build.cast(operand, kotlinType(context, target, nullable)), isUpcast: true };
}

/** Java's `contains(Object)` takes anything. Kotlin's takes the element type or a supertype of it. */
function looseArgument(context: Context, call: J.Call, arg: J.Expr, narrowed: number): K.Expr {
  const { inference, analysis } = context;
  const method = call.resolved?.method;
  const value = inference.valueOf(arg);
  const node = translateExpr(context, arg);
  const root =
    method && analysis.program.findClass(mappedMember(analysis.program, method)?.declaredIn ?? '');
  const holder = call.receiver
    ? inference.valueOf(call.receiver).shape
    : call.foundIn && inference.shapes.self(call.foundIn);
  const held = holder && root && inference.algebra.asSuper(holder, root)?.args[narrowed];
  const isBulk = call.name.endsWith('All');
  const isSuperCall = call.receiver?.kind === 'Super';
  if (isBulk && isSuperCall && held && root) {
    const collection = { ...inference.shapes.self(root), args: [held] };
    return coerce(context, node, arg, collection);
  }
  if (isBulk) return assertNotNull(context, node, value);
  if (!held) return node;
  const element = inference.algebra.upper(held);
  const given = withNullable(value.shape, NEVER);
  if (isSuperCall || mappedMember(analysis.program, method)?.isOwn)
    return coerce(context, node, arg, element);
  // The extension for a wider argument needs that wider type to be one that the call mentions.
  const isOnlyNullable =
    isNullable(context, value) && !inference.assignability.mayHoldNull(element);
  if (
    isOnlyNullable &&
    isDenotable(element) &&
    !isSameShape(given, element) &&
    inference.assignability.fits(given, element)
  ) {
    return { ...build.cast(node, kotlinType(context, element, true)), isUpcast: true };
  }
  const boxed = given.kind === 'primitive' ? inference.shapes.boxed(given.name) : given;
  // A value that has been tested is smart-cast.
  const staysNullable =
    isNullable(context, value) && value.isNull !== CHECKED && value.isNull !== NEVER;
  const coversNull = staysNullable || !inference.assignability.mayHoldNull(element);
  const isRelated =
    inference.assignability.fits(boxed, element) ||
    (coversNull && inference.assignability.fits(element, boxed));
  const isTop = coversNull && isAny(given);
  const isNullForUnknown =
    given.kind === 'null' &&
    (held.kind === 'wildcard' || (held.kind === 'variable' && !held.nullable.value));
  // Kotlin would infer its type arguments together with the extension's.
  const isGeneric =
    arg.kind === 'New'
      ? classOf(arg.type)?.typeParameters.length
      : arg.kind === 'Call' && arg.resolved?.typeArgs.length;
  const isOpen =
    isGeneric &&
    given.kind === 'class' &&
    given.args.length > 0 &&
    !isSameShape(given, withNullable(element, NEVER)) &&
    (element.nullable.value || !inference.assignability.fits(given, element));
  if ((isRelated || isTop) && !isNullForUnknown && !isOpen) return node;
  return { ...build.cast(node, builtInType(context, 'kotlin.Any', [], true)), isUpcast: true };
}

export function trailingArguments(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  contested?: ReadonlySet<number>,
): K.Argument[] {
  const first = method.parameters.length - 1;
  const args = call.args.slice(first);
  const place = context.inference.calls.get(call)?.parameters[first];
  const isArrayForm = takesArray(context, method);
  if (
    args.length === 0 &&
    !isArrayForm &&
    place?.kind === 'array' &&
    isContestedWhenEmpty(context, method)
  )
    return [{ ...toArgument(packed(context, place.element, [])), isSpread: true }];
  if (call.resolved?.isVarargsCall) {
    const values = args.map((arg, offset) => {
      const isPinned = !isArrayForm && contested?.has(first + offset) === true;
      return selfContained(context, () =>
        isPinned
          ? translateArgument(context, call, arg, first + offset, 'pinned')
          : translateValue(context, arg),
      );
    });
    return (
      isArrayForm && place?.kind === 'array' ? [packed(context, place.element, values)] : values
    ).map(toArgument);
  }
  const [array] = args;
  if (!array) return [];
  // An argument of unknown type is far more often an element than the whole array.
  if (array.type?.kind === 'unknown' && !isArrayForm)
    return [toArgument(translateExpr(context, array))];
  if (isArrayForm)
    return [
      toArgument(
        translateArgument(
          context,
          call,
          array,
          first,
          contested?.has(first) ? 'pinned' : 'unlabelled',
        ),
      ),
    ];
  return spread(context, array, place, method);
}

function spread(
  context: Context,
  array: J.Expr,
  place: Shape | undefined,
  method: MethodSymbol,
): K.Argument[] {
  const isUpcast =
    array.kind === 'Cast' &&
    array.operand.type?.kind === 'array' &&
    context.inference.assignability.fits(
      context.inference.valueOf(array.operand).shape,
      place ?? context.inference.shapes.top,
    );
  const source = isUpcast ? array.operand : array;
  const value = context.inference.valueOf(source);
  const last = method.parameters.length - 1;
  const parameter = method.parameters[last];
  const isRejected =
    (parameter && context.inference.requiredParameters.has(parameter)) ||
    (!method.owner.declaration && rejectsNullArgument(context.analysis.program, method, last));
  const standsForEmpty = mayBeNull(context, value) && !isRejected;
  if (standsForEmpty && !READS_NULL_AS_EMPTY.test(method.owner.qualifiedName)) {
    context.note(
      array,
      `Kotlin cannot pass null for the varargs of ${method.name}; an empty array is passed in its place.`,
    );
  }
  if (standsForEmpty && isNullLiteral(source)) return [];
  let node = selfContained(context, () => translateExpr(context, source));
  const { shape } = value;
  if (standsForEmpty && shape.kind === 'array') {
    node =
      shape.element.kind === 'primitive' || shape.element.kind === 'variable'
        ? build.binary(node, '?:', packed(context, shape.element, []))
        : libraryMethod(node, 'kotlin.collections.orEmpty');
  } else if (isNullable(context, value)) {
    node = assertNotNull(context, node, value);
  }
  if (place && isDenotable(place) && !context.inference.assignability.fits(shape, place))
    node = build.cast(node, kotlinType(context, place, false));
  return [{ ...toArgument(node), isSpread: true }];
}
