// Calls and instantiations: where generic shapes are instantiated.
import type * as J from '../../../java/ast.js';
import type {
  MethodSymbol,
  TypeParameterSymbol,
  VariableSymbol,
} from '../../../java/model/symbols.js';
import { needsIdentity } from '../../analysis/flow/identity.js';
import { typeParametersOf } from '../../analysis/members/dropped-parameters.js';
import {
  classOf,
  isClass,
  isNullLiteral,
  isQualifier,
  isRawReceiver,
  isStatic,
  lacksTypeArguments,
  mentions,
  typeOf,
  variableOf,
} from '../../program/java-types.js';
import { isPromisedNonNull } from '../../analysis/nulls/null-marking.js';
import { demandedOutcome, throwsForNull } from '../../analysis/nulls/null-predicates.js';
import { givesNullBox, isDeclaredNullable, isMatcher } from '../../frameworks/frameworks.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import {
  absorbsNull,
  annotatedNullness,
  rejectsNullArgument,
  startsEmpty,
} from '../../jdk/null-contracts.js';
import { Body } from './body.js';
import { applyLibraryEffects, resultOf } from './call-results.js';
import { collectCondition } from './conditions.js';
import { collectClass } from './declarations.js';
import { collect, collectReceiver, nonNull, read } from './expressions.js';
import { provideEntryFacts } from '../nulls/entry-facts.js';
import { ALWAYS, NEVER } from '../shapes/flags.js';
import type { CallShapes, Invocation, Value } from '../inference.js';
import { inputPlace, instantiate } from '../shapes/members.js';
import { forget, type Facts } from '../nulls/null-facts.js';
import { hasGenericBound, isSelfBounded } from '../shapes/self-bounds.js';
import {
  type ClassShape,
  isAny,
  primitiveOf,
  type Shape,
  UNKNOWN_SHAPE,
  withNullable,
} from '../shapes/shape.js';
import { lendList, noteStoreInList } from '../nulls/shared-helpers.js';
import { takesNonNullArguments } from '../../frameworks/type-arguments.js';
import { hasNullDefault } from '../nulls/unseen-results.js';
import type { JavaType } from '../../../java/model/types.js';

export function collectCall(body: Body, call: J.Call): Value {
  const { shapes, algebra, solver, analysis } = body.inference;
  const method = call.resolved?.method;
  const hasValue = call.receiver !== undefined && !isQualifier(call.receiver);
  const collector = method && isStatic(method) ? collect : collectReceiver;
  const receiver =
    call.receiver && hasValue
      ? collector(body, call.receiver)
      : nonNull(shapes.self(call.foundIn ?? body.owner));
  if (!method) {
    for (const arg of call.args) collect(body, arg);
    const isNullable = isDeclaredNullable(call, body.owner);
    const declared = { ...UNKNOWN_SHAPE, nullable: ALWAYS, flexible: false };
    const value = read(body, call, isNullable ? declared : UNKNOWN_SHAPE);
    return hasNullDefault(call) ? { ...value, isNull: ALWAYS } : value;
  }

  let seen = isStatic(method) ? undefined : algebra.asSuper(receiver.shape, method.owner);
  const mapped = mappedMember(analysis.program, method);
  if (seen && mapped?.mutates) solver.set(seen.mutable);
  if (seen && needsErasedReceiver(call, method, seen)) {
    seen = withNullable(shapes.erasedArguments(seen), NEVER);
    receiver.expected = seen = seen.flexible ? { ...seen, flexible: false, mutable: ALWAYS } : seen;
  }
  const { result } = collectArguments(body, call, seen);
  noteStoreInList(body, call);
  if (method.declaration) {
    const callee = new Set([method.declaration]);
    body.facts = forget(body.facts, (variable) => body.isWrittenBy(variable, callee));
  }
  return resultOf(body, call, method, receiver, result);
}

/** Kotlin lets nothing into a star-projected receiver, where Java's raw type lets in anything. */
function needsErasedReceiver(call: J.Call, method: MethodSymbol, seen: ClassShape): boolean {
  const starred = seen.symbol.typeParameters.filter((_, index) => {
    const arg = seen.args[index];
    return arg?.kind === 'wildcard' && arg.variance !== 'super';
  });
  const isRawCall = isRawReceiver(call.receiver?.type);
  return method.parameters.some(({ type }, index) => {
    const arg = call.args[index];
    if (!isRawCall && !(arg && isNullLiteral(arg) && type.kind === 'variable')) return false;
    return mentions(type, (each) => each.kind === 'variable' && starred.includes(each.symbol));
  });
}

export function collectArguments(
  body: Body,
  call: Invocation,
  receiver: ClassShape | undefined,
): CallShapes {
  const { inference } = body;
  const { resolved } = call;
  if (!resolved) {
    for (const arg of call.args) collect(body, arg);
    return { typeArgs: [], parameters: [], result: UNKNOWN_SHAPE };
  }
  const { method } = resolved;
  const typeArgs = typeArgumentsOf(body, resolved, receiver);
  const shapes = { typeArgs, ...instantiate(inference, method, receiver, typeArgs) };
  inference.calls.set(call, shapes);

  const last = shapes.parameters.length - 1;
  const narrows = mappedMember(inference.analysis.program, method)?.narrows;
  let validated: Facts;
  const values = call.args.map((arg, index) => {
    let place = shapes.parameters[Math.min(index, last)] ?? UNKNOWN_SHAPE;
    if (receiver && hasOwnType(arg))
      place = inputPlace(inference, method, Math.min(index, last), receiver, typeArgs) ?? place;
    const isPacked = resolved.isVarargsCall && index >= last;
    if (isPacked && place.kind === 'array') place = place.element;
    const demanded = isPacked ? undefined : demandedOutcome(method, index);
    if (demanded) {
      const outcomes = collectCondition(body, arg);
      body.facts = body.join(outcomes.whenTrue, outcomes.whenFalse);
      validated = call.args
        .slice(index + 1)
        .reduce((facts, later) => body.forgetWrittenIn(later, facts), outcomes[demanded]);
      body.give(arg, inference.valueOf(arg), place);
      return inference.valueOf(arg);
    }
    const value = collect(body, arg, place);
    // A type argument that is a capture is this argument's own type.
    if (
      place.kind === 'wildcard' &&
      place.variance === 'extends' &&
      place.bound &&
      arg.type?.kind === 'captured'
    )
      inference.constraints.flowContents(value.shape, place.bound);
    if (arg.kind === 'Call' && expectsNull(body, method.parameters[index]))
      inference.assertedResults.tolerated.add(arg);
    // A matcher's null only reaches the mock, so it says nothing of the parameter.
    if (place.kind !== 'primitive' && !isPacked && isMatcher(arg, body.owner)) {
      if (givesNullBox(arg, method.parameters[index])) inference.solver.set(place.nullable);
      inference.constraints.flowContents(value.shape, place);
      return value;
    }
    // Kotlin's extensions take any argument where Java takes Object.
    const isLoose =
      narrows?.[index] !== undefined && classOf(method.parameters[index]?.type)?.name === 'Object';
    if (isLoose && !inference.widenedOverrides.has(method)) {
      // `Any` is no supertype of a `T` that may be nullable, and `Any?` needs no cast.
      const isOpen = receiver?.args[narrows?.[index] ?? -1]?.kind === 'variable';
      if (isOpen && isAny(value.shape) && variableOf(arg)?.role === 'parameter')
        inference.solver.set(value.shape.nullable);
      return value;
    }
    // A raw receiver hides which type argument the null is given for.
    if (call.kind === 'Call' && lacksTypeArguments(call.receiver?.type))
      passToOverriders(body, method, index, value);
    const isRequired = !isPacked && requiresArgument(body, method, index, arg);
    if (!lendList(body, method, index, value, place, isRequired))
      body.give(arg, value, place, isRequired);
    if (!isPacked && throwsForNull(method, index)) body.dereference(arg);
    return value;
  });
  body.facts = validated ?? body.facts;
  if (!method.owner.declaration) applyLibraryEffects(body, method, values);
  else if (method.isConstructor) provideEntryFacts(body, method, call.args);
  return shapes;
}

function passToOverriders(
  { inference }: Body,
  method: MethodSymbol,
  index: number,
  value: Value,
): void {
  if (method.parameters[index]?.type.kind !== 'variable') return;
  for (const overrider of inference.analysis.usage.overridersOf(method)) {
    const shape = inference.shapes.signature(overrider).parameters[index];
    if (shape && shape.kind !== 'variable') inference.solver.imply(value.isNull, shape.nullable);
  }
}

/** Its type does not adapt to its place, and is no capture that the place could share. */
function hasOwnType(arg: J.Expr): boolean {
  if (
    arg.kind === 'Name' ||
    arg.kind === 'FieldAccess' ||
    arg.kind === 'Cast' ||
    arg.kind === 'This'
  )
    return true;
  return arg.kind === 'Call' && arg.resolved?.method.typeParameters.length === 0;
}

function expectsNull({ inference }: Body, parameter: VariableSymbol | undefined): boolean {
  if (!parameter) return false;
  return (
    inference.analysis.usage.isNullTested(parameter) ||
    annotatedNullness(parameter.annotations) === 'nullable'
  );
}

function requiresArgument(body: Body, method: MethodSymbol, index: number, arg: J.Expr): boolean {
  const { analysis, requiredParameters } = body.inference;
  // `null!!` would be the only way to write such a call.
  if (isNullLiteral(arg) && analysis.boundary.isConverted(body.owner)) return false;
  const parameter = method.parameters[index];
  if (parameter && requiredParameters.has(parameter)) return true;
  // A field that is only cleared on release does not go to a parameter that is declared non-null.
  const field = variableOf(arg);
  const isReleased =
    field?.role === 'field' && !field.modifiers.has('final') && isPromisedNonNull(analysis, field);
  if (parameter && isReleased && method.declaration && isPromisedNonNull(analysis, parameter))
    return true;
  return !method.owner.declaration && rejectsNullArgument(analysis.program, method, index);
}

function typeArgumentsOf(
  body: Body,
  resolved: J.ResolvedCall,
  receiver: ClassShape | undefined,
): Shape[] {
  const { shapes, algebra, constraints, analysis } = body.inference;
  const { method } = resolved;
  if (method.typeParameters.length === 0) {
    const { result } = shapes.signature(method);
    return typeParametersOf(analysis, method).map((parameter) =>
      result.kind === 'variable' && result.symbol === parameter
        ? shapes.make(resolved.returnType, 'free')
        : shapes.unchecked(parameter),
    );
  }
  const bindings = algebra.bindingsOf(receiver);
  const typeArgs = method.typeParameters.map((parameter, index) => {
    const type = resolved.typeArgs[index];
    const isUnchecked = !type || (lacksTypeArguments(type) && isSelfBounded(parameter));
    let shape = isUnchecked ? shapes.unchecked(parameter) : shapes.make(type, 'free');
    // Kotlin matches no capture with a `Comparator<T?>`, and the argument can be cast to the bound.
    if (
      shape.kind === 'wildcard' &&
      shape.variance === 'super' &&
      analysis.boundary.isConverted(method)
    )
      shape = shape.bound ?? shape;
    // What a `List<*>` holds may be null, and so is no `E : Any`.
    if (
      shape.kind === 'wildcard' &&
      shape.variance !== 'extends' &&
      analysis.nonNullParameters.has(parameter) &&
      isOnlyRead(method, parameter)
    )
      shape = shapes.erased(parameter);
    if (shape.kind === 'wildcard') shape = { ...shape, parameter };
    const isChecked = !method.owner.declaration || analysis.boundary.isConverted(body.owner);
    // `String?` is no `Comparable<String?>`, though Java that stays may use it as one.
    if (
      mustBeNonNull(method, parameter) ||
      namesNoValue(method, parameter, type) ||
      analysis.nonNullParameters.has(parameter) ||
      (isChecked && isSelfBounded(parameter))
    )
      shape = withNullable(shape, NEVER);
    // kotlinc rejects a nullable key in `comparing { … }`, whose comparator would throw for it.
    if (method.owner.qualifiedName === 'java.util.Comparator' && isSelfBounded(parameter))
      shape = { ...shape, rejectsNull: true };
    // Nor may a lambda give null for a `@NonNull T`, though its interface is a plain Java one.
    if (method.marks?.nonNull?.has(`b${index}`)) shape = { ...shape, rejectsNull: true };
    shapes.constrainArgument(shape, parameter);
    bindings.set(parameter, shape);
    return shape;
  });
  method.typeParameters.forEach((parameter, index) => {
    const [shape, bound] = [typeArgs[index], shapes.boundsOf(parameter)[0]];
    const type = resolved.typeArgs[index];
    if (
      shape?.kind !== 'class' ||
      !bound ||
      isSelfBounded(parameter) ||
      (type && !lacksTypeArguments(type))
    )
      return;
    if (shape.args.length === 0 || !hasGenericBound(parameter)) return;
    // A raw `ArrayList` stands for the list that `C extends Collection<V>` asks for.
    const fitted = argumentsFromHint(body, shape, algebra.substitute(bound, bindings));
    typeArgs[index] = {
      ...fitted,
      mutable: bound.kind === 'class' ? bound.mutable : fitted.mutable,
      breaksBound: parameter.bounds.length > 1,
    };
    bindings.set(parameter, typeArgs[index]);
  });
  for (const [index, parameter] of method.typeParameters.entries()) {
    const shape = typeArgs[index];
    for (const bound of shape ? shapes.boundsOf(parameter) : []) {
      const limit = algebra.lower(algebra.substitute(bound, bindings));
      if (shape && limit && bound.kind === 'variable') constraints.flow(shape, limit);
      else if (shape && limit) constraints.flowContents(shape, limit);
    }
  }
  return typeArgs;
}

/** `Void.class` for a library says that there is no value, where `Void?` would need a cast. */
function namesNoValue(
  method: MethodSymbol,
  parameter: TypeParameterSymbol,
  type: JavaType | undefined,
): boolean {
  const isOwn = (each: JavaType | undefined): boolean =>
    each?.kind === 'variable' && each.symbol === parameter;
  return (
    isClass(type, 'java.lang.Void') &&
    !method.owner.declaration &&
    method.parameters.some(
      ({ type }) =>
        type.kind === 'class' && isClass(type, 'java.lang.Class') && isOwn(type.args[0]),
    ) &&
    !method.parameters.some(({ type }) => isOwn(type))
  );
}

/** The parameters name it only as `? extends E`. */
function isOnlyRead({ parameters }: MethodSymbol, parameter: TypeParameterSymbol): boolean {
  const isIt = (type: JavaType): boolean => type.kind === 'variable' && type.symbol === parameter;
  return parameters.every(
    ({ type }) =>
      !mentions(type, isIt) ||
      (type.kind === 'class' &&
        type.args.every(
          (arg) => !mentions(arg, isIt) || (arg.kind === 'wildcard' && arg.variance === 'extends'),
        )),
  );
}

function mustBeNonNull(method: MethodSymbol, parameter: TypeParameterSymbol): boolean {
  if (absorbsNull(method) || classOf(parameter.bounds[0])?.qualifiedName === 'java.lang.Enum')
    return true;

  const { returnType } = method;
  return (
    !method.owner.declaration &&
    returnType.kind === 'class' &&
    takesNonNullArguments(returnType.symbol.qualifiedName) &&
    returnType.args.some((arg) => arg.kind === 'variable' && arg.symbol === parameter)
  );
}

export function collectNew(body: Body, expr: J.New, hint: Shape | undefined): Value {
  const { shapes, algebra, solver } = body.inference;
  const outer = expr.outer && collectReceiver(body, expr.outer);
  const anonymous = expr.body?.symbol;
  let shape = anonymous ? shapes.self(anonymous) : shapes.make(typeOf(expr), 'free', expr.typeNode);
  if (shape.kind === 'class' && lacksTypeArguments(expr.type))
    shape = argumentsFromHint(body, shape, hint);
  if (shape.kind === 'class' && shape.outer) {
    const enclosing = outer?.shape ?? shapes.self(shape.outer.symbol);
    shape = { ...shape, outer: algebra.asSuper(enclosing, shape.outer.symbol) ?? shape.outer };
  }
  const constructor = expr.resolved?.method;
  const seen = constructor && algebra.asSuper(shape, constructor.owner);
  collectArguments(body, expr, seen);
  const [content] = seen?.args ?? [];
  if (constructor && content && startsEmpty(constructor)) solver.set(content.nullable);
  if (expr.body) collectClass(body.inference, expr.body, body.lastingFacts());
  if (!needsIdentity(body.inference.analysis, expr)) return nonNull(shape);
  // Kotlin keeps a box only in a nullable type or a supertype.
  if (hint?.kind === 'class' && !primitiveOf(hint)) return nonNull(hint);
  return { shape: withNullable(shape, ALWAYS), isNull: ALWAYS };
}

/** A raw `new ArrayList()` takes its arguments from where it goes, as a diamond would. */
export function argumentsFromHint(
  body: Body,
  raw: ClassShape,
  hint: Shape | undefined,
): ClassShape {
  const { shapes, algebra } = body.inference;
  const wanted = hint?.kind === 'class' ? hint : undefined;
  const generic = wanted && algebra.asSuper(shapes.self(raw.symbol), wanted.symbol);
  const args = raw.symbol.typeParameters.map((parameter) => {
    const index = generic?.args.findIndex(
      (arg) => arg.kind === 'variable' && arg.symbol === parameter,
    );
    const given = wanted?.args[index ?? -1];
    const argument = given?.kind === 'wildcard' ? given.bound : given;
    return argument && parameter.bounds.length === 0 ? argument : shapes.unchecked(parameter);
  });
  return { ...raw, args };
}
