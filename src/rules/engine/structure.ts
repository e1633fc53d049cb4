// Questions that the shape of the tree answers alone.
import type * as K from '../../kotlin/ast.js';
import { childrenOf } from '../../kotlin/walk.js';

export function unparenthesized(expr: K.Expr): K.Expr {
  let inner = expr;
  while (inner.kind === 'Parenthesized') inner = inner.operand;
  return inner;
}

/** Whether `child` is a branch of `parent` or the body of that loop. */
export function isBodyOf(parent: K.Node, child: K.Node): boolean {
  switch (parent.kind) {
    case 'If':
      return parent.then === child || parent.otherwise === child;
    case 'WhenBranch':
    case 'For':
    case 'While':
    case 'DoWhile':
      return parent.body === child;
    default:
      return false;
  }
}

export function listHolding(parent: K.Node, child: K.Node): readonly K.Node[] | undefined {
  return Object.values(parent).find(
    (value): value is K.Node[] => Array.isArray(value) && value.includes(child),
  );
}

/** The statements of a body, with braces or without. */
export function statementsOf(body: K.Body | undefined): readonly K.Statement[] {
  if (!body) return [];
  return body.kind === 'Block' ? body.statements : [body];
}

export function soleStatement(body: K.Body | undefined): K.Statement | undefined {
  const statements = statementsOf(body);
  return statements.length === 1 ? statements[0] : undefined;
}

const SIGNIFICANT_FIELDS = [
  'name',
  'operator',
  'text',
  'value',
  'label',
  'binding',
  'keyword',
  'target',
  'variance',
  'nullable',
  'negated',
  'isSafe',
  'isSpread',
  'isSuspend',
  'path',
] as const;

/** A node's own fields as text, its children aside. */
export function ownShape(node: K.Node): string {
  const fields = node as unknown as Record<string, unknown>;
  let shape: string = node.kind;
  for (const field of SIGNIFICANT_FIELDS) {
    const value = fields[field];
    if (value === true || (value && typeof value === 'string')) shape += `\0${field}=${value}`;
  }
  if ('modifiers' in node) shape += `\0${[...node.modifiers].sort().join()}`;
  return shape;
}

export function equalNodes(first: K.Node, second: K.Node): boolean {
  // What the two declare inside themselves has a symbol on each side.
  const counterparts = new Map<unknown, unknown>();
  const pending: [K.Node, K.Node][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const a = pair[0].kind === 'Parenthesized' ? unparenthesized(pair[0]) : pair[0];
    const b = pair[1].kind === 'Parenthesized' ? unparenthesized(pair[1]) : pair[1];
    if (a.kind !== b.kind || ownShape(a) !== ownShape(b)) return false;
    if (a.kind === 'Lambda' && b.kind === 'Lambda') {
      counterparts.set(a.implicitParameter, b.implicitParameter);
    } else if ('symbol' in a && 'symbol' in b && a.symbol && b.symbol && a.symbol !== b.symbol) {
      const isSameLibrarySymbol =
        a.symbol.origin !== 'project' && a.symbol.qualifiedName === b.symbol.qualifiedName;
      if ('modifiers' in a) counterparts.set(a.symbol, b.symbol);
      else if (!isSameLibrarySymbol && counterparts.get(a.symbol) !== b.symbol) return false;
    }
    const [left, right] = [childrenOf(a), childrenOf(b)];
    if (left.length !== right.length) return false;
    for (let i = left.length - 1; i >= 0; i--) {
      const [x, y] = [left[i], right[i]];
      if (x && y) pending.push([x, y]);
    }
  }
  return true;
}
