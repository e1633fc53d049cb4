// Branches that leave the function, and the code that follows them.
import type * as K from '../../kotlin/ast.js';
import { ifElse } from '../../kotlin/build.js';
import { coversAllCases } from '../../kotlin/flow/exhaustive.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  insertAfter,
  remove,
  replaceRun,
  soleStatement,
  statementsOf,
  update,
  type Edit,
  type Facts,
} from '../engine/index.js';
import { hasComments } from './bodies.js';
import { negate } from './conditions.js';

/** A longer branch is an alternative in its own right, not a guard. */
const MAX_GUARD_STATEMENTS = 2;

/** `if (a) return x else …` needs no `else`, and `if (a) … else break` is the guard `if (!a) break`. */
export function toGuard(node: K.If, facts: Facts): Edit[] | undefined {
  const { then, otherwise } = node;
  if (!otherwise || facts.parent(node)?.kind !== 'Block' || facts.isUsedAsValue(node))
    return undefined;
  if (
    [node.trailing, node.dangling, then.trailing, otherwise.leading, otherwise.trailing].some(
      (each) => each?.length,
    )
  )
    return undefined;
  if (facts.alwaysJumps(then)) {
    const rest =
      statementsOf(then).length <= MAX_GUARD_STATEMENTS
        ? hoisted(otherwise, node, facts)
        : undefined;
    return rest && [update(node, { otherwise: undefined }), insertAfter(node, ...rest)];
  }
  const exit = soleStatement(otherwise);
  if (!exit || !/^(Return|Throw|Break|Continue)$/.test(exit.kind) || hasComments(otherwise))
    return undefined;
  // A compound condition is harder to read turned round, and a comment on it would be wrong.
  const isCompound =
    node.condition.kind === 'Binary' && /^(&&|\|\|)$/.test(node.condition.operator);
  const rest =
    isCompound || node.leading?.length || hasComments(node.condition)
      ? undefined
      : hoisted(then, node, facts);
  if (!rest || rest[0]?.leading?.length) return undefined;
  return [replaceRun([node], [ifElse(negate(node.condition, facts), exit), ...rest])];
}

/** The statements of a branch, if its declarations can join the block around `node`. */
function hoisted(branch: K.Body, node: K.If, facts: Facts): readonly K.Statement[] | undefined {
  const statements = statementsOf(branch);
  if (
    statements.length === 0 ||
    branch.dangling?.length ||
    (branch.kind === 'Block' && branch.leading?.length)
  )
    return undefined;
  if (statements.some(({ kind }) => /^(DestructuringDeclaration|Function|Class)$/.test(kind)))
    return undefined;
  const names = new Set(statements.flatMap((each) => (each.kind === 'Property' ? each.name : [])));
  const isNamesake = (each: K.Node): boolean =>
    'name' in each && each.kind !== 'MemberAccess' && names.has(each.name ?? '');
  const others = names.size > 0 ? (facts.siblings(node)?.statements ?? []) : [];
  return others.some((each) => each !== node && containsNode(each, isNamesake))
    ? undefined
    : statements;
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
