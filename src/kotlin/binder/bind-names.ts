// Binds names that are not called: variables, qualifiers, `this` and references.
import type * as K from '../ast.js';
import { levelsAfterDot, markAsPossiblyUsed, resolve } from './bind-calls.js';
import { resultOf } from './bind-declarations.js';
import type { Context } from './context.js';
import { ancestryOf } from './hierarchy.js';
import { levelsOfMember, levelsOfName } from './levels.js';
import { builtin } from './library.js';
import type { Callable, ClassEntity, Level, Receiver, Scope } from './model.js';
import { classBehind, findClassifier, findQualified, resolveType } from './resolve-type.js';
import { isUnknown, UNKNOWN, withNullability } from './types.js';
import { isType } from '../walk.js';

export function bindName(node: K.Name, scope: Scope, context: Context): K.Type {
  const { name } = node;
  node.symbol = undefined;
  const special =
    name === 'it' || name === 'field' ? bindSoftName(name, scope, context) : undefined;
  if (special) return special;
  const local = findLocalVariable(name, scope);
  if (local) {
    node.symbol = local.symbol;
    return resultOf(local, context);
  }
  const { symbol, type } = resolve(levelsOfName(name, scope, context), { name, scope }, context);
  node.symbol = symbol;
  if (symbol) return type;
  const classifier = findClassifier(name, scope);
  const entity = classBehind(classifier);
  if (entity) return bindQualifier(node, entity, context);
  node.symbol = classifier?.symbol;
  context.noteUnresolved(name, scope.file);
  if (context.packageRoots.has(name)) context.qualifiers.set(node, name);
  return type;
}

/** A local outranks everything else, and most names are one. */
function findLocalVariable(name: string, from: Scope): Callable | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const variable = scope.locals?.get(name)?.findLast(({ kind }) => kind === 'variable');
    if (variable) return variable;
  }
  return undefined;
}

/** A type, if the name is a backing field or an `it` whose lambda is in doubt. */
function bindSoftName(name: string, from: Scope, context: Context): K.Type | undefined {
  let isInDoubt = false;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const locals = scope.locals?.get(name);
    if (locals && isInDoubt) {
      markAsPossiblyUsed(locals.map(({ symbol }) => symbol));
      return UNKNOWN;
    }
    if (locals) return undefined;
    if (name === 'field' && scope.fieldOf) return resultOf(scope.fieldOf, context);
    isInDoubt ||= name === 'it' && scope.mayHideIt === true;
  }
  return undefined;
}

function bindQualifier(
  node: K.Name | K.MemberAccess,
  entity: ClassEntity,
  context: Context,
): K.Type {
  node.symbol = entity.symbol;
  context.qualifiers.set(node, entity);
  if (entity.node.keyword === 'object') return entity.selfType;
  return entity.companion && entity.symbol.origin !== 'java' ? entity.companion.selfType : UNKNOWN;
}

export function bindMemberAccess(node: K.MemberAccess, scope: Scope, context: Context): K.Type {
  const { name } = node;
  const qualifier = context.qualifiers.get(node.receiver);
  const path = typeof qualifier === 'string' ? `${qualifier}.${name}` : undefined;
  const nested = typeof qualifier === 'object' ? qualifier.nested.get(name) : undefined;
  const entity = classBehind(path === undefined ? nested : findQualified(path, scope.file));
  if (entity) return bindQualifier(node, entity, context);

  const { symbol, type } = resolve(levelsAfterDot(node, scope, context), { name, scope }, context);
  node.symbol = symbol;
  if (!symbol) context.noteUnresolved(name, scope.file);
  if (!symbol && path !== undefined && path.length < MAX_PATH_LENGTH)
    context.qualifiers.set(node, path);
  return node.isSafe ? withNullability(type, true) : type;
}

const MAX_PATH_LENGTH = 200;

function findReceiver(from: Scope, test: (receiver: Receiver) => boolean): Receiver | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.receiver && test(scope.receiver)) return scope.receiver;
  }
  return undefined;
}

export function bindThis(node: K.This, scope: Scope, context: Context): K.Type {
  const receiver = findReceiver(
    scope,
    ({ label }) => node.label === undefined || label === node.label,
  );
  node.symbol = receiver?.owner?.symbol;
  if (receiver) context.receivers.set(node, receiver);
  return receiver?.type ?? UNKNOWN;
}

export function bindSuper(node: K.Super, scope: Scope): K.Type {
  const written = node.typeRef && resolveType(node.typeRef, scope);
  const isMeant = ({ owner, label }: Receiver): boolean =>
    !!owner && (node.label ?? label) === label;
  const owner = findReceiver(scope, isMeant)?.owner;
  if (!owner) return UNKNOWN;
  const { parents, types } = ancestryOf(owner);
  const only = owner.node.supertypes.length <= 1 ? parents[0]?.symbol : undefined;
  const symbol = written?.kind === 'NamedType' ? written.symbol : only;
  return (symbol && types.get(symbol)) ?? UNKNOWN;
}

/** A receiver that is an expression has been bound. The expected type picks among overloads. */
export function bindReference(node: K.CallableReference, scope: Scope, context: Context): K.Type {
  const { receiver, name } = node;
  let levels: Iterable<Level> = levelsOfName(name, scope, context);
  if (receiver) {
    const qualifier = isType(receiver) ? undefined : context.qualifiers.get(receiver);
    const named = typeof qualifier === 'object' ? qualifier.selfType : undefined;
    const type = isType(receiver)
      ? resolveType(receiver, scope)
      : (named ?? receiver.type ?? UNKNOWN);
    if (name === 'class') {
      const isExact = named?.args.length === 0 && !isUnknown(type);
      return builtin('reflect.KClass', [isExact ? type : UNKNOWN]);
    }
    levels = levelsOfMember([type], name, scope, context);
  }
  const all = [...levels];
  const symbols = new Set(
    all.flatMap(({ candidates }) => candidates.map(({ callable }) => callable.symbol)),
  );
  const firstFound = all.findIndex(({ candidates }) => candidates.length > 0);
  const isCertain = symbols.size === 1 && !all.slice(0, firstFound).some(({ isOpen }) => isOpen);
  node.symbol = isCertain ? [...symbols][0] : undefined;
  if (!isCertain) context.noteUnresolved(name, scope.file, true);
  return UNKNOWN;
}
