// Branches that leave the function, and the code that follows them.
import type * as K from '../../kotlin/ast.js';
import { coversAllCases } from '../../kotlin/flow/exhaustive.js';
import {
  insertAfter,
  remove,
  soleStatement,
  statementsOf,
  update,
  type Edit,
  type Facts,
} from '../engine/index.js';

/** A longer branch is an alternative in its own right, not a guard. */
const MAX_GUARD_STATEMENTS = 2;

/** `if (a) return x else …` needs no `else`. */
export function dropElseAfterExit(node: K.If, facts: Facts): Edit[] | undefined {
  const { then, otherwise } = node;
  const place = otherwise && facts.siblings(node);
  if (!otherwise || !place || facts.isUsedAsValue(node) || facts.parent(node)?.kind !== 'Block')
    return undefined;
  if (statementsOf(then).length > MAX_GUARD_STATEMENTS || !facts.alwaysJumps(then))
    return undefined;
  const statements = statementsOf(otherwise);
  const comments = [
    then.trailing,
    node.trailing,
    node.dangling,
    otherwise.leading,
    otherwise.trailing,
    otherwise.dangling,
  ];
  if (statements.length === 0 || comments.some((each) => each?.length)) return undefined;
  // Its declarations join the outer block, where they must hide and repeat nothing.
  const declared = statements.filter(
    (each) => each.kind === 'Property' || each.kind === 'Function' || each.kind === 'Class',
  );
  const isRepeated = (name: string): boolean =>
    place.statements.some((each) => 'modifiers' in each && 'name' in each && each.name === name);
  const declares =
    declared.length > 0 || statements.some(({ kind }) => kind === 'DestructuringDeclaration');
  if (declares && (facts.nextStatement(node) || declared.some(({ name }) => isRepeated(name))))
    return undefined;
  return [update(node, { otherwise: undefined }), insertAfter(node, ...statements)];
}

function isExitWithValue(node: K.Node | undefined): node is K.Return | K.Throw {
  return node?.kind === 'Throw' || (node?.kind === 'Return' && node.value !== undefined);
}

/** The exit after a `when` whose branches all leave is its `else`. */
export function adoptAsElse(node: K.When, facts: Facts): Edit[] | undefined {
  const next = facts.nextStatement(node);
  const isOpen = node.branches.every(
    ({ conditions, body }) => conditions.length > 0 && isExitWithValue(soleStatement(body)),
  );
  if (!isExitWithValue(next) || !isOpen || node.branches.length < 2 || node.dangling?.length)
    return undefined;
  if (coversAllCases(node, facts) || node.subject?.kind === 'Property') return undefined;
  const last = node.branches.at(-1);
  return (
    last && [remove(next), insertAfter(last, { kind: 'WhenBranch', conditions: [], body: next })]
  );
}
