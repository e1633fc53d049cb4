import type * as J from './ast.js';

type Visit = (child: J.Node) => void;

/** Visits the children in source order. A `Declarator` has its type first, then its initializer. */
export function forEachChild(node: J.Node, visit: Visit): void {
  switch (node.kind) {
    case 'Name':
    case 'Literal':
    case 'ImportDecl':
    case 'Break':
    case 'Continue':
    case 'Empty':
      return;
    case 'CompilationUnit':
      return each(visit, node.package, node.imports, node.types);
    case 'PackageDecl':
    case 'PrimitiveTypeNode':
      return each(visit, node.annotations);
    case 'Annotation':
      return each(visit, node.typeNode, node.args);
    case 'AnnotationArray':
      return each(visit, node.elements);
    case 'ClassDecl':
      each(visit, node.annotations, node.typeParameters, node.recordComponents, node.superclass);
      return each(visit, node.interfaces, node.permits, node.enumConstants, node.members);
    case 'TypeParameter':
      return each(visit, node.annotations, node.bounds);
    case 'EnumConstant':
      return each(visit, node.annotations, node.args, node.body);
    case 'FieldDecl':
    case 'LocalDecl':
      return each(visit, node.annotations, node.declarators);
    case 'Declarator':
      return each(visit, node.typeNode, node.initializer);
    case 'MethodDecl':
      each(visit, node.annotations, node.typeParameters, node.returnType, node.parameters);
      return each(visit, node.throws, node.body, node.defaultValue);
    case 'Parameter':
      return each(visit, node.annotations, node.typeNode);
    case 'Initializer':
    case 'Labeled':
      return visit(node.body);
    case 'NamedTypeNode':
      return each(visit, node.qualifier, node.annotations, node.args);
    case 'ArrayTypeNode':
      return each(visit, node.element, node.annotations);
    case 'WildcardTypeNode':
      return each(visit, node.annotations, node.bound);
    case 'UnionTypeNode':
    case 'IntersectionTypeNode':
      return each(visit, node.annotations, node.parts);
    case 'Block':
      return each(visit, node.statements);
    case 'ExprStatement':
      return visit(node.expr);
    case 'ConstructorCall':
      return each(visit, node.outer, node.typeArgs, node.args);
    case 'If':
    case 'Conditional':
      return each(visit, node.condition, node.then, node.otherwise);
    case 'While':
      return each(visit, node.condition, node.body);
    case 'DoWhile':
      return each(visit, node.body, node.condition);
    case 'For':
      return each(visit, node.init, node.condition, node.update, node.body);
    case 'ForEach':
      return each(visit, node.variable, node.iterable, node.body);
    case 'Switch':
    case 'SwitchExpr':
      return each(visit, node.selector, node.cases);
    case 'SwitchCase':
      return each(visit, node.labels, node.guard, node.body);
    case 'AnnotationArgument':
    case 'Yield':
    case 'Return':
    case 'Throw':
      return node.value && visit(node.value);
    case 'Try':
      return each(visit, node.resources, node.body, node.catches, node.finalizer);
    case 'Catch':
      return each(visit, node.parameter, node.body);
    case 'Synchronized':
      return each(visit, node.lock, node.body);
    case 'Assert':
      return each(visit, node.condition, node.message);
    case 'TypePattern':
      return visit(node.variable);
    case 'RecordPattern':
      return each(visit, node.typeNode, node.components);
    case 'FieldAccess':
      return visit(node.receiver);
    case 'Call':
      return each(visit, node.receiver, node.typeArgs, node.args);
    case 'New':
      each(visit, node.outer, node.typeArgs, node.typeNode);
      return each(visit, node.args, node.body);
    case 'NewArray':
      return each(visit, node.typeNode, node.dimensions, node.elements);
    case 'ArrayAccess':
      return each(visit, node.array, node.index);
    case 'This':
    case 'Super':
      return node.qualifier && visit(node.qualifier);
    case 'ClassLiteral':
      return visit(node.typeNode);
    case 'Unary':
    case 'Increment':
      return visit(node.operand);
    case 'Binary':
      visit(node.left);
      return visit(node.right);
    case 'Assign':
      return each(visit, node.target, node.value);
    case 'Cast':
      return each(visit, node.typeNode, node.operand);
    case 'InstanceOf':
      return each(visit, node.operand, node.test);
    case 'Lambda':
      return each(visit, node.parameters, node.body);
    case 'MethodRef':
      return each(visit, node.qualifier, node.typeArgs);
  }
}

type Slot = J.Node | J.Node[] | undefined;

/** A rest parameter would allocate for every node of every walk. */
function each(visit: Visit, a: Slot, b?: Slot, c?: Slot, d?: Slot): void {
  if (a) visitSlot(visit, a);
  if (b) visitSlot(visit, b);
  if (c) visitSlot(visit, c);
  if (d) visitSlot(visit, d);
}

function visitSlot(visit: Visit, slot: J.Node | J.Node[]): void {
  if (!Array.isArray(slot)) return visit(slot);
  for (let i = 0; i < slot.length; i++) visit(slot[i] as J.Node);
}

/** Enters `root` and its descendants in source order, at any depth. False skips the children. */
export function walk(root: J.Node, enter: (node: J.Node) => boolean | void): void {
  const pending = [root];
  const children: J.Node[] = [];
  const collect = (child: J.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (enter(node) === false) continue;
    forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

/** The record makes the compiler check that no kind is missing. */
function guard<T extends J.Node>(kinds: Record<T['kind'], true>): (node: J.Node) => node is T {
  const set = new Set(Object.keys(kinds));
  return (node): node is T => set.has(node.kind);
}

export const isExpr = guard<J.Expr>({
  Literal: true,
  Name: true,
  FieldAccess: true,
  Call: true,
  New: true,
  NewArray: true,
  ArrayAccess: true,
  This: true,
  Super: true,
  ClassLiteral: true,
  Unary: true,
  Increment: true,
  Binary: true,
  Assign: true,
  Conditional: true,
  Cast: true,
  InstanceOf: true,
  Lambda: true,
  MethodRef: true,
  SwitchExpr: true,
});

export const isTypeNode = guard<J.TypeNode>({
  PrimitiveTypeNode: true,
  NamedTypeNode: true,
  ArrayTypeNode: true,
  WildcardTypeNode: true,
  UnionTypeNode: true,
  IntersectionTypeNode: true,
});

export const isPattern = guard<J.Pattern>({ TypePattern: true, RecordPattern: true });

export const isStatement = guard<J.Statement>({
  Block: true,
  LocalDecl: true,
  ClassDecl: true,
  ExprStatement: true,
  ConstructorCall: true,
  If: true,
  While: true,
  DoWhile: true,
  For: true,
  ForEach: true,
  Switch: true,
  Break: true,
  Continue: true,
  Yield: true,
  Return: true,
  Throw: true,
  Try: true,
  Synchronized: true,
  Labeled: true,
  Assert: true,
  Empty: true,
});
