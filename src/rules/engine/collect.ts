// The linter's driver: it runs each rule once over each node and changes nothing.
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import { isAssumed, type Tolerance } from './assumptions.js';
import type { Facts } from './facts.js';
import { ProjectFacts } from './project-facts.js';
import type { Finding, Rule, RuleContext } from './rule.js';
import { describeError, selectRules, visitorsByKind } from './select.js';
import type { RuleFailure, RuleSelection } from './select.js';
import type { Surroundings } from './surroundings.js';
import { TreeIndex } from './tree-index.js';

export interface CollectOptions extends RuleSelection, Tolerance {
  /** More files, which only supply facts. */
  readonly surroundings?: Surroundings;
}

export interface RuleFinding extends Finding {
  readonly rule: Rule;
  /** The file of `node`. The fix may edit others too. */
  readonly file: K.File;
}

export interface Collected {
  /** Each fix is right for the tree as it stands; two that touch the same code may not both be. */
  readonly findings: RuleFinding[];
  readonly failures: (RuleFailure & { readonly file: K.File })[];
  readonly facts: Facts;
}

export function collectFindings(files: readonly K.File[], options: CollectOptions = {}): Collected {
  const facts = new ProjectFacts(new TreeIndex(files), options.surroundings);
  const visitors = visitorsByKind(selectRules(options));
  const collected: Collected = { findings: [], failures: [], facts };
  for (const file of files) {
    let rule: Rule;
    const context: RuleContext = {
      facts,
      file,
      mode: 'lint',
      isAssumed: (assumption) => isAssumed(assumption, options),
      report(finding) {
        collected.findings.push({ ...finding, rule, file: facts.fileOf(finding.node) ?? file });
      },
    };
    walk(file, (node) => {
      const candidates = visitors.get(node.kind);
      if (!candidates) return;
      for (const visitor of candidates) {
        rule = visitor.rule;
        try {
          visitor.visit(node, context);
        } catch (error) {
          const message = describeError(error);
          collected.failures.push({ rule: rule.id, message, start: node.start, file });
          facts.invalidate();
        }
      }
    });
  }
  return collected;
}
