// From types as written to types.
import type * as J from '../ast.js';
import { lub } from '../model/lattice.js';
import { memberClassNamed } from '../model/members.js';
import type { ClassSymbol, TypeParameterSymbol } from '../model/symbols.js';
import {
  arrayOf,
  classType,
  intersectionOf,
  isParameterized,
  PRIMITIVES,
  UNBOUNDED,
  variableOf,
  VOID,
  wildcardOf,
} from '../model/type-factory.js';
import type { ClassType, JavaType, UnknownType } from '../model/types.js';
import { enclosingClasses, findType, postponeAnnotations, type Scope } from './scope.js';

type TypeName = ClassSymbol | TypeParameterSymbol | UnknownType;

export function dottedName(node: J.NamedTypeNode): string {
  return node.qualifier ? `${dottedName(node.qualifier)}.${node.name}` : node.name;
}

/** What a name stands for, ignoring type arguments. Nothing, for a package or an unknown name. */
export function lookUpTypeName(node: J.NamedTypeNode, scope: Scope): TypeName | undefined {
  if (!node.qualifier) return findType(scope, node.name);
  const qualifier = lookUpTypeName(node.qualifier, scope);
  if (!qualifier) return scope.model.table.topLevel(dottedName(node.qualifier), node.name);
  if (qualifier.kind === 'typeParameter') return undefined;
  const member = qualifier.kind === 'class' ? memberClassNamed(qualifier, node.name) : undefined;
  const qualifiedName = qualifier.qualifiedName && `${qualifier.qualifiedName}.${node.name}`;
  return member ?? { kind: 'unknown', name: dottedName(node), qualifiedName, args: [] };
}

export function resolveType(node: J.TypeNode, scope: Scope): JavaType {
  return (node.type ??= computeType(node, scope));
}

export function resolveTypes(nodes: readonly J.TypeNode[], scope: Scope): JavaType[] {
  return nodes.map((node) => resolveType(node, scope));
}

function computeType(node: J.TypeNode, scope: Scope): JavaType {
  if (node.annotations.length > 0) postponeAnnotations(node.annotations, scope);
  switch (node.kind) {
    case 'PrimitiveTypeNode':
      return node.name === 'void' ? VOID : PRIMITIVES[node.name];
    case 'ArrayTypeNode':
      return arrayOf(resolveType(node.element, scope));
    case 'WildcardTypeNode':
      if (!node.bound || node.variance === 'none') return UNBOUNDED;
      return wildcardOf(node.variance, resolveType(node.bound, scope));
    case 'IntersectionTypeNode':
      return intersectionOf(resolveTypes(node.parts, scope));
    case 'UnionTypeNode':
      return lub(resolveTypes(node.parts, scope), scope.model);
    case 'NamedTypeNode':
      return namedType(node, scope);
  }
}

function namedType(node: J.NamedTypeNode, scope: Scope): JavaType {
  const found = lookUpTypeName(node, scope);
  const args = resolveTypes(node.args ?? [], scope);
  const isMember = node.qualifier && lookUpTypeName(node.qualifier, scope);
  const qualifier = isMember && node.qualifier ? resolveType(node.qualifier, scope) : undefined;
  if (!found) {
    const name = dottedName(node);
    const startsWithPackage = node.qualifier !== undefined && /^\p{Ll}/u.test(name);
    return { kind: 'unknown', name, qualifiedName: startsWithPackage ? name : undefined, args };
  }
  if (found.kind === 'unknown') return { ...found, args };
  if (found.kind === 'typeParameter') return variableOf(found);
  if (!node.args && found.typeParameters.length > 0) return classType(found);
  const outer = qualifier ? outerThrough(qualifier, found, scope) : implicitOuter(found, scope);
  return classType(found, args, outer);
}

/** The enclosing type of an inner class that is reached through `site`, if it has arguments. */
export function outerThrough(
  site: JavaType,
  inner: ClassSymbol,
  scope: Scope,
): ClassType | undefined {
  const declared = inner.thisType.outer;
  if (!declared) return undefined;
  const outer = scope.model.hierarchy.asSuper(site, declared.symbol);
  return outer && isParameterized(outer) ? outer : undefined;
}

/** The same for an inner class that is named alone, from inside its outer class or a subclass. */
export function implicitOuter(inner: ClassSymbol, scope: Scope): ClassType | undefined {
  const declared = inner.thisType.outer;
  if (!declared || inner.nesting !== 'member') return declared;
  const site = enclosingClasses(scope).find((symbol) => inherits(symbol, declared.symbol));
  if (site === declared.symbol) return declared;
  return site && outerThrough(site.thisType, inner, scope);
}

/** Goes by names alone, so it is safe while a class's supertypes are being resolved. */
export function inherits(
  symbol: ClassSymbol,
  ancestor: ClassSymbol,
  visited = new Set<ClassSymbol>(),
): boolean {
  if (symbol === ancestor) return true;
  if (visited.has(symbol)) return false;
  visited.add(symbol);
  return symbol.directAncestors.some((parent) => inherits(parent, ancestor, visited));
}
