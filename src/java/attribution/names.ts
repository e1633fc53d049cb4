// Simple and dotted names, which may mean a variable, a class or a package (JLS 6.5).
import type * as J from '../ast.js';
import { capture } from '../model/capture.js';
import { memberClassNamed } from '../model/members.js';
import type { ClassSymbol } from '../model/symbols.js';
import { classType, partsOf, PRIMITIVES, UNKNOWN, variableOf } from '../model/type-factory.js';
import type { JavaType } from '../model/types.js';
import { attributeExpr } from './expressions.js';
import type { Model } from './model.js';
import { findType, findVariable, type Scope } from './scope.js';

type NameExpr = J.Name | J.FieldAccess;

const UNRESOLVED: J.Referent = { kind: 'unresolved' };

export function isName(expr: J.Node): expr is NameExpr {
  return expr.kind === 'Name' || expr.kind === 'FieldAccess';
}

/** Whether an attributed expression is the name of a type and has no value. */
export function namesType(expr: J.Expr): boolean {
  if (!isName(expr)) return false;
  if (expr.referent?.kind === 'class') return true;
  return expr.referent?.kind === 'unresolved' && expr.type !== UNKNOWN;
}

/** The types in which the members of a value are looked up. */
export function memberSites(type: JavaType, model: Model): JavaType[] {
  const bound = model.hierarchy.upperBound(type);
  if (bound.kind !== 'intersection') return [capture(bound, model.hierarchy)];
  return partsOf(bound).flatMap((part) => memberSites(part, model));
}

/** A variable. Its type is not captured, so that it can serve as the target of an assignment. */
export function attributeVariable(expr: NameExpr, scope: Scope): JavaType {
  const type = classify(expr, scope, false);
  forgetPackages(expr);
  return type;
}

/** What stands before a dot or `::`: a value or a type. */
export function attributeQualifier(expr: J.Expr, scope: Scope): JavaType {
  const type = attributeAmbiguous(expr, scope);
  forgetPackages(expr);
  return type;
}

/** What stands before `::new`, where a variable of the same name does not count. */
export function attributeTypeName(expr: J.Expr, scope: Scope): JavaType {
  if (expr.kind !== 'Name') return attributeQualifier(expr, scope);
  expr.type = typeOrPackage(expr, scope);
  forgetPackages(expr);
  return expr.type;
}

function attributeAmbiguous(expr: J.Expr, scope: Scope): JavaType {
  if (!isName(expr)) return attributeExpr(expr, scope);
  return (expr.type = capture(classify(expr, scope, true), scope.model.hierarchy));
}

/** A name that was taken for a package, and led to no class, is simply unknown. */
function forgetPackages(expr: J.Expr): void {
  let part: J.Expr | undefined = expr;
  while (part && isName(part) && part.referent?.kind === 'package') {
    part.referent = UNRESOLVED;
    part = part.kind === 'FieldAccess' ? part.receiver : undefined;
  }
}

function classify(expr: NameExpr, scope: Scope, mayBeType: boolean): JavaType {
  expr.referent = UNRESOLVED;
  expr.type = expr.kind === 'Name' ? simpleName(expr, scope, mayBeType) : selection(expr, scope);
  return expr.type;
}

function simpleName(expr: J.Name, scope: Scope, mayBeType: boolean): JavaType {
  const variable = findVariable(scope, expr.name);
  if (variable) {
    const { symbol, foundIn } = variable;
    expr.referent = { kind: 'variable', symbol };
    expr.constant = symbol.constant;
    if (!foundIn) return symbol.type;
    expr.foundIn = foundIn;
    if (foundIn === symbol.owner) return symbol.type;
    return scope.model.members.typeIn(foundIn.thisType, symbol, symbol.type);
  }
  return mayBeType ? typeOrPackage(expr, scope) : UNKNOWN;
}

function typeOrPackage(expr: J.Name, scope: Scope): JavaType {
  const found = findType(scope, expr.name);
  if (!found) return asPackage(expr, expr.name);
  if (found.kind === 'class') return asClass(expr, found);
  const type = found.kind === 'unknown' ? found : variableOf(found);
  // In `T::name`, the class meant is the bound.
  const bound = scope.model.hierarchy.erasure(type);
  expr.referent = bound.kind === 'class' ? { kind: 'class', symbol: bound.symbol } : UNRESOLVED;
  return type;
}

function selection(expr: J.FieldAccess, scope: Scope): JavaType {
  const { model } = scope;
  const { receiver, name } = expr;
  const receiverType = attributeAmbiguous(receiver, scope);
  const qualifier = isName(receiver) ? receiver.referent : undefined;
  if (qualifier?.kind === 'package') {
    const symbol = model.table.topLevel(qualifier.name, name);
    return symbol ? asClass(expr, symbol) : asPackage(expr, `${qualifier.name}.${name}`);
  }
  for (const site of memberSites(receiverType, model)) {
    if (site.kind === 'array' && name === 'length') {
      expr.referent = { kind: 'arrayLength' };
      return PRIMITIVES.int;
    }
    const symbol = site.kind === 'class' ? model.members.fieldNamed(site.symbol, name) : undefined;
    if (!symbol) continue;
    expr.referent = { kind: 'variable', symbol };
    if (qualifier?.kind === 'class') expr.constant = symbol.constant;
    return model.members.typeIn(site, symbol, symbol.type);
  }
  const member = qualifier?.kind === 'class' && memberClassNamed(qualifier.symbol, name);
  return member ? asClass(expr, member) : UNKNOWN;
}

function asClass(expr: NameExpr, symbol: ClassSymbol): JavaType {
  expr.referent = { kind: 'class', symbol };
  return classType(symbol);
}

function asPackage(expr: NameExpr, name: string): JavaType {
  expr.referent = { kind: 'package', name };
  return UNKNOWN;
}
