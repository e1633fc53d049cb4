// Least upper bounds (JLS 4.10.4) and greatest lower bounds (JLS 5.1.10).
import type { Hierarchy } from './hierarchy.js';
import type { Relations } from './relations.js';
import type { ClassSymbol } from './symbols.js';
import { areIdentical, isIdentical } from './type-equality.js';
import {
  arrayOf,
  classType,
  intersectionOf,
  isInterface,
  isObject,
  isRaw,
  isReference,
  NULL,
  partsOf,
  UNBOUNDED,
  UNKNOWN,
  wildcardOf,
} from './type-factory.js';
import type { ClassType, JavaType } from './types.js';

/** The pairs of arguments whose lub is being computed. One that comes round again becomes `?`. */
type Merging = readonly (readonly [JavaType, JavaType])[];

/** For classes whose supertypes grow at each step, so that no pair ever comes round. */
const MAX_ARGUMENT_DEPTH = 5;

function distinct(types: readonly JavaType[]): JavaType[] {
  const result: JavaType[] = [];
  for (const type of types) if (!result.some((seen) => isIdentical(seen, type))) result.push(type);
  return result;
}

function classesFirst(types: readonly JavaType[]): JavaType[] {
  const rank = (type: JavaType): number =>
    Number(type.kind === 'class' && isInterface(type.symbol));
  return types.toSorted((a, b) => rank(a) - rank(b));
}

/** Subtyping that looks at no type argument, and so is safe on types under construction. */
function isErasedSubtype(sub: JavaType, sup: JavaType, hierarchy: Hierarchy): boolean {
  if (isObject(sup) || isIdentical(sub, sup)) return true;
  if (sup.kind === 'class') return hierarchy.asSuper(sub, sup.symbol) !== undefined;
  switch (sub.kind) {
    case 'array':
      return sup.kind === 'array' && isErasedSubtype(sub.element, sup.element, hierarchy);
    case 'variable':
      return sub.symbol.bounds.some((bound) => isErasedSubtype(bound, sup, hierarchy));
    case 'captured':
      return partsOf(sub.upper).some((bound) => isErasedSubtype(bound, sup, hierarchy));
    default:
      return false;
  }
}

export function glb(types: readonly JavaType[], hierarchy: Hierarchy): JavaType {
  let lowest: JavaType[] = [];
  for (const type of types.flatMap(partsOf)) {
    const isImplied = lowest.some(
      (kept) => isErasedSubtype(kept, type, hierarchy) && !isSharperThan(type, kept),
    );
    if (isImplied) continue;
    lowest = [...lowest.filter((kept) => !isErasedSubtype(type, kept, hierarchy)), type];
  }
  const belowCapture = lowest.flatMap((type) => (type.kind === 'captured' && type.lower) || []);
  if (lowest.length > 1 && belowCapture.length > 0) {
    const others = lowest.filter((type) => type.kind !== 'captured' || !type.lower);
    return glb([...others, ...belowCapture], hierarchy);
  }
  return lowest.length === 0 ? hierarchy.object : intersectionOf(classesFirst(lowest));
}

/** Of two parameterizations of one class, whether the first says more. */
function isSharperThan(a: JavaType, b: JavaType): boolean {
  if (a.kind !== 'class' || b.kind !== 'class' || a.symbol !== b.symbol) return false;
  const sharpness = ({ args }: ClassType): number =>
    args.reduce((sum, arg) => sum + (arg.kind !== 'wildcard' ? 3 : arg.bound ? 2 : 1), 0);
  return sharpness(a) > sharpness(b);
}

export interface TypeSystem {
  readonly hierarchy: Hierarchy;
  readonly relations: Relations;
}

export function lub(
  operands: readonly JavaType[],
  system: TypeSystem,
  merging: Merging = [],
): JavaType {
  const { hierarchy, relations } = system;
  const types = distinct(operands.filter((type) => type.kind !== 'null'));
  if (types.length <= 1) return types[0] ?? NULL;
  if (types.some(isObject)) return hierarchy.object;
  const bounds = types.map((type) => hierarchy.upperBound(type));
  if (bounds.some((type) => type.kind === 'unknown')) return UNKNOWN;

  const isSurelySubtype = (sub: JavaType, sup: JavaType): boolean => {
    const { guesses } = relations;
    return relations.isSubtype(sub, sup, false) && relations.guesses === guesses;
  };
  const highest = types.reduce((best, type) => (isSurelySubtype(best, type) ? type : best));
  if (types.every((type) => isSurelySubtype(type, highest))) return highest;

  const mayShareMissingAncestor = bounds.every(
    (type) => type.kind === 'class' && hierarchy.hasUnknownAncestor(type.symbol),
  );
  const elements = bounds.flatMap((type) => (type.kind === 'array' ? [type.element] : []));
  if (elements.length === types.length && elements.every(isReference)) {
    return arrayOf(lub(elements, system, merging));
  }

  const shared = erasedSupertypes(bounds[0] ?? hierarchy.object, hierarchy).filter((symbol) =>
    bounds.every((type) => hierarchy.asSuper(type, symbol)),
  );
  const minimal = shared.filter(
    (symbol) => !shared.some((other) => other !== symbol && hierarchy.isSubclass(other, symbol)),
  );
  const parts = minimal.map((symbol) =>
    bounds
      .flatMap((type) => hierarchy.asSuper(type, symbol) ?? [])
      .reduce((a, b) => mergeParameterizations(a, b, system, merging)),
  );
  if (mayShareMissingAncestor && parts.every(isObject)) return UNKNOWN;
  return parts.length === 0 ? hierarchy.object : intersectionOf(classesFirst(parts));
}

function erasedSupertypes(type: JavaType, hierarchy: Hierarchy): ClassSymbol[] {
  const parts = type.kind === 'array' ? hierarchy.arraySupertypes : partsOf(type);
  const symbols = parts
    .flatMap((part) => partsOf(hierarchy.upperBound(part)))
    .flatMap((part) =>
      part.kind === 'class' ? [part.symbol, ...hierarchy.ancestors(part.symbol)] : [],
    );
  return [...new Set(symbols)];
}

function mergeParameterizations(
  a: ClassType,
  b: ClassType,
  system: TypeSystem,
  merging: Merging,
): ClassType {
  if (isRaw(a) || isRaw(b)) return classType(a.symbol);
  const args = a.args.map((arg, index) =>
    mergeArguments(arg, b.args[index] ?? arg, system, merging),
  );
  const outer = a.outer && b.outer && mergeParameterizations(a.outer, b.outer, system, merging);
  return classType(a.symbol, args, outer);
}

function mergeArguments(a: JavaType, b: JavaType, system: TypeSystem, merging: Merging): JavaType {
  if (isIdentical(a, b)) return a;
  for (const [wide, narrow] of [[a, b] as const, [b, a] as const]) {
    if (wide.kind !== 'wildcard' || wide.variance !== 'super' || !wide.bound) continue;
    if (system.relations.isSubtype(wide.bound, narrow, false)) return wide;
  }
  const isRepeated = merging.some((pair) => areIdentical(pair, [a, b]));
  if (isRepeated || merging.length >= MAX_ARGUMENT_DEPTH) return UNBOUNDED;
  const upperOf = (type: JavaType): JavaType =>
    type.kind !== 'wildcard'
      ? type
      : (type.variance === 'extends' && type.bound) || system.hierarchy.object;
  const bound = lub([upperOf(a), upperOf(b)], system, [...merging, [a, b]]);
  return isObject(bound) ? UNBOUNDED : wildcardOf('extends', bound);
}
