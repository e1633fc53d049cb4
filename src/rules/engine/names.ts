import type * as K from '../../kotlin/ast.js';
import { childrenOf, containsNode } from '../../kotlin/walk.js';
import type { Facts } from './facts.js';

function declares(node: K.Node, name: string): boolean {
  switch (node.kind) {
    case 'Property':
    case 'Parameter':
      return node.name === name;
    case 'Destructuring':
      return node.entries.some((entry) => entry.name === name);
    case 'DestructuringDeclaration':
      return declares(node.pattern, name);
    default:
      return false;
  }
}

export function isNameTaken(name: string, at: K.Node, facts: Facts): boolean {
  const scope = facts.enclosing(at, 'Block', 'Lambda', 'Function', 'Accessor', 'Class') ?? at;
  const isMentioned = containsNode(
    scope,
    (node) => (node.kind === 'Name' && node.name === name) || declares(node, name),
  );
  if (isMentioned) return true;
  // A member that the scope does not mention may be hidden; Kotlin warns only of hidden locals.
  for (const ancestor of facts.ancestors(at)) {
    if (ancestor.kind === 'Class' || ancestor.kind === 'File') continue;
    if (childrenOf(ancestor).some((child) => declares(child, name))) return true;
  }
  return false;
}
