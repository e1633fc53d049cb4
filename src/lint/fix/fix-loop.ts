// Applies fixes in passes, parsing the text anew after each, until none is left.
import { createHash } from 'node:crypto';
import { SourceError } from '../../text/diagnostic.js';
import type { Rule } from '../../rules/engine/index.js';
import type { Detection, Detector } from '../detect.js';
import type { Document, Revision } from '../document.js';
import { updateImports } from './imports.js';
import type { FileFix } from './render.js';
import { schedule, type ScheduledFix } from './schedule.js';
import { applyEdits } from './text-edits.js';
import { isTolerated, type Tolerance } from '../../rules/engine/assumptions.js';

/** Far more than real code needs; it ends rules that make a file grow for ever. */
const MAX_PASSES = 500;

export interface FixOutcome {
  /** How often each rule's fix was applied. */
  readonly counts: ReadonlyMap<string, number>;
  readonly remaining: readonly Detection[];
}

export function fixAll(detector: Detector, tolerance: Tolerance): FixOutcome {
  return new FixLoop(detector, tolerance).run();
}

class FixLoop {
  private readonly counts = new Map<string, number>();
  private readonly fragile = new Set<Document>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly detector: Detector,
    private readonly tolerance: Tolerance,
  ) {}

  run(): FixOutcome {
    // After a pass only the files that it concerned are looked at, and at the end all again.
    let active: Set<Document> | undefined;
    for (let pass = 0; ; pass++) {
      const { detections, facts } = this.detector.detect(active);
      const wanted = detections.filter((detection) => this.isWanted(detection));
      const fixes = pass < MAX_PASSES ? schedule(wanted, facts, this.fragile) : [];
      if (pass === MAX_PASSES) this.detector.noteUnfinished(wanted);
      if (fixes.length === 0 && !active) {
        for (const detection of wanted) {
          const other = detection.render()?.find(({ document }) => !document.isWritable);
          if (other) this.detector.noteOutOfReach(detection, other.document);
        }
        return { counts: this.counts, remaining: detections };
      }
      this.apply(fixes);
      const changed = fixes.flatMap(({ files }) => files.map(({ document }) => document));
      active =
        fixes.length > 0
          ? new Set([...changed, ...wanted.map(({ document }) => document)])
          : undefined;
    }
  }

  private isWanted(detection: Detection): boolean {
    const { edits, document } = detection;
    return edits !== undefined && document.isWritable && isTolerated(detection, this.tolerance);
  }

  /** If any file would not parse, or has had its new text before, no file changes. */
  private apply(fixes: readonly ScheduledFix[]): void {
    const byDocument = new Map<Document, { rule: Rule; fix: FileFix }[]>();
    for (const { rule, files } of fixes) {
      for (const fix of files) {
        if (!byDocument.has(fix.document)) byDocument.set(fix.document, []);
        byDocument.get(fix.document)?.push({ rule, fix });
      }
    }
    const revisions = new Map<Document, Revision>();
    for (const [document, own] of byDocument) {
      const revision = this.revise(
        document,
        own.map(({ fix }) => fix),
      );
      const culprit = own.length === 1 ? own[0]?.rule : undefined;
      if (typeof revision !== 'string') revisions.set(document, revision);
      else if (culprit) this.detector.withholdFixes(culprit, document, revision);
      else this.fragile.add(document);
    }
    if (revisions.size < byDocument.size) return;
    for (const [document, revision] of revisions) {
      this.seen.add(fingerprint(document, document.source.text));
      document.accept(revision);
    }
    for (const { rule } of fixes) this.counts.set(rule.id, (this.counts.get(rule.id) ?? 0) + 1);
  }

  /** The new text, or what is wrong with it. */
  private revise(document: Document, fixes: readonly FileFix[]): Revision | string {
    const { file, source } = document;
    const edits = fixes.flatMap((fix) => fix.edits);
    const imports = updateImports(
      file,
      source.text,
      edits,
      fixes.flatMap((fix) => fix.imports),
    );
    const text = applyEdits(source.text, [...imports, ...edits]);
    if (this.seen.has(fingerprint(document, text))) return 'its fixes do not settle';
    try {
      return document.parse(text);
    } catch (error) {
      if (error instanceof SourceError) return 'its fix would not parse';
      throw error;
    }
  }
}

function fingerprint({ source }: Document, text: string): string {
  return createHash('sha1').update(`${source.path}\0`).update(text).digest('base64');
}
