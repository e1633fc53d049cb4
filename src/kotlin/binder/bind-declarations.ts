import type * as K from '../ast.js';
import { bindExpression } from './bind-expressions.js';
import { bindBody } from './bind-statements.js';
import type { Context } from './context.js';
import { addLocal, declareAlias, declareCallable, declareVariable } from './declare.js';
import { asSupertype, signatureOf } from './hierarchy.js';
import { builtin } from './library.js';
import { childScope, classOf, type Callable, type Classifier, type Scope } from './model.js';
import { resolveType } from './resolve-type.js';
import { functionType, isPlatform, projected, UNKNOWN } from './types.js';
import { bindLocalClass, initializerScope } from './bind-classes.js';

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

export function bindBounds(parameters: readonly K.TypeParameter[] | undefined, scope: Scope): void {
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
