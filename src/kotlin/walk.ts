// Generic traversal of the Kotlin tree. `Expr.type` and `symbol` are facts, never children.
import type { Declaration, Expr, Node, Type } from './ast.js';
import { CHILD_FIELDS, fieldsOf, pushChildren } from './children.js';

const EXPRESSION_KINDS: ReadonlySet<Node['kind']> = new Set<Expr['kind']>([
  'Literal',
  'StringTemplate',
  'Name',
  'MemberAccess',
  'Call',
  'Index',
  'This',
  'Super',
  'Prefix',
  'Postfix',
  'NotNull',
  'Binary',
  'Infix',
  'Is',
  'As',
  'CallableReference',
  'Lambda',
  'AnonymousFunction',
  'ObjectExpression',
  'If',
  'When',
  'Try',
  'Return',
  'Throw',
  'Break',
  'Continue',
  'CollectionLiteral',
  'Parenthesized',
  'Annotated',
]);

export function isExpr(node: Node): node is Expr {
  return EXPRESSION_KINDS.has(node.kind);
}

export function isType(node: Node): node is Type {
  const { kind } = node;
  return kind === 'NamedType' || kind === 'FunctionType' || kind === 'IntersectionType';
}

export function isDeclaration(node: Node): node is Declaration {
  const { kind } = node;
  return kind === 'Class' || kind === 'Function' || kind === 'Property' || kind === 'TypeAlias';
}

/** Visits the direct children in source order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const stack: Node[] = [];
  pushChildren(node, stack);
  for (let child = stack.pop(); child; child = stack.pop()) visit(child);
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  pushChildren(node, children);
  return children.length > 1 ? children.reverse() : children;
}

/**
 * Visits `root` and its descendants in source order, parents first; `false` skips a node's children.
 * It keeps its own stack, so a tree may be of any depth.
 */
export function walk(
  root: Node,
  enter: (node: Node, parent: Node | undefined) => boolean | void,
): void {
  const nodes: Node[] = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (enter(node, parents.pop()) === false) continue;
    pushChildren(node, nodes);
    while (parents.length < nodes.length) parents.push(node);
  }
}

/** Whether `root` or one of its descendants passes the test. */
export function containsNode(root: Node, test: (node: Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    pushChildren(node, pending);
  }
  return false;
}

/**
 * Puts `replacement` where `child` is, and says whether `child` was found. In a list, any number of
 * nodes may take its place; an empty list also clears an optional field.
 */
export function replaceChild(parent: Node, child: Node, replacement: Node | Node[]): boolean {
  const fields = fieldsOf(parent);
  const replacements = Array.isArray(replacement) ? replacement : [replacement];
  for (const field of CHILD_FIELDS[parent.kind]) {
    const value = fields[field];
    if (value === child) {
      if (replacements.length > 1) throw new Error(`${parent.kind}.${field} holds a single node`);
      fields[field] = replacements[0];
      return true;
    }
    if (Array.isArray(value) && value.includes(child)) {
      value.splice(value.indexOf(child), 1, ...replacements);
      return true;
    }
  }
  return false;
}

/**
 * A deep copy that shares symbols and types with the original. It has no comments, which must stay
 * unique, and no positions, since it stands for no source text.
 */
export function cloneTree<T extends Node>(root: T): T {
  const pending: Node[] = [];
  const copyNode = <N extends Node>(node: N): N => {
    const copy = { ...node };
    for (const key of ['leading', 'trailing', 'dangling', 'start', 'end'] as const) {
      if (copy[key] !== undefined) copy[key] = undefined;
    }
    if ('modifiers' in copy) copy.modifiers = [...copy.modifiers];
    if ('header' in copy) copy.header = [];
    pending.push(copy);
    return copy;
  };

  const result = copyNode(root);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const fields = fieldsOf(node);
    for (const field of CHILD_FIELDS[node.kind]) {
      const value = fields[field];
      if (value) fields[field] = Array.isArray(value) ? value.map(copyNode) : copyNode(value);
    }
  }
  return result;
}
