// The converter's driver: it applies fixes to the trees until no rule finds any more.
import { createHash } from 'node:crypto';
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import { type Assumption, isAssumed, isTolerated, type Tolerance } from './assumptions.js';
import { targetsOf } from './edits.js';
import { ProjectFacts } from './project-facts.js';
import { rewrite, unshare } from './rewrite.js';
import { type Finding, PHASES, type Rule, type RuleContext } from './rule.js';
import { describeError, selectRules, visitorsByKind } from './select.js';
import type { BoundVisitor, RuleFailure, RuleSelection } from './select.js';
import { ownShape } from './structure.js';
import { TreeIndex } from './tree-index.js';
import { type NodeList, type PhaseVisitors, Worklist } from './worklist.js';

export interface ApplyOptions extends RuleSelection, Tolerance {
  /** The files that only safe fixes may edit. */
  readonly exact?: ReadonlySet<K.File>;
  /** The files that no fix may edit. */
  readonly plain?: ReadonlySet<K.File>;
  /** What rules are told; `convert` by default. */
  readonly mode?: RuleContext['mode'];
}

/** An unsafe fix that was not applied. */
export interface RuleSuggestion {
  readonly rule: string;
  readonly message: string;
  /** Why it is not safe. */
  readonly reason: string;
  readonly assumes?: readonly Assumption[];
  /** Of the nearest node that has a position. */
  readonly start?: number;
  readonly end?: number;
}

export interface FileOutcome {
  /** How often each rule fired. */
  readonly counts: Map<string, number>;
  readonly suggestions: RuleSuggestion[];
  /** Rules that threw or never settled. The tree is valid all the same. */
  readonly failures: RuleFailure[];
}

/** Rewrites the files in place. */
export function applyRules(
  files: readonly K.File[],
  options: ApplyOptions = {},
): Map<K.File, FileOutcome> {
  return new Driver(files, options).run();
}

/** From this many changing visits of one unit on, its shapes are recorded to find a cycle. */
const SUSPICIOUS_VISITS = 12;
/** Ends rules that make a unit grow for ever. */
const MAX_VISITS = 500;
/** How often one visitor may fix one node in one visit. */
const MAX_REPEATS = 50;

interface History {
  visits: number;
  shapes?: Set<string>;
}

function visitorsByPhase(rules: readonly Rule[]): Map<string, PhaseVisitors> {
  const table = new Map<string, PhaseVisitors>();
  for (const [kind, visitors] of visitorsByKind(rules)) {
    const byPhase = PHASES.map((phase) => visitors.filter(({ rule }) => rule.phase === phase));
    table.set(
      kind,
      byPhase.map((own) => (own.length > 0 ? own : undefined)),
    );
  }
  return table;
}

class Driver {
  private readonly index: TreeIndex;
  private readonly facts: ProjectFacts;
  private readonly worklist: Worklist;
  private readonly outcomes = new Map<K.File, FileOutcome>();
  private readonly histories = new Map<K.Node, History>();
  /** The rules whose fixes did not settle in a unit. */
  private readonly stopped = new Map<K.Node, ReadonlySet<Rule>>();
  /** The unsafe findings of each phase's latest visit to each unit. */
  private readonly withheld = PHASES.map(() => new Map<K.Node, [Rule, Finding][]>());

  constructor(
    files: readonly K.File[],
    private readonly options: ApplyOptions,
  ) {
    // Sorted, so that the result does not depend on the order in which files were given.
    const sorted = [...files].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
    this.index = new TreeIndex(sorted, unshare);
    this.facts = new ProjectFacts(this.index);
    const rules = selectRules(options).filter((rule) => !rule.isPitfall || options.mode === 'lint');
    this.worklist = new Worklist(this.index, visitorsByPhase(rules));
    for (const file of files) {
      this.outcomes.set(file, { counts: new Map(), suggestions: [], failures: [] });
    }
  }

  run(): Map<K.File, FileOutcome> {
    for (let batch = this.worklist.next(); batch; batch = this.worklist.next()) {
      for (const unit of batch.units) {
        const list = this.worklist.begin(batch.phase, unit);
        if (list) this.visitUnit(batch.phase, unit.node, list);
      }
    }
    this.gatherSuggestions();
    return this.outcomes;
  }

  private visitUnit(phase: number, unit: K.Node, { nodes, visitors, file }: NodeList): void {
    const stopped = this.stopped.size > 0 ? this.stopped.get(unit) : undefined;
    const withheld: [Rule, Finding][] = [];
    let fired: Set<Rule> | undefined;
    const findings: Finding[] = [];
    const context: RuleContext = {
      facts: this.facts,
      file,
      mode: this.options.mode ?? 'convert',
      isAssumed: (assumption) =>
        isAssumed(assumption, this.options) && !this.options.exact?.has(file),
      report: (finding) => void findings.push(finding),
    };

    for (let i = 0; i < nodes.length; i++) {
      const candidates = visitors[i]?.[phase];
      const node = nodes[i];
      if (!candidates || !node) continue;
      let isInTree = !fired || this.index.has(node);
      for (let next = 0; next < candidates.length && isInTree; next++) {
        const { rule, visit } = candidates[next] as BoundVisitor;
        if (stopped?.has(rule)) continue;
        try {
          for (let repeat = 0; repeat < MAX_REPEATS && isInTree; repeat++) {
            if (findings.length > 0) findings.length = 0;
            visit(node, context);
            if (findings.length === 0 || !this.applyFirst(rule, findings, file, withheld)) break;
            (fired ??= new Set()).add(rule);
            isInTree = this.index.has(node);
          }
        } catch (error) {
          this.fail(file, rule, node, describeError(error));
          this.facts.invalidate();
          isInTree = this.index.has(node);
        }
      }
    }

    if (withheld.length > 0) this.withheld[phase]?.set(unit, withheld);
    else this.withheld[phase]?.delete(unit);
    if (fired) this.watchForCycle(unit, file, fired);
  }

  private applyFirst(
    rule: Rule,
    findings: readonly Finding[],
    visited: K.File,
    withheld: [Rule, Finding][],
  ): boolean {
    const finding = findings.find((each) => this.mayApply(each));
    if (!finding?.fix) {
      for (const each of findings) if (each.fix && each.unsafe) withheld.push([rule, each]);
      return false;
    }
    const counts = this.outcomes.get(this.facts.fileOf(finding.node) ?? visited)?.counts;
    this.worklist.disturb(rewrite(this.index, finding.fix), rule.phase);
    this.facts.invalidate(rule.preservesFlow);
    counts?.set(rule.id, (counts.get(rule.id) ?? 0) + 1);
    return true;
  }

  private mayApply(finding: Finding): boolean {
    const { fix, unsafe } = finding;
    if (!fix || !isTolerated(finding, this.options)) return false;
    const { exact, plain } = this.options;
    if (!plain?.size && (unsafe === undefined || !exact?.size)) return true;
    const files = fix.flatMap(targetsOf).flatMap((target) => this.facts.fileOf(target) ?? []);
    return !files.some((file) => plain?.has(file) || (unsafe !== undefined && exact?.has(file)));
  }

  private watchForCycle(unit: K.Node, file: K.File, fired: ReadonlySet<Rule>): void {
    const history = this.histories.get(unit) ?? { visits: 0 };
    this.histories.set(unit, history);
    if (++history.visits < SUSPICIOUS_VISITS || !this.index.has(unit)) return;
    const hash = createHash('sha1');
    walk(unit, (node) => void hash.update(`${ownShape(node)}\n`));
    const shape = hash.digest('base64');
    history.shapes ??= new Set();
    if (history.shapes.has(shape) || history.visits > MAX_VISITS) {
      this.stopped.set(unit, new Set([...(this.stopped.get(unit) ?? []), ...fired]));
      for (const rule of fired) this.fail(file, rule, unit, 'its fixes do not settle');
    }
    history.shapes.add(shape);
  }

  private fail(file: K.File, rule: Rule, node: K.Node, message: string): void {
    const failures = this.outcomes.get(file)?.failures ?? [];
    const { start } = this.positioned(node);
    if (!failures.some((each) => each.rule === rule.id && each.start === start)) {
      failures.push({ rule: rule.id, message, start });
    }
  }

  private positioned(node: K.Node): K.Node {
    return [node, ...this.facts.ancestors(node)].find((each) => each.start !== undefined) ?? node;
  }

  private gatherSuggestions(): void {
    for (const byUnit of this.withheld) {
      for (const [unit, findings] of byUnit) {
        for (const [rule, { node, message, assumes, unsafe: reason = '' }] of findings) {
          const file = this.index.has(unit) ? this.facts.fileOf(node) : undefined;
          const { start, end } = this.positioned(node);
          const suggestion = { rule: rule.id, message, reason, assumes, start, end };
          if (file) this.outcomes.get(file)?.suggestions.push(suggestion);
        }
      }
    }
    for (const { suggestions } of this.outcomes.values()) {
      suggestions.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
    }
  }
}
