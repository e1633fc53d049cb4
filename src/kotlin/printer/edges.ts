// Which child a node begins or ends with.
import type { Node } from '../ast.js';

/** The child with which a node begins, leaving aside a keyword, a sign or an argument's name. */
export function firstPart(node: Node): Node | undefined {
  switch (node.kind) {
    case 'MemberAccess':
    case 'Index':
    case 'CallableReference':
      return node.receiver;
    case 'Call':
      return node.callee;
    case 'Binary':
    case 'Infix':
      return node.left;
    case 'Prefix':
    case 'Postfix':
    case 'NotNull':
    case 'Is':
    case 'As':
      return node.operand;
    case 'Assignment':
      return node.target;
    case 'Argument':
    case 'Return':
    case 'Throw':
      return node.value;
    case 'WhenBranch':
      return node.conditions[0];
    case 'Supertype':
      return node.typeRef;
    default:
      return undefined;
  }
}

/** The child whose last token is the node's last token. */
export function lastPart(node: Node): Node | undefined {
  switch (node.kind) {
    case 'Binary':
    case 'Infix':
      return node.right;
    case 'Prefix':
    case 'Annotated':
      return node.operand;
    case 'Is':
    case 'As':
      return node.typeRef;
    case 'Assignment':
    case 'Argument':
    case 'Return':
    case 'Throw':
      return node.value;
    case 'Call':
      return node.trailingLambda;
    case 'If':
      // A comment after the last of several branches belongs to that branch.
      return node.otherwise ? undefined : node.then;
    case 'For':
    case 'While':
    case 'WhenBranch':
    case 'Function':
    case 'Accessor':
    case 'Init':
      return node.body;
    case 'Property':
      if (node.backingField || node.getter || node.setter) return undefined;
      return node.initializer ?? node.delegate ?? node.typeRef;
    case 'DestructuringDeclaration':
      return node.initializer;
    case 'Parameter':
      return node.defaultValue ?? node.typeRef;
    default:
      return undefined;
  }
}
