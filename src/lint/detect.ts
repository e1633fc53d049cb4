// Runs the rules over the documents as they now are, and drops what the user has silenced.
import type * as K from '../kotlin/ast.js';
import { BindError, type BindOptions } from '../kotlin/binder/bind.js';
import { collectFindings, type RuleFinding } from '../rules/engine/collect.js';
import type { Edit, Facts, Rule } from '../rules/engine/index.js';
import { describeError, selectRules, type RuleSelection } from '../rules/engine/select.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { SourceFile } from '../text/source-file.js';
import type { Baseline } from './baseline.js';
import type { Document } from './document.js';
import { type ExposureInputs, Exposure } from './exposure.js';
import { renderFix, type FileFix } from './fix/render.js';
import { Module } from './module.js';
import { findSemicolons, SEMICOLON_RULE } from './semicolons.js';
import { suppressions } from './suppression.js';
import type { Risk, Tolerance } from '../rules/engine/assumptions.js';
import { vet } from './vetting.js';

export interface Detection extends Risk {
  readonly rule: Rule;
  readonly document: Document;
  readonly message: string;
  readonly start: number;
  readonly end: number;
  readonly edits?: readonly Edit[];
  /** The fix as text. It must be asked for before the documents change. */
  render(): readonly FileFix[] | undefined;
}

export interface DetectorOptions
  extends
    RuleSelection,
    Tolerance,
    ExposureInputs,
    Pick<BindOptions, 'lookUpJava' | 'isPublished'> {
  /** Its findings are neither reported nor fixed. */
  readonly baseline?: Baseline;
  /** Nor are those on these lines of a file. */
  readonly acceptedLines?: (source: SourceFile) => ReadonlySet<number>;
}

export class Detector {
  /** Faults of ktify's own, by a key that keeps each from being told twice. */
  readonly failures = new Map<string, Diagnostic>();
  /** One for each file that had to be left out. */
  readonly errors: Diagnostic[] = [];
  /** How many findings the baseline hid in the latest run. */
  baselined = 0;
  private readonly withheld = new Set<string>();

  /** `context` only supplies facts. */
  constructor(
    private documents: readonly Document[],
    private readonly context: readonly Document[],
    private readonly options: DetectorOptions,
  ) {}

  /** In the order of the documents, and of the text in each. */
  detect(only?: ReadonlySet<Document>): { detections: Detection[]; facts: Facts } {
    const module = this.bind(only);
    const visited = this.documents.filter((document) => only?.has(document) ?? true);
    const { findings, failures, facts } = collectFindings(
      visited.map(({ file }) => file),
      { ...this.options, surroundings: module },
    );
    const { byFile } = module;
    for (const { file, rule, message, start } of failures)
      this.fail(rule, byFile.get(file), message, start);

    const found = new Map(visited.map((document): [Document, Detection[]] => [document, []]));
    const offered = new Set<Detection['edits']>();
    const isSuppressed = suppressions(facts, byFile);
    const accepted = new Map<Document, ReadonlySet<number> | undefined>();
    const isAccepted = ({ document, start }: Detection): boolean => {
      if (!accepted.has(document))
        accepted.set(document, this.options.acceptedLines?.(document.source));
      return accepted.get(document)?.has(document.source.position(start).line) ?? false;
    };
    const add = (detection: Detection, node: K.Node): void => {
      // Findings that share one fix are one finding.
      if (offered.has(detection.edits)) return;
      if (isSuppressed(node, detection.rule.id, detection.start) || isAccepted(detection)) return;
      if (detection.edits) offered.add(detection.edits);
      found.get(detection.document)?.push(detection);
    };
    for (const finding of vet(findings, new Exposure(facts, this.options), isSuppressed)) {
      const detection = this.toDetection(finding, facts, byFile);
      if (detection) add(detection, finding.node);
    }
    const semicolonRule = selectRules(this.options).find(({ id }) => id === SEMICOLON_RULE);
    for (const document of visited) {
      if (!semicolonRule || this.withheld.has(keyOf(SEMICOLON_RULE, document))) continue;
      for (const [detection, statement] of findSemicolons(document, semicolonRule))
        add(detection, statement);
    }
    this.baselined = 0;
    const detections = [...found].flatMap(([{ source }, all]) => {
      all.sort((a, b) => a.start - b.start);
      const fresh = this.options.baseline?.withoutKnown(source, all) ?? all;
      this.baselined += all.length - fresh.length;
      return fresh;
    });
    return { detections, facts };
  }

  /** From now on the rule only reports in this document. */
  withholdFixes(rule: Rule, document: Document, reason: string): void {
    this.withheld.add(keyOf(rule.id, document));
    this.fail(rule.id, document, reason);
  }

  noteUnfinished(left: readonly Detection[]): void {
    for (const { document, start } of left) {
      const key = keyOf('unfinished', document);
      const message = 'This file has more fixes than one run applies.';
      if (!this.failures.has(key))
        this.failures.set(key, document.source.diagnostic(start, message, 'Run --fix again.'));
    }
  }

  /** Tells of a fix that also changes a file which this run may not write. */
  noteOutOfReach({ document, start, rule }: Detection, other: Document): void {
    const message = `This fix of ${rule.id} was not applied, since it also changes ${other.source.path}.`;
    const diagnostic = document.source.diagnostic(start, message, 'Lint both files together.');
    this.failures.set(keyOf(`reach ${other.source.path}`, document), diagnostic);
  }

  private bind(only: ReadonlySet<Document> | undefined): Module {
    try {
      const first = this.documents.filter((document) => only?.has(document) ?? true);
      return new Module(first, [...this.documents, ...this.context], this.options);
    } catch (error) {
      const culprit = this.documents.find(
        ({ file }) => error instanceof BindError && error.file === file,
      );
      if (!culprit) throw error;
      const message = `Internal error while resolving the names of this file: ${describeError(error)}`;
      this.errors.push({ file: culprit.source.path, line: 1, column: 1, message });
      this.documents = this.documents.filter((document) => document !== culprit);
      return this.bind(only);
    }
  }

  private toDetection(
    finding: RuleFinding,
    facts: Facts,
    byFile: ReadonlyMap<K.File, Document>,
  ): Detection | undefined {
    const { rule, node, message, unsafe, assumes } = finding;
    const document = byFile.get(finding.file);
    if (!document) return undefined;
    const { text } = document.source;
    const { start, end } = rangeToShow(node, text);
    const edits = finding.fix;
    const render = (): FileFix[] | undefined => {
      try {
        const fixes = edits && renderFix(edits, facts, byFile);
        return fixes?.some((fix) => this.withheld.has(keyOf(rule.id, fix.document)))
          ? undefined
          : fixes;
      } catch (error) {
        this.fail(rule.id, document, describeError(error), start);
        return undefined;
      }
    };
    return { rule, document, message, start, end, edits, unsafe, assumes, render };
  }

  private fail(ruleId: string, document: Document | undefined, reason: string, offset = 0): void {
    if (!document || this.failures.has(keyOf(ruleId, document))) return;
    const message = `Internal error in the rule ${ruleId}: ${reason}`;
    const advice = `The code was left as it is. To skip the rule, pass --disable ${ruleId}.`;
    this.failures.set(keyOf(ruleId, document), document.source.diagnostic(offset, message, advice));
  }
}

function keyOf(ruleId: string, { source }: Document): string {
  return `${ruleId} ${source.path}`;
}

/** For a declaration, its name: the whole would begin at an annotation and run for pages. */
function rangeToShow(node: K.Node, text: string): { start: number; end: number } {
  const { start = 0, end = start } = node;
  if (!('modifiers' in node) || !('name' in node) || node.name === '') return { start, end };
  const from =
    ('receiver' in node ? node.receiver?.end : undefined) ?? node.annotations.at(-1)?.end ?? start;
  const isNamePart = (at: number): boolean => /[\p{L}\p{N}_]/u.test(text[at] ?? '');
  for (
    let at = text.indexOf(node.name, from);
    at >= 0 && at < end;
    at = text.indexOf(node.name, at + 1)
  ) {
    const after = at + node.name.length;
    if (!isNamePart(at - 1) && !isNamePart(after)) return { start: at, end: after };
  }
  return { start, end };
}
