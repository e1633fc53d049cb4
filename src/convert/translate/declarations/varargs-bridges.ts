// Overloads for the Java callers that list the elements of what is now an array parameter.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { isInterface, isStatic } from '../../program/java-types.js';
import { outsideArities } from '../../analysis/members/varargs.js';
import { takesArray } from '../calls/arguments.js';
import { packed } from '../expressions/arrays.js';
import type { Context } from '../context.js';
import { kotlinAnnotation } from './modifiers.js';
import { kotlinType } from '../types/types.js';

import type { Shape } from '../../infer/shapes/shape.js';
import { isAny, primitiveOf } from '../../infer/shapes/shape.js';
import { read, syntheticFunction, syntheticParameter } from './bridges.js';

export function varargsBridges(
  context: Context,
  method: MethodSymbol,
  target: K.Function | K.Constructor,
): K.Member[] {
  const array = context.inference.shapes.signature(method).parameters.at(-1);
  if (!takesArray(context, method) || array?.kind !== 'array') return [];
  if (method.declaration) {
    const name = method.isConstructor ? method.owner.name : method.name;
    context.note(
      method.declaration,
      `${name} takes an array in place of varargs: a Kotlin vararg is never null, and is a copy.`,
    );
  }
  const { element } = array;
  const { program } = context.analysis;
  // A narrower result needs an overload of its own, which the JVM tells from the inherited one.
  const inherited = program
    .overriddenMethods(method)
    .filter((each) => isInterface(method.owner) || haveSameResult(context, each, method))
    .flatMap((each) => formsOf(context, each));
  return formsOf(context, method)
    .filter(
      (form) =>
        !inherited.some(({ arity, isOpen }) => arity === form.arity && isOpen === form.isOpen),
    )
    .map((form) => bridge(context, method, target, element, form));
}

function haveSameResult({ analysis }: Context, a: MethodSymbol, b: MethodSymbol): boolean {
  const { program } = analysis;
  return program.isSameType(program.erasure(a.returnType), program.erasure(b.returnType));
}

/** In a Java subclass, javac joins an overload with a narrower result to this one by overriding it. */
function isJoinedByJavac(context: Context, method: MethodSymbol): boolean {
  const { usage, boundary } = context.analysis;
  return usage
    .overridersOf(method)
    .some(
      (each) => !haveSameResult(context, each, method) && boundary.isExtendedOutside(each.owner),
    );
}

/** One overload: how many elements it lists, and whether it takes further ones as varargs. */
interface Form {
  readonly arity: number;
  readonly isOpen: boolean;
}

function formsOf(context: Context, method: MethodSymbol): Form[] {
  const array = context.inference.shapes.signature(method).parameters.at(-1);
  if (array?.kind !== 'array') return [];
  const arities = outsideArities(context.analysis, method);
  const open = openArity(context, method, array.element, arities);
  const exact = arities
    .filter((arity) => arity < (open ?? Infinity))
    .map((arity) => ({ arity, isOpen: false }));
  return open ? [...exact, { arity: open, isOpen: true }] : exact;
}

/** The number of listed elements after which one overload can take all further ones as varargs. */
function openArity(
  context: Context,
  method: MethodSymbol,
  element: Shape,
  arities: readonly number[],
): number | undefined {
  // Varargs of `Int` are an `IntArray`, whatever Java had.
  if (element.kind === 'class' && primitiveOf(element) && !element.nullable.value) return undefined;
  const calls = outsideCalls(context, method);
  const overloads = overloadsOf(method).filter((each) => each !== method);
  const isFree = (arity: number): boolean => {
    const count = method.parameters.length + arity;
    // Before it tries varargs, javac would hand a last argument of these kinds over as the array.
    const isTakenWhole = ({ args }: J.Call | J.New): boolean =>
      args.length === count && /^(null|array)$/.test(args.at(-1)?.type?.kind ?? '');
    const mayClash = ({ parameters }: MethodSymbol): boolean =>
      parameters.length === count && parameters.at(-1)?.type.kind === 'array';
    return !calls.some(isTakenWhole) && !overloads.some(mayClash);
  };
  return arities.slice(0, -1).find((arity) => arity > 0 && isFree(arity));
}

function overloadsOf({ owner, name }: MethodSymbol): MethodSymbol[] {
  return [...owner.methods, ...owner.constructors].filter((each) => each.name === name);
}

function outsideCalls(context: Context, method: MethodSymbol): (J.Call | J.New)[] {
  return overloadsOf(method)
    .flatMap((each) => context.analysis.usage.usesOf(each))
    .flatMap(({ node, isOutside }) =>
      isOutside && (node.kind === 'Call' || node.kind === 'New') ? node : [],
    );
}

function bridge(
  context: Context,
  method: MethodSymbol,
  target: K.Function | K.Constructor,
  element: Shape,
  { arity, isOpen }: Form,
): K.Member {
  const fixed = target.parameters
    .slice(0, -1)
    .map(({ name, typeRef }) => syntheticParameter(name, typeRef && cloneTree(typeRef)));
  const yielding = isOpen ? undefined : howToYield(context, method, fixed.length + arity);
  // Under another name in Kotlin, so that it competes with no overload there.
  const isRenamed = isStatic(method) || !isInterface(method.owner);
  // An array is an `Any` too, but is more specific than `Any?` alone.
  const isWidened = isAny(element)
    ? !isRenamed && !element.nullable.value
    : yielding === 'widen' && element.kind !== 'primitive';
  const listedType = isWidened ? context.inference.shapes.top : element;
  const listed = Array.from({ length: arity }, (_, index) =>
    syntheticParameter(
      `${target.parameters.at(-1)?.name}${index + 1}`,
      kotlinType(context, listedType),
    ),
  );
  const elements = listed.map((each) =>
    isWidened ? build.cast(read(each), kotlinType(context, element)) : read(each),
  );
  const rest = isOpen ? syntheticParameter('rest', kotlinType(context, element)) : undefined;
  const array = packed(context, element, rest ? [...elements, read(rest)] : elements);
  const creation = array.kind === 'As' ? array.operand : array;
  const spread = rest && creation.kind === 'Call' ? creation.args.at(-1) : undefined;
  if (spread) spread.isSpread = true;
  const args = [...fixed.map(read), array].map((value) => build.argument(value));
  const last = yielding === 'varargs' ? syntheticParameter('none', build.namedType('Void')) : rest;
  const marker: K.Parameter[] = last ? [{ ...last, modifiers: ['vararg'] }] : [];
  const common = {
    modifiers: target.modifiers.filter((each) => each === 'protected' || each === 'internal'),
    annotations: target.annotations
      .filter(({ typeRef }) => /^(JvmStatic|Throws)$/.test(typeRef.name))
      .map(cloneTree),
    parameters: [...fixed, ...listed, ...marker],
  };
  if (target.kind === 'Constructor') {
    const symbol = {
      kind: 'constructor',
      name: method.owner.name,
      origin: 'project',
      outside: { java: true },
    } as const;
    return {
      kind: 'Constructor',
      ...common,
      symbol,
      delegation: { kind: 'Delegation', target: 'this', args, symbol: target.symbol },
    };
  }
  if (isRenamed)
    common.annotations.push(
      kotlinAnnotation(context, 'kotlin.jvm.JvmName', [build.string(method.name)]),
    );
  const isJoined = isRenamed && isJoinedByJavac(context, method);
  if (isJoined)
    common.annotations.push(
      kotlinAnnotation(context, 'kotlin.Suppress', [build.string('INAPPLICABLE_JVM_NAME')]),
    );
  const call = build.call(build.name(target.name, target.symbol), args);
  const returnType = target.returnType && cloneTree(target.returnType);
  const suffix = target.modifiers.includes('override') ? `ListedIn${method.owner.name}` : 'Listed';
  return syntheticFunction(isRenamed ? target.name + suffix : target.name, {
    ...common,
    modifiers: isJoined ? [...common.modifiers, 'open'] : common.modifiers,
    typeParameters: target.typeParameters.map(cloneTree),
    returnType,
    body: returnType ? call : build.block([call]),
  });
}

/**
 * A Java call that passes a bare `null` must not find the bridge as good as its own method. javac
 * tries varargs last, but an idle varargs parameter would take the last `null` of a longer call;
 * `Object` parameters then make the bridge the less specific.
 */
function howToYield(
  context: Context,
  method: MethodSymbol,
  count: number,
): 'varargs' | 'widen' | undefined {
  const calls = outsideCalls(context, method);
  const isNull = (arg: J.Expr | undefined): boolean => arg?.type?.kind === 'null';
  if (
    !calls.some(
      ({ args, resolved }) =>
        !resolved?.isVarargsCall && args.length === count && args.some(isNull),
    )
  )
    return undefined;
  return calls.some(({ args }) => args.length === count + 1 && isNull(args.at(-1)))
    ? 'widen'
    : 'varargs';
}
