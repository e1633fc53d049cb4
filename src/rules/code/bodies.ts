// What a piece of code does that matters when it moves into a lambda, or out of a loop.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode, walk } from '../../kotlin/walk.js';
import { unparenthesized, type Facts } from '../engine/index.js';

export function refersTo(node: K.Node | undefined, symbol: KotlinSymbol | undefined): boolean {
  const inner = node?.kind === 'Parenthesized' ? unparenthesized(node) : node;
  return symbol !== undefined && inner?.kind === 'Name' && inner.symbol === symbol;
}

export function mentions(code: K.Node, symbol: KotlinSymbol | undefined): boolean {
  return containsNode(code, (node) => 'symbol' in node && node.symbol === symbol);
}

/** The `return`s in the code that leave the function around it. */
export function functionReturns(code: K.Node): K.Return[] {
  const returns: K.Return[] = [];
  walk(code, (node) => {
    if (node.kind === 'Return' && node.label === undefined) returns.push(node);
    return node === code || (node.kind !== 'Function' && node.kind !== 'Class');
  });
  return returns;
}

/** The `break`s and `continue`s in the code that go to a loop around it. */
export function outwardJumps(code: K.Node, facts: Facts): K.Jump[] {
  const jumps: K.Jump[] = [];
  walk(code, (node) => {
    if (node.kind !== 'Break' && node.kind !== 'Continue') return;
    let loop = facts.enclosing(node, 'For', 'While', 'DoWhile');
    while (loop && node.label !== undefined && loop.label !== node.label) {
      loop = facts.enclosing(loop, 'For', 'While', 'DoWhile');
    }
    if (!loop || !facts.contains(code, loop)) jumps.push(node);
  });
  return jumps;
}

export function leavesEarly(code: K.Node, facts: Facts): boolean {
  return (
    containsNode(code, (node) => node.kind === 'Return') || outwardJumps(code, facts).length > 0
  );
}

/** A new lambda around the code would hide the `it` that it uses, or the label of its `return`. */
export function resistsLambda(code: K.Node, label: string, facts: Facts): boolean {
  return containsNode(code, (node) => {
    if (node.kind === 'Return') return node.label === label;
    if (node.kind !== 'Name' || node.name !== 'it') return false;
    const declaration = facts.declarationOf(node.symbol);
    if (declaration && declaration.kind !== 'Lambda') return false;
    return !declaration || !facts.contains(code, declaration);
  });
}

/** It assigns a local of the code around it, whose smart casts a lambda could disturb. */
export function assignsCastLocal(code: K.Node, facts: Facts): boolean {
  return containsNode(code, (node) => {
    if (node.kind !== 'Assignment' || node.target.kind !== 'Name') return false;
    const { symbol } = node.target;
    const declaration = facts.declarationOf(symbol);
    if (symbol?.kind !== 'local' || (declaration && facts.contains(code, declaration)))
      return false;
    if (declaration?.kind === 'Property' && !declaration.initializer) return true;
    return facts.typeOfSymbol(symbol)?.nullable !== false || hasSmartCastUse(symbol, facts);
  });
}

function hasSmartCastUse(symbol: KotlinSymbol, facts: Facts): boolean {
  return facts.usesOf(symbol).some((use) => use.kind === 'Name' && facts.smartCastsOf(use).length);
}

export function canMoveIntoLambda(code: K.Node, facts: Facts): boolean {
  return !leavesEarly(code, facts) && !assignsCastLocal(code, facts);
}

/** A local variable with an initializer. */
export function asLocal(
  node: K.Node | undefined,
): (K.Property & { initializer: K.Expr; symbol: KotlinSymbol }) | undefined {
  if (node?.kind !== 'Property' || node.symbol?.kind !== 'local' || !node.initializer) {
    return undefined;
  }
  return node as K.Property & { initializer: K.Expr; symbol: KotlinSymbol };
}

export function hasComments(code: K.Node): boolean {
  return containsNode(code, (node) =>
    Boolean(node.leading?.length || node.trailing?.length || node.dangling?.length),
  );
}

/** Whether the code has more than `limit` nodes. */
export function isLargerThan(code: K.Node, limit: number): boolean {
  let count = 0;
  return containsNode(code, () => ++count > limit);
}

/** How many characters the node takes in its source, line breaks and indentation included. */
export function sourceLength({ start = 0, end = 0 }: K.Node): number {
  return end - start;
}
