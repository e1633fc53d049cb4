// Which fields of each kind of node hold its children.
import type { Node } from './ast.js';

type Kind = Node['kind'];
type NodeOfKind<K extends Kind, N = Node> = N extends { kind: infer Kinds }
  ? K extends Kinds
    ? N
    : never
  : never;

/** The fields that hold children, in source order. */
export const CHILD_FIELDS: { readonly [K in Kind]: readonly (keyof NodeOfKind<K> & string)[] } = {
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

type ChildFields = Record<string, Node | Node[] | undefined>;

export function fieldsOf(node: Node): ChildFields {
  return node as unknown as ChildFields;
}

/**
 * Pushes the children from last to first, so that they come off the stack in source order. Every
 * pass runs through here, so the commonest kinds do without the table's computed reads.
 */
export function pushChildren(node: Node, stack: Node[]): void {
  switch (node.kind) {
    case 'Name':
    case 'Literal':
    case 'StringText':
    case 'This':
      return;
    case 'Argument':
    case 'Return':
      if (node.value) stack.push(node.value);
      return;
    case 'NamedType':
      pushAll(node.args, stack);
      if (node.outer) stack.push(node.outer);
      if (node.annotations) pushAll(node.annotations, stack);
      return;
    case 'Call':
      if (node.trailingLambda) stack.push(node.trailingLambda);
      pushAll(node.args, stack);
      pushAll(node.typeArgs, stack);
      return void stack.push(node.callee);
    case 'MemberAccess':
      return void stack.push(node.receiver);
    case 'Block':
      return pushAll(node.statements, stack);
    case 'Binary':
      return void stack.push(node.right, node.left);
    case 'If':
      if (node.otherwise) stack.push(node.otherwise);
      return void stack.push(node.then, node.condition);
    case 'Parameter':
      if (node.defaultValue) stack.push(node.defaultValue);
      if (node.typeRef) stack.push(node.typeRef);
      return pushAll(node.annotations, stack);
    case 'TypeArgument':
      if (node.typeRef) stack.push(node.typeRef);
      return;
    default:
      return pushFields(node, CHILD_FIELDS[node.kind], stack);
  }
}

function pushFields(node: Node, names: readonly string[], stack: Node[]): void {
  const fields = fieldsOf(node);
  for (let i = names.length - 1; i >= 0; i--) {
    const value = fields[names[i] as string];
    if (Array.isArray(value)) pushAll(value, stack);
    else if (value) stack.push(value);
  }
}

function pushAll(nodes: readonly Node[], stack: Node[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) stack.push(nodes[i] as Node);
}
