// Kotlin picks overloads by other rules: boxes and primitives are one type, varargs compete with the
// rest, nullability counts, and smart casts narrow arguments. This finds where that would matter.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import {
  BOX_NAMES,
  classOf,
  enclosingClasses,
  isNullLiteral,
  isObject,
  isStatic,
  typeOf,
  variableOf,
} from '../../program/java-types.js';
import type { Invocation } from '../../infer/inference.js';
import type { Shape } from '../../infer/shapes/shape.js';
import { takesArray } from './arguments.js';
import { isNullable } from '../expressions/coercion.js';
import type { Context } from '../context.js';

const NONE: ReadonlySet<number> = new Set();

/** Their overloads for boxes, primitives and strings all do the same. */
const INTERCHANGEABLE = /^java\.(lang\.(\w*StringBu\w+)|io\.Print\w+)$/;

/** The arguments that must have exactly their parameter's type for Kotlin to pick `method`. */
export function contestedArguments(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
): ReadonlySet<number> {
  const { program } = context.analysis;
  if (call.args.length === 0) return NONE;
  const site =
    call.kind === 'Call' && !isStatic(method)
      ? (classOf(call.receiver?.type) ?? call.foundIn)
      : undefined;
  const namesakes = method.isConstructor
    ? method.owner.constructors
    : program.methodsNamed(site ?? method.owner, method.name);
  if (namesakes.length < 2) return NONE;
  const kotlinName = (each: MethodSymbol): string => context.symbols.of(each).name;
  const contested = new Set<number>();
  for (const rival of namesakes) {
    if (
      rival === method ||
      isStatic(rival) !== isStatic(method) ||
      kotlinName(rival) !== kotlinName(method)
    )
      continue;
    if (rival.modifiers.has('private') && rival.owner.unit !== context.unit) continue;
    const index = decidingArgument(context, call, method, rival);
    if (
      index !== undefined &&
      !(
        INTERCHANGEABLE.test(method.owner.qualifiedName) &&
        !isCharArray(rival, index) &&
        !isNullLiteral(call.args[index] as J.Expr)
      )
    ) {
      contested.add(index);
    }
  }
  return contested;
}

/** With no trailing argument, Kotlin finds another overload as good as these varargs, or better. */
export function isContestedWhenEmpty(context: Context, method: MethodSymbol): boolean {
  const { program, visibilities } = context.analysis;
  const fixed = method.parameters.slice(0, -1);
  const around = context.at.owner ? enclosingClasses(context.at.owner) : [];
  const namesakes = method.isConstructor
    ? method.owner.constructors
    : program.methodsNamed(method.owner, method.name);
  return namesakes.some(
    (rival) =>
      rival !== method &&
      rival.parameters.length === fixed.length + Number(rival.isVarargs) &&
      (visibilities.of(rival) !== 'private' || around.includes(rival.owner)) &&
      fixed.every(({ type }, index) =>
        program.isSameType(
          program.erasure(type),
          program.erasure(rival.parameters[index]?.type ?? type),
        ),
      ),
  );
}

/** Kotlin finds a generic `f(T...)` no less specific than `f(List<T>)`, unless it is told T. */
export function hasGenericVarargsRival(
  { analysis: { program } }: Context,
  call: Invocation,
  method: MethodSymbol,
): boolean {
  if (method.isVarargs || method.isConstructor) return false;
  return program.methodsNamed(method.owner, method.name).some(
    (rival) =>
      rival.isVarargs &&
      rival.typeParameters.length > 0 &&
      rival.parameters.length <= call.args.length &&
      method.parameters.every(({ type }, index) => {
        const other = formalAt(rival, index, true);
        return (
          other?.kind === 'class' &&
          other.symbol === classOf(type) &&
          !program.isSameType(other, program.erasure(other))
        );
      }),
  );
}

function isCharArray(method: MethodSymbol, index: number): boolean {
  return method.parameters[index]?.type.kind === 'array';
}

function formalAt(method: MethodSymbol, index: number, isPacked: boolean): JavaType | undefined {
  const last = method.parameters.length - 1;
  const type = method.parameters[Math.min(index, last)]?.type;
  return isPacked && index >= last && type?.kind === 'array' ? type.element : type;
}

/** An argument whose exact type rules `rival` out; absent if Kotlin would not prefer it anyway. */
function decidingArgument(
  context: Context,
  call: Invocation,
  method: MethodSymbol,
  rival: MethodSymbol,
): number | undefined {
  const isPacked = call.resolved?.isVarargsCall === true;
  const isSpread = method.isVarargs && !isPacked;
  const count = call.args.length;
  const fitsArity = rival.isVarargs
    ? count >= rival.parameters.length - 1
    : count === rival.parameters.length;
  if (!fitsArity || (isSpread && !rival.isVarargs)) return undefined;
  let deciding: number | undefined;
  for (const [index, arg] of call.args.entries()) {
    const own = formalAt(method, index, isPacked);
    const other = formalAt(rival, index, rival.isVarargs && !isSpread);
    if (!own || !other || !mayFit(context, arg, own, other)) return undefined;
    // Kotlin's `contains(E)` is not the `contains(Object)` that anything is more specific than.
    const isNarrowed =
      own.kind === 'class' &&
      (isObject(own) || classOf(own) !== classOf(other)) &&
      !mappedMember(context.analysis.program, method) &&
      rival.declaration !== undefined &&
      mappedMember(context.analysis.program, rival)?.narrows?.[index] !== undefined;
    if (
      isNarrowed ||
      !isAsSpecific(context, own, other) ||
      (arg.kind === 'Lambda' && classOf(own) !== classOf(other)) ||
      isOnlyNullable(context, method, rival, index, arg)
    )
      deciding ??= index;
  }
  return deciding;
}

function boxed(context: Context, type: JavaType): JavaType {
  const { program } = context.analysis;
  return type.kind === 'primitive'
    ? (program.findClass(BOX_NAMES[type.name])?.thisType ?? type)
    : program.erasure(type);
}

function isSubtype(context: Context, sub: JavaType, sup: JavaType): boolean {
  const { program } = context.analysis;
  const [a, b] = [boxed(context, sub), boxed(context, sup)];
  return a.kind !== 'unknown' && b.kind !== 'unknown' && program.isSubtype(a, b);
}

function isAsSpecific(context: Context, own: JavaType, other: JavaType): boolean {
  if (own.kind !== 'primitive' && other.kind === 'primitive') return false;
  // Kotlin gives an integer literal to `Int` before any other size.
  if (own.kind === 'primitive' && own.name === 'int' && other.kind === 'primitive') return true;
  return isSubtype(context, own, other);
}

/** `f(String?)` is no more specific than `f(Any)`. */
function isOnlyNullable(
  context: Context,
  method: MethodSymbol,
  rival: MethodSymbol,
  index: number,
  arg: J.Expr,
): boolean {
  const { inference, analysis } = context;
  if (!analysis.boundary.isConverted(method) || isNullLiteral(arg) || arg.kind === 'Lambda')
    return false;
  // A nullable argument rules the other out by itself, unless it is smart-cast.
  if (!variableOf(arg) && isNullable(context, inference.valueOf(arg))) return false;
  const shapeAt = (each: MethodSymbol): Shape | undefined => {
    const { parameters } = inference.shapes.signature(each);
    const shape = parameters[Math.min(index, parameters.length - 1)];
    const isElement =
      each.isVarargs && index >= parameters.length - 1 && !takesArray(context, each);
    return isElement && shape?.kind === 'array' ? shape.element : shape;
  };
  const [own, other] = [shapeAt(method), shapeAt(rival)];
  if (
    !own?.nullable.value ||
    !other ||
    other.flexible ||
    inference.assignability.mayHoldNull(other)
  )
    return false;
  return !(rival.isVarargs && index >= rival.parameters.length - 1);
}

function mayFit(context: Context, arg: J.Expr, own: JavaType, other: JavaType): boolean {
  const { program, usage } = context.analysis;
  if (arg.kind === 'Lambda') {
    // A Kotlin lambda is a value in its own right.
    if (isObject(program.erasure(other))) return true;
    const target = other.kind === 'class' ? program.functionalMethod(other.symbol) : undefined;
    // A lambda that lists no parameter may take none, or `it`.
    const arity = (count: number): number => Math.max(count, 1);
    return target !== undefined && arity(target.parameters.length) === arity(arg.parameters.length);
  }
  if (arg.type?.kind === 'null') return other.kind !== 'primitive';
  const variable = variableOf(arg);
  if (
    other.kind === 'primitive' &&
    !variable &&
    isNullable(context, context.inference.valueOf(arg)) &&
    own.kind !== 'primitive'
  )
    return false;
  const isIntLiteral =
    arg.constant !== undefined &&
    arg.type?.kind === 'primitive' &&
    arg.type.name === 'int' &&
    own.kind !== 'primitive';
  if (
    isIntLiteral &&
    other.kind === 'primitive' &&
    other.name !== 'char' &&
    other.name !== 'boolean'
  )
    return true;
  const given =
    own.kind === 'primitive'
      ? [own]
      : [...branchesOf(arg).map(typeOf), ...(variable ? usage.narrowingsOf(variable) : [])];
  return given.some((type) => isSubtype(context, type, other));
}

/** A conditional has the type of its place in Java, and that of its branches in Kotlin. */
function branchesOf(expr: J.Expr): J.Expr[] {
  if (expr.kind !== 'Conditional' || expr.type?.kind === 'primitive') return [expr];
  return [expr.then, expr.otherwise].flatMap(branchesOf).filter((branch) => !isNullLiteral(branch));
}
