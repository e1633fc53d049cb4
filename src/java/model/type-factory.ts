// Constructors and simple tests for types. Nothing here needs the class table.
import type { ClassSymbol, TypeParameterSymbol } from './symbols.js';
import type {
  ArrayType,
  ClassType,
  JavaType,
  PrimitiveName,
  PrimitiveType,
  TypeVariable,
  UnknownType,
  WildcardType,
} from './types.js';

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: { kind: 'primitive', name: 'boolean' },
  byte: { kind: 'primitive', name: 'byte' },
  short: { kind: 'primitive', name: 'short' },
  char: { kind: 'primitive', name: 'char' },
  int: { kind: 'primitive', name: 'int' },
  long: { kind: 'primitive', name: 'long' },
  float: { kind: 'primitive', name: 'float' },
  double: { kind: 'primitive', name: 'double' },
};

export const VOID: JavaType = { kind: 'void' };
export const NULL: JavaType = { kind: 'null' };
export const UNKNOWN: UnknownType = { kind: 'unknown', args: [] };
export const UNBOUNDED: WildcardType = { kind: 'wildcard', variance: 'none' };

export function classType(
  symbol: ClassSymbol,
  args: readonly JavaType[] = [],
  outer?: ClassType,
): ClassType {
  // Sharing the type of a plain class lets most comparisons end at `===`.
  if (!outer && args.length === 0 && !isParameterized(symbol.thisType)) return symbol.thisType;
  return outer ? { kind: 'class', symbol, args, outer } : { kind: 'class', symbol, args };
}

export function arrayOf(element: JavaType): ArrayType {
  return { kind: 'array', element };
}

export function variableOf(symbol: TypeParameterSymbol): TypeVariable {
  return { kind: 'variable', symbol };
}

export function wildcardOf(variance: 'extends' | 'super', bound: JavaType): WildcardType {
  return { kind: 'wildcard', variance, bound };
}

export function intersectionOf(parts: readonly JavaType[]): JavaType {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'intersection', parts };
}

export function partsOf(type: JavaType): readonly JavaType[] {
  return type.kind === 'intersection' ? type.parts : [type];
}

export function isClassNamed(type: JavaType, qualifiedName: string): boolean {
  return type.kind === 'class' && type.symbol.qualifiedName === qualifiedName;
}

export function isObject(type: JavaType): boolean {
  return isClassNamed(type, 'java.lang.Object');
}

export function isString(type: JavaType): boolean {
  return isClassNamed(type, 'java.lang.String');
}

export function isReference(type: JavaType): boolean {
  return type.kind !== 'primitive' && type.kind !== 'void';
}

export function isInterface(symbol: ClassSymbol): boolean {
  return symbol.classKind === 'interface' || symbol.classKind === 'annotation';
}

export function isParameterized(type: ClassType): boolean {
  return type.args.length > 0 || type.outer !== undefined;
}

export function isRaw(type: ClassType): boolean {
  return !isParameterized(type) && isParameterized(type.symbol.thisType);
}

export function hasWildcards(type: JavaType): boolean {
  if (type.kind !== 'class') return false;
  if (type.args.some((arg) => arg.kind === 'wildcard')) return true;
  return type.outer !== undefined && hasWildcards(type.outer);
}

/** The type of `this` in a class, which has an enclosing instance unless it is `isStatic`. */
export function declaredType(symbol: ClassSymbol, isStatic: boolean): ClassType {
  const outer = isStatic ? undefined : symbol.outer?.thisType;
  const args = symbol.typeParameters.map(variableOf);
  const type: ClassType = { kind: 'class', symbol, args };
  return outer && isParameterized(outer) ? { ...type, outer } : type;
}
