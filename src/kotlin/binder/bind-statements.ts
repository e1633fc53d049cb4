// Binds statements, branches and lambdas. Each returns the type of the value that it gives.
import type * as K from '../ast.js';
import { bindOperator } from './bind-calls.js';
import { bindAnnotations, bindLocalDeclaration } from './bind-declarations.js';
import { bindExpression, bindIndex, noteWrite, setType } from './bind-expressions.js';
import type { Context } from './context.js';
import { declareVariable } from './declare.js';
import { builtin } from './library.js';
import { childScope, type Scope } from './model.js';
import { resolveType } from './resolve-type.js';
import { lambdaTypeOf } from './subtyping.js';
import {
  CALLBACK,
  functionType,
  isNamed,
  isUnknown,
  join,
  parameterTypesOf,
  UNKNOWN,
} from './types.js';

export function bindStatements(
  statements: readonly K.Statement[],
  scope: Scope,
  context: Context,
): K.Type {
  let type = builtin('Unit');
  for (const statement of statements) type = bindStatement(statement, scope, context);
  return type;
}

export function bindBody(body: K.Body, scope: Scope, context: Context): K.Type {
  return bindStatements(
    body.kind === 'Block' ? body.statements : [body],
    childScope(scope),
    context,
  );
}

export function bindStatement(node: K.Statement, scope: Scope, context: Context): K.Type {
  switch (node.kind) {
    case 'Class':
    case 'Function':
    case 'Property':
    case 'TypeAlias':
      bindLocalDeclaration(node, scope, context);
      break;
    case 'DestructuringDeclaration':
      bindAnnotations(node.annotations, scope, context);
      bindExpression(node.initializer, scope, context);
      bindVariable(node.pattern, 'local', context.valueTypeOf(node.initializer), scope, context);
      break;
    case 'Assignment':
      bindAssignment(node, scope, context);
      break;
    case 'For':
      bindFor(node, scope, context);
      break;
    case 'While':
      bindExpression(node.condition, scope, context);
      bindBody(node.body, scope, context);
      break;
    case 'DoWhile': {
      // The condition sees the variables of the body.
      const statements = node.body.kind === 'Block' ? node.body.statements : [node.body];
      bindStatements([...statements, node.condition], childScope(scope), context);
      break;
    }
    default:
      bindExpression(node, scope, context);
      return context.valueTypeOf(node);
  }
  return builtin('Unit');
}

function bindAssignment(
  { operator, target, value }: K.Assignment,
  scope: Scope,
  context: Context,
): void {
  if (target.kind === 'Index' && operator === '=') {
    bindExpression(target.receiver, scope, context);
    setType(target, bindIndex(target, scope, context, value));
    return;
  }
  const type = bindExpression(target, scope, context);
  noteWrite(target, scope, context);
  bindExpression(value, scope, context, operator === '=' ? type : undefined);
}

function bindFor(loop: K.For, scope: Scope, context: Context): void {
  bindExpression(loop.iterable, scope, context);
  const iterator = bindOperator(
    context.typesOf(loop.iterable),
    'iterator',
    [],
    scope,
    context,
  ).type;
  const element = bindOperator([iterator], 'next', [], scope, context).type;
  const inner = childScope(scope);
  bindVariable(loop.variable, 'local', element, inner, context);
  bindBody(loop.body, inner, context);
}

/** Declares what a loop, a lambda, a catch or a destructuring brings into `scope`. */
function bindVariable(
  node: K.Parameter | K.Destructuring,
  kind: 'local' | 'parameter',
  inferred: K.Type,
  scope: Scope,
  context: Context,
): K.Type {
  const type = node.typeRef ? resolveType(node.typeRef, scope) : inferred;
  if (node.kind === 'Parameter') {
    bindAnnotations(node.annotations, scope, context);
    node.symbol = declareVariable(kind, node.name, type, scope);
    return type;
  }
  node.entries.forEach((entry, index) => {
    const isByName = entry.binding !== undefined && !node.hasBrackets;
    if (isByName) context.noteUnresolved(entry.sourceName ?? entry.name, scope.file);
    const component = isByName
      ? UNKNOWN
      : bindOperator([type], `component${index + 1}`, [], scope, context).type;
    bindVariable(entry, 'local', component, scope, context);
  });
  return type;
}

/** `expected` is unknown where the lambda may have a receiver. Returns the type of its result. */
export function bindLambda(
  lambda: K.Lambda,
  expected: K.Type,
  calleeName: string | undefined,
  parent: Scope,
  context: Context,
): K.Type {
  bindAnnotations(lambda.annotations ?? [], parent, context);
  const isPlain = isNamed(expected, 'kotlin.Any');
  const type = isPlain ? functionType(undefined, [], UNKNOWN) : lambdaTypeOf(expected);
  const receiverType = type || expected === CALLBACK ? type?.receiver : UNKNOWN;
  const receiver = receiverType && { type: receiverType, label: lambda.label ?? calleeName };
  const mayHaveIt = lambda.parameters.length === 0 && !lambda.hasBareArrow;
  const mayHideIt = mayHaveIt && !type && seesIt(parent);
  const scope = childScope(parent, { receiver, mayHideIt });

  const given = type ? parameterTypesOf(type) : [UNKNOWN];
  lambda.givenTypes = type && !given.some(isUnknown) ? given : undefined;
  const declared = lambda.parameters.map((parameter, index) =>
    bindVariable(parameter, 'parameter', given[index] ?? UNKNOWN, scope, context),
  );
  const hasIt = mayHaveIt && !mayHideIt && given.length === 1;
  lambda.implicitParameter = hasIt
    ? declareVariable('parameter', 'it', given[0] ?? UNKNOWN, scope)
    : undefined;

  const returnsBefore = context.labelledReturns;
  const last = bindStatements(lambda.statements, childScope(scope), context);
  const result = context.labelledReturns === returnsBefore ? last : UNKNOWN;
  const returnType = type && !isUnknown(type.returnType) ? type.returnType : result;
  setType(
    lambda,
    type ? functionType(type.receiver, mayHaveIt ? given : declared, returnType) : UNKNOWN,
  );
  return result;
}

function seesIt(from: Scope): boolean {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.locals?.has('it')) return true;
  }
  return false;
}

/** A chain of `else if`s is bound in a loop, since generated code has thousands. */
export function bindIf(first: K.If, scope: Scope, context: Context): K.Type {
  const chain: [K.If, K.Type][] = [];
  let rest: K.Body | undefined = first;
  for (; rest?.kind === 'If'; rest = rest.otherwise) {
    bindExpression(rest.condition, scope, context);
    chain.push([rest, bindBody(rest.then, scope, context)]);
  }
  let type = rest && bindBody(rest, scope, context);
  for (const [link, thenType] of chain.reverse()) {
    type = type ? join(thenType, type) : builtin('Unit');
    setType(link, type);
  }
  return type ?? UNKNOWN;
}

export function bindWhen({ subject, branches }: K.When, parent: Scope, context: Context): K.Type {
  const scope = childScope(parent);
  if (subject) bindStatement(subject, scope, context);
  const tested: K.Expr | undefined =
    subject?.kind === 'Property'
      ? { kind: 'Name', name: subject.name, symbol: subject.symbol }
      : subject;
  const types = branches.map(({ conditions, guard, body }) => {
    for (const condition of conditions) {
      if (condition.kind !== 'WhenIs') {
        bindExpression(condition.kind === 'WhenIn' ? condition.range : condition, scope, context);
        continue;
      }
      const type = resolveType(condition.typeRef, scope);
      if (tested) context.noteCast(tested, type);
    }
    if (guard) bindExpression(guard, scope, context);
    return bindBody(body, scope, context);
  });
  const type = types.length > 0 ? types.reduce(join) : UNKNOWN;
  // With no `else`, branches that all jump may still not cover every case.
  const hasElse = branches.some(({ conditions, guard }) => conditions.length === 0 && !guard);
  return hasElse || !isNamed(type, 'kotlin.Nothing') ? type : UNKNOWN;
}

export function bindTry(
  { body, catches, finalizer }: K.Try,
  scope: Scope,
  context: Context,
): K.Type {
  let type = bindBody(body, scope, context);
  for (const handler of catches) {
    const inner = childScope(scope);
    bindVariable(handler.parameter, 'local', UNKNOWN, inner, context);
    type = join(type, bindBody(handler.body, inner, context));
  }
  if (finalizer) bindBody(finalizer, scope, context);
  return type;
}
