import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { walk } from '../walk.js';

/** The locals that are assigned somewhere in these nodes. */
export function assignedIn(...nodes: (K.Node | undefined)[]): Set<KotlinSymbol> {
  const assigned = new Set<KotlinSymbol>();
  const visit = (node: K.Node): void => {
    const target = assignedBy(node);
    if (target?.kind === 'Name' && target.symbol) assigned.add(target.symbol);
  };
  for (const node of nodes) if (node) walk(node, visit);
  return assigned;
}

/** The target of an assignment, `++` or `--`. */
export function assignedBy(node: K.Node): K.Expr | undefined {
  if (node.kind === 'Assignment') return node.target;
  const isStep = (node.kind === 'Prefix' || node.kind === 'Postfix') && node.operator.length === 2;
  return isStep ? node.operand : undefined;
}
