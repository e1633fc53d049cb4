import type * as K from '../../../kotlin/ast.js';
import { assignment, returnExpr } from '../../../kotlin/build.js';
import { coversAllCases } from '../../../kotlin/flow/exhaustive.js';
import { isPlainProperty } from '../../../kotlin/flow/stability.js';
import { containsNode, walk } from '../../../kotlin/walk.js';
import {
  replace,
  soleStatement,
  statementsOf,
  type Edit,
  type Facts,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { sourceLength } from '../../code/bodies.js';
import { adoptAsElse } from '../../code/exits.js';
import { hasComments, isPlainLocal, mentions } from '../../code/locals.js';
import {
  isBranching,
  overrideDefault,
  simplifyChoice,
  type Branching,
} from './short-conditionals.js';

/** Beyond this many statements in one branch, the lifted `return` or target is out of sight. */
const MAX_BRANCH_STATEMENTS = 4;

/** A longer `if` that overrides a default only grows by an `else`. */
const MAX_OVERRIDE_IN_LINT = 100;

export const liftOut: Rule = {
  id: 'lift-out',
  summary: 'Lifts a `return` or assignment that ends every branch out of `if`, `when` or `try`.',
  phase: 'statements',
  examples: [
    {
      before: `fun parse(text: String): Int {
    try {
        return text.toInt()
    } catch (e: NumberFormatException) {
        return 0
    }
}`,
      after: `fun parse(text: String): Int {
    return try {
        text.toInt()
    } catch (e: NumberFormatException) {
        0
    }
}`,
    },
  ],
  visitors: {
    If(node, context) {
      lift(node, context);
      const isLong = context.mode === 'lint' && sourceLength(node) > MAX_OVERRIDE_IN_LINT;
      const fix =
        simplifyChoice(node, context) ??
        (isLong ? undefined : overrideDefault(node, context.facts));
      if (fix) context.report({ node, message: 'This `if` can be one expression.', fix });
    },
    When(node, context) {
      lift(node, context);
      const fix = context.mode === 'convert' ? adoptAsElse(node, context.facts) : undefined;
      if (fix) context.report({ node, message: 'The exit that follows is the `else`.', fix });
    },
    Try: lift,
  },
};

/** All its branches, or nothing when control can pass it without taking one. */
function branchesOf(node: Branching, facts: Facts): K.Body[] | undefined {
  if (node.kind === 'Try') return [node.body, ...node.catches.map(({ body }) => body)];
  if (node.kind === 'When') {
    const hasElse = node.branches.some(
      ({ conditions, guard }) => conditions.length === 0 && !guard,
    );
    return hasElse || coversAllCases(node, facts)
      ? node.branches.map(({ body }) => body)
      : undefined;
  }
  const bodies: K.Body[] = [];
  let branch: K.Body | undefined = node;
  for (; branch?.kind === 'If'; branch = branch.otherwise) bodies.push(branch.then);
  return branch && [...bodies, branch];
}

/** The statements that end its paths. */
function endsOf(node: Branching, facts: Facts): K.Statement[] | undefined {
  const ends: K.Statement[] = [];
  const bodies = branchesOf(node, facts);
  for (const body of bodies ?? []) {
    const statements = statementsOf(body);
    const last = statements.at(-1);
    if (!last || statements.length > MAX_BRANCH_STATEMENTS) return undefined;
    const inner = isBranching(last) ? endsOf(last, facts) : [last];
    if (!inner) return undefined;
    ends.push(...inner);
  }
  return bodies && ends;
}

function lift(node: Branching, { facts, mode, report }: RuleContext): void {
  const parent = facts.parent(node);
  if ((parent?.kind === 'If' && parent.otherwise === node) || facts.isUsedAsValue(node)) return;
  const ends = endsOf(node, facts);
  if (!ends) return;
  const assignments = ends.filter((end) => end.kind === 'Assignment');
  const lifted = assignments.length > 0 ? assignments : ends.filter((end) => end.kind === 'Return');
  const [first] = lifted;
  const liftedSet = new Set<K.Node>(lifted);
  if (!first || !ends.every((end) => liftedSet.has(end) || facts.alwaysJumps(end))) return;
  // An author who wrote several statements in a branch may want its exit to show.
  const bodies = branchesOf(node, facts) ?? [];
  if (mode === 'lint' && !bodies.every(soleStatement)) return;

  const whole =
    first.kind === 'Return'
      ? liftReturn(node, first, liftedSet, mode === 'convert', facts)
      : liftAssignment(node, first, assignments, facts);
  if (!whole) return;
  const values = lifted.flatMap((end) => (end.value ? [replace(end, end.value)] : []));
  const what = first.kind === 'Return' ? '`return`' : 'assignment';
  report({
    node,
    message: `The ${what} that ends every branch can be lifted out.`,
    fix: [replace(node, whole), ...values, ...dropBraces(node, facts)],
  });
}

function liftReturn(
  node: Branching,
  first: K.Return,
  lifted: ReadonlySet<K.Node>,
  isConverting: boolean,
  facts: Facts,
): K.Node | undefined {
  // A `try` that only wraps a failure is worth it as the one statement of a function.
  const block = facts.parent(node);
  const isWholeBody =
    block?.kind === 'Block' &&
    block.statements.length === 1 &&
    /^(Function|Accessor)$/.test(facts.parent(block)?.kind ?? '');
  let isUniform =
    lifted.size > 1 ||
    (isConverting && isWholeBody && node.kind === 'Try' && node.catches.length > 0);
  walk(node, (each) => {
    if (each.kind === 'Return') {
      isUniform &&= lifted.has(each) && each.label === first.label && each.value !== undefined;
      // A lambda that starts a branch would be read as its block.
      isUniform &&= each.value?.kind !== 'Lambda';
      return false;
    }
    return isUniform && each.kind !== 'Function';
  });
  return isUniform ? returnExpr(node, first.label) : undefined;
}

function liftAssignment(
  node: Branching,
  { target }: K.Assignment,
  all: readonly K.Assignment[],
  facts: Facts,
): K.Node | undefined {
  const isUniform = all.every(
    (each) =>
      each.operator === '=' && each.value.kind !== 'Lambda' && facts.equal(each.target, target),
  );
  const declaration = facts.declarationOf(facts.symbolOf(target));
  if (!isUniform || (declaration && facts.contains(node, declaration))) return undefined;
  // The receiver is now evaluated before the conditions, and without their smart casts.
  const isOwn =
    target.kind === 'Name' || (target.kind === 'MemberAccess' && target.receiver.kind === 'This');
  if (!isOwn || containsNode(node, (each) => each.kind === 'Is' && each.operand.kind === 'This'))
    return undefined;
  // Branches that give several variables their values read best with none singled out.
  const isOtherResult = (each: K.Node): boolean => {
    if (each.kind !== 'Assignment' || all.includes(each)) return false;
    const other = facts.declarationOf(facts.symbolOf(each.target));
    return other?.kind === 'Property' && !other.initializer && !facts.contains(node, other);
  };
  if (containsNode(node, isOtherResult)) return undefined;
  const isFirstValue =
    isPlainLocal(declaration, facts) && facts.previousStatement(node) === declaration;
  if (all.length < 2 && !isFirstValue) return undefined;
  if (containsNode(node, (each) => each.kind === 'Try')) {
    // The store now follows `finally`, and a setter's failure would no longer be caught.
    if (declaration?.kind !== 'Property' || declaration.setter?.body) return undefined;
    if (!isPlainProperty(declaration, facts)) return undefined;
    const isSeen = (each: K.Node): boolean =>
      each.kind === 'Try' &&
      !!each.finalizer &&
      (declaration.symbol?.kind !== 'local' ||
        !isFirstValue ||
        mentions(each.finalizer, declaration.symbol));
    if (containsNode(node, isSeen)) return undefined;
  }
  return assignment(target, node);
}

function dropBraces(node: Branching, facts: Facts): Edit[] {
  const bodies = branchesOf(node, facts) ?? [];
  const nested = bodies.map((body) => statementsOf(body).at(-1)).filter(isBranching);
  return [...dropOwnBraces(node, bodies), ...nested.flatMap((each) => dropBraces(each, facts))];
}

function dropOwnBraces(node: Branching, bodies: readonly K.Body[]): Edit[] {
  const isSimple = (body: K.Body): boolean => {
    const only = soleStatement(body);
    return only !== undefined && !isBranching(only) && !hasComments(body);
  };
  if (node.kind === 'Try') return [];
  if (node.kind === 'If' && (bodies.length > 2 || !bodies.every(isSimple))) return [];
  return bodies.flatMap((body) => {
    const only = soleStatement(body);
    return body.kind === 'Block' && only && isSimple(body) ? [replace(body, only)] : [];
  });
}
