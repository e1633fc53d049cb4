// Generic traversal of the Kotlin tree. `Expr.type` and `symbol` are facts, never children.
import type { Declaration, Expr, Node, Type } from './ast.js';

type Kind = Node['kind'];
type NodeOfKind<K extends Kind, N = Node> = N extends { kind: infer Kinds }
  ? K extends Kinds
    ? N
    : never
  : never;

/** The fields that hold children, in source order. */
const CHILD_FIELDS: { readonly [K in Kind]: readonly (keyof NodeOfKind<K> & string)[] } = {
  File: ['annotations', 'package', 'imports', 'statements'],
  Package: [],
  Import: [],
  NamedType: ['annotations', 'outer', 'args'],
  FunctionType: ['annotations', 'contextTypes', 'receiver', 'parameters', 'returnType'],
  IntersectionType: ['annotations', 'left', 'right'],
  TypeArgument: ['typeRef'],
  Annotation: ['typeRef', 'args'],
  TypeParameter: ['annotations', 'bounds'],
  Class: [
    'annotations',
    'typeParameters',
    'primaryConstructor',
    'supertypes',
    'entries',
    'members',
  ],
  PrimaryConstructor: ['annotations', 'parameters'],
  Supertype: ['typeRef', 'args', 'delegate'],
  EnumEntry: ['annotations', 'args', 'members'],
  Constructor: ['annotations', 'parameters', 'delegation', 'body'],
  Delegation: ['args'],
  Init: ['body'],
  Function: [
    'annotations',
    'contextParameters',
    'typeParameters',
    'receiver',
    'parameters',
    'returnType',
    'body',
  ],
  Parameter: ['annotations', 'typeRef', 'defaultValue'],
  Destructuring: ['entries', 'typeRef'],
  Property: [
    'annotations',
    'contextParameters',
    'typeParameters',
    'receiver',
    'typeRef',
    'initializer',
    'delegate',
    'backingField',
    'getter',
    'setter',
  ],
  Accessor: ['annotations', 'parameter', 'returnType', 'body'],
  DestructuringDeclaration: ['annotations', 'pattern', 'initializer'],
  TypeAlias: ['annotations', 'typeParameters', 'typeRef'],
  Block: ['statements'],
  Assignment: ['target', 'value'],
  For: ['variable', 'iterable', 'body'],
  While: ['condition', 'body'],
  DoWhile: ['body', 'condition'],
  Literal: [],
  StringTemplate: ['parts'],
  StringText: [],
  Name: [],
  MemberAccess: ['receiver'],
  Call: ['callee', 'typeArgs', 'args', 'trailingLambda'],
  Argument: ['value'],
  Index: ['receiver', 'indices'],
  This: [],
  Super: ['typeRef'],
  Prefix: ['operand'],
  Postfix: ['operand'],
  NotNull: ['operand'],
  Binary: ['left', 'right'],
  Infix: ['left', 'right'],
  Is: ['operand', 'typeRef'],
  As: ['operand', 'typeRef'],
  CallableReference: ['receiver'],
  Lambda: ['annotations', 'parameters', 'statements'],
  AnonymousFunction: ['declaration'],
  ObjectExpression: ['declaration'],
  If: ['condition', 'then', 'otherwise'],
  When: ['subject', 'branches'],
  WhenBranch: ['conditions', 'guard', 'body'],
  WhenIs: ['typeRef'],
  WhenIn: ['range'],
  Try: ['body', 'catches', 'finalizer'],
  Catch: ['parameter', 'body'],
  Return: ['value'],
  Throw: ['value'],
  Break: [],
  Continue: [],
  CollectionLiteral: ['elements'],
  Parenthesized: ['operand'],
  Annotated: ['annotations', 'operand'],
};

const EXPRESSION_KINDS: ReadonlySet<Kind> = new Set<Expr['kind']>([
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

type ChildFields = Record<string, Node | Node[] | undefined>;

function fieldsOf(node: Node): ChildFields {
  return node as unknown as ChildFields;
}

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
  const fields = fieldsOf(node);
  for (const field of CHILD_FIELDS[node.kind]) {
    const value = fields[field];
    if (Array.isArray(value)) {
      for (const child of value) visit(child);
    } else if (value) {
      visit(value);
    }
  }
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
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
    for (const child of childrenOf(node).reverse()) {
      nodes.push(child);
      parents.push(node);
    }
  }
}

/** Whether `root` or one of its descendants passes the test. */
export function containsNode(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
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
      if (key in copy) delete copy[key];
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
