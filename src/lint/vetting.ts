// Rules judge their own fixes one by one. These limits hold for all of them.
import type * as K from '../kotlin/ast.js';
import { walk } from '../kotlin/walk.js';
import type { RuleFinding } from '../rules/engine/collect.js';
import { targetsOf, type Edit } from '../rules/engine/index.js';
import { Exposure } from './exposure.js';

const ASSERTION_RULE = 'not-null-assertion';

/** The findings, without the fixes that edit silenced code, reshape an exposed class or have a better rival. */
export function vet(
  findings: readonly RuleFinding[],
  exposure: Exposure,
  isSuppressed: (node: K.Node, ruleId: string) => boolean,
): RuleFinding[] {
  const allowed = findings.flatMap((finding) => {
    const { fix = [], rule, node } = finding;
    if (
      !fix.flatMap(targetsOf).some((target) => isSuppressed(target, rule.id)) &&
      !exposure.forbids(fix)
    )
      return finding;
    // A bug or a `!!` is worth knowing of even so.
    if (rule.isPitfall) return { ...finding, fix: undefined };
    return node.kind === 'NotNull' ? withoutFix(finding, '') : [];
  });

  const removers = new Map<K.Node, RuleFinding>();
  for (const finding of allowed) {
    const { rule, node, fix } = finding;
    const isRival =
      rule.id === ASSERTION_RULE ? node.kind !== 'NotNull' : REMOVES_ASSERTIONS.has(rule.id);
    if (!isRival || !fix || isSuppressed(node, rule.id)) continue;
    for (const assertion of assertionsRemovedBy(fix)) removers.set(assertion, finding);
  }
  return allowed.map((finding) => {
    const rival = finding.rule.id === ASSERTION_RULE ? removers.get(finding.node) : undefined;
    const isOutdone =
      rival?.file === finding.file &&
      (!finding.fix || rival.unsafe === undefined || finding.unsafe !== undefined);
    return isOutdone
      ? withoutFix(finding, ` Another finding's fix, of \`${rival.rule.id}\`, removes it.`)
      : finding;
  });
}

/** Each ends a `!!` at its cause, which reads better than a local copy. */
const REMOVES_ASSERTIONS = new Set(['lateinit', 'non-null-view', 'lazy', 'safe-call', 'elvis']);

function withoutFix(finding: RuleFinding, advice: string): RuleFinding {
  return { ...finding, message: `\`!!\` throws if this value is null.${advice}`, fix: undefined };
}

function assertionsRemovedBy(fix: readonly Edit[]): K.Node[] {
  const assertionsIn = (roots: readonly K.Node[]): K.Node[] => {
    const found: K.Node[] = [];
    for (const root of roots)
      walk(root, (node) => void (node.kind === 'NotNull' && found.push(node)));
    return found;
  };
  return fix.flatMap((edit) => {
    if (edit.kind !== 'replace') return [];
    const kept = new Set(assertionsIn([edit.replacement]));
    return assertionsIn([edit.target]).filter((each) => !kept.has(each));
  });
}
