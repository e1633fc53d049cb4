// Checks that attribution has filled the tree, and has left no inference variable in it.
import type * as J from '../../src/java/ast.js';
import { OpenVariable } from '../../src/java/model/open-variable.js';
import { mentions } from '../../src/java/model/substitution.js';
import type { JavaType } from '../../src/java/model/types.js';
import { isExpr, isTypeNode, walk } from '../../src/java/walk.js';

function leaks(type: JavaType, seen = new Set<JavaType>()): boolean {
  return mentions(type, (leaf) => {
    if (leaf.kind !== 'captured' || seen.has(leaf)) return leaf instanceof OpenVariable;
    seen.add(leaf);
    return [leaf.wildcard, leaf.upper, leaf.lower].some((part) => part && leaks(part, seen));
  });
}

function typesOn(node: J.Node): JavaType[] {
  const resolved = 'resolved' in node ? node.resolved : undefined;
  const descriptor = 'descriptor' in node ? node.descriptor : undefined;
  return [
    'type' in node ? node.type : undefined,
    node.kind === 'Parameter' || node.kind === 'Declarator' ? node.symbol?.type : undefined,
    resolved && [...resolved.typeArgs, ...resolved.parameterTypes, resolved.returnType],
    descriptor && [descriptor.interfaceType, ...descriptor.parameterTypes, descriptor.returnType],
  ].flatMap((types) => types ?? []);
}

function isFilled(node: J.Node, isComplete: boolean): boolean {
  if ((isExpr(node) || isTypeNode(node)) && !node.type) return false;
  switch (node.kind) {
    case 'ClassDecl':
    case 'MethodDecl':
    case 'TypeParameter':
    case 'Declarator':
    case 'Parameter':
      return !!node.symbol;
    case 'Break':
    case 'Continue':
    case 'Yield':
      return !!node.target;
    case 'Name':
    case 'FieldAccess':
      return !!node.referent;
    case 'EnumConstant':
      return !!node.symbol && (!isComplete || !!node.resolved);
    case 'ConstructorCall':
      return !isComplete || !!node.resolved;
    case 'Lambda':
      return !isComplete || !!node.descriptor;
    case 'MethodRef':
      return !isComplete || (!!node.descriptor && !!node.form);
    default:
      return true;
  }
}

/** `isComplete` says that no class is missing, so that every call must be resolved. */
export function findFaultySlots(unit: J.CompilationUnit, isComplete: boolean): J.Node[] {
  const faulty: J.Node[] = [];
  const qualifiers = new Set<J.Node>();
  walk(unit, (node) => {
    if (node.kind === 'NamedTypeNode' && node.qualifier) qualifiers.add(node.qualifier);
    // The package parts of a name have no type.
    if (qualifiers.has(node)) return;
    if (!isFilled(node, isComplete) || typesOn(node).some((type) => leaks(type))) faulty.push(node);
  });
  return faulty;
}
