// The function type of a functional interface (JLS 9.9), as a lambda's target.
import type * as J from '../ast.js';
import { glb } from '../model/lattice.js';
import { isOpen, settled } from '../model/open-variable.js';
import { mentionsParameter } from '../model/substitution.js';
import { classType, hasWildcards, partsOf } from '../model/type-factory.js';
import type { ClassType, JavaType } from '../model/types.js';
import {
  InferenceVariable,
  instantiate,
  instantiateClass,
  isProper,
} from './inference/variable.js';
import type { Model } from './model.js';

export interface FunctionType extends J.FunctionDescriptor {
  readonly thrown: readonly JavaType[];
}

/** `declared` are the parameter types of an explicitly typed lambda. */
export function functionTypeOf(
  target: JavaType,
  model: Model,
  declared?: readonly JavaType[],
): FunctionType | undefined {
  const known = settled(target);
  const usable = known.kind === 'captured' ? (known.lower ?? known) : known;
  for (const part of partsOf(instantiate(usable))) {
    if (part.kind !== 'class') continue;
    const method = model.members.functionalMethod(part.symbol);
    if (!method) continue;
    const matched =
      declared?.length && hasWildcards(part) && matchParameters(part, declared, model);
    const interfaceType = withoutWildcards(matched || part, model);
    const typeOf = (type: JavaType): JavaType => model.members.typeIn(interfaceType, method, type);
    return {
      interfaceType,
      method,
      parameterTypes: method.parameters.map(({ type }) => typeOf(type)),
      returnType: typeOf(method.returnType),
      thrown: method.thrown.map(typeOf),
    };
  }
  return undefined;
}

function withoutWildcards(type: ClassType, { hierarchy }: Model): ClassType {
  if (!hasWildcards(type)) return type;
  const { typeParameters } = type.symbol;
  const args = type.args.map((arg, index) => {
    if (arg.kind !== 'wildcard') return arg;
    const declared = hierarchy.boundOf(typeParameters[index]?.bounds ?? []);
    const isRecursive = mentionsParameter(declared, typeParameters);
    if (!arg.bound) return isRecursive ? hierarchy.erasure(declared) : declared;
    if (arg.variance === 'super' || isRecursive || !isProper(arg.bound)) return arg.bound;
    return glb([arg.bound, declared], hierarchy);
  });
  return classType(type.symbol, args, type.outer);
}

/** JLS 18.5.3: the declared parameters of a lambda decide the wildcards that they correspond to. */
function matchParameters(type: ClassType, declared: readonly JavaType[], model: Model): ClassType {
  const { symbol } = type;
  const variables = symbol.typeParameters.map(({ name }) => new InferenceVariable(name, model));
  const open = classType(symbol, variables);
  const method = model.members.functionalMethod(symbol);
  method?.parameters.forEach((parameter, index) => {
    const formal = model.members.typeIn(open, method, parameter.type);
    model.relations.isSameType(formal, declared[index] ?? formal);
  });
  const args = type.args.map(
    (arg, index) => (arg.kind === 'wildcard' && variables[index]?.value) || arg,
  );
  return classType(symbol, args, type.outer);
}

/** Whether a target that has no function type might have one, were all classes known. */
export function mayBeFunctional(target: JavaType, model: Model): boolean {
  const type = settled(target);
  if (isOpen(type) || type.kind === 'unknown') return true;
  if (type.kind !== 'class' || type.symbol.classKind !== 'interface') return false;
  return model.hierarchy.hasUnknownAncestor(type.symbol);
}

/** Writes the solved function type into a lambda or a method reference. */
export function recordDescriptor(
  expr: J.Lambda | J.MethodRef,
  target: JavaType,
  type: FunctionType,
): void {
  const interfaceType = instantiateClass(type.interfaceType);
  const whole = instantiate(target);
  expr.type = whole.kind === 'intersection' ? whole : interfaceType;
  expr.descriptor = {
    interfaceType,
    method: type.method,
    parameterTypes: type.parameterTypes.map(instantiate),
    returnType: instantiate(type.returnType),
  };
}
