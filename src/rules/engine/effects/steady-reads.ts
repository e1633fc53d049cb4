// The reads of a property that must all see the value that it had before some statement.
import type * as K from '../../../kotlin/ast.js';
import { invocationOf } from '../../../kotlin/flow/contracts.js';
import { childrenOf, containsNode } from '../../../kotlin/walk.js';
import type { Facts } from '../index.js';

/** Deeper code is left alone, and taken to change the property. */
const MAX_DEPTH = 200;

export function steadyReads(
  statements: readonly K.Statement[],
  isRead: (node: K.Node) => boolean,
  mayWrite: (node: K.Node) => boolean,
  facts: Facts,
): Set<K.Expr> {
  const reads = new Set<K.Expr>();

  /** Says whether the value is still the same for the code that follows `node`. */
  const visit = (node: K.Node, depth: number): boolean => {
    const visitAll = (nodes: readonly K.Node[]): boolean =>
      nodes.every((each) => visit(each, depth + 1));
    if (depth > MAX_DEPTH) return false;
    switch (node.kind) {
      case 'Name':
      case 'MemberAccess':
      case 'Call':
        if (!isRead(node)) break;
        // A `!!` on the receiver may be what a later smart cast rests on.
        if (facts.accessOf(node) === 'read' && !containsNode(node, isAssertion)) reads.add(node);
        return true;
      case 'For':
        return (
          visitAll([node.iterable]) &&
          !mayWrite(node) &&
          !containsNode(node.body, mayWrite) &&
          visitAll([node.body])
        );
      case 'While':
      case 'DoWhile':
        if (containsNode(node, mayWrite)) return false;
        break;
      case 'Lambda':
      case 'Function':
      case 'Class':
        if (containsNode(node, mayWrite)) return false;
        // Code that runs later, or has another `this`, keeps its own reads.
        if (node.kind !== 'Lambda' || !runsInPlace(node, facts)) return true;
        break;
      case 'If':
        return visitAll([node.condition]) && alternatives([node.then, node.otherwise], depth);
      default:
    }
    return visitAll(childrenOf(node)) && !mayWrite(node);
  };

  const alternatives = (branches: (K.Body | undefined)[], depth: number): boolean =>
    branches
      .map((branch) => !branch || visit(branch, depth + 1) || leavesFunction(branch, facts))
      .every(Boolean);

  for (const statement of statements) if (!visit(statement, 0)) break;
  return reads;
}

function isAssertion(node: K.Node): boolean {
  return node.kind === 'NotNull';
}

function runsInPlace(lambda: K.Lambda, facts: Facts): boolean {
  const call = facts.enclosing(lambda, 'Call');
  const name = call && 'name' in call.callee ? call.callee.name : '';
  return (
    invocationOf(lambda, facts) !== 'escaping' &&
    !/^(apply|run|with|synchronized|withLock)$/.test(name)
  );
}

function leavesFunction(branch: K.Body, facts: Facts): boolean {
  const isLocalJump = (node: K.Node): boolean =>
    node.kind === 'Break' || node.kind === 'Continue' || (node.kind === 'Return' && !!node.label);
  return (
    facts.alwaysJumps(branch) &&
    !containsNode(branch, isLocalJump) &&
    !facts.enclosing(branch, 'Try')
  );
}
