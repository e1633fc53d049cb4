import type * as J from '../ast.js';
import { capture } from '../model/capture.js';
import { arrayOf, isInterface, NULL, PRIMITIVES, UNKNOWN } from '../model/type-factory.js';
import type { JavaType } from '../model/types.js';
import { isPattern } from '../walk.js';
import { analyzeNew } from './calls/constructors.js';
import { analyzeCall } from './calls/methods.js';
import { analyzeConditional, analyzeSwitch, finishChoice } from './choices.js';
import { convertConstant } from './constants.js';
import { isCompatible } from './inference/compatibility.js';
import { Session } from './inference/session.js';
import { analyzeLambda } from './lambdas.js';
import { analyzeReference } from './method-references.js';
import { attributeVariable, isName } from './names.js';
import type { Operand } from './operand.js';
import { binaryType, unaryType } from './operators.js';
import { attributePattern, setBindings } from './patterns.js';
import type { Scope } from './scope.js';
import { resolveType } from './type-nodes.js';

type PolyExpr = J.Call | J.New | J.Conditional | J.SwitchExpr | J.Lambda | J.MethodRef;

/** Does all that can be done without a target. */
export function analyze(expr: J.Expr, scope: Scope): Operand {
  switch (expr.kind) {
    case 'Call':
      return analyzeCall(expr, scope);
    case 'New':
      return analyzeNew(expr, scope);
    case 'Conditional':
      return analyzeConditional(expr, scope);
    case 'SwitchExpr':
      return analyzeSwitch(expr, scope);
    case 'Lambda':
      return analyzeLambda(expr, scope);
    case 'MethodRef':
      return analyzeReference(expr, scope);
    default:
      expr.type = standaloneType(expr, scope);
      return { kind: 'typed', type: expr.type, constant: expr.constant };
  }
}

/** Completes an operand that has no target, and returns its type. */
export function finishAlone(operand: Operand, scope: Scope): JavaType {
  switch (operand.kind) {
    case 'typed':
      return operand.type;
    case 'invocation':
      operand.invocation.session.solve();
      return operand.expr?.type ?? UNKNOWN;
    case 'choice':
      return finishChoice(operand, scope);
    case 'lambda':
    case 'reference':
      finishAgainst(operand, UNKNOWN, scope);
      return UNKNOWN;
  }
}

export function finishAgainst(operand: Operand, target: JavaType, scope: Scope): void {
  if (operand.kind === 'typed') return;
  const session = new Session(scope.model);
  isCompatible(operand, target, { model: scope.model, context: 'assignment', session });
  session.solve();
}

export function attributeExpr(expr: J.Expr, scope: Scope): JavaType {
  return finishAlone(analyze(expr, scope), scope);
}

/** An expression in an assignment context. */
export function attributeAgainst(expr: J.Expr, target: JavaType, scope: Scope): void {
  if (expr.kind === 'NewArray') expr.type = newArrayType(expr, target, scope);
  else finishAgainst(analyze(expr, scope), target, scope);
}

export function attributeCondition(expr: J.Expr, scope: Scope): void {
  attributeAgainst(expr, PRIMITIVES.boolean, scope);
}

function standaloneType(expr: Exclude<J.Expr, PolyExpr>, scope: Scope): JavaType {
  const { hierarchy } = scope.model;
  switch (expr.kind) {
    case 'Literal':
      if (expr.literalKind === 'null') return NULL;
      expr.constant = expr.value ?? undefined;
      return expr.literalKind === 'string' ? hierarchy.string : PRIMITIVES[expr.literalKind];
    case 'Name':
    case 'FieldAccess':
    case 'ArrayAccess':
      return capture(variableType(expr, scope), hierarchy);
    case 'NewArray':
      return newArrayType(expr, UNKNOWN, scope);
    case 'This':
    case 'Super':
      return selfType(expr, scope);
    case 'ClassLiteral':
      return classLiteralType(expr, scope);
    case 'Unary':
      return unaryType(expr, scope);
    case 'Binary':
      return binaryType(expr, scope);
    case 'Increment':
      return variableType(expr.operand, scope);
    case 'Assign': {
      const type = variableType(expr.target, scope);
      if (expr.operator) attributeExpr(expr.value, scope);
      else attributeAgainst(expr.value, type, scope);
      return capture(type, hierarchy);
    }
    case 'Cast':
      return castType(expr, scope);
    case 'InstanceOf': {
      const matched = attributeExpr(expr.operand, scope);
      if (isPattern(expr.test)) setBindings(expr, attributePattern(expr.test, matched, scope), []);
      else resolveType(expr.test, scope);
      return PRIMITIVES.boolean;
    }
  }
}

/** The declared type of what can be assigned to. */
function variableType(expr: J.Expr, scope: Scope): JavaType {
  if (isName(expr)) return attributeVariable(expr, scope);
  if (expr.kind !== 'ArrayAccess') return attributeExpr(expr, scope);
  const array = scope.model.hierarchy.upperBound(attributeExpr(expr.array, scope));
  attributeAgainst(expr.index, PRIMITIVES.int, scope);
  return (expr.type = array.kind === 'array' ? array.element : UNKNOWN);
}

function newArrayType(expr: J.NewArray, target: JavaType, scope: Scope): JavaType {
  const expected = target.kind === 'array' ? target : arrayOf(UNKNOWN);
  const type = expr.typeNode ? resolveType(expr.typeNode, scope) : expected;
  for (const dimension of expr.dimensions) attributeAgainst(dimension, PRIMITIVES.int, scope);
  const elementType = type.kind === 'array' ? type.element : UNKNOWN;
  for (const element of expr.elements ?? []) attributeAgainst(element, elementType, scope);
  return type;
}

function selfType(expr: J.This, scope: Scope): JavaType {
  const named = expr.qualifier ? resolveType(expr.qualifier, scope) : scope.owner?.thisType;
  if (named?.kind !== 'class') return named ?? UNKNOWN;
  const { symbol } = named;
  const { hierarchy } = scope.model;
  if (expr.kind === 'This') return symbol.thisType;
  if (!expr.qualifier || !isInterface(symbol)) return symbol.superclass ?? hierarchy.object;
  return hierarchy.asSuper(scope.owner?.thisType ?? named, symbol) ?? named;
}

function classLiteralType(expr: J.ClassLiteral, scope: Scope): JavaType {
  const { table, hierarchy } = scope.model;
  const type = hierarchy.erasure(resolveType(expr.typeNode, scope));
  const arg = type.kind === 'void' ? table.typeNamed('java/lang/Void') : hierarchy.boxed(type);
  return table.typeNamed('java/lang/Class', [arg]);
}

function castType(expr: J.Cast, scope: Scope): JavaType {
  const type = resolveType(expr.typeNode, scope);
  const { operand } = expr;
  if (operand.kind === 'Lambda' || operand.kind === 'MethodRef') {
    attributeAgainst(operand, type, scope);
  } else {
    attributeExpr(operand, scope);
    expr.constant = convertConstant(operand.constant, type);
  }
  return capture(type, scope.model.hierarchy);
}
