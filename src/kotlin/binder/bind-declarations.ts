import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { bindArguments, levelOfConstructors, markAsPossiblyUsed, resolve } from './bind-calls.js';
import { bindExpression } from './bind-expressions.js';
import { bindBody } from './bind-statements.js';
import type { Context } from './context.js';
import {
  addLocal,
  declareAlias,
  declareCallable,
  declareClass,
  declareVariable,
} from './declare.js';
import { ancestryOf, asSupertype, overriddenBy, signatureOf } from './hierarchy.js';
import { builtin } from './library.js';
import {
  childScope,
  classOf,
  hasModifier,
  type Callable,
  type ClassEntity,
  type Classifier,
  type Scope,
} from './model.js';
import { resolveType } from './resolve-type.js';
import { functionType, isPlatform, projected, UNKNOWN } from './types.js';

/** Each level costs a few dozen frames of the stack. */
const MAX_INFERENCE_DEPTH = 20;

/** The type of a variable, or what a function returns. One that is not written is inferred now. */
export function resultOf(callable: Callable, context: Context): K.Type {
  callable.result ??= writtenResultOf(callable);
  if (
    !callable.result &&
    callable.symbol.origin === 'project' &&
    context.inferenceDepth < MAX_INFERENCE_DEPTH
  ) {
    context.inferenceDepth++;
    context.isolated(() => bindCallable(callable, context));
    context.inferenceDepth--;
  }
  return callable.result ?? UNKNOWN;
}

function writtenResultOf({ node, scope }: Callable): K.Type | undefined {
  switch (node?.kind) {
    case 'Function': {
      if (!node.returnType)
        return node.body && node.body.kind !== 'Block' ? undefined : builtin('Unit');
      const type = resolveType(node.returnType, scope);
      // Only the stub of a Java method that may return null has an annotation.
      return isPlatform(type) && node.annotations.length > 0 ? { ...type, nullable: true } : type;
    }
    case 'Property':
      return node.typeRef && resolveType(node.typeRef, scope);
    case 'Parameter':
      return parameterType(node, scope);
    default:
      return undefined;
  }
}

function parameterType({ typeRef, modifiers }: K.Parameter, scope: Scope): K.Type {
  const type = resolveType(typeRef, scope);
  if (!modifiers.includes('vararg')) return type;
  const name = /^kotlin\.(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/.exec(
    classOf(type)?.symbol.qualifiedName ?? '',
  )?.[1];
  if (name && !type.nullable) return builtin(`${name}Array`);
  const array = builtin('Array');
  const args: K.TypeArgument[] = [{ kind: 'TypeArgument', variance: 'out', typeRef: type }];
  return array.kind === 'NamedType' ? { ...array, args } : array;
}

export function bindAnnotations(
  annotations: readonly K.Annotation[],
  scope: Scope,
  context: Context,
): void {
  for (const { typeRef, args } of annotations) {
    resolveType(typeRef, scope);
    for (const { value } of args) bindExpression(value, scope, context);
  }
}

function bindBounds(parameters: readonly K.TypeParameter[] | undefined, scope: Scope): void {
  for (const { bounds } of parameters ?? []) for (const bound of bounds) resolveType(bound, scope);
}

/** Returns a scope that has the parameters. */
export function bindParameters(
  parameters: readonly K.Parameter[],
  parent: Scope,
  context: Context,
): Scope {
  const scope = childScope(parent);
  for (const parameter of parameters) {
    const type = parameterType(parameter, scope);
    bindAnnotations(parameter.annotations, parent, context);
    if (parameter.defaultValue) bindExpression(parameter.defaultValue, scope, context, type);
    if (parameter.binding && parameter.symbol) {
      addLocal(
        { kind: 'variable', symbol: parameter.symbol, scope, typeParameters: [], result: type },
        scope,
      );
    } else {
      parameter.symbol = declareVariable('parameter', parameter.name, type, scope);
    }
  }
  return scope;
}

/** Binds a function or a property, once. */
export function bindCallable(callable: Callable, context: Context): void {
  const { node, owner } = callable;
  if (callable.isBound || (node?.kind !== 'Function' && node?.kind !== 'Property')) return;
  callable.isBound = true;
  callable.result ??= writtenResultOf(callable);
  bindAnnotations(node.annotations, callable.scope, context);
  bindBounds(node.typeParameters, callable.scope);
  let scope = callable.scope;
  if (node.contextParameters) {
    const hasReceivers = node.contextParameters.some(({ name }) => name === '');
    scope = bindParameters(node.contextParameters, scope, context);
    if (hasReceivers) scope = childScope(scope, { receiver: { type: UNKNOWN } });
  }
  const { receiver } = signatureOf(callable);
  if (receiver) scope = childScope(scope, { receiver: { type: receiver, label: node.name } });

  if (node.kind === 'Function') {
    const inner = bindParameters(node.parameters, scope, context);
    const type = bindFunctionBody(node.body, inner, callable.result, context);
    callable.result ??= type;
  } else {
    const type = bindPropertyValue(node, owner ? initializerScope(owner, context) : scope, context);
    callable.result ??= type;
    bindAccessors(node, callable, childScope(scope, { fieldOf: callable }), context);
  }
}

function bindFunctionBody(
  body: K.Function['body'],
  scope: Scope,
  expected: K.Type | undefined,
  context: Context,
): K.Type {
  if (!body) return UNKNOWN;
  if (body.kind === 'Block') return bindBody(body, scope, context);
  bindExpression(body, scope, context, expected ?? builtin('Any'));
  return context.valueTypeOf(body);
}

/** The type that the initializer or the delegate gives, if there is one. */
function bindPropertyValue(node: K.Property, scope: Scope, context: Context): K.Type | undefined {
  if (node.backingField) bindParameters([node.backingField], scope, context);
  if (node.delegate) {
    const lazy = classOf(builtin('Lazy'));
    const delegate = bindExpression(node.delegate, scope, context);
    return projected(lazy && asSupertype(delegate, lazy)?.args[0]);
  }
  const written = node.typeRef && resolveType(node.typeRef, scope);
  return node.initializer && bindFunctionBody(node.initializer, scope, written, context);
}

function bindAccessors(
  { getter, setter }: K.Property,
  property: Callable,
  scope: Scope,
  context: Context,
): void {
  if (getter) {
    bindAnnotations(getter.annotations, scope, context);
    const written = getter.returnType && resolveType(getter.returnType, scope);
    const type = bindFunctionBody(getter.body, scope, property.result, context);
    property.result ??= written ?? (getter.body?.kind === 'Block' ? UNKNOWN : type);
  }
  if (setter) {
    bindAnnotations(setter.annotations, scope, context);
    const inner = childScope(scope);
    const { parameter } = setter;
    if (parameter) {
      resolveType(parameter.typeRef, scope);
      parameter.symbol = declareVariable(
        'parameter',
        parameter.name,
        property.result ?? UNKNOWN,
        inner,
      );
    }
    bindFunctionBody(setter.body, inner, undefined, context);
  }
}

export function bindLocalDeclaration(node: K.Declaration, scope: Scope, context: Context): void {
  switch (node.kind) {
    case 'Class':
      bindLocalClass(node, scope, context);
      break;
    case 'TypeAlias':
      (scope.types ??= new Map<string, Classifier>()).set(node.name, declareAlias(node, scope, {}));
      break;
    case 'Function': {
      const callable = declareCallable(node, scope, {});
      addLocal(callable, scope);
      bindCallable(callable, context);
      break;
    }
    case 'Property': {
      bindAnnotations(node.annotations, scope, context);
      const inferred = bindPropertyValue(node, scope, context) ?? UNKNOWN;
      const type = node.typeRef ? resolveType(node.typeRef, scope) : inferred;
      node.symbol = declareVariable('local', node.name, type, scope);
    }
  }
}

export function bindAnonymousFunction(node: K.Function, scope: Scope, context: Context): K.Type {
  const callable = declareCallable(node, scope, {});
  bindCallable(callable, context);
  const { receiver, parameters } = signatureOf(callable);
  return functionType(
    receiver,
    parameters.map(({ type }) => type),
    resultOf(callable, context),
  );
}

export function bindLocalClass(node: K.Class, scope: Scope, context: Context): K.Type {
  const entity = declareClass(node, scope, {});
  if (node.name) (scope.types ??= new Map<string, Classifier>()).set(node.name, entity);
  bindClass(entity, context, true);
  return entity.selfType;
}

/** What initializers see: the members, and before them the constructor's plain parameters. */
function initializerScope(entity: ClassEntity, context: Context): Scope {
  const locals = new Map(constructorScope(entity, context).locals);
  for (const [name, [variable]] of locals)
    if (variable?.symbol.kind === 'property') locals.delete(name);
  return locals.size > 0 ? childScope(entity.body, { locals }) : entity.body;
}

function constructorScope(entity: ClassEntity, context: Context): Scope {
  if (!entity.constructorScope) {
    // A default value may ask for the type of a property, whose initializer comes back here.
    entity.constructorScope = entity.header;
    entity.constructorScope = bindParameters(
      entity.node.primaryConstructor?.parameters ?? [],
      entity.header,
      context,
    );
  }
  return entity.constructorScope;
}

/** The members of a local class see the smart casts of the code around it. */
export function bindClass(entity: ClassEntity, context: Context, isLocal = false): void {
  const { node, header } = entity;
  const bindPart = (bind: () => void): void => (isLocal ? bind() : context.isolated(bind));
  context.classes.push(entity);
  bindAnnotations(
    [...node.annotations, ...(node.primaryConstructor?.annotations ?? [])],
    header,
    context,
  );
  bindBounds(node.typeParameters, header);
  bindPart(() => bindSupertypes(entity, constructorScope(entity, context), context));
  for (const entry of node.entries) bindPart(() => bindEntry(entry, entity, context));
  for (const member of [...entity.members.values()].flat()) {
    bindPart(() => bindCallable(member, context));
    if (!hasModifier(member, 'override')) continue;
    member.symbol.supers = overriddenBy(member).map(({ symbol }) => symbol);
    member.symbol.hasUnknownSupers =
      ancestryOf(entity).isIncomplete || member.symbol.supers.length === 0;
  }
  for (const member of node.members) {
    if (member.kind === 'Init')
      bindPart(() => bindBody(member.body, initializerScope(entity, context), context));
    if (member.kind === 'Constructor') bindPart(() => bindConstructor(member, entity, context));
  }
  for (const nested of entity.nested.values()) bindClassifier(nested, context, isLocal);
}

export function bindClassifier(entity: Classifier, context: Context, isLocal = false): void {
  if (entity.kind === 'class') bindClass(entity, context, isLocal);
  if (entity.kind === 'alias') resolveType(entity.node.typeRef, entity.scope);
}

function bindSupertypes({ node, header }: ClassEntity, scope: Scope, context: Context): void {
  for (const supertype of node.supertypes) {
    const type = resolveType(supertype.typeRef, header);
    supertype.symbol =
      supertype.args && bindConstructorCall(classOf(type), supertype.args, scope, context);
    if (supertype.delegate) bindExpression(supertype.delegate, scope, context);
  }
}

function bindConstructorCall(
  target: ClassEntity | undefined,
  args: readonly K.Argument[],
  scope: Scope,
  context: Context,
): KotlinSymbol | undefined {
  const operands = bindArguments(args, scope, context);
  const { symbol } = resolve(
    [levelOfConstructors(target)],
    { name: '<init>', operands, scope },
    context,
  );
  if (!symbol)
    markAsPossiblyUsed(target?.constructors.map((constructor) => constructor.symbol) ?? []);
  return symbol;
}

function bindEntry(entry: K.EnumEntry, owner: ClassEntity, context: Context): void {
  bindAnnotations(entry.annotations, owner.header, context);
  entry.constructorSymbol = bindConstructorCall(owner, entry.args, owner.header, context);
  if (!entry.members) return;
  const typeRef: K.NamedType = {
    kind: 'NamedType',
    name: owner.node.name,
    args: [],
    nullable: false,
  };
  const body: K.Class = {
    kind: 'Class',
    keyword: 'object',
    name: '',
    modifiers: [],
    annotations: [],
    typeParameters: [],
    supertypes: [{ kind: 'Supertype', typeRef }],
    entries: [],
    members: entry.members,
  };
  bindLocalClass(body, owner.header, context);
}

function bindConstructor(node: K.Constructor, owner: ClassEntity, context: Context): void {
  const { delegation, body } = node;
  bindAnnotations(node.annotations, owner.header, context);
  const scope = bindParameters(node.parameters, owner.header, context);
  if (delegation) {
    const superclass = ancestryOf(owner).parents.find((parent) => parent.node.keyword === 'class');
    const target = delegation.target === 'this' ? owner : superclass;
    delegation.symbol = bindConstructorCall(target, delegation.args, scope, context);
  }
  if (body) bindBody(body, childScope(owner.body, { locals: scope.locals }), context);
}
