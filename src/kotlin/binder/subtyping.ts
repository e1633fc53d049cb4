// Whether a value fits a parameter, and what that says about type parameters.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import {
  ancestryOf,
  asSupertype,
  dispatchBindings,
  membersOf,
  signatureOf,
  upperBounds,
} from './hierarchy.js';
import { builtin } from './library.js';
import { classifiers, classOf, type Callable, type ClassEntity } from './model.js';
import { boundsOf, resolveType } from './resolve-type.js';
import {
  functionType,
  isNamed,
  isPlatform,
  isSameClass,
  isUnknown,
  join,
  parameterTypesOf,
  projected,
  substitute,
  UNKNOWN,
  withNullability,
  type Bindings,
} from './types.js';

export const NO = 0;
export const MAYBE = 1;
export const YES = 2;
export type Fit = typeof NO | typeof MAYBE | typeof YES;

export function worse(a: Fit, b: Fit): Fit {
  return a < b ? a : b;
}

/** `free` are the type parameters that the call is about to infer. */
export function fits(value: K.Type, target: K.Type, free: readonly KotlinSymbol[]): Fit {
  const variable = freeVariable(target, free);
  if (variable)
    return fitsBounds(target.nullable ? withNullability(value, false) : value, variable, free);
  const takesNull = target.nullable || isPlatform(target);
  if (isNamed(target, 'kotlin.Any') && takesNull) return YES;
  if (isUnknown(value) || isUnknown(target)) return MAYBE;
  if (isNamed(value, 'kotlin.Nothing')) return takesNull || !value.nullable ? YES : NO;
  // A smart cast may have removed the null.
  return worse(value.nullable && !takesNull ? MAYBE : YES, fitsClass(value, target, free));
}

function freeVariable(type: K.Type, free: readonly KotlinSymbol[]): KotlinSymbol | undefined {
  return type.kind === 'NamedType' && type.symbol && free.includes(type.symbol)
    ? type.symbol
    : undefined;
}

function fitsBounds(value: K.Type, symbol: KotlinSymbol, free: readonly KotlinSymbol[]): Fit {
  const variable = classifiers.get(symbol);
  const bounds = variable?.kind === 'typeParameter' ? boundsOf(variable) : [];
  // In `T : Comparable<T>`, the inner `T` is taken to fit.
  const anything = new Map([[symbol, withNullability(builtin('Any'), true)]]);
  const others = free.filter((other) => other !== symbol);
  return bounds.map((bound) => fits(value, substitute(bound, anything), others)).reduce(worse, YES);
}

function fitsClass(value: K.Type, target: K.Type, free: readonly KotlinSymbol[]): Fit {
  if (isNamed(target, 'kotlin.Any')) return YES;
  if (value.kind === 'FunctionType') return fitsFunction(value, target, free);
  if (value.kind === 'NamedType' && target.kind === 'NamedType' && !classOf(target)) {
    return isSameClass(value, target) ? YES : MAYBE;
  }
  const entity = classOf(target);
  const seen = entity && asSupertype(value, entity);
  if (seen && target.kind === 'NamedType') return fitsArguments(seen, target, entity, free);
  const isOpen = upperBounds(value).some(hasUnseenMembers);
  // The stubs of Kotlin's own types leave out the Java interfaces that they have.
  return isOpen || isNamed(target, 'java.io.Serializable') ? MAYBE : NO;
}

export function hasUnseenMembers(type: K.Type): boolean {
  const entity = classOf(type);
  return entity ? ancestryOf(entity).isIncomplete : type.kind !== 'FunctionType';
}

function fitsArguments(
  value: K.NamedType,
  target: K.NamedType,
  entity: ClassEntity,
  free: readonly KotlinSymbol[],
): Fit {
  let fit: Fit = YES;
  target.args.forEach(({ typeRef, variance }, index) => {
    if (!typeRef || variance === 'in' || entity.node.typeParameters[index]?.variance === 'in')
      return;
    const given = projected(value.args[index]);
    // A literal in `listOf(1)` takes its type from the parameter.
    const isAdaptable = isNamed(given, 'kotlin.Int') && !isNamed(typeRef, 'kotlin.Int');
    fit = worse(fit, fits(given, typeRef, free) || (isAdaptable ? MAYBE : NO));
  });
  return fit;
}

function fitsFunction(value: K.FunctionType, target: K.Type, free: readonly KotlinSymbol[]): Fit {
  if (target.kind !== 'FunctionType') {
    const symbol = classOf(target)?.symbol;
    return !symbol || symbol.isFunctional || symbol.name.includes('Function') ? MAYBE : NO;
  }
  const arity = (type: K.FunctionType): number => type.parameters.length + (type.receiver ? 1 : 0);
  return arity(value) === arity(target)
    ? fits(value.returnType, target.returnType, free) || MAYBE
    : NO;
}

/** The type of the lambda that can be passed for this type. */
export function lambdaTypeOf(type: K.Type): K.FunctionType | undefined {
  if (type.kind === 'FunctionType') return type;
  const entity = classOf(type);
  const method = entity?.symbol.isFunctional && abstractMethodOf(entity);
  if (!method || method.node?.kind !== 'Function' || type.kind !== 'NamedType') return undefined;
  const { receiver, parameters } = signatureOf(method);
  const { returnType } = method.node;
  const result = returnType ? resolveType(returnType, method.scope) : builtin('Unit');
  const unprojected = { ...type, args: type.args.map((arg) => ({ ...arg, variance: undefined })) };
  const declared = functionType(
    receiver,
    parameters.map((parameter) => parameter.type),
    result,
  );
  return substitute(declared, dispatchBindings(unprojected, method.owner)) as K.FunctionType;
}

function abstractMethodOf(entity: ClassEntity): Callable | undefined {
  const isAbstract = ({ node, scope, owner }: Callable): boolean =>
    node?.kind === 'Function' &&
    owner?.node.keyword === 'interface' &&
    (scope.file.origin === 'java' ? node.modifiers.includes('abstract') : !node.body);
  const ancestors = [...ancestryOf(entity).types.values()];
  const names = ancestors.flatMap((type) => [...(classOf(type)?.members.keys() ?? [])]);
  for (const name of names) {
    const method = membersOf(entity, name).find(isAbstract);
    if (method) return method;
  }
  return undefined;
}

/** Adds to `bindings` what passing `value` for `target` implies about the `free` type parameters. */
export function infer(
  target: K.Type,
  value: K.Type,
  free: readonly KotlinSymbol[],
  bindings: Bindings,
): void {
  if (free.length === 0) return;
  const variable = freeVariable(target, free);
  if (variable) {
    const given = target.nullable ? withNullability(value, false) : value;
    const known = bindings.get(variable);
    bindings.set(variable, known ? join(known, given) : given);
  } else if (target.kind === 'FunctionType') {
    infer(
      target.returnType,
      value.kind === 'FunctionType' ? value.returnType : UNKNOWN,
      free,
      bindings,
    );
  } else if (target.kind === 'NamedType' && target.args.length > 0) {
    const entity = classOf(target);
    const seen = entity && asSupertype(value, entity);
    target.args.forEach(({ typeRef, variance }, index) => {
      const isConsumed = variance === 'in' || entity?.node.typeParameters[index]?.variance === 'in';
      if (typeRef && !isConsumed) infer(typeRef, projected(seen?.args[index]), free, bindings);
    });
  }
}

export function lambdaFits(lambda: K.Lambda, target: K.Type, free: readonly KotlinSymbol[]): Fit {
  const type = lambdaTypeOf(target);
  if (!type) {
    if (isNamed(target, 'kotlin.Any') || freeVariable(target, free)) return YES;
    return fitsFunction(functionType(undefined, [], UNKNOWN), target, free);
  }
  const count = parameterTypesOf(type).length;
  const declared = lambda.parameters.length;
  return count === declared || (declared === 0 && count === 1 && !lambda.hasBareArrow) ? YES : NO;
}
