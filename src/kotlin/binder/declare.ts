// Makes the entities of declarations, and gives each declaration its symbol. No type is resolved.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { ancestryOf, overriddenBy, signatureOf } from './hierarchy.js';
import {
  append,
  childScope,
  classifiers,
  classOf,
  type AliasEntity,
  type Callable,
  type CallableNode,
  type ClassEntity,
  type Scope,
  type TopLevel,
  homes,
} from './model.js';
import { variableType } from './types.js';
import { syntheticPropertyName } from '../jvm-names.js';

/** Where a declaration stands: `prefix` begins its qualified name, and a local one has none. */
export interface Container {
  readonly prefix?: string;
  readonly owner?: ClassEntity;
}

export function declareTopLevel(
  node: K.Declaration,
  scope: Scope,
  entry: TopLevel,
): ClassEntity | AliasEntity | Callable {
  const { packageName } = scope.file;
  const container = { prefix: packageName && `${packageName}.` };
  if (node.kind === 'Function' || node.kind === 'Property') {
    const callable = declareCallable(node, scope, container, entry.callables);
    entry.callables.push(callable);
    return callable;
  }
  const entity =
    node.kind === 'Class'
      ? declareClass(node, scope, container)
      : declareAlias(node, scope, container);
  entry.classifiers.push(entity);
  return entity;
}

function newSymbol(
  kind: KotlinSymbol['kind'],
  name: string,
  scope: Scope,
  container: Container,
): KotlinSymbol {
  const symbol: KotlinSymbol = { kind, name, origin: scope.file.origin };
  if (symbol.origin === 'project' && kind !== 'local' && kind !== 'parameter')
    homes.set(symbol, scope.file);
  const { prefix, owner } = container;
  if (prefix !== undefined) symbol.qualifiedName = prefix + name;
  if (owner && isCompanion(owner.node) && kind !== 'class' && kind !== 'constructor') {
    symbol.owner = owner.outer?.symbol;
    symbol.isStatic = true;
  } else if (owner) {
    symbol.owner = owner.symbol;
  }
  return symbol;
}

export function isCompanion(node: K.Class): boolean {
  return node.modifiers.includes('companion');
}

function declareTypeParameters(
  nodes: readonly K.TypeParameter[],
  parent: Scope,
): [Scope, KotlinSymbol[]] {
  if (nodes.length === 0) return [parent, []];
  const scope = childScope(parent, { types: new Map() });
  const symbols = nodes.map((node) => {
    const symbol = (node.symbol = newSymbol('typeParameter', node.name, scope, {}));
    const entity = { kind: 'typeParameter', symbol, node, scope } as const;
    classifiers.set(symbol, entity);
    scope.types?.set(node.name, entity);
    return symbol;
  });
  return [scope, symbols];
}

export function declareAlias(node: K.TypeAlias, parent: Scope, container: Container): AliasEntity {
  const symbol = (node.symbol = newSymbol('class', node.name, parent, container));
  symbol.hasUnknownSupers = true;
  const [scope, typeParameters] = declareTypeParameters(node.typeParameters, parent);
  return { kind: 'alias', symbol, node, scope, typeParameters };
}

/** In a library, the overloads among `namesakes` share one symbol. */
export function declareCallable(
  node: CallableNode,
  parent: Scope,
  container: Container,
  namesakes: readonly Callable[] = [],
): Callable {
  const isConstructor = node.kind === 'Constructor' || node.kind === 'PrimaryConstructor';
  const isVariable = node.kind === 'Property' || node.kind === 'Parameter';
  const symbolKind = isConstructor ? 'constructor' : isVariable ? 'property' : 'function';
  const isLibrary = parent.file.origin !== 'project';
  const shared = isLibrary && namesakes.find(({ symbol }) => symbol.kind === symbolKind)?.symbol;
  const symbol =
    shared || newSymbol(symbolKind, isConstructor ? '<init>' : node.name, parent, container);
  node.symbol = symbol;
  const { owner } = container;
  const ownParameters =
    isConstructor || node.kind === 'Parameter' ? [] : (node.typeParameters ?? []);
  const [scope, declared] = declareTypeParameters(ownParameters, parent);
  const typeParameters = isConstructor ? (owner?.typeParameters ?? []) : declared;
  const kind = isVariable ? 'variable' : 'function';
  const callable: Callable = { kind, symbol, node, scope, owner, typeParameters };
  if (shared) shared.isOverloaded = true;
  else if (isLibrary && owner && !isConstructor) describeLibraryMember(symbol, owner);
  if (symbol.origin === 'java' && !isVariable) describeJavaSignature(callable, Boolean(shared));
  return callable;
}

/** Overloads share a symbol, which then says only what holds for all of them. */
function describeJavaSignature(callable: Callable, isShared: boolean): void {
  const { symbol, node } = callable;
  const isGeneric = node?.kind === 'Function' && node.typeParameters.length > 0;
  symbol.isGeneric = !isShared || symbol.isGeneric === isGeneric ? isGeneric : undefined;
  defineLazily(symbol, 'parameterClasses', () =>
    isShared
      ? undefined
      : signatureOf(callable).parameters.map(({ type, isVararg }) =>
          isVararg ? undefined : classOf(type)?.symbol.qualifiedName,
        ),
  );
}

function describeLibraryMember(symbol: KotlinSymbol, owner: ClassEntity): void {
  defineLazily(symbol, 'supers', () => {
    const overloads = owner.members.get(symbol.name) ?? [];
    return [...new Set(overloads.flatMap(overriddenBy).map((callable) => callable.symbol))];
  });
  if (symbol.origin === 'java' && symbol.kind === 'function' && !symbol.isStatic) {
    defineLazily(symbol, 'syntheticProperty', () => syntheticPropertyOf(symbol.name, owner));
  }
}

/** Only where Kotlin is sure to have the property, and to read and write it through these methods. */
function syntheticPropertyOf(accessor: string, owner: ClassEntity): string | undefined {
  const [, prefix, rest] = /^(get|set|is)([A-Z].*)/.exec(accessor) ?? [];
  if (rest === undefined) return undefined;
  const only = (name: string, count: number): K.Function | undefined => {
    const [{ node } = {}, ...others] = owner.members.get(name) ?? [];
    const isPlain =
      node?.kind === 'Function' &&
      node.typeParameters.length === 0 &&
      !node.parameters[0]?.modifiers.length;
    return isPlain && others.length === 0 && node.parameters.length === count ? node : undefined;
  };
  const own = only(accessor, prefix === 'set' ? 1 : 0);
  const test = prefix === 'get' ? undefined : only(`is${rest}`, 0);
  const getter = test ?? (prefix === 'is' ? undefined : only(`get${rest}`, 0));
  const result = spelling(getter?.returnType);
  if (!own || !getter || result === 'Unit' || (test && result !== 'Boolean')) return undefined;
  if (prefix === 'set') {
    const isHidden = (node: K.Function): boolean => node.modifiers.includes('protected');
    if (spelling(own.parameters[0]?.typeRef) !== result || isHidden(own) !== isHidden(getter))
      return undefined;
  }
  return test ? `is${rest}` : syntheticPropertyName(rest);
}

/** The class of a type in a Java stub, where one class has one name, mutability aside. */
function spelling(type: K.Type | undefined): string {
  return type?.kind === 'NamedType' ? type.name.replace(/^kotlin\.|Mutable/g, '') : '';
}

/** Supertypes cannot be resolved until all classes are declared, and most are never asked for. */
export function defineLazily<Key extends keyof KotlinSymbol>(
  symbol: KotlinSymbol,
  key: Key,
  compute: () => KotlinSymbol[Key],
): void {
  const set = (value: KotlinSymbol[Key]): KotlinSymbol[Key] => {
    Object.defineProperty(symbol, key, { value, writable: true });
    return value;
  };
  Object.defineProperty(symbol, key, {
    configurable: true,
    enumerable: true,
    get: () => set(compute()),
    set,
  });
}

export function declareClass(node: K.Class, parent: Scope, container: Container): ClassEntity {
  const name = node.name || (isCompanion(node) ? 'Companion' : '');
  const symbol = (node.symbol = newSymbol('class', name, parent, container));
  const outer = container.owner;
  const statics: Mutable<Scope> = childScope(parent);
  const [header, typeParameters] = declareTypeParameters(node.typeParameters, statics);
  const body: Mutable<Scope> = childScope(header);
  const isInPackage = container.prefix !== undefined && container.prefix !== '';
  const selfType: K.NamedType = {
    ...variableType(symbol),
    name: outer ? `${outer.selfType.name}.${name}` : name,
    args: typeParameters.map((parameter) => ({
      kind: 'TypeArgument',
      typeRef: variableType(parameter),
    })),
    importPath: outer ? outer.selfType.importPath : isInPackage ? symbol.qualifiedName : undefined,
  };
  const entity: ClassEntity = {
    kind: 'class',
    symbol,
    node,
    outer,
    statics,
    header,
    body,
    typeParameters,
    selfType,
    members: new Map(),
    staticMembers: new Map(),
    nested: new Map(),
    constructors: [],
    memberCache: new Map(),
  };
  statics.staticsOf = entity;
  body.receiver = { type: selfType, label: name, owner: entity };
  classifiers.set(symbol, entity);
  defineLazily(symbol, 'supers', () => [...ancestryOf(entity).types.keys()].slice(1));
  defineLazily(symbol, 'hasUnknownSupers', () => ancestryOf(entity).isIncomplete);
  if (node.modifiers.includes('fun')) symbol.isFunctional = true;
  declareConstructors(entity);
  declareMembers(entity);
  return entity;
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

function containerOf(owner: ClassEntity, named: ClassEntity | undefined = owner): Container {
  const { qualifiedName } = named.symbol;
  return { prefix: qualifiedName && `${qualifiedName}.`, owner };
}

function declareConstructors(owner: ClassEntity): void {
  const { node, header: scope, constructors, typeParameters } = owner;
  const container = containerOf(owner);
  const secondary = node.members.filter((member) => member.kind === 'Constructor');
  for (const constructor of [node.primaryConstructor ?? [], secondary].flat()) {
    constructors.push(declareCallable(constructor, scope, container, constructors));
  }
  if (constructors.length === 0 && node.keyword === 'class') {
    const symbol = newSymbol('constructor', '<init>', scope, container);
    constructors.push({
      kind: 'function',
      symbol,
      scope,
      owner,
      typeParameters,
      signature: { parameters: [] },
    });
  }
  for (const constructor of constructors) constructor.result = owner.selfType;
}

function declareMembers(owner: ClassEntity): void {
  const { node, body, statics, members } = owner;
  const container = containerOf(owner, isCompanion(node) ? owner.outer : owner);
  const add = (member: K.Function | K.Property | K.Parameter): void =>
    append(
      members,
      member.name,
      declareCallable(member, body, container, members.get(member.name)),
    );

  node.primaryConstructor?.parameters.filter(({ binding }) => binding).forEach(add);
  for (const entry of node.entries) {
    const symbol = (entry.symbol = newSymbol('enumEntry', entry.name, body, container));
    const callable: Callable = {
      kind: 'variable',
      symbol,
      scope: body,
      typeParameters: [],
      result: owner.selfType,
    };
    append(owner.staticMembers, entry.name, callable);
  }
  for (const member of node.members) {
    if (member.kind === 'Function' || member.kind === 'Property') {
      add(member);
    } else if (member.kind === 'TypeAlias') {
      owner.nested.set(member.name, declareAlias(member, statics, containerOf(owner)));
    } else if (member.kind === 'Class') {
      const seesInstance = member.modifiers.includes('inner') || node.keyword === 'object';
      const nested = declareClass(member, seesInstance ? body : statics, containerOf(owner));
      owner.nested.set(nested.symbol.name, nested);
      if (isCompanion(member)) owner.companion = nested;
    }
  }
}

/** Adds a local variable or a parameter to a scope. */
export function declareVariable(
  kind: 'local' | 'parameter',
  name: string,
  result: K.Type,
  scope: Scope,
): KotlinSymbol {
  const symbol = newSymbol(kind, name, scope, {});
  addLocal({ kind: 'variable', symbol, scope, typeParameters: [], result }, scope);
  return symbol;
}

export function addLocal(callable: Callable, scope: Scope): void {
  append((scope.locals ??= new Map<string, Callable[]>()), callable.symbol.name, callable);
}
