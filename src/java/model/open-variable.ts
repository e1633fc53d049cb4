import type { TypeParameterSymbol } from './symbols.js';
import type { JavaType, TypeVariable } from './types.js';

export type BoundKind = 'equal' | 'lower' | 'upper';

/**
 * A type that is still being inferred. Asking whether it is related to another type records the
 * relation as a bound, so subtyping doubles as the reduction of JLS 18.2.
 */
export abstract class OpenVariable implements TypeVariable {
  readonly kind = 'variable';
  readonly symbol: TypeParameterSymbol;
  value: JavaType | undefined;

  constructor(name: string) {
    this.symbol = { kind: 'typeParameter', name, bounds: [], declaration: undefined };
  }

  /** False if the bound contradicts the others. */
  abstract addBound(kind: BoundKind, bound: JavaType): boolean;

  /** Notes that an unknown type hides what this variable should be. */
  abstract obscure(): void;
}

/** The value of a solved variable; any other type as it is. */
export function settled(type: JavaType): JavaType {
  return type instanceof OpenVariable && type.value ? type.value : type;
}

/** A plain boolean: as a type guard it would narrow every type variable away. */
export function isOpen(type: JavaType): boolean {
  return type instanceof OpenVariable && !type.value;
}

export function asOpen(type: JavaType): OpenVariable | undefined {
  return type instanceof OpenVariable && !type.value ? type : undefined;
}
