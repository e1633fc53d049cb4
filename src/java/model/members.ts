import type { Hierarchy } from './hierarchy.js';
import { bind, substitute, substitutionOf } from './substitution.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from './symbols.js';
import { areIdentical } from './type-equality.js';
import { isInterface, isObject, isRaw, variableOf } from './type-factory.js';
import type { JavaType } from './types.js';

class ByClassAndName<T> {
  private readonly values = new Map<ClassSymbol, Map<string, T>>();

  constructor(private readonly compute: (symbol: ClassSymbol, name: string) => T) {}

  get(symbol: ClassSymbol, name: string): T {
    let byName = this.values.get(symbol);
    if (!byName) this.values.set(symbol, (byName = new Map<string, T>()));
    const known = byName.get(name);
    if (known !== undefined) return known;
    if (!byName.has(name)) byName.set(name, this.compute(symbol, name));
    return byName.get(name) as T;
  }
}

const nameIndexes = new WeakMap<object, Map<string, unknown[]>>();

function named<T extends { name: string }>(symbols: readonly T[], name: string): readonly T[] {
  let index = nameIndexes.get(symbols) as Map<string, T[]> | undefined;
  if (!index) {
    nameIndexes.set(symbols, (index = new Map<string, T[]>()));
    for (const symbol of symbols) {
      const group = index.get(symbol.name);
      if (group) group.push(symbol);
      else index.set(symbol.name, [symbol]);
    }
  }
  return index.get(name) ?? [];
}

function isInheritedBy(member: MethodSymbol | VariableSymbol, heir: ClassSymbol): boolean {
  const { modifiers, owner } = member;
  if (owner === heir) return true;
  if (modifiers.has('private')) return false;
  if (member.kind === 'method' && modifiers.has('static') && isInterface(owner)) return false;
  if (modifiers.has('public')) return true;
  if (isInterface(heir)) return false;
  return modifiers.has('protected') || owner.packageName === heir.packageName;
}

/** The declared or inherited member class. It needs no supertype's arguments, only its name. */
export function memberClassNamed(
  symbol: ClassSymbol,
  name: string,
  visited = new Set<ClassSymbol>(),
): ClassSymbol | undefined {
  const [declared] = named(symbol.memberClasses, name);
  if (declared) return declared;
  for (const parent of symbol.directAncestors) {
    if (visited.has(parent)) continue;
    visited.add(parent);
    const found = memberClassNamed(parent, name, visited);
    if (!found || found.modifiers.has('private')) continue;
    const isExported = found.modifiers.has('public') || found.modifiers.has('protected');
    if (isExported || found.packageName === symbol.packageName) return found;
  }
  return undefined;
}

/** Inheritance and overriding of fields and methods (JLS 8.4.8, 9.4.1 and 9.8). */
export class Members {
  private readonly methods = new ByClassAndName((symbol, name) => this.findMethods(symbol, name));
  private readonly fields = new ByClassAndName((symbol, name) => this.findField(symbol, name));
  private readonly functionalMethods = new Map<ClassSymbol, MethodSymbol | undefined>();
  private readonly overridden = new Map<MethodSymbol, readonly MethodSymbol[]>();

  constructor(private readonly hierarchy: Hierarchy) {}

  methodsNamed(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
    return this.methods.get(symbol, name);
  }

  fieldNamed(symbol: ClassSymbol, name: string): VariableSymbol | undefined {
    return this.fields.get(symbol, name);
  }

  /** A type from a member's declaration, as it is seen on a value of type `site`. */
  typeIn(site: JavaType, member: MethodSymbol | VariableSymbol, type: JavaType): JavaType {
    if (member.modifiers.has('static')) return type;
    const owner = this.hierarchy.asSuper(site, member.owner);
    if (!owner) return type;
    return isRaw(owner) ? this.hierarchy.erasure(type) : substitute(type, substitutionOf(owner));
  }

  overriddenMethods(method: MethodSymbol): readonly MethodSymbol[] {
    let found = this.overridden.get(method);
    if (!found) {
      found = this.hierarchy
        .ancestors(method.owner)
        .flatMap((ancestor) => named(ancestor.methods, method.name))
        .filter((other) => this.overridesIn(method, other, method.owner));
      this.overridden.set(method, found);
    }
    return found;
  }

  overridesIn(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean {
    if (method === other || method.name !== other.name || method.isConstructor) return false;
    if (method.modifiers.has('static') || other.modifiers.has('static')) return false;
    if (method.modifiers.has('private') || !isInheritedBy(other, method.owner)) return false;
    // Older code may have a `boolean addFirst` where a later JDK has added a `void` one.
    if ((method.returnType.kind === 'void') !== (other.returnType.kind === 'void')) return false;
    return this.isSubsignature(method, other, site);
  }

  functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
    if (!this.functionalMethods.has(symbol)) {
      this.functionalMethods.set(symbol, this.findFunctionalMethod(symbol));
    }
    return this.functionalMethods.get(symbol);
  }

  private isSubsignature(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean {
    if (method.parameters.length !== other.parameters.length) return false;
    const typesOf = (member: MethodSymbol): JavaType[] =>
      member.parameters.map(({ type }) => this.typeIn(site.thisType, member, type));
    const own = typesOf(method);
    const others = typesOf(other);
    if (method.typeParameters.length === other.typeParameters.length) {
      const renaming = bind(other.typeParameters, method.typeParameters.map(variableOf));
      const renamed = others.map((type) => substitute(type, renaming));
      // `<T extends A> f(T)` and `<T extends B> f(T)` are overloads.
      if (areIdentical(own, renamed) && this.haveSameBounds(method, other, site)) return true;
    }
    const erased = others.map((type) => this.hierarchy.erasure(type));
    return areIdentical(own, erased);
  }

  private haveSameBounds(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean {
    const boundsOf = (member: MethodSymbol): JavaType[] =>
      member.typeParameters.map(({ bounds }) => {
        const bound = this.typeIn(site.thisType, member, this.hierarchy.boundOf(bounds));
        return this.hierarchy.erasure(bound);
      });
    return areIdentical(boundsOf(method), boundsOf(other));
  }

  private findMethods(symbol: ClassSymbol, name: string): MethodSymbol[] {
    const all = [symbol, ...this.hierarchy.ancestors(symbol)]
      .flatMap((owner) => named(owner.methods, name))
      .filter((method) => isInheritedBy(method, symbol));
    return all.filter((method) => !all.some((other) => this.replaces(other, method, symbol)));
  }

  private replaces(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean {
    if (method.owner === other.owner) return false;
    if (this.hierarchy.isSubclass(method.owner, other.owner)) {
      // An interface's `equals` does not take the place of the one that a class inherits.
      if (isInterface(method.owner) && !isInterface(other.owner) && !isInterface(site))
        return false;
      return this.isSubsignature(method, other, method.owner);
    }
    const isConcrete = !isInterface(method.owner) && !method.modifiers.has('abstract');
    if (!isConcrete || !isInterface(other.owner) || isInterface(site)) return false;
    return method.modifiers.has('public') && this.isSubsignature(method, other, site);
  }

  private findField(symbol: ClassSymbol, name: string): VariableSymbol | undefined {
    const [declared] = named(symbol.fields, name);
    if (declared) return declared;
    for (const parent of symbol.directAncestors) {
      const field = this.fieldNamed(parent, name);
      if (field && isInheritedBy(field, symbol)) return field;
    }
    return undefined;
  }

  private findFunctionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
    if (symbol.classKind !== 'interface') return undefined;
    const names = [symbol, ...this.hierarchy.ancestors(symbol)]
      .flatMap((owner) => owner.methods)
      .filter((method) => method.modifiers.has('abstract'))
      .map((method) => method.name);
    const abstracts = [...new Set(names)]
      .flatMap((name) => this.methodsNamed(symbol, name))
      .filter((method) => method.modifiers.has('abstract') && !this.redeclaresObjects(method));
    const covering = abstracts.filter((method) =>
      abstracts.every((other) => other === method || this.overridesIn(method, other, symbol)),
    );
    return this.withNarrowestResult(covering, symbol.thisType);
  }

  /** Of methods with one signature, the one whose result is a subclass of the others' results. */
  withNarrowestResult(methods: readonly MethodSymbol[], site: JavaType): MethodSymbol | undefined {
    const resultOf = (method: MethodSymbol): JavaType =>
      this.hierarchy.erasure(this.typeIn(site, method, method.returnType));
    const isNarrowest = (method: MethodSymbol): boolean =>
      methods.map(resultOf).every((result) => {
        return result.kind !== 'class' || this.hierarchy.asSuper(resultOf(method), result.symbol);
      });
    return methods.find(isNarrowest) ?? methods[0];
  }

  private redeclaresObjects(method: MethodSymbol): boolean {
    return this.overriddenMethods(method).some((other) => isObject(other.owner.thisType));
  }
}
