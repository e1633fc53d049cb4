// What a bare name means at some place, and what a new property would do to the names around it.
import type * as K from '../../kotlin/ast.js';
import { name as nameExpr, thisExpr } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { childrenOf } from '../../kotlin/walk.js';
import type { Facts } from '../engine/index.js';
import {
  callOf,
  companionOf,
  constructorParameters,
  fieldNamed,
  has,
  type Holder,
  inherits,
  isObject,
  subclassesOf,
  superclassesOf,
} from './members.js';
import { surveyOf } from './survey.js';

/** The properties that Kotlin gives to the subtypes of its built-in classes. */
const BUILT_IN_PROPERTIES = new Map<string, RegExp>([
  ['size', /^(kotlin\.collections|java\.util)\.(Mutable)?(Collection|Map)$/],
  ['length', /^(kotlin|java\.lang)\.CharSequence$/],
  ...['keys', 'values', 'entries'].map((name) => [name, /\.(Mutable)?Map$/] as const),
  ...['key', 'value'].map((name) => [name, /Map\.(Mutable)?Entry$/] as const),
  ...['message', 'cause'].map((name) => [name, /^(kotlin|java\.lang)\.Throwable$/] as const),
]);
const ENUM_PROPERTIES = ['name', 'ordinal', 'entries', 'declaringClass'];
const CHANGES_RECEIVER = /^(apply|run|with|build[A-Z]\w*)$/;

function hasBuiltInProperty(holder: Holder, name: string): boolean {
  const isEnum = holder.kind === 'EnumEntry' || has(holder, 'enum');
  if (isEnum && ENUM_PROPERTIES.includes(name)) return true;
  const owners = BUILT_IN_PROPERTIES.get(name);
  return owners !== undefined && inherits(holder, owners);
}

function inheritsProperty(
  holder: Holder,
  name: string,
  facts: Facts,
  except?: Set<K.Node>,
): boolean {
  if (hasBuiltInProperty(holder, name)) return true;
  return superclassesOf(holder, facts).some((superclass) => {
    const field = fieldNamed(superclass, name);
    return field !== undefined && !has(field, 'private') && !except?.has(field);
  });
}

export function hasProperty(holder: Holder, name: string, facts: Facts): boolean {
  return fieldNamed(holder, name) !== undefined || inheritsProperty(holder, name, facts);
}

function declares(node: K.Node, name: string): boolean {
  if (node.kind === 'DestructuringDeclaration') return declares(node.pattern, name);
  if (node.kind === 'Destructuring') return node.entries.some((entry) => entry.name === name);
  return (node.kind === 'Property' || node.kind === 'Parameter') && node.name === name;
}

/** Whether `scope` declares a local or parameter of this name that its `child` sees. */
function declaresFor(scope: K.Node, child: K.Node, name: string): boolean {
  if (scope.kind === 'File' || (scope.kind === 'For' && scope.iterable === child)) return false;
  if (scope.kind === 'Accessor' && name === 'field') return true;
  if (scope.kind === 'Lambda')
    return name === 'it' || declaresBefore(childrenOf(scope), child, name);
  if (scope.kind === 'DoWhile') return declaresFor(scope.body, child, name);
  // A default value sees every parameter, its own included.
  if ('parameters' in scope) return scope.parameters.some((each) => declares(each, name));
  return declaresBefore(scope.kind === 'Block' ? scope.statements : childrenOf(scope), child, name);
}

function declaresBefore(children: readonly K.Node[], child: K.Node, name: string): boolean {
  for (const each of children) {
    if (each === child) break;
    if (declares(each, name)) return true;
  }
  return false;
}

/** Whether the parameters of the primary constructor are in scope, given the two nodes below the class. */
function seesConstructor(member: K.Node, part: K.Node | undefined): boolean {
  if (member.kind === 'Property') return part?.kind !== 'Accessor';
  return member.kind === 'Init' || member.kind === 'Supertype';
}

/** Whether a local or a parameter below `limit` would take a bare `name` at this place. */
export function isShadowed(name: string, at: K.Node, limit: K.Node, facts: Facts): boolean {
  let child = at;
  for (const scope of facts.ancestors(at)) {
    if (scope === limit) break;
    const isHolder = scope.kind === 'Class' || scope.kind === 'EnumEntry';
    if (isHolder ? hasProperty(scope, name, facts) : declaresFor(scope, child, name)) return true;
    child = scope;
  }
  return false;
}

/** In Kotlin, unlike Java, a local from around a class wins over the members of the class. */
export function isLocalInScope(name: string, at: K.Node, facts: Facts): boolean {
  let child = at;
  let grandchild: K.Node | undefined;
  for (const scope of facts.ancestors(at)) {
    const isHolder = scope.kind === 'Class' || scope.kind === 'EnumEntry';
    if (isHolder ? seesParameter(scope, child, grandchild, name) : declaresFor(scope, child, name))
      return true;
    [grandchild, child] = [child, scope];
  }
  return false;
}

function seesParameter(
  holder: Holder,
  member: K.Node,
  part: K.Node | undefined,
  name: string,
): boolean {
  const isNamesake = (each: K.Parameter): boolean => !each.binding && each.name === name;
  return seesConstructor(member, part) && constructorParameters(holder).some(isNamesake);
}

export function mayChangeReceiver(scope: K.Node, facts: Facts): boolean {
  if (scope.kind === 'Function' || scope.kind === 'Property') return scope.receiver !== undefined;
  const call = scope.kind === 'Lambda' ? facts.parent(scope) : undefined;
  return call?.kind === 'Call' && 'name' in call.callee && CHANGES_RECEIVER.test(call.callee.name);
}

export interface Member {
  readonly name: string;
  /** Absent for a member of a library class. */
  readonly holder?: Holder;
  readonly owner?: KotlinSymbol;
  /** It was private, so a nested subclass means the outer instance's. */
  readonly wasPrivate?: boolean;
  /** No function had its name, so a library superclass may have a property that is called so. */
  readonly isNewName?: boolean;
  /** The same fix gives the primary constructor a plain parameter of this name. */
  readonly isParameterToo?: boolean;
}

/** How to write a member that `at` reaches with no receiver: bare, on a receiver, or not at all. */
export function receiverFor(member: Member, at: K.Node, facts: Facts): K.Expr | 'bare' | undefined {
  const { name, holder } = member;
  const owner = holder ? holder.symbol : member.owner;
  let isHidden = false;
  let isNested = false;
  let isReceiverInDoubt = false;
  let child = at;
  let grandchild: K.Node | undefined;
  for (const scope of facts.ancestors(at)) {
    if (scope.kind === 'Class' || scope.kind === 'EnumEntry') {
      const gainsParameter = scope === holder && member.isParameterToo === true;
      isHidden ||= gainsParameter
        ? seesConstructor(child, grandchild)
        : seesParameter(scope, child, grandchild, name);
      // The arguments of a superclass constructor cannot see the object that is being built.
      const isInside = child.kind !== 'Supertype' && child.kind !== 'Argument';
      const isHeir = owner !== undefined && (scope.symbol?.supers?.includes(owner) ?? false);
      if (isInside && (scope === holder || (isHeir && !member.wasPrivate))) {
        if (!isHidden && !isLocalInScope(name, scope, facts)) return 'bare';
        if (isObject(holder) && scope === holder) return objectReference(holder, facts);
        if (isReceiverInDoubt || (isNested && scope.name === '')) return undefined;
        return thisExpr(isNested ? scope.name : undefined, scope.symbol);
      }
      if (isInside) {
        isHidden ||= isHeir || hides(scope, member, facts);
        isNested ||= scope.kind === 'Class';
      }
      if (holder && isObject(holder) && companionOf(scope) === holder) break;
    } else {
      isHidden ||= declaresFor(scope, child, name);
      isReceiverInDoubt ||= mayChangeReceiver(scope, facts);
    }
    grandchild = child;
    child = scope;
  }
  if (!isHidden) return 'bare';
  return isObject(holder) ? objectReference(holder, facts, at) : undefined;
}

function hides(scope: Holder, member: Member, facts: Facts): boolean {
  if (hasProperty(scope, member.name, facts)) return true;
  const companion = companionOf(scope);
  if (companion && companion !== member.holder && fieldNamed(companion, member.name)) return true;
  if (!member.isNewName || scope.kind !== 'Class' || companion === member.holder) return false;
  return scope.supertypes.some(
    ({ args, typeRef }) =>
      args && typeRef.kind === 'NamedType' && typeRef.symbol?.origin !== 'project',
  );
}

/** An object by its name, or a companion by the name of its class. It is imported for use at `at`. */
export function objectReference(holder: K.Class, facts: Facts, at?: K.Node): K.Name {
  const named = (has(holder, 'companion') && facts.enclosing(holder, 'Class')) || holder;
  const needsImport = at !== undefined && !facts.contains(facts.parent(named) ?? named, at);
  const importPath = needsImport ? named.symbol?.qualifiedName : undefined;
  return { ...nameExpr(named.name, named.symbol), importPath };
}

export interface NewProperty {
  readonly name: string;
  readonly isPrivate: boolean;
  /** The properties that become it or make way for it. */
  readonly replaced: Set<K.Node>;
}

/** Whether a property of this name would clash with another, or capture a reference to one. */
export function isPropertyNameTaken(holder: Holder, property: NewProperty, facts: Facts): boolean {
  const { name, replaced } = property;
  if (holder.kind === 'Class' && holder.entries.some((entry) => entry.name === name)) return true;
  const heirs = property.isPrivate ? [] : subclassesOf(holder, facts);
  return [holder, ...heirs].some((each) => {
    const namesake = fieldNamed(each, name);
    if (namesake && !replaced.has(namesake)) return true;
    return inheritsProperty(each, name, facts, replaced) || captures(each, property, facts);
  });
}

function captures(holder: Holder, { name, replaced }: NewProperty, facts: Facts): boolean {
  const scope = (has(holder, 'companion') && facts.parent(holder)) || holder;
  const mentions = surveyOf(facts).mentionsOf(name, facts.fileOf(holder));
  return mentions.some((mention) => {
    const { symbol } = mention;
    const declaration = facts.declarationOf(symbol);
    if ((declaration && replaced.has(declaration)) || callOf(mention, facts)) return false;
    if (symbol && symbol.kind !== 'property') return false;
    if (!facts.contains(scope, mention)) return false;
    if (mention.kind === 'MemberAccess') {
      const isJavaField = symbol?.origin === 'java' && symbol.owner !== undefined;
      return isJavaField && (holder.symbol?.supers?.some((each) => each === symbol.owner) ?? false);
    }
    return !isShadowed(name, mention, holder, facts);
  });
}
