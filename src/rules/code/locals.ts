// Questions about local variables that several statement rules share.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { cloneTree, containsNode, walk } from '../../kotlin/walk.js';
import { className, type Facts } from '../engine/index.js';
import { isTestedForNull } from './null-tests.js';

export type Local = K.Property & { readonly symbol: KotlinSymbol };

/** A local variable with no delegate or annotation, all of whose uses are known. */
export function isPlainLocal(node: K.Node | undefined, facts: Facts): node is Local {
  return (
    node?.kind === 'Property' &&
    node.symbol?.kind === 'local' &&
    !node.delegate &&
    node.annotations.length === 0 &&
    node.modifiers.length === 0 &&
    !facts.hasUnresolvedUses(node.symbol)
  );
}

export function mentions(node: K.Node, symbol: KotlinSymbol | undefined): boolean {
  return containsNode(
    node,
    (each) => (each.kind === 'Name' || each.kind === 'MemberAccess') && each.symbol === symbol,
  );
}

/** The value of `local = value`. */
export function valueAssignedTo(
  symbol: KotlinSymbol,
  statement: K.Node | undefined,
): K.Expr | undefined {
  if (statement?.kind !== 'Assignment' || statement.operator !== '=') return undefined;
  const { target, value } = statement;
  return target.kind === 'Name' && target.symbol === symbol ? value : undefined;
}

/** No assignment or test of the local, the ignored uses aside, involves null. */
export function staysNonNull(
  local: Local,
  facts: Facts,
  isIgnored?: (use: K.Node) => boolean,
): boolean {
  return facts.usesOf(local.symbol).every((use) => {
    if (isIgnored?.(use)) return true;
    if (facts.accessOf(use) !== 'write') return !isTestedForNull(use, facts);
    const value = valueAssignedTo(local.symbol, facts.parent(use));
    return value !== undefined && facts.isNonNull(value);
  });
}

export function sizeOf(root: K.Node): number {
  let size = 0;
  walk(root, (node) => {
    size++;
    return node.kind !== 'NamedType';
  });
  return size;
}

export function hasComments(root: K.Node): boolean {
  return containsNode(root, ({ leading, trailing, dangling }) =>
    [leading, trailing, dangling].some((comments) => comments?.length),
  );
}

/** Without the type that its place expects, it might be inferred differently, or not at all. */
export function needsExpectedType(expr: K.Expr, facts: Facts): boolean {
  switch (expr.kind) {
    case 'Literal':
      return expr.literalKind === 'int' || expr.literalKind === 'null';
    case 'Lambda':
    case 'CallableReference':
    case 'If':
    case 'When':
    case 'Try':
      return true;
    case 'Prefix':
    case 'NotNull':
    case 'Parenthesized':
      return needsExpectedType(expr.operand, facts);
    case 'Binary':
      if (expr.operator !== '?:')
        return expr.left.kind === 'Literal' && expr.right.kind === 'Literal';
      return needsExpectedType(expr.left, facts) || needsExpectedType(expr.right, facts);
    case 'Call': {
      if (expr.typeArgs.length > 0) return false;
      const symbol = facts.symbolOf(expr);
      const declaration = facts.declarationOf(symbol);
      if (declaration?.kind === 'Function') return declaration.typeParameters.length > 0;
      const type = facts.typeOf(expr);
      if (!symbol || type?.kind !== 'NamedType') return true;
      const isOnInstance = expr.callee.kind === 'MemberAccess' && !symbol.isStatic;
      return type.args.length > 0 && (symbol.kind === 'constructor' || !isOnInstance);
    }
    default:
      return false;
  }
}

const CONTAINER_MAKER =
  /^(mutable(List|Set|Map)Of|ArrayList|LinkedList|ArrayDeque|(Linked)?Hash(Map|Set)|Tree(Map|Set))$/;

/** `expr` in a form that needs no expected type, where `expected` is the one that it had. */
export function selfTyped(expr: K.Expr, expected: K.Type, facts: Facts): K.Expr | undefined {
  if (!needsExpectedType(expr, facts)) return expr;
  if (expr.kind !== 'Call' || expr.callee.kind !== 'Name' || expected.kind !== 'NamedType')
    return undefined;
  const isCollection = /^(kotlin\.collections|java\.util)\./.test(className(expected) ?? '');
  const isExact =
    expected.args.length > 0 && expected.args.every((arg) => arg.typeRef && !arg.variance);
  if (!isCollection || !isExact || !CONTAINER_MAKER.test(expr.callee.name)) return undefined;
  return { ...expr, typeArgs: expected.args.map(cloneTree) };
}
