// Picks the fixes that one pass applies. Each was proved against the code as it stands, so two go
// together only where neither can undo what the other relies on.
import type * as K from '../../kotlin/ast.js';
import { targetsOf, type Facts } from '../../rules/engine/index.js';
import { PHASES, type Rule } from '../../rules/engine/rule.js';
import type { Detection } from '../detect.js';
import type { Document } from '../document.js';
import { inherited } from '../inherited.js';
import type { FileFix } from './render.js';
import { lineAt, LONG_LINE } from './text-edits.js';

export interface ScheduledFix {
  readonly rule: Rule;
  readonly files: readonly FileFix[];
}

/** `fragile` documents take one fix a pass, so that a faulty one can be told from the others. */
export function schedule(
  detections: readonly Detection[],
  facts: Facts,
  fragile: ReadonlySet<Document>,
): ScheduledFix[] {
  const rank = ({ rule }: Detection): number => PHASES.indexOf(phaseOf(rule));
  const phases = new Map<Document, Rule['phase']>();
  const changedLines = new Map<Document, Set<number>>();
  /** The rule that has claimed each piece of code; undefined when even that rule must wait. */
  const claims = new Map<K.Node, Rule | undefined>();
  const scheduled: ScheduledFix[] = [];
  const memberOf = outermost(facts, ({ kind }) => kind !== 'File' && kind !== 'Class');
  const topLevelOf = outermost(facts, ({ kind }) => kind !== 'File');
  /** The member that holds a node; for a rule that rewrites declarations, the top-level one. */
  const unitOf = (node: K.Node, phase: Rule['phase']): K.Node =>
    (phase === 'declarations' ? topLevelOf(node) : memberOf(node)) ?? node;

  for (const detection of detections.toSorted((a, b) => rank(a) - rank(b))) {
    const { rule } = detection;
    const phase = phaseOf(rule);
    if ((phases.get(detection.document) ?? phase) !== phase) continue;
    const { document, start } = detection;
    if (changedLines.get(document)?.has(stretchAt(document.source.text, start).start)) continue;
    const targets = detection.edits?.flatMap(targetsOf) ?? [];
    const units = targets.map((target) => unitOf(target, phase));
    // Cleanup drops what inference gives back, such as both a type and its type arguments.
    const statements =
      phase === 'cleanup'
        ? targets.flatMap((each) => (each.kind === 'Parenthesized' ? [] : statementOf(each, facts)))
        : [];
    if (units.some((unit) => claims.has(unit) && claims.get(unit) !== rule)) continue;
    if (statements.some((statement) => claims.has(statement))) continue;

    const files = detection.render() ?? [];
    const declaresName = files.some((file) => file.declaresName);
    const collides = (file: FileFix): boolean =>
      phases.has(file.document) &&
      (fragile.has(file.document) ||
        phases.get(file.document) !== phase ||
        linesOf(file).some((line) => changedLines.get(file.document)?.has(line)));
    if (files.length === 0 || files.some((file) => !file.document.isWritable || collides(file)))
      continue;
    if (declaresName && units.some((unit) => claims.has(unit))) continue;

    for (const unit of units) claims.set(unit, declaresName ? undefined : rule);
    for (const statement of statements) claims.set(statement, undefined);
    for (const file of files) {
      phases.set(file.document, phase);
      const lines = changedLines.get(file.document) ?? new Set();
      for (const line of linesOf(file)) lines.add(line);
      changedLines.set(file.document, lines);
    }
    scheduled.push({ rule, files });
  }
  return scheduled;
}

function phaseOf({ phase, lintPhase }: Rule): Rule['phase'] {
  return lintPhase ?? phase;
}

/** A long line counts as many stretches of this length. */
const STRETCH = 32;

/** What one fix a pass may change: a line, or a stretch of a long one. The end is inclusive. */
function stretchAt(text: string, offset: number): { start: number; end: number } {
  const line = lineAt(text, offset);
  if (line.end - line.start <= LONG_LINE) return line;
  const start = offset - ((offset - line.start) % STRETCH);
  return { start, end: Math.min(start + STRETCH - 1, line.end) };
}

/** The offsets at which the stretches that a fix changes begin. */
function linesOf({ document, edits }: FileFix): number[] {
  const { text } = document.source;
  const lines: number[] = [];
  for (const { start, end } of edits) {
    for (let at = stretchAt(text, start).start; at <= end; at = stretchAt(text, at).end + 1)
      lines.push(at);
  }
  return lines;
}

/** Finds the outermost node at or above a node that passes the test. */
function outermost(
  facts: Facts,
  test: (node: K.Node) => boolean,
): (node: K.Node) => K.Node | undefined {
  return inherited(
    facts,
    (node, above: K.Node | undefined) => above ?? (test(node) ? node : undefined),
  );
}

function statementOf(node: K.Node, facts: Facts): K.Node {
  let statement = node;
  for (const ancestor of facts.ancestors(node)) {
    if (ancestor.kind === 'Block' || ancestor.kind === 'Class' || ancestor.kind === 'File') break;
    statement = ancestor;
  }
  return statement;
}
