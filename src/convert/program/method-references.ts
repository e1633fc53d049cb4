// Rewrites each method reference as the lambda that it stands for, so that calls are analysed and
// translated in one place:  Sale::amount  ->  (it) -> it.amount()
import type * as J from '../../java/ast.js';
import type { ClassSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { forEachChild, isExpr } from '../../java/walk.js';
import { classOf, isQualifier, isStatic, typeOf, variableOf } from './java-types.js';

export interface ExpandedReference {
  /** A receiver that Java evaluates once, when it makes the reference; the body uses `variable`. */
  readonly bound?: { readonly variable: VariableSymbol; readonly value: J.Expr };
}

const expansions = new WeakMap<J.Lambda, ExpandedReference>();

export function expandedReference(lambda: J.Lambda): ExpandedReference | undefined {
  return expansions.get(lambda);
}

/** Children as `forEachChild` gives them, and the receiver that an expanded reference binds. */
export function forEachOperand(node: J.Node, visit: (child: J.Node) => void): void {
  const bound = node.kind === 'Lambda' ? expansions.get(node)?.bound : undefined;
  if (bound) visit(bound.value);
  forEachChild(node, visit);
}

export function containsNode(root: J.Node, test: (node: J.Node) => boolean): boolean {
  let found = test(root);
  if (!found) forEachOperand(root, (child) => (found ||= containsNode(child, test)));
  return found;
}

export function expandMethodReferences(unit: J.CompilationUnit): void {
  const visit = (node: J.Node, owner: ClassSymbol | undefined): void => {
    const inner = node.kind === 'ClassDecl' ? node.symbol : owner;
    forEachChild(node, (child) => visit(child, inner));
    if (node.kind === 'MethodRef' && owner) expand(node, owner);
  };
  visit(unit, undefined);
}

function expand(reference: J.MethodRef, owner: ClassSymbol): void {
  const { descriptor, start, end } = reference;
  if (!descriptor || !reference.form) return;
  if (!reference.resolved && reference.form !== 'arrayConstructor') return;

  const declare = (name: string, type: JavaType): VariableSymbol => ({
    kind: 'variable',
    role: 'parameter',
    name,
    type,
    owner,
    modifiers: new Set(),
    annotations: [],
    constant: undefined,
    declaration: undefined,
  });
  const use = (symbol: VariableSymbol): J.Name => ({
    kind: 'Name',
    name: symbol.name,
    referent: { kind: 'variable', symbol },
    type: symbol.type,
    start,
    end,
  });

  const types = descriptor.parameterTypes;
  const variables = types.map((type, index) => declare(parameterName(index, types.length), type));
  const { qualifier } = reference;
  const bound =
    reference.form === 'bound' && isExpr(qualifier) && !isUnchanging(qualifier)
      ? { variable: declare('receiver', typeOf(qualifier)), value: qualifier }
      : undefined;
  const body = bodyOf(reference, variables.map(use), bound && use(bound.variable));
  const parameters = variables.map((symbol): J.Parameter => ({
    kind: 'Parameter',
    name: symbol.name,
    modifiers: [],
    annotations: [],
    isVarargs: false,
    symbol,
    start,
    end,
  }));
  // In place, since parents are not linked.
  const lambda = reference as unknown as J.Lambda;
  Object.assign(lambda, { kind: 'Lambda', parameters, body });
  expansions.set(lambda, { bound });
}

function parameterName(index: number, count: number): string {
  return count === 1 ? 'value' : String.fromCharCode('a'.charCodeAt(0) + (index % 26));
}

function isUnchanging(receiver: J.Expr): boolean {
  if (receiver.kind === 'This' || receiver.kind === 'Super') return true;
  if (receiver.kind === 'Literal' || receiver.kind === 'ClassLiteral') return true;
  const variable = variableOf(receiver);
  if (!variable) return false;
  // Whether any other is written, or may be null, is not known yet.
  if (!variable.modifiers.has('final') || !isStatic(variable)) return false;
  // Reading another class's field may initialize that class.
  return (
    receiver.kind !== 'FieldAccess' ||
    (isQualifier(receiver.receiver) && !variable.owner.declaration)
  );
}

function bodyOf(reference: J.MethodRef, args: J.Expr[], receiver: J.Expr | undefined): J.Expr {
  const { qualifier, resolved, name, typeArgs, start, end } = reference;
  const type = resolved?.returnType ?? typeOf(qualifier);
  const call = { kind: 'Call', name, typeArgs, resolved, type, start, end } as const;
  switch (reference.form) {
    case 'arrayConstructor':
      return { kind: 'NewArray', dimensions: args, type: typeOf(qualifier), start, end };
    case 'constructor': {
      const className = classOf(type)?.name ?? '';
      const typeNode: J.NamedTypeNode = {
        kind: 'NamedTypeNode',
        name: className,
        args: [],
        annotations: [],
        type,
        start,
        end,
      };
      return { kind: 'New', typeNode, typeArgs, args, resolved, type, start, end };
    }
    case 'unbound':
      return { ...call, receiver: args[0], args: args.slice(1) };
    default:
      return { ...call, receiver: receiver ?? (isExpr(qualifier) ? qualifier : undefined), args };
  }
}
