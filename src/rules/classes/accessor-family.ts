// The getters and setters that must become properties together, because they override each other.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { className, type Facts, sameClass, sameType, soleStatement } from '../engine/index.js';
import { isPrimitiveType, unparenthesized } from '../engine/index.js';
import { isAssignable } from './accessor-calls.js';
import { jvmGetterName, setterNameOf } from './accessor-names.js';
import {
  callOf,
  type Field,
  functionsNamed,
  has,
  type Holder,
  holderOf,
  inheritedVisibility,
  isAtLeastAsVisible,
  ownField,
  resultOf,
  subclassesOf,
  superclassesOf,
} from './members.js';
import { isAnnotated } from '../../kotlin/annotations.js';

/** One class's share of a property. */
export interface Accessors {
  readonly holder: Holder;
  readonly getter: K.Function;
  readonly setter?: K.Function;
  readonly type: K.Type;
}

function canBeAccessor(node: K.Function, arity: number): boolean {
  return (
    node.parameters.length === arity &&
    node.typeParameters.length === 0 &&
    !node.receiver &&
    !node.contextParameters?.length &&
    !has(
      node,
      'suspend',
      'operator',
      'infix',
      'inline',
      'external',
      'tailrec',
      'expect',
      'actual',
    ) &&
    !isAnnotated(node, 'Throws', 'JvmOverloads')
  );
}

export function getterType(node: K.Function, facts: Facts): K.Type | undefined {
  if (!canBeAccessor(node, 0)) return undefined;
  const type = node.returnType ?? facts.typeOfSymbol(node.symbol);
  const name = className(type);
  if (name === 'kotlin.Unit' || name === 'kotlin.Nothing') return undefined;
  return /^is[A-Z]/.test(node.name) && name !== 'kotlin.Boolean' ? undefined : type;
}

/** The functions that meet `node` only in a subclass, which inherits one and has it implement another. */
function metInSubclasses(node: K.Function, holder: Holder, facts: Facts): K.Function[] {
  if (has(node, 'private')) return [];
  const isNamesake = (other: K.Function): boolean =>
    other.parameters.length === node.parameters.length && !has(other, 'private');
  return subclassesOf(holder, facts)
    .filter((subclass) => subclass.kind === 'Class' && subclass.supertypes.length > 1)
    .flatMap((subclass) => superclassesOf(subclass, facts))
    .flatMap((superclass) => functionsNamed(superclass, node.name).filter(isNamesake));
}

/** All that it overrides and is overridden by, at any remove; nothing if one is not the project's. */
function familyOf(first: K.Function, facts: Facts): Set<K.Function> | undefined {
  const family = new Set([first]);
  for (const node of family) {
    const { symbol } = node;
    const holder = holderOf(node, facts);
    if (!symbol || !holder) return undefined;
    const supers = symbol.supers ?? [];
    if (has(node, 'override') && (supers.length === 0 || symbol.hasUnknownSupers)) return undefined;
    const relatives = [
      ...supers.map((each) => facts.declarationOf(each)),
      ...facts.overridersOf(symbol),
      ...metInSubclasses(node, holder, facts),
    ];
    for (const relative of relatives) {
      if (relative?.kind !== 'Function') return undefined;
      family.add(relative);
    }
  }
  return family;
}

export function getterFamily(getter: K.Function, facts: Facts): Accessors[] | undefined {
  const family: Accessors[] = [];
  for (const node of familyOf(getter, facts) ?? []) {
    const holder = holderOf(node, facts);
    const type = getterType(node, facts);
    // A lambda can implement a function, but not a property.
    if (!holder || !type || (has(holder, 'fun') && !node.body)) return undefined;
    family.push({ holder, getter: node, type });
  }
  return family.length > 0 ? family : undefined;
}

/** The field of a getter that only returns it. */
export function returnedField({ getter, holder }: Accessors, facts: Facts): Field | undefined {
  const result = resultOf(getter.body);
  return result && ownField(result, holder, facts);
}

/** Library types that are known to have no getters. */
const WITHOUT_GETTERS =
  /\.(Any|Object|Serializable|Comparable|(Auto)?Closeable|Flushable|Cloneable|Runnable)$/;

/** `fun url() = url` is a getter too, if the property's own getter would be new to the JVM class. */
export function fieldAccessorName(node: K.Function, facts: Facts): string | undefined {
  const holder = node.parameters.length === 0 ? holderOf(node, facts) : undefined;
  const result = holder && resultOf(node.body);
  const field = holder && result && ownField(result, holder, facts);
  if (!holder || field?.name !== node.name || field.symbol?.outside?.reflective) return undefined;
  const heirs = [holder, ...subclassesOf(holder, facts)];
  const hasKnownSupers = ({ symbol }: Holder): boolean =>
    !symbol?.hasUnknownSupers &&
    (symbol?.supers ?? []).every(
      (each) => each.origin === 'project' || WITHOUT_GETTERS.test(each.qualifiedName ?? ''),
    );
  const relatives = heirs.flatMap((each) => [each, ...superclassesOf(each, facts)]);
  const isTaken = relatives.some(
    (each) => functionsNamed(each, jvmGetterName(node.name)).length > 0,
  );
  return !isTaken && heirs.every(hasKnownSupers) ? node.name : undefined;
}

/** The field of a setter that only assigns it. */
export function assignedField(setter: K.Function, holder: Holder, facts: Facts): Field | undefined {
  const only = soleStatement(setter.body);
  if (only?.kind !== 'Assignment' || only.operator !== '=') return undefined;
  const value = unparenthesized(only.value);
  const isParameter = value.kind === 'Name' && value.symbol === setter.parameters[0]?.symbol;
  return isParameter ? ownField(only.target, holder, facts) : undefined;
}

/** `List<T>?` and `MutableList<T>` are one type on the JVM; `Int` and `Int?` are two. */
export function isSameOnJvm(a: K.Type, b: K.Type): boolean {
  if (isPrimitiveType(a)) return sameType(a, b);
  const erasure = (type: K.Type): string | undefined => className(type)?.replaceAll('Mutable', '');
  if (className(a) === 'kotlin.Array') return sameType({ ...a, nullable: b.nullable }, b);
  return sameClass(a, b) || (erasure(a) !== undefined && erasure(a) === erasure(b));
}

function setterOf(accessors: Accessors, facts: Facts): K.Function | undefined {
  const { holder, getter, type } = accessors;
  return functionsNamed(holder, setterNameOf(getter.name)).find((setter) => {
    const [parameter] = setter.parameters;
    if (!parameter?.typeRef || !canBeAccessor(setter, 1)) return false;
    if (has(parameter, 'vararg') || parameter.defaultValue) return false;
    if (setter.returnType && className(setter.returnType) !== 'kotlin.Unit') return false;
    if (setter.body?.kind !== (getter.body ? 'Block' : undefined)) return false;
    if (isAnnotated(setter, 'Deprecated') !== isAnnotated(getter, 'Deprecated')) return false;
    return (
      isSameOnJvm(parameter.typeRef, type) &&
      isAtLeastAsVisible(inheritedVisibility(getter, facts), inheritedVisibility(setter, facts)) &&
      isOnlyCalled(setter.symbol, facts)
    );
  });
}

function isOnlyCalled(setter: KotlinSymbol | undefined, facts: Facts): boolean {
  return facts.usesOf(setter).every((use) => {
    const call = callOf(use, facts);
    return call?.args.length === 1 && isAssignable(call, facts);
  });
}

/** The family with its setters, if a `var` can stand wherever there is one. */
export function withSetters(family: readonly Accessors[], facts: Facts): Accessors[] | undefined {
  const paired = family.map((each) => ({ ...each, setter: setterOf(each, facts) }));
  const setters = new Set(paired.flatMap(({ setter }) => setter ?? []));
  const unchecked = new Set(setters);
  for (const setter of unchecked) {
    const relatives = familyOf(setter, facts);
    if (!relatives || ![...relatives].every((each) => setters.has(each))) return undefined;
    for (const relative of relatives) unchecked.delete(relative);
  }
  const mutable = new Set(paired.filter(({ setter }) => setter).map(({ getter }) => getter.symbol));
  const overridesMutable = ({ getter, setter }: Accessors): boolean =>
    !setter && (getter.symbol?.supers?.some((each) => mutable.has(each)) ?? false);
  return setters.size === 0 || paired.some(overridesMutable) ? undefined : paired;
}
