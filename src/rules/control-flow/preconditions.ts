import type * as K from '../../kotlin/ast.js';
import { lambda, libraryType } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  replace,
  soleStatement,
  type Facts,
  type Rule,
  type RuleContext,
} from '../engine/index.js';
import { isLargerThan, leavesEarly } from '../code/bodies.js';
import {
  constructedClass,
  isLibraryNameHidden,
  libraryCall,
  plainArguments,
} from '../code/calls.js';
import { mayRelyOnSmartCast, negate, testedForNull } from '../code/conditions.js';
import { hasClass, UNIT } from '../code/type-families.js';

const FUNCTIONS: Readonly<Record<string, 'require' | 'check'>> = {
  'java.lang.IllegalArgumentException': 'require',
  'kotlin.IllegalArgumentException': 'require',
  'java.lang.IllegalStateException': 'check',
  'kotlin.IllegalStateException': 'check',
};

/** A longer condition is harder to follow when it is turned round. */
const MAX_CONDITION_NODES = { convert: 40, lint: 8 };

/** Only an exception with a message: the library would give one without it a message of its own. */
function matchThrow(
  node: K.Node | undefined,
  facts: Facts,
): { name: 'require' | 'check'; message: K.Expr } | undefined {
  if (node?.kind !== 'Throw' || node.value.kind !== 'Call') return undefined;
  const name = FUNCTIONS[constructedClass(node.value, facts) ?? ''];
  const [message, ...others] = plainArguments(node.value) ?? [];
  if (!name || !message || others.length > 0) return undefined;
  if (!hasClass(message, facts, 'kotlin.String')) return undefined;
  return facts.nullability(message) === 'non-null' ? { name, message } : undefined;
}

function checkGuard(node: K.If, { facts, mode, report }: RuleContext): void {
  const { condition } = node;
  const match = node.otherwise ? undefined : matchThrow(soleStatement(node.then), facts);
  if (!match || !facts.siblings(node) || facts.isUsedAsValue(node)) return;
  if (isLargerThan(condition, MAX_CONDITION_NODES[mode])) return;
  if (leavesEarly(match.message, facts) || mayRelyOnSmartCast(match.message, condition, facts))
    return;

  const missing = testedForNull(condition, '==');
  const name = missing ? `${match.name}NotNull` : match.name;
  if (isLibraryNameHidden(name, node, facts)) return;
  const requirement = missing ?? negate(condition, facts);
  // A comparison of floating-point numbers has no opposite, and `!(x < 0.0)` is no gain.
  if (
    containsNode(
      requirement,
      (each) => each.kind === 'Prefix' && each.operator === '!' && each.operand.kind === 'Binary',
    )
  )
    return;
  const call = libraryCall(`kotlin.${name}`, {
    args: [requirement],
    lambda: lambda([], [match.message]),
    type: missing ? undefined : UNIT,
  });
  report({ node, message: `Use \`${name}\`.`, fix: [replace(node, call)] });
}

function checkThrow(node: K.Throw, { facts, mode, report }: RuleContext): void {
  const match = mode === 'convert' ? matchThrow(node, facts) : undefined;
  if (match?.name !== 'check' || isLibraryNameHidden('error', node, facts)) return;
  const type = libraryType('kotlin.Nothing');
  const call = libraryCall('kotlin.error', { args: [match.message], type });
  report({ node, message: 'Use `error`.', fix: [replace(node, call)] });
}

export const preconditions: Rule = {
  id: 'preconditions',
  summary: 'Writes a check that throws as `require`, `check`, `requireNotNull` or `error`.',
  phase: 'expressions',
  examples: [
    {
      before: `fun resize(width: Int) {
    if (width < 0) throw IllegalArgumentException("Negative width")
}
`,
      after: `fun resize(width: Int) {
    require(width >= 0) { "Negative width" }
}
`,
    },
  ],
  visitors: { If: checkGuard, Throw: checkThrow },
};
