// Supertypes, signatures and inherited members.
import type * as K from '../ast.js';
import { builtin } from './library.js';
import {
  classifiers,
  classOf,
  hasModifier,
  type Ancestry,
  type Callable,
  type ClassEntity,
  type Signature,
} from './model.js';
import { boundsOf, resolveType } from './resolve-type.js';
import { isSameClass, isUnknown, projected, substitute, UNKNOWN, type Bindings } from './types.js';

const MAX_HIERARCHY_DEPTH = 200;

export function ancestryOf(entity: ClassEntity, depth = 0): Ancestry {
  if (entity.ancestry) return entity.ancestry;
  // It is set first, since resolving a supertype looks among the inherited nested classes.
  const types = new Map([[entity.symbol, entity.selfType]]);
  const ancestry: Ancestry = (entity.ancestry = {
    types,
    parents: [],
    superclasses: [entity],
    companions: entity.companion ? [entity.companion.selfType] : [],
    isIncomplete: false,
    hasJavaClass: entity.symbol.origin === 'java',
  });
  for (const supertype of directSupertypes(entity)) {
    const parent = depth > MAX_HIERARCHY_DEPTH ? undefined : classOf(supertype);
    if (!parent || supertype.kind !== 'NamedType') {
      ancestry.isIncomplete = true;
      continue;
    }
    const inherited = ancestryOf(parent, depth + 1);
    if (inherited.types.has(entity.symbol)) continue;
    const bindings = bindingsOf(supertype, parent);
    for (const [symbol, type] of inherited.types) {
      if (!types.has(symbol)) types.set(symbol, substitute(type, bindings) as K.NamedType);
    }
    ancestry.parents.push(parent);
    if (parent.node.keyword === 'class') {
      ancestry.superclasses.push(...inherited.superclasses);
      ancestry.companions.push(...inherited.companions);
    }
    ancestry.isIncomplete ||= inherited.isIncomplete;
    ancestry.hasJavaClass ||= inherited.hasJavaClass;
  }

  return ancestry;
}

function directSupertypes({ node, header, selfType }: ClassEntity): K.Type[] {
  const written = node.supertypes.map(({ typeRef }) => resolveType(typeRef, header));
  if (node.modifiers.includes('enum')) return [builtin('Enum', [selfType]), ...written];
  return written.length > 0 ? written : [builtin('Any')];
}

function bindingsOf(type: K.NamedType, entity: ClassEntity): Bindings {
  return new Map(
    entity.typeParameters.map((symbol, index) => [symbol, projected(type.args[index])]),
  );
}

/** The class types whose members a value of this type has: for a type parameter, its bounds. */
export function upperBounds(type: K.Type, seen: K.Type[] = []): K.Type[] {
  if (type.kind === 'IntersectionType') return upperBounds(type.left, seen);
  const entity = type.kind === 'NamedType' && type.symbol && classifiers.get(type.symbol);
  if (!entity || entity.kind !== 'typeParameter') return [type];
  if (seen.includes(type)) return [];
  const bounds = boundsOf(entity).flatMap((bound) => upperBounds(bound, [...seen, type]));
  return bounds.length > 0 ? bounds : [builtin('Any')];
}

/** `type` seen as one of its supertypes: an `ArrayList<Int>` as an `Iterable<Int>`. */
export function asSupertype(type: K.Type, target: ClassEntity): K.NamedType | undefined {
  for (const bound of upperBounds(type)) {
    const entity = classOf(bound);
    const ancestor = entity && ancestryOf(entity).types.get(target.symbol);
    if (!ancestor || bound.kind !== 'NamedType') continue;
    return entity === target
      ? bound
      : (substitute(ancestor, bindingsOf(bound, entity)) as K.NamedType);
  }
  return undefined;
}

/** What the type parameters of a member's class stand for, when it is reached through `type`. */
export function dispatchBindings(
  type: K.Type | undefined,
  owner: ClassEntity | undefined,
): Bindings {
  const bindings: Bindings = new Map();
  if (!type || !owner) return bindings;
  if (owner.node.modifiers.includes('inner') && type !== owner.selfType) {
    for (const symbol of owner.outer?.typeParameters ?? []) bindings.set(symbol, UNKNOWN);
  }
  if (owner.typeParameters.length === 0) return bindings;
  const args = asSupertype(type, owner)?.args;
  owner.typeParameters.forEach((symbol, index) => bindings.set(symbol, projected(args?.[index])));
  return bindings;
}

export function signatureOf(callable: Callable): Signature {
  if (callable.signature) return callable.signature;
  const { node, scope } = callable;
  const receiver =
    node && 'receiver' in node && node.receiver ? resolveType(node.receiver, scope) : undefined;
  const parameters = (node && 'parameters' in node ? node.parameters : []).map((parameter) => ({
    name: parameter.name,
    type: resolveType(parameter.typeRef, scope),
    isVararg: parameter.modifiers.includes('vararg'),
    isOptional: parameter.defaultValue !== undefined,
  }));
  return (callable.signature = { receiver, parameters });
}

export function isExtension({ node }: Callable): boolean {
  return node !== undefined && 'receiver' in node && node.receiver !== undefined;
}

/** The members of this name, own and inherited, without the ones that are overridden. */
export function membersOf(entity: ClassEntity, name: string): readonly Callable[] {
  const cached = entity.memberCache.get(name);
  if (cached) return cached;
  if (!hasMember(entity, name)) return [];
  entity.memberCache.set(name, []);
  const own = entity.members.get(name) ?? [];
  const inherited = new Set(
    ancestryOf(entity).parents.flatMap((parent) => membersOf(parent, name)),
  );
  let members = [...own];
  for (const candidate of inherited) {
    if (hasModifier(candidate, 'private')) continue;
    const twin = members.find(
      (member) => member.owner !== candidate.owner && haveSameShape(member, candidate, entity),
    );
    if (!twin) members.push(candidate);
    else if (twin.owner === entity) recordOverride(twin, candidate);
    else if (candidate.overridden?.has(twin))
      members = members.with(members.indexOf(twin), candidate);
  }
  entity.memberCache.set(name, members);
  return members;
}

/** Most names are no member at all, and this finds that out with no allocation. */
function hasMember(entity: ClassEntity, name: string): boolean {
  for (const type of ancestryOf(entity).types.values()) {
    if (classOf(type)?.members.has(name)) return true;
  }
  return false;
}

function recordOverride(member: Callable, overridden: Callable): void {
  member.overridden = new Set([
    ...(member.overridden ?? []),
    overridden,
    ...(overridden.overridden ?? []),
  ]);
  const inherited = signatureOf(overridden).parameters;
  signatureOf(member).parameters.forEach((parameter, index) => {
    parameter.isOptional ||= inherited[index]?.isOptional ?? false;
  });
}

export function overriddenBy(member: Callable): Callable[] {
  if (member.owner) membersOf(member.owner, member.symbol.name);
  return [...(member.overridden ?? [])];
}

function haveSameShape(a: Callable, b: Callable, site: ClassEntity): boolean {
  if (a.kind !== b.kind || isExtension(a) !== isExtension(b)) return false;
  const [first = [], second = []] = [a, b].map((member) => {
    const { receiver, parameters } = signatureOf(member);
    const bindings = dispatchBindings(site.selfType, member.owner);
    for (const symbol of member.typeParameters) bindings.set(symbol, UNKNOWN);
    const types = [...(receiver ? [receiver] : []), ...parameters.map(({ type }) => type)];
    return types.map((type) => substitute(type, bindings));
  });
  return (
    first.length === second.length && first.every((type, at) => isSameErasure(type, second[at]))
  );
}

function isSameErasure(a: K.Type, b: K.Type | undefined): boolean {
  if (a.kind !== 'NamedType' || b?.kind !== 'NamedType') return a.kind === b?.kind;
  // Java's collections may be overridden as read-only or as mutable.
  const isFlexible =
    (a.platform ?? b.platform) && a.name.replace(/Mutable/g, '') === b.name.replace(/Mutable/g, '');
  return isFlexible === true || isSameClass(a, b) || (isUnknown(a) && isUnknown(b));
}
