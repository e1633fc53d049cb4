// Finds the classes that names stand for, and turns written types into resolved ones.
import type * as K from '../ast.js';
import { ancestryOf } from './hierarchy.js';
import { defaultImports } from './library.js';
import {
  classOf,
  type AliasEntity,
  type ClassEntity,
  type Classifier,
  type FileScope,
  type Scope,
  type TypeVariable,
} from './model.js';
import { functionType, substitute, UNKNOWN, variableType, withNullability } from './types.js';

/** Looks up a name that may be dotted. */
export function findClassifier(name: string, scope: Scope): Classifier | undefined {
  if (!name.includes('.')) return findSimpleClassifier(name, scope);
  const [first = '', ...rest] = name.split('.');
  const outermost = findSimpleClassifier(first, scope);
  return outermost ? rest.reduce(findNested, outermost) : findQualified(name, scope.file);
}

function findSimpleClassifier(name: string, from: Scope): Classifier | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found =
      scope.types?.get(name) ?? (scope.staticsOf && findInherited(scope.staticsOf, name));
    if (found) return found;
  }
  const { classifierCache } = from.file;
  if (!classifierCache.has(name)) classifierCache.set(name, findImported(name, from.file));
  return classifierCache.get(name);
}

function findInherited(entity: ClassEntity, name: string): Classifier | undefined {
  for (const type of ancestryOf(entity).types.values()) {
    const ancestor = classOf(type);
    // The nested classes of an interface are not inherited.
    if (ancestor !== entity && ancestor?.node.keyword === 'interface') continue;
    const found = ancestor?.nested.get(name) ?? ancestor?.companion?.nested.get(name);
    if (found) return found;
  }
  return undefined;
}

function findImported(name: string, file: FileScope): Classifier | undefined {
  const paths = file.imports.get(name);
  if (paths) return paths.map((path) => findQualified(path, file)).find(Boolean);
  // In a Java stub, a simple name is always one of Kotlin's own types.
  const ownPackage = file.origin === 'java' ? [] : [file.packageName];
  for (const container of [...ownPackage, ...file.wildcards]) {
    const path = container ? `${container}.${name}` : name;
    if (container === 'java.util' && HIDDEN_FROM_WILDCARDS.has(name)) continue;
    if (file.lookUp(path)?.classifiers.length) return findQualified(path, file);
    const nested = file.wildcards.includes(container) && findQualified(path, file);
    if (nested) return nested;
  }
  return defaultImports(name).classifiers[0];
}

/** `import java.util.*` leaves these names to Kotlin's collections. */
const HIDDEN_FROM_WILDCARDS = new Set([
  'Collection',
  'Iterator',
  'List',
  'ListIterator',
  'Map',
  'Set',
]);

export function findQualified(path: string, file: FileScope): Classifier | undefined {
  const declared = file.lookUp(path)?.classifiers ?? [];
  // Source sets and modules may declare one name several times.
  if (declared.length > 1) return declared.find((entity) => fileOf(entity) === file);
  if (declared.length === 1) return declared[0];
  const dot = path.lastIndexOf('.');
  return dot < 0
    ? undefined
    : findNested(findQualified(path.slice(0, dot), file), path.slice(dot + 1));
}

function fileOf(entity: Classifier): FileScope {
  return (entity.kind === 'class' ? entity.body : entity.scope).file;
}

function findNested(outer: Classifier | undefined, name: string): Classifier | undefined {
  return classBehind(outer)?.nested.get(name);
}

/** The class that it is, or is an alias of. */
export function classBehind(entity: Classifier | undefined): ClassEntity | undefined {
  if (entity?.kind === 'alias') return classOf(expansionOf(entity));
  return entity?.kind === 'class' ? entity : undefined;
}

function expansionOf(alias: AliasEntity): K.Type {
  if (!alias.expansion) {
    alias.expansion = UNKNOWN;
    alias.expansion = resolveType(alias.node.typeRef, alias.scope);
  }
  return alias.expansion;
}

export function boundsOf(variable: TypeVariable): readonly K.Type[] {
  return (variable.bounds ??= variable.node.bounds.map((bound) =>
    resolveType(bound, variable.scope),
  ));
}

/** Gives each name in a written type its symbol, and returns a copy with aliases expanded. */
export function resolveType(written: K.Type | undefined, scope: Scope): K.Type {
  if (!written) return UNKNOWN;
  switch (written.kind) {
    case 'NamedType':
      return resolveNamedType(written, scope);
    case 'FunctionType': {
      const type = functionType(
        written.receiver && resolveType(written.receiver, scope),
        written.parameters.map(({ typeRef }) => resolveType(typeRef, scope)),
        resolveType(written.returnType, scope),
      );
      const contextTypes = written.contextTypes?.map((context) => resolveType(context, scope));
      return { ...type, contextTypes, isSuspend: written.isSuspend, nullable: written.nullable };
    }
    case 'IntersectionType': {
      const [left, right] = [resolveType(written.left, scope), resolveType(written.right, scope)];
      return { kind: 'IntersectionType', left, right, nullable: false };
    }
  }
}

function resolveNamedType(written: K.NamedType, scope: Scope): K.Type {
  const args = written.args.map(({ variance, typeRef }): K.TypeArgument => ({
    kind: 'TypeArgument',
    variance,
    typeRef: typeRef && resolveType(typeRef, scope),
  }));
  const entity = written.outer
    ? classOf(resolveType(written.outer, scope))?.nested.get(written.name)
    : findClassifier(written.name, scope);
  written.symbol = entity?.symbol;
  // In the stub of a Java class, `T?` stands for `T!`, and `@Nullable T?` for `T?`.
  const platform =
    (scope.file.origin === 'java' && written.nullable && !written.annotations?.length) || undefined;
  const nullable = written.nullable && !platform;

  if (!entity) return { kind: 'NamedType', name: written.name, args, nullable, platform };
  if (entity.kind === 'typeParameter')
    return { ...variableType(entity.symbol), nullable, platform };
  if (entity.kind === 'class') {
    const isPlain = args.length === 0 && entity.typeParameters.length === 0 && !written.nullable;
    return isPlain ? entity.selfType : { ...entity.selfType, args, nullable, platform };
  }
  const bindings = new Map(
    entity.typeParameters.map((symbol, at) => [symbol, args[at]?.typeRef ?? UNKNOWN]),
  );
  const type = substitute(expansionOf(entity), bindings);
  // A written type shows no more than its own `?`, which would mislead for an alias of `T?`.
  written.symbol = type.nullable ? undefined : (classOf(type)?.symbol ?? entity.symbol);
  return nullable ? withNullability(type, true) : type;
}
