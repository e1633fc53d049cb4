// Names the local copy of a property.
import type * as K from '../../../kotlin/ast.js';
import { member, thisExpr } from '../../../kotlin/build.js';
import { childrenOf, containsNode, walk } from '../../../kotlin/walk.js';
import { type Edit, type Facts, replace, type RuleContext } from '../../engine/index.js';

function isVariable(node: K.Node, name: string): boolean {
  return (node.kind === 'Property' || node.kind === 'Parameter') && node.name === name;
}

export function declaresName(root: K.Node, name: string): boolean {
  return containsNode(root, (node) => isVariable(node, name));
}

/**
 * The property's own name, with `this.` before the uses that the copy would hide; where that
 * cannot be, a new name. `scope` starts at the copy, and `settled` are nodes that it will not hide.
 */
export function nameCopy(
  name: string,
  scope: readonly [K.Statement, ...K.Statement[]],
  settled: ReadonlySet<K.Node>,
  { facts, mode }: RuleContext,
): { name: string; qualifications: Edit[] } | undefined {
  const hidden: K.Name[] = [];
  for (const statement of scope) {
    walk(statement, (node) => {
      if (settled.has(node)) return false;
      const isHidden =
        node.kind === 'Name' && node.name === name && node.symbol?.kind !== 'function';
      if (isHidden) hidden.push(node);
      return true;
    });
  }
  const isDeclared =
    scope.some((each) => declaresName(each, name)) ||
    [...facts.ancestors(scope[0])]
      .filter(({ kind }) => kind !== 'File' && kind !== 'Class')
      .some((outer) => childrenOf(outer).some((each) => isVariable(each, name)));
  // The linter puts no `this.` before what an author wrote, nor leaves a `p!!` beside a copy of `p`.
  const isAsserted = (use: K.Name): boolean =>
    facts.parent(use)?.kind === 'NotNull' && isOwnMember(use, facts);
  if (mode === 'lint' && hidden.some(isAsserted)) return undefined;
  const mayShadow = !isDeclared && (mode === 'convert' || hidden.length === 0);
  if (mayShadow && hidden.every((each) => isOwnMember(each, facts))) {
    const qualify = (use: K.Name): Edit => {
      const self = thisExpr(undefined, facts.enclosing(use, 'Class')?.symbol);
      return replace(use, { ...member(self, name, use.symbol), type: use.type });
    };
    return { name, qualifications: hidden.map(qualify) };
  }
  const base = `current${name.replace(/^_*(.)/, (_, first: string) => first.toUpperCase())}`;
  return { name: facts.freshName(base, scope[0]), qualifications: [] };
}

/** A plain `this.` before it names the same thing. */
function isOwnMember(use: K.Name, facts: Facts): boolean {
  const { symbol } = use;
  const scope = facts.enclosing(use, 'Class', 'Lambda');
  const self = scope?.kind === 'Class' ? scope.symbol : undefined;
  if (!self || !symbol?.owner || symbol.isStatic || use.name === 'field') return false;
  if (facts.enclosing(use, 'Function')?.receiver) return false;
  return self === symbol.owner || (self.supers?.includes(symbol.owner) ?? false);
}
