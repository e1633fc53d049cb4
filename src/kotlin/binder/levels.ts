// Lists what a name may stand for, in the order in which Kotlin tries it.
import type * as K from '../ast.js';
import type { Context } from './context.js';
import { generatedMember, generatedStatic, syntheticProperty } from './generated.js';
import { ancestryOf, isExtension, membersOf, signatureOf, upperBounds } from './hierarchy.js';
import { builtin, defaultImports } from './library.js';
import {
  classOf,
  hasModifier,
  type Ancestry,
  type Callable,
  type Candidate,
  type ClassEntity,
  type FileScope,
  type Level,
  type Scope,
} from './model.js';
import { classBehind, findQualified } from './resolve-type.js';
import { hasUnseenMembers } from './subtyping.js';

/** A receiver's declared type, and then the types that it may have been smart cast to. */
export type ReceiverTypes = readonly K.Type[];

const closed = (candidates: readonly Candidate[]): Level => ({ candidates, isOpen: false });
const plain = (callables: readonly Callable[]): Level =>
  closed(callables.map((callable) => ({ callable })));
const isPlain = ({ callable }: Candidate): boolean => !isExtension(callable);

/** For a name with no receiver. `constructors` are those of the class of that name, if any. */
export function* levelsOfName(
  name: string,
  from: Scope,
  context: Context,
  constructors: readonly Callable[] = [],
): Generator<Level> {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const locals = scope.locals?.get(name);
    if (locals) yield plain(locals.filter((local) => !isExtension(local)));
  }
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.receiver)
      yield* levelsOfMember(context.typesOfReceiver(scope.receiver), name, from, context);
    if (!scope.staticsOf) continue;
    for (const owner of ancestryOf(scope.staticsOf).superclasses) {
      yield* levelsOfStatic(owner, name, from, context);
    }
  }
  const [first, ...rest] = topLevels(name, from.file);
  // A factory function ranks with the constructors of the class that it is named after.
  const ranked = [...plain(constructors).candidates, ...(first?.candidates.filter(isPlain) ?? [])];
  yield { candidates: ranked, isOpen: first?.isOpen ?? false };
  for (const { candidates, isOpen } of rest)
    yield { candidates: candidates.filter(isPlain), isOpen };
}

/** For `Owner.name`, but for the instance members of an object. */
export function* levelsOfStatic(
  owner: ClassEntity,
  name: string,
  from: Scope,
  context: Context,
): Generator<Level> {
  const statics = owner.staticMembers.get(name) ?? generatedStatic(owner, name);
  if (statics) yield plain([statics].flat());
  if (!owner.companion) return;
  const types = [owner.companion.selfType];
  if (owner.symbol.origin === 'java') yield memberLevel(types, name, from);
  else yield* levelsOfMember(types, name, from, context);
}

/** For `receiver.name`: members, and then extensions. */
export function* levelsOfMember(
  types: ReceiverTypes,
  name: string,
  from: Scope,
  context: Context,
): Generator<Level> {
  yield memberLevel(types, name, from);
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const locals = scope.locals?.get(name);
    if (locals) yield extending(types, plain(locals));
    // Member extensions of unknown classes are too rare to doubt every extension call for.
    for (const type of implicitTypes(scope, context)) {
      const members = candidatesIn(type, name, from);
      if (members.length > 0) yield extending(types, closed(members));
    }
  }
  for (const level of topLevels(name, from.file)) yield extending(types, level);
}

/** The types of the receiver, or of the companions, that this one scope brings in. */
function implicitTypes({ receiver, staticsOf }: Scope, context: Context): readonly K.Type[] {
  if (receiver) return context.typesOfReceiver(receiver);
  return staticsOf ? ancestryOf(staticsOf).companions : NO_TYPES;
}

const NO_TYPES: readonly K.Type[] = [];

function extending(types: ReceiverTypes, level: Level): Level {
  const candidates: Candidate[] = [];
  for (const [index, extended] of types.entries()) {
    const entity = classOf(extended);
    const ancestry = entity && ancestryOf(entity);
    for (const { callable, dispatch } of level.candidates) {
      if (!isExtension(callable) || (ancestry && cannotExtend(callable, ancestry))) continue;
      candidates.push({ callable, dispatch, extended, isDoubtful: index > 0 });
    }
  }
  return { candidates, isOpen: level.isOpen };
}

/** A quick test that rules out most of the dozens of overloads that a library extension has. */
function cannotExtend(extension: Callable, { types, isIncomplete }: Ancestry): boolean {
  const wanted = classOf(signatureOf(extension).receiver)?.symbol;
  return (
    wanted?.origin === 'kotlin' && wanted.name !== 'Any' && !isIncomplete && !types.has(wanted)
  );
}

function memberLevel(types: ReceiverTypes, name: string, from: Scope): Level {
  const candidates: Candidate[] = [];
  for (const [index, type] of types.entries()) {
    if (candidates.length > 0 && !candidates[0]?.isDoubtful) break;
    const isDoubtful = index > 0 || type.nullable;
    for (const { callable, dispatch } of candidatesIn(type, name, from)) {
      if (isExtension(callable) || candidates.some((other) => other.callable === callable))
        continue;
      candidates.push({ callable, dispatch, extended: undefined, isDoubtful });
    }
  }
  return { candidates, isOpen: types.some((type) => upperBounds(type).some(hasUnseenMembers)) };
}

function candidatesIn(dispatch: K.Type, name: string, from: Scope): Candidate[] {
  const candidates: Candidate[] = [];
  for (const bound of upperBounds(dispatch)) {
    const entity = classOf(bound) ?? classOf(builtin('Any'));
    if (!entity) continue;
    const declared = membersOf(entity, name);
    const isHidden = declared.some(({ kind }) => kind === 'variable');
    const generated =
      generatedMember(entity, name) ?? (isHidden ? undefined : syntheticProperty(entity, name));
    for (const callable of generated ? [...declared, generated] : declared) {
      if (isVisible(callable, from)) candidates.push({ callable, dispatch });
    }
  }
  return candidates;
}

function isVisible(callable: Callable, from: Scope): boolean {
  const { owner } = callable;
  if (!owner || !hasModifier(callable, 'private')) return true;
  const home = owner.outer?.companion === owner ? owner.outer : owner;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.staticsOf === home) return true;
  }
  return home.symbol.name === '';
}

/** Explicit imports, the file's package, wildcard imports, default imports; empty ones left out. */
function topLevels(name: string, file: FileScope): readonly Level[] {
  let levels = file.callableCache.get(name);
  if (!levels) {
    const paths = file.imports.get(name) ?? [];
    const inAll = (containers: readonly string[], find = packageCallables): Level =>
      closed(containers.flatMap((prefix) => find(prefix ? `${prefix}.${name}` : name, file)));
    const isUnseen = (path: string): boolean =>
      importedCallables(path, file).length === 0 && !findQualified(path, file);
    levels = [
      {
        candidates: paths.flatMap((path) => importedCallables(path, file)),
        isOpen: paths.some(isUnseen),
      },
      inAll([file.packageName]),
      inAll(file.wildcards, importedCallables),
      closed(defaultImports(name).callables.map((callable) => ({ callable }))),
    ].filter(({ candidates, isOpen }) => isOpen || candidates.length > 0);
    file.callableCache.set(name, levels);
  }
  return levels;
}

function packageCallables(path: string, file: FileScope): Candidate[] {
  return (file.lookUp(path)?.callables ?? [])
    .filter((callable) => callable.scope.file === file || !hasModifier(callable, 'private'))
    .map((callable) => ({ callable }));
}

/** What a path names in a package, an object, an enum class or among Java statics. */
export function importedCallables(path: string, file: FileScope): Candidate[] {
  if (file.lookUp(path)) return packageCallables(path, file);
  const dot = path.lastIndexOf('.');
  const name = path.slice(dot + 1);
  const owner = dot < 0 ? undefined : classBehind(findQualified(path.slice(0, dot), file));
  if (!owner) return [];
  const holder =
    owner.symbol.origin === 'java' ? owner.companion : owner.node.keyword === 'object' && owner;
  const members = holder
    ? membersOf(holder, name).map((callable) => ({ callable, dispatch: holder.selfType }))
    : [];
  return [...plain(owner.staticMembers.get(name) ?? []).candidates, ...members];
}
