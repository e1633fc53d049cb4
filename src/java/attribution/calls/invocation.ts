// A candidate with inference variables for its type parameters, applied to arguments.
import type { ResolvedCall } from '../../ast.js';
import { bind, mentionsParameter, substitute } from '../../model/substitution.js';
import type { MethodSymbol, TypeParameterSymbol } from '../../model/symbols.js';
import { UNKNOWN } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import { isCompatible } from '../inference/compatibility.js';
import { Session } from '../inference/session.js';
import { InferenceVariable, instantiate } from '../inference/variable.js';
import type { Model } from '../model.js';
import type { Operand } from '../operand.js';
import type { Candidate } from './candidates.js';

export interface Signature {
  readonly variables: readonly InferenceVariable[];
  readonly typeArgs: readonly JavaType[];
  readonly parameterTypes: readonly JavaType[];
  /** Applies the same substitution to any other type of the declaration. */
  typeOf(declared: JavaType): JavaType;
}

/** The outcome of overload resolution. */
export interface Selection {
  readonly candidate: Candidate;
  readonly isVarargsCall: boolean;
  readonly isUnchecked: boolean;
}

export interface Invocation {
  readonly session: Session;
  readonly returnType: JavaType;
  readonly thrown: readonly JavaType[];
  /** Its result mentions a type parameter that is inferred, so the target has a say. */
  readonly isPoly: boolean;
  /** Valid once the session is solved. */
  resolved(): ResolvedCall;
}

function inferredParameters(
  { method, substitution, classParameters }: Candidate,
  explicit: readonly JavaType[],
): readonly TypeParameterSymbol[] {
  if (!substitution) return [];
  if (explicit.length > 0) return classParameters;
  return classParameters.length > 0
    ? [...classParameters, ...method.typeParameters]
    : method.typeParameters;
}

const plainSignatures = new WeakMap<MethodSymbol, Signature>();

export function openSignature(
  candidate: Candidate,
  explicit: readonly JavaType[],
  model: Model,
): Signature {
  const { method, substitution, classParameters } = candidate;
  const isPlain =
    substitution?.size === 0 && method.typeParameters.length + classParameters.length === 0;
  if (!isPlain) return freshSignature(candidate, explicit, model);
  let signature = plainSignatures.get(method);
  if (!signature) plainSignatures.set(method, (signature = freshSignature(candidate, [], model)));
  return signature;
}

function freshSignature(
  candidate: Candidate,
  explicit: readonly JavaType[],
  model: Model,
): Signature {
  const { method } = candidate;
  const inferred = inferredParameters(candidate, explicit);
  const variables = inferred.map(({ name }) => new InferenceVariable(name, model));
  let { substitution } = candidate;
  if (substitution && inferred.length + explicit.length > 0) {
    const given = bind(method.typeParameters, explicit, new Map(substitution));
    substitution = bind(inferred, variables, given);
  }
  const typeOf = (declared: JavaType): JavaType =>
    substitution ? substitute(declared, substitution) : model.hierarchy.erasure(declared);
  variables.forEach((variable, index) => {
    for (const bound of inferred[index]?.bounds ?? []) variable.addBound('upper', typeOf(bound));
  });
  return {
    variables,
    typeArgs: method.typeParameters.flatMap((parameter) => substitution?.get(parameter) ?? []),
    parameterTypes: method.parameters.map(({ type }) => typeOf(type)),
    typeOf,
  };
}

export function formalAt(
  types: readonly JavaType[],
  index: number,
  isVarargsCall: boolean,
): JavaType {
  if (!isVarargsCall || index < types.length - 1) return types[index] ?? UNKNOWN;
  const last = types.at(-1);
  return last?.kind === 'array' ? last.element : UNKNOWN;
}

/** Checks the arguments for good. What they leave open goes into the invocation's session. */
export function invoke(
  { candidate, isVarargsCall, isUnchecked }: Selection,
  explicit: readonly JavaType[],
  args: readonly Operand[],
  model: Model,
): Invocation {
  const { method, result, classParameters } = candidate;
  const { variables, typeArgs, parameterTypes, typeOf } = openSignature(candidate, explicit, model);
  const session = new Session(model);
  session.addVariables(variables);
  const thrown = method.thrown.map(typeOf);
  for (const variable of variables) variable.isThrown = thrown.includes(variable);
  const check = { model, context: 'loose', session } as const;
  args.forEach((arg, index) => {
    // An argument with a type of its own can only matter to inference variables.
    if (arg.kind === 'typed' && variables.length === 0) return;
    isCompatible(arg, formalAt(parameterTypes, index, isVarargsCall), check);
  });

  const isDiamond = classParameters.length > 0;
  const returnType = result && !isDiamond ? result : typeOf(result ?? method.returnType);
  const isErased = isUnchecked && (isDiamond || !result);
  const inferred = inferredParameters(candidate, explicit);
  const isGeneric = isDiamond || (!result && mentionsParameter(method.returnType, inferred));
  return {
    session,
    returnType,
    thrown,
    isPoly: isGeneric && !isErased,
    resolved: () => ({
      method,
      typeArgs: isUnchecked ? [] : typeArgs.map(instantiate),
      parameterTypes: parameterTypes.map(instantiate),
      returnType: isErased ? model.hierarchy.erasure(returnType) : instantiate(returnType),
      isVarargsCall,
    }),
  };
}
