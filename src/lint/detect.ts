// Runs the rules over the documents as they now are, and drops what the user has silenced.
import type * as K from '../kotlin/ast.js';
import { BindError, bindFiles } from '../kotlin/binder/bind.js';
import { collectFindings, type RuleFinding } from '../rules/engine/collect.js';
import type { Edit, Facts, Rule } from '../rules/engine/index.js';
import { describeError, selectRules, type RuleSelection } from '../rules/engine/select.js';
import type { Diagnostic } from '../text/diagnostic.js';
import type { Baseline } from './baseline.js';
import type { Document } from './document.js';
import { renderFix, type FileFix } from './fix/render.js';
import { findSemicolons, SEMICOLON_RULE } from './semicolons.js';
import { annotationSuppressions, hasDirectives, isSuppressedByComment } from './suppression.js';
import type { Risk } from '../rules/engine/assumptions.js';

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

export class Detector {
  /** Faults of ktify's own, by a key that keeps each from being told twice. */
  readonly failures = new Map<string, Diagnostic>();
  /** One for each file that had to be left out. */
  readonly errors: Diagnostic[] = [];
  /** How many findings the baseline hid in the latest run. */
  baselined = 0;
  private readonly withheld = new Set<string>();

  constructor(
    private documents: readonly Document[],
    private readonly selection: RuleSelection,
    private readonly baseline?: Baseline,
  ) {}

  /** In the order of the documents, and of the text in each. */
  detect(only?: ReadonlySet<Document>): { detections: Detection[]; facts: Facts } {
    this.bind();
    const byFile = new Map(this.documents.map((document) => [document.file, document]));
    const files = [...byFile.keys()];

    const visited = only && new Set([...only].map(({ file }) => file));
    const { findings, failures, facts } = collectFindings(files, {
      ...this.selection,
      only: visited,
    });
    for (const { file, rule, message, start } of failures)
      this.fail(rule, byFile.get(file), message, start);

    const found = new Map(
      this.documents.map((document): [Document, Detection[]] => [document, []]),
    );
    const offered = new Set<Detection['edits']>();
    const isAnnotated = annotationSuppressions(facts);
    const withDirectives = new Set(
      this.documents.filter(({ source }) => hasDirectives(source.text)),
    );
    const add = (detection: Detection, node: K.Node): void => {
      // Findings that share one fix are one finding.
      if (offered.has(detection.edits)) return;
      if (isAnnotated(node, detection.rule.id)) return;
      if (withDirectives.has(detection.document) && followsDirective(detection, node)) return;
      if (detection.edits) offered.add(detection.edits);
      found.get(detection.document)?.push(detection);
    };
    for (const finding of findings) {
      const detection = this.toDetection(finding, facts, byFile);
      if (detection) add(detection, finding.node);
    }
    const semicolonRule = selectRules(this.selection).find(({ id }) => id === SEMICOLON_RULE);
    for (const document of only ?? this.documents) {
      if (!semicolonRule || this.withheld.has(keyOf(SEMICOLON_RULE, document))) continue;
      for (const [detection, statement] of findSemicolons(document, semicolonRule))
        add(detection, statement);
    }
    this.baselined = 0;
    const detections = [...found].flatMap(([{ source }, all]) => {
      all.sort((a, b) => a.start - b.start);
      const fresh = this.baseline?.withoutKnown(source, all) ?? all;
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

  private bind(): void {
    try {
      bindFiles(this.documents.map(({ file }) => file));
    } catch (error) {
      const culprit = this.documents.find(
        ({ file }) => error instanceof BindError && error.file === file,
      );
      if (!culprit) throw error;
      const message = `Internal error while resolving the names of this file: ${describeError(error)}`;
      this.errors.push({ file: culprit.source.path, line: 1, column: 1, message });
      this.documents = this.documents.filter((document) => document !== culprit);
      this.bind();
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

function followsDirective({ rule, document, start }: Detection, node: K.Node): boolean {
  return [start, node.start ?? start].some((offset) =>
    isSuppressedByComment(document.source.text, offset, rule.id),
  );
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
