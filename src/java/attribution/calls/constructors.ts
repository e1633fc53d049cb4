// `new`, `this(…)`, `super(…)` and enum constants.
import type * as J from '../../ast.js';
import { memberClassNamed } from '../../model/members.js';
import type { ClassSymbol } from '../../model/symbols.js';
import { classType, isInterface, isRaw, UNKNOWN } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import { attributeAnonymousClass } from '../classes.js';
import { attributeExpr } from '../expressions.js';
import type { Operand } from '../operand.js';
import { postponeAnnotations, type Scope } from '../scope.js';
import { outerThrough, resolveType, resolveTypes } from '../type-nodes.js';
import { type Candidate, type Construction, constructorCandidates } from './candidates.js';
import { applyCandidates } from './methods.js';

function candidatesOf(type: JavaType, construction: Construction, scope: Scope): Candidate[] {
  return type.kind === 'class' ? constructorCandidates(type, construction, scope) : [];
}

export function analyzeNew(expr: J.New, scope: Scope): Operand {
  const { typeNode, body } = expr;
  const written = expr.outer
    ? innerClassType(typeNode, attributeExpr(expr.outer, scope), scope)
    : resolveType(typeNode, scope);
  const construction = { isDiamond: typeNode.args?.length === 0, isFromSubclass: !!body };
  const finish = (resolved: J.ResolvedCall | undefined): JavaType => {
    const type = resolved?.returnType ?? withUnknownArguments(written, construction);
    if (resolved && !isInterface(resolved.method.owner)) expr.resolved = resolved;
    typeNode.type = type;
    return (expr.type = body ? attributeAnonymousClass(body, type, scope) : type);
  };
  return applyCandidates(candidatesOf(written, construction, scope), expr, scope, finish, expr);
}

function withUnknownArguments(type: JavaType, { isDiamond }: Construction): JavaType {
  if (!isDiamond || type.kind !== 'class') return type;
  const args = type.symbol.typeParameters.map(() => UNKNOWN);
  return classType(type.symbol, args, type.outer);
}

/** In `outer.new Inner()`, the name is looked up among the members of the outer's type. */
function innerClassType(node: J.NamedTypeNode, outer: JavaType, scope: Scope): JavaType {
  postponeAnnotations(node.annotations, scope);
  const args = resolveTypes(node.args ?? [], scope);
  const site = scope.model.hierarchy.upperBound(outer);
  const symbol = site.kind === 'class' ? memberClassNamed(site.symbol, node.name) : undefined;
  if (!symbol) return { kind: 'unknown', name: node.name, args };
  if (!node.args && symbol.typeParameters.length > 0) return classType(symbol);
  return classType(symbol, args, outerThrough(site, symbol, scope));
}

export function attributeConstructorCall(call: J.ConstructorCall, scope: Scope): void {
  const { owner } = scope;
  let type = (call.target === 'this' ? owner?.thisType : owner?.superclass) ?? UNKNOWN;
  const outer = call.outer && attributeExpr(call.outer, scope);
  if (outer && type.kind === 'class' && !isRaw(type)) {
    type = classType(type.symbol, type.args, outerThrough(outer, type.symbol, scope));
  }
  applyCandidates(candidatesOf(type, { isFromSubclass: true }, scope), call, scope, (resolved) => {
    call.resolved = resolved;
    return type;
  });
}

export function attributeEnumConstant(
  constant: J.EnumConstant,
  { thisType }: ClassSymbol,
  scope: Scope,
): void {
  applyCandidates(candidatesOf(thisType, {}, scope), constant, scope, (resolved) => {
    constant.resolved = resolved;
    return thisType;
  });
  if (constant.body) attributeAnonymousClass(constant.body, thisType, scope);
}
