import type * as J from '../ast.js';
import { capture, upwardProjection } from '../model/capture.js';
import { UNKNOWN } from '../model/type-factory.js';
import type { JavaType } from '../model/types.js';
import { attributeConstructorCall } from './calls/constructors.js';
import { attributeClass } from './classes.js';
import { canCompleteNormally, isLeftByBreak, isLoop } from './completion.js';
import { attributeAgainst, attributeCondition, attributeExpr } from './expressions.js';
import { thrownByClosing, uncaught } from './inference/exceptions.js';
import { bindingsOf } from './patterns.js';
import { blockScope, declare, type Scope } from './scope.js';
import { attributeCases } from './switches.js';
import { declaredTypeOf } from './symbols/methods.js';
import { SourceClass } from './symbols/source-class.js';
import { enterParameter, SourceVariable } from './symbols/variables.js';
import { resolveType } from './type-nodes.js';

export function attributeStatements(statements: readonly J.Statement[], outer: Scope): Scope {
  let scope = blockScope(outer);
  for (const statement of statements) scope = attributeStatement(statement, scope);
  return scope;
}

/** Returns the scope of the statements that follow. */
export function attributeStatement(statement: J.Statement, scope: Scope): Scope {
  scope.model.offset = statement.start;
  switch (statement.kind) {
    case 'LocalDecl':
      return attributeLocals(statement, scope);
    case 'ClassDecl': {
      const symbol = new SourceClass(statement, 'local', scope);
      attributeClass(symbol);
      return declare(scope, [symbol]);
    }
    case 'If':
      return attributeIf(statement, scope);
    case 'While':
    case 'DoWhile':
    case 'For':
      return attributeLoop(statement, scope);
    case 'Labeled': {
      const jumps = { parent: scope.jumps, statement: statement.body, label: statement.label };
      return { ...attributeStatement(statement.body, { ...scope, jumps }), jumps: scope.jumps };
    }
    case 'Block':
      attributeStatements(statement.statements, scope);
      break;
    case 'ExprStatement':
      attributeExpr(statement.expr, scope);
      break;
    case 'ConstructorCall':
      attributeConstructorCall(statement, scope);
      break;
    case 'ForEach':
      attributeForEach(statement, scope);
      break;
    case 'Switch':
      attributeCases(statement, inside(statement, scope));
      break;
    case 'Break':
    case 'Continue':
      statement.target = jumpTarget(statement, scope);
      break;
    case 'Yield':
      statement.target = scope.yields?.target;
      (scope.yields?.sink ?? attributeExpr)(statement.value, scope);
      break;
    case 'Return':
      if (statement.value) (scope.onReturn ?? attributeExpr)(statement.value, scope);
      break;
    case 'Throw': {
      const exception = attributeExpr(statement.value, scope);
      scope.thrown?.push(exception);
      break;
    }
    case 'Try':
      attributeTry(statement, scope);
      break;
    case 'Synchronized':
      attributeExpr(statement.lock, scope);
      attributeStatement(statement.body, scope);
      break;
    case 'Assert':
      attributeCondition(statement.condition, scope);
      if (statement.message) attributeExpr(statement.message, scope);
      break;
    case 'Empty':
      break;
  }
  return scope;
}

function inside(statement: J.Statement, scope: Scope): Scope {
  return { ...scope, jumps: { parent: scope.jumps, statement } };
}

function jumpTarget(jump: J.Jump, scope: Scope): J.Statement | undefined {
  for (let target = scope.jumps; target; target = target.parent) {
    if (target.label !== jump.label) continue;
    let { statement } = target;
    while (statement.kind === 'Labeled') statement = statement.body;
    if (jump.kind === 'Break' || isLoop(statement)) return statement;
  }
  return undefined;
}

function attributeLocals(declaration: J.LocalDecl, outer: Scope): Scope {
  let scope = outer;
  for (const declarator of declaration.declarators) {
    const { typeNode, initializer } = declarator;
    const type = typeNode ? resolveType(typeNode, scope) : inferredType(initializer, scope);
    scope = declare(scope, [new SourceVariable(declarator, 'local', type, declaration, scope)]);
    if (typeNode && initializer) attributeAgainst(initializer, type, scope);
  }
  return scope;
}

function inferredType(initializer: J.Expr | undefined, scope: Scope): JavaType {
  if (!initializer) return UNKNOWN;
  return upwardProjection(attributeExpr(initializer, scope), scope.model.hierarchy);
}

/** Follows `else if` in a loop, because such chains can be thousands long. */
function attributeIf(first: J.If, outer: Scope): Scope {
  let scope = outer;
  let branch: J.Statement | undefined = first;
  for (; branch?.kind === 'If'; branch = branch.otherwise) {
    attributeCondition(branch.condition, scope);
    const { whenTrue, whenFalse } = bindingsOf(branch.condition);
    attributeStatement(branch.then, declare(scope, whenTrue));
    scope = declare(scope, whenFalse);
  }
  if (branch) attributeStatement(branch, scope);

  const { whenTrue, whenFalse } = bindingsOf(first.condition);
  if (whenTrue.length + whenFalse.length === 0) return outer;
  const thenCompletes = canCompleteNormally(first.then);
  const otherwiseCompletes = !first.otherwise || canCompleteNormally(first.otherwise);
  if (thenCompletes === otherwiseCompletes) return outer;
  return declare(outer, thenCompletes ? whenTrue : whenFalse);
}

function attributeLoop(loop: J.While | J.For, outer: Scope): Scope {
  const scope = inside(loop, loop.kind === 'For' ? attributeStatements(loop.init, outer) : outer);
  if (loop.condition) attributeCondition(loop.condition, scope);
  const { whenTrue, whenFalse } = bindingsOf(loop.condition);
  const bodyScope = loop.kind === 'DoWhile' ? scope : declare(scope, whenTrue);
  attributeStatement(loop.body, bodyScope);
  if (loop.kind === 'For') attributeStatements(loop.update, bodyScope);
  return whenFalse.length === 0 || isLeftByBreak(loop) ? outer : declare(outer, whenFalse);
}

function attributeForEach(loop: J.ForEach, scope: Scope): void {
  const element = elementType(attributeExpr(loop.iterable, scope), scope);
  const type = loop.variable.typeNode
    ? declaredTypeOf(loop.variable, scope)
    : upwardProjection(element, scope.model.hierarchy);
  const variable = enterParameter(loop.variable, 'local', type, scope);
  attributeStatement(loop.body, declare(blockScope(inside(loop, scope)), [variable]));
}

function elementType(iterable: JavaType, { model }: Scope): JavaType {
  const type = capture(model.hierarchy.upperBound(iterable), model.hierarchy);
  if (type.kind === 'array') return type.element;
  const iterableClass = model.table.byInternalName('java/lang/Iterable');
  const seen = iterableClass && model.hierarchy.asSuper(type, iterableClass);
  if (!seen) return UNKNOWN;
  const element = seen.args[0] ?? model.hierarchy.object;
  return element.kind === 'wildcard' ? model.hierarchy.upperBound(element) : element;
}

function asFinal(resource: J.LocalDecl): J.LocalDecl {
  return { ...resource, modifiers: [...resource.modifiers, 'final'] };
}

function attributeTry(statement: J.Try, outer: Scope): void {
  let scope: Scope = { ...blockScope(outer), thrown: outer.thrown && [] };
  for (const resource of statement.resources) {
    if (resource.kind === 'LocalDecl') scope = attributeLocals(asFinal(resource), scope);
    else attributeExpr(resource, scope);
    scope.thrown?.push(...thrownByClosing(resource, scope));
  }
  attributeStatement(statement.body, scope);
  for (const { parameter, body } of statement.catches) {
    const caught = enterParameter(parameter, 'catch', declaredTypeOf(parameter, outer), outer);
    attributeStatement(body, declare(blockScope(outer), [caught]));
  }
  if (scope.thrown) outer.thrown?.push(...uncaught(scope.thrown, statement, outer.model));
  if (statement.finalizer) attributeStatement(statement.finalizer, outer);
}
