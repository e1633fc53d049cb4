// The methods that a call may mean, and whether the caller may see them (JLS 6.6 and 15.12.1).
import { substitutionOf, type Substitution } from '../../model/substitution.js';
import type { ClassSymbol, MethodSymbol, TypeParameterSymbol } from '../../model/symbols.js';
import {
  classType,
  isInterface,
  isObject,
  isParameterized,
  isRaw,
  wildcardOf,
} from '../../model/type-factory.js';
import type { ClassType, JavaType } from '../../model/types.js';
import type { Model } from '../model.js';
import { memberSites } from '../names.js';
import { enclosingClasses, type Scope } from '../scope.js';
import { implicitMethod } from '../symbols/methods.js';

/** A method or a constructor as a member of some type. */
export interface Candidate {
  readonly method: MethodSymbol;
  /** For the type parameters of its class. Absent on a raw type, whose members are erased. */
  readonly substitution: Substitution | undefined;
  /** The type parameters of the class, where a diamond leaves them to inference. */
  readonly classParameters: readonly TypeParameterSymbol[];
  /** Takes the place of the declared result; it is substituted only for a diamond. */
  readonly result?: JavaType;
}

const NO_SUBSTITUTION: Substitution = new Map();

export function candidateOf(method: MethodSymbol, site: JavaType, model: Model): Candidate {
  const isGeneric = isParameterized(method.owner.thisType) && !method.modifiers.has('static');
  const owner = isGeneric ? model.hierarchy.asSuper(site, method.owner) : undefined;
  const substitution = !owner ? NO_SUBSTITUTION : isRaw(owner) ? undefined : substitutionOf(owner);
  return { method, substitution, classParameters: [], result: specialResult(method, site, model) };
}

/** The two methods whose result depends on the receiver. */
function specialResult(method: MethodSymbol, site: JavaType, model: Model): JavaType | undefined {
  if (method.name === 'clone' && site.kind === 'array') return site;
  if (method.name !== 'getClass' || !isObject(method.owner.thisType)) return undefined;
  const bound = wildcardOf('extends', model.hierarchy.erasure(site));
  return model.table.typeNamed('java/lang/Class', [bound]);
}

/** These mean the same on a value of which not even the name of its class is known. */
const OF_EVERY_VALUE: ReadonlySet<string> = new Set(['toString', 'hashCode', 'equals']);

export function methodCandidates(
  receiver: JavaType,
  name: string,
  scope: Scope,
  isSuper = false,
): Candidate[] {
  const { model } = scope;
  const candidates: Candidate[] = [];
  const sites = memberSites(receiver, model);
  for (const site of sites) {
    // Arrays and classes on no path have at least the methods of Object.
    const isUnknownObject = site.kind === 'unknown' && (site.name || OF_EVERY_VALUE.has(name));
    const owner = site.kind === 'array' || isUnknownObject ? model.hierarchy.object : site;
    if (owner.kind !== 'class') continue;
    const methods = model.members.methodsNamed(owner.symbol, name);
    for (const method of methods) {
      const isArrayClone = site.kind === 'array' && name === 'clone';
      if (!isArrayClone && !isAccessible(method, isSuper ? undefined : owner.symbol, scope))
        continue;
      if (sites.length > 1 && candidates.some((known) => known.method === method)) continue;
      candidates.push(candidateOf(method, site, model));
    }
  }
  return candidates;
}

export interface Construction {
  readonly isDiamond?: boolean;
  /** Through `super(…)` or an anonymous class, which may use a protected constructor. */
  readonly isFromSubclass?: boolean;
}

export function constructorCandidates(
  type: ClassType,
  { isDiamond, isFromSubclass }: Construction,
  scope: Scope,
): Candidate[] {
  const { symbol } = type;
  const constructors = isInterface(symbol)
    ? [interfaceConstructor(symbol)]
    : symbol.constructors.filter((method) =>
        method.modifiers.has('protected')
          ? isFromSubclass || symbol.packageName === scope.file.packageName
          : isAccessible(method, undefined, scope),
      );
  if (!isDiamond) {
    const substitution = isRaw(type) ? undefined : substitutionOf(type);
    return constructors.map((method) => ({
      method,
      substitution,
      classParameters: [],
      result: type,
    }));
  }
  const substitution = type.outer ? substitutionOf(type.outer) : NO_SUBSTITUTION;
  const result = type.outer ? symbol.thisType : classType(symbol, symbol.thisType.args);
  const classParameters = symbol.typeParameters;
  return constructors.map((method) => ({ method, substitution, classParameters, result }));
}

/** Lets `new Comparator<>() {…}` be inferred like any other diamond. */
function interfaceConstructor(owner: ClassSymbol): MethodSymbol {
  return implicitMethod(owner, '<init>', ['public'], {});
}

function outermost(symbol: ClassSymbol): ClassSymbol {
  return symbol.outer ? outermost(symbol.outer) : symbol;
}

function isAccessible(method: MethodSymbol, site: ClassSymbol | undefined, scope: Scope): boolean {
  const { modifiers, owner } = method;
  if (modifiers.has('public')) return true;
  if (modifiers.has('private')) return !!scope.owner && outermost(scope.owner) === outermost(owner);
  if (owner.packageName === scope.file.packageName) return true;
  if (!modifiers.has('protected')) return false;
  const { hierarchy } = scope.model;
  return enclosingClasses(scope).some(
    (caller) =>
      hierarchy.isSubclass(caller, owner) &&
      (!site || modifiers.has('static') || hierarchy.isSubclass(site, caller)),
  );
}
