// The collections of an entity, which its framework replaces.
import type { MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import { isStatic, variableOf } from '../program/java-types.js';
import { has } from './lookup.js';

/** The framework swaps in a collection of its own, and needs its element type without a wildcard. */
export function holdsManagedCollection(field: VariableSymbol): boolean {
  return !isStatic(field) && !field.modifiers.has('final') && has(field.owner, 'persists');
}

/** The getter of such a collection, which can only be one property with it if their types agree. */
export function givesManagedCollection({ declaration, owner, parameters }: MethodSymbol): boolean {
  const [only] = declaration?.body?.statements ?? [];
  const field = only?.kind === 'Return' && only.value && variableOf(only.value);
  return Boolean(field) && parameters.length === 0 && has(owner, 'persists');
}
