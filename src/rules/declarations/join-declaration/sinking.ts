// A value that cannot move up to its declaration can have the declaration move down to it:
// `val a: T; init { check(p); a = f(p) }` becomes `init { check(p) }; val a: T = f(p)`.
import type * as K from '../../../kotlin/ast.js';
import { block } from '../../../kotlin/build.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { walk } from '../../../kotlin/walk.js';
import { type Facts, remove, replaceRun, type RuleContext } from '../../engine/index.js';
import { lazyValue } from '../../classes/cached-values.js';
import { mergeComments } from '../../classes/merged-docs.js';
import { has, ownField } from '../../classes/members.js';

/** Splitting an `init` block in two costs two lines, and each joined property saves one. */
const MIN_TO_SPLIT = 3;

interface Step {
  readonly statement: K.Statement;
  /** The property that it assigns, where nothing in the block has named it yet. */
  readonly field?: K.Property;
  /** The earliest statement whose local or smart cast it needs; its own index if none. */
  readonly needs: number;
}

export function sinkDeclarations(init: K.Init, { facts, mode, report }: RuleContext): void {
  const owner = facts.parent(init);
  if (mode === 'lint' || owner?.kind !== 'Class' || init.body.dangling?.length) return;

  const steps = stepsOf(init, owner, facts);
  const canCutBefore = cutPoints(steps);
  for (let start = 0; start < steps.length; start++) {
    let end = start;
    while (steps[end]?.field && canCutBefore[end] && canCutBefore[end + 1]) end++;
    const isAtEdge = start === 0 || end === steps.length;
    if (end - start >= (isAtEdge ? 1 : MIN_TO_SPLIT)) {
      const run = steps.slice(start, end);
      const pieces = [
        ...initOf(steps.slice(0, start)),
        ...run.flatMap(joined),
        ...initOf(steps.slice(end)),
      ];
      const fields = run.flatMap(({ field }) => field ?? []);
      const message = 'These properties can be declared where they get their values.';
      return report({
        node: init,
        message,
        fix: [...fields.map(remove), replaceRun([init], pieces)],
      });
    }
    start = end;
  }
}

function stepsOf(init: K.Init, owner: K.Class, facts: Facts): Step[] {
  const firstMention = new Map<KotlinSymbol, number>();
  return init.body.statements.map((statement, index) => {
    let needs = index;
    walk(statement, (node) => {
      const symbol = 'symbol' in node ? node.symbol : undefined;
      if (!symbol) return;
      const first = firstMention.get(symbol) ?? index;
      firstMention.set(symbol, first);
      const isReference = node.kind === 'Name' || node.kind === 'MemberAccess';
      const isSmartCast = isReference && facts.typeOf(node) !== facts.declaredTypeOf(node);
      const isLocal = facts.contains(init, facts.declarationOf(symbol) ?? owner);
      if (isLocal || isSmartCast) needs = Math.min(needs, first);
    });
    const field = firstAssigned(statement, init, owner, facts);
    const isFirst = field?.symbol && firstMention.get(field.symbol) === index;
    return { statement, needs, field: isFirst ? field : undefined };
  });
}

function firstAssigned(
  statement: K.Statement,
  init: K.Init,
  owner: K.Class,
  facts: Facts,
): K.Property | undefined {
  if (statement.kind !== 'Assignment' || statement.operator !== '=') return undefined;
  const field = ownField(statement.target, owner, facts);
  if (field?.kind !== 'Property' || field.initializer || field.getter || field.setter?.body)
    return undefined;
  // Serializers write fields in the order of their declarations.
  if (has(field, 'lateinit') || isOverridable(field, facts) || field.symbol?.outside?.reflective)
    return undefined;
  const above = owner.members
    .slice(0, owner.members.indexOf(init))
    .filter((each) => each.kind !== 'Property' || !lazyValue(each));
  const earlier = new Set<K.Node>([statement.value, ...above]);
  const runsEarlier = (use: K.Node): boolean =>
    !facts.enclosing(use, 'Function', 'Accessor', 'Constructor') &&
    [use, ...facts.ancestors(use)].some((each) => earlier.has(each));
  return facts.usesOf(field.symbol).some(runsEarlier) ? undefined : field;
}

/** For each boundary between statements, whether nothing after it needs what is before it. */
function cutPoints(steps: readonly Step[]): boolean[] {
  const points = [true];
  let earliest = steps.length;
  for (let index = steps.length - 1; index >= 0; index--) {
    earliest = Math.min(earliest, steps[index]?.needs ?? index);
    points.push(earliest >= index);
  }
  return points.reverse();
}

function initOf(steps: readonly Step[]): K.Init[] {
  const body = block(steps.map(({ statement }) => statement));
  return steps.length > 0 ? [{ kind: 'Init', body, blankLineBefore: true }] : [];
}

function joined({ statement, field }: Step): K.Property[] {
  if (!field || statement.kind !== 'Assignment') return [];
  const leading = mergeComments(field.leading, statement.leading);
  return [{ ...field, initializer: statement.value, leading, start: undefined, end: undefined }];
}
