import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { bindArguments, levelOfConstructors, markAsPossiblyUsed, resolve } from './bind-calls.js';
import { bindExpression } from './bind-expressions.js';
import { bindBody } from './bind-statements.js';
import type { Context } from './context.js';
import { declareClass } from './declare.js';
import { ancestryOf, overriddenBy } from './hierarchy.js';
import {
  childScope,
  classOf,
  hasModifier,
  type ClassEntity,
  type Classifier,
  type Scope,
} from './model.js';
import { resolveType } from './resolve-type.js';
import { bindAnnotations, bindBounds, bindCallable, bindParameters } from './bind-declarations.js';

export function bindLocalClass(node: K.Class, scope: Scope, context: Context): K.Type {
  const entity = declareClass(node, scope, {});
  if (node.name) (scope.types ??= new Map<string, Classifier>()).set(node.name, entity);
  bindClass(entity, context, true);
  return entity.selfType;
}

/** What initializers see: the members, and before them the constructor's plain parameters. */
export function initializerScope(entity: ClassEntity, context: Context): Scope {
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
