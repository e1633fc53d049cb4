import type { TypeParameterSymbol } from './symbols.js';
import { arrayOf, classType, UNBOUNDED, wildcardOf } from './type-factory.js';
import type { CapturedType, ClassType, JavaType, TypeVariable } from './types.js';

export type Substitution = ReadonlyMap<TypeParameterSymbol, JavaType>;

type Replacer = (leaf: TypeVariable | CapturedType) => JavaType;

/** Replaces the variables and captures of a type. What does not change keeps its identity. */
export function mapType(type: JavaType, replace: Replacer): JavaType {
  switch (type.kind) {
    case 'variable':
    case 'captured':
      return replace(type);
    case 'class':
      return mapClassType(type, replace);
    case 'array': {
      const element = mapType(type.element, replace);
      return element === type.element ? type : arrayOf(element);
    }
    case 'wildcard': {
      if (!type.bound || type.variance === 'none') return type;
      const bound = mapType(type.bound, replace);
      if (bound === type.bound) return type;
      if (bound.kind !== 'wildcard') return wildcardOf(type.variance, bound);
      return bound.variance === type.variance ? bound : UNBOUNDED;
    }
    case 'intersection': {
      const parts = mapTypes(type.parts, replace);
      return parts === type.parts ? type : { kind: 'intersection', parts };
    }
    case 'unknown': {
      const args = mapTypes(type.args, replace);
      return args === type.args ? type : { ...type, args };
    }
    default:
      return type;
  }
}

export function mapClassType(type: ClassType, replace: Replacer): ClassType {
  const args = mapTypes(type.args, replace);
  const outer = type.outer && mapClassType(type.outer, replace);
  return args === type.args && outer === type.outer ? type : classType(type.symbol, args, outer);
}

function mapTypes(types: readonly JavaType[], replace: Replacer): readonly JavaType[] {
  if (types.length === 0) return types;
  const mapped = types.map((type) => mapType(type, replace));
  return mapped.every((type, index) => type === types[index]) ? types : mapped;
}

/** Whether any variable or capture of the type passes the test. */
export function mentions(
  type: JavaType,
  test: (leaf: TypeVariable | CapturedType) => boolean,
): boolean {
  switch (type.kind) {
    case 'variable':
    case 'captured':
      return test(type);
    case 'class':
      if (type.outer && mentions(type.outer, test)) return true;
      return type.args.some((arg) => mentions(arg, test));
    case 'unknown':
      return type.args.some((arg) => mentions(arg, test));
    case 'array':
      return mentions(type.element, test);
    case 'wildcard':
      return type.bound !== undefined && mentions(type.bound, test);
    case 'intersection':
      return type.parts.some((part) => mentions(part, test));
    default:
      return false;
  }
}

export function mentionsParameter(
  type: JavaType,
  parameters: readonly TypeParameterSymbol[],
): boolean {
  return mentions(type, (leaf) => leaf.kind === 'variable' && parameters.includes(leaf.symbol));
}

function replacerOf(substitution: Substitution): Replacer {
  return (leaf) => (leaf.kind === 'variable' && substitution.get(leaf.symbol)) || leaf;
}

export function substitute(type: JavaType, substitution: Substitution): JavaType {
  return substitution.size === 0 ? type : mapType(type, replacerOf(substitution));
}

export function substituteClass(type: ClassType, substitution: Substitution): ClassType {
  return substitution.size === 0 ? type : mapClassType(type, replacerOf(substitution));
}

export function bind(
  parameters: readonly TypeParameterSymbol[],
  args: readonly JavaType[],
  into = new Map<TypeParameterSymbol, JavaType>(),
): Map<TypeParameterSymbol, JavaType> {
  parameters.forEach((parameter, index) => {
    const arg = args[index];
    if (arg) into.set(parameter, arg);
  });
  return into;
}

/** From the type parameters of a class, and of those around it, to this type's arguments. */
export function substitutionOf(type: ClassType): Map<TypeParameterSymbol, JavaType> {
  return bind(type.symbol.typeParameters, type.args, type.outer && substitutionOf(type.outer));
}
