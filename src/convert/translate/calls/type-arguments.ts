// Writes the type arguments of a call unless Kotlin is sure to infer the same ones.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import { walk } from '../../../java/walk.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { typeParametersOf } from '../../analysis/members/dropped-parameters.js';
import { isNullLiteral, mentions } from '../../program/java-types.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { NEVER } from '../../infer/shapes/flags.js';
import type { Invocation } from '../../infer/inference.js';
import { isSelfBounded } from '../../infer/shapes/self-bounds.js';
import {
  isDenotable,
  NOTHING_SHAPE,
  star,
  withNullable,
  type Shape,
} from '../../infer/shapes/shape.js';
import type { Context } from '../context.js';
import { breaksBound, markBound } from '../types/raw-bounds.js';
import { definitelyNonNull, kotlinType } from '../types/types.js';
import { hasGenericVarargsRival } from './overloads.js';
import { annotatedNullness } from '../../jdk/null-contracts.js';

interface Problem {
  readonly parameters: readonly TypeParameterSymbol[];
  readonly solution: readonly Shape[];
  /** As declared, in terms of `parameters`. */
  readonly result: Shape | undefined;
}

/** Also tells each argument what it may infer from. */
export function chooseTypeArguments(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  contested: ReadonlySet<number>,
): K.TypeArgument[] {
  const problem = problemOf(context, call, method);
  const { parameters } = problem;
  const solution = problem.solution.map((shape, index) => {
    const parameter = parameters[index];
    const isConstrained = method.parameters.some(({ type }) =>
      mentions(type, (each) => each.kind === 'variable' && each.symbol === parameter),
    );
    return isDenotable(shape) || isConstrained || !parameter
      ? shape
      : standIn(context, shape, parameter);
  });
  const isInferred = parameters.map((parameter, index) => {
    const wanted = solution[index];
    if (!wanted || !isDenotable(wanted)) return true;
    if (breaksBound(wanted, parameter)) return false;
    const mustSelect =
      [...contested].some((at) => method.parameters[at]?.type.kind === 'variable') ||
      hasGenericVarargsRival(context, call, method);
    return !mustSelect && isDetermined(context, call, method, problem, parameter, wanted);
  });
  const isOmitted = isInferred.every(Boolean);
  const open = parameters.filter((_, index) => isOmitted || !isDenotable(solution[index] as Shape));
  giveHints(context, call, method, open);
  if (isOmitted) return [];
  return solution.map((shape, index) => {
    if (!isDenotable(shape)) return build.typeArgument(build.namedType('_'));
    const parameter = parameters[index];
    const isNonNull =
      !method.owner.declaration &&
      parameter !== undefined &&
      shape.nullable === NEVER &&
      method.owner.name === 'Optional';
    return build.typeArgument(
      isNonNull
        ? definitelyNonNull(context, shape)
        : markBound(context, kotlinType(context, shape), shape, parameter),
    );
  });
}

function problemOf({ inference }: Context, call: Invocation, method: MethodSymbol): Problem {
  if (!method.isConstructor) {
    const solution = inference.calls.get(call)?.typeArgs ?? [];
    return {
      parameters: typeParametersOf(inference.analysis, method),
      solution,
      result: inference.shapes.signature(method).result,
    };
  }
  const created = call.kind === 'New' && !call.body ? inference.valueOf(call).shape : undefined;
  if (created?.kind !== 'class') return { parameters: [], solution: [], result: undefined };
  return {
    parameters: method.owner.typeParameters,
    solution: created.args,
    result: inference.shapes.self(method.owner),
  };
}

function formalOf(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  index: number,
): Shape | undefined {
  const { parameters } = context.inference.shapes.signature(method);
  const formal = parameters[Math.min(index, parameters.length - 1)];
  const isPacked = call.resolved?.isVarargsCall && index >= parameters.length - 1;
  return isPacked && formal?.kind === 'array' ? formal.element : formal;
}

function giveHints(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  open: readonly TypeParameterSymbol[],
): void {
  const mask = (formal: Shape, actual: Shape): Shape => {
    const inner = formal.kind === 'wildcard' ? formal.bound : formal;
    if (inner?.kind === 'variable') return open.includes(inner.symbol) ? star() : actual;
    if (formal.kind === 'class' && actual.kind === 'class') {
      return {
        ...actual,
        args: actual.args.map((arg, index) => mask(formal.args[index] ?? arg, arg)),
      };
    }
    if (formal.kind === 'wildcard' && formal.bound && actual.kind === 'wildcard' && actual.bound) {
      return { ...actual, bound: mask(formal.bound, actual.bound) };
    }
    return formal.kind === 'array' && actual.kind === 'array'
      ? { ...actual, element: mask(formal.element, actual.element) }
      : actual;
  };
  call.args.forEach((arg, index) => {
    const { expected } = context.inference.valueOf(arg);
    const formal = formalOf(context, call, method, index);
    if (expected && formal)
      context.hints.set(arg, open.length > 0 ? mask(formal, expected) : expected);
  });
}

/** The type of the call's place, unless a cast will come between the two. */
function hintFor({ hints, inference }: Context, call: Invocation): Shape | undefined {
  if (call.kind !== 'Call' && call.kind !== 'New') return undefined;
  const { shape, expected } = inference.valueOf(call);
  if (expected?.kind === 'variable' && shape.nullable.value && !expected.nullable.value)
    return undefined;
  return expected && !inference.assignability.fits(shape, expected) ? undefined : hints.get(call);
}

function isDetermined(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  problem: Problem,
  parameter: TypeParameterSymbol,
  wanted: Shape,
): boolean {
  const { inference } = context;
  const hint = hintFor(context, call);
  if (isMisleading(context, call, method, parameter, wanted)) return false;
  if (hint && problem.result && followsFromResult(context, problem.result, hint, parameter, wanted))
    return true;
  return call.args.some((arg, index) => {
    const formal = formalOf(context, call, method, index);
    if (!formal || isNullLiteral(arg)) return false;
    if (arg.kind === 'Lambda') return followsFromLambda(context, arg, formal, parameter, wanted);
    const { shape, expected } = inference.valueOf(arg);
    // The argument has lost its `?` to `!!`, or the formal `T?` takes it.
    const isStripped =
      formal.kind === 'variable' && (formal.nullable.value || expected?.nullable.value === false);
    return pins(
      context,
      formal,
      isStripped && !wanted.nullable.value ? withNullable(shape, NEVER) : shape,
      parameter,
      wanted,
    );
  });
}

/** A Java `T` takes a nullable value as it is, and Kotlin would infer a nullable argument from that. */
function isMisleading(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  parameter: TypeParameterSymbol,
  wanted: Shape,
): boolean {
  if (wanted.nullable.value) return false;
  // kotlinc does not know every library's own `@Nullable`, and then sees a plain `T`.
  const isOnlyAnnotated = (index: number): boolean =>
    !method.owner.declaration &&
    annotatedNullness(method.parameters[index]?.annotations ?? []) === 'nullable';
  const passesAnnotatedNull = call.args.some((arg, index) => {
    const formal = formalOf(context, call, method, index);
    const isOwn = formal?.kind === 'variable' && formal.symbol === parameter;
    return isOwn && isOnlyAnnotated(index) && context.inference.valueOf(arg).shape.nullable.value;
  });
  if (passesAnnotatedNull && call.args.some(({ kind }) => kind === 'Lambda')) return true;
  if (parameter.bounds.length === 0 && !hintFor(context, call)) return false;
  return call.args.some((arg, index) => {
    const formal = formalOf(context, call, method, index);
    const { shape, expected } = context.inference.valueOf(arg);
    return (
      formal?.kind === 'variable' &&
      formal.symbol === parameter &&
      shape.nullable.value &&
      expected?.acceptsNull === true
    );
  });
}

/** Matching `formal` against `given` puts exactly `wanted` in the place of `parameter`. */
function pins(
  context: Context,
  formal: Shape,
  given: Shape,
  parameter: TypeParameterSymbol,
  wanted: Shape,
): boolean {
  switch (formal.kind) {
    case 'variable':
      return (
        formal.symbol === parameter &&
        given.kind !== 'unknown' &&
        isSameShape(given, wanted) &&
        !(formal.nullable.value && wanted.nullable.value)
      );
    case 'wildcard': {
      const inner =
        given.kind === 'wildcard' && given.variance === formal.variance ? given.bound : given;
      return (
        formal.bound !== undefined &&
        inner !== undefined &&
        pins(context, formal.bound, inner, parameter, wanted)
      );
    }
    case 'array':
      return (
        given.kind === 'array' && pins(context, formal.element, given.element, parameter, wanted)
      );
    case 'class': {
      const seen =
        formal.args.length > 0
          ? context.inference.algebra.asSuper(given, formal.symbol)
          : undefined;
      return formal.args.some((arg, index) => {
        const other = seen?.args[index];
        return other !== undefined && pins(context, arg, other, parameter, wanted);
      });
    }
    default:
      return false;
  }
}

function followsFromResult(
  context: Context,
  result: Shape,
  hint: Shape,
  parameter: TypeParameterSymbol,
  wanted: Shape,
): boolean {
  if (hint.kind !== 'class' || result.kind !== 'class')
    return result.kind !== 'class' && pins(context, result, hint, parameter, wanted);
  const seen = context.inference.algebra.asSuper(result, hint.symbol);
  return hint.args.some((arg, index) => {
    const own = seen?.args[index];
    const given = arg.kind === 'wildcard' && own?.kind !== 'wildcard' ? arg.bound : arg;
    return own !== undefined && given !== undefined && pins(context, own, given, parameter, wanted);
  });
}

/** The parameter is only what the lambda returns, and every result has just that type. */
function followsFromLambda(
  context: Context,
  lambda: J.Lambda,
  formal: Shape,
  parameter: TypeParameterSymbol,
  wanted: Shape,
): boolean {
  const { inference } = context;
  const method = lambda.descriptor?.method;
  const seen =
    method && formal.kind === 'class' ? inference.algebra.asSuper(formal, method.owner) : undefined;
  if (!method || !seen) return false;
  const bindings = inference.algebra.bindingsOf(seen);
  const isInput = method.parameters.some(({ type }) =>
    mentions(
      type,
      (each) => each.kind === 'variable' && usesParameter(bindings.get(each.symbol), parameter),
    ),
  );
  if (isInput) return false;
  const output = inference.algebra.upper(
    inference.algebra.substitute(inference.shapes.signature(method).result, bindings),
  );
  const results = resultsOf(lambda);
  return (
    results.length > 0 &&
    results.every(
      (each) =>
        each.kind !== 'Lambda' &&
        pins(context, output, inference.valueOf(each).shape, parameter, wanted),
    )
  );
}

function usesParameter(shape: Shape | undefined, parameter: TypeParameterSymbol): boolean {
  switch (shape?.kind) {
    case 'variable':
      return shape.symbol === parameter;
    case 'wildcard':
      return usesParameter(shape.bound, parameter);
    case 'array':
      return usesParameter(shape.element, parameter);
    case 'class':
      return shape.args.some((arg) => usesParameter(arg, parameter));
    default:
      return false;
  }
}

function resultsOf({ body }: J.Lambda): J.Expr[] {
  if (body.kind !== 'Block') return [body];
  const results: J.Expr[] = [];
  walk(body, (node) => {
    if (node.kind === 'Return' && node.value) results.push(node.value);
    return node.kind !== 'Lambda' && node.kind !== 'ClassDecl';
  });
  return results;
}

/** A type to write for an argument that cannot be spelled, and that nothing lets Kotlin infer. */
function standIn(context: Context, shape: Shape, parameter: TypeParameterSymbol): Shape {
  if (isSelfBounded(parameter)) return NOTHING_SHAPE;
  const upper = context.inference.algebra.upper(shape);
  return upper.kind === 'intersection' ? (upper.parts[0] ?? upper) : upper;
}
