// The linter on text in memory. It reads and writes no file.
import type { Severity } from '../project/config.js';
import type { Tolerance } from '../rules/engine/assumptions.js';
import { describeError, type RuleSelection } from '../rules/engine/select.js';
import { SourceError, type Diagnostic } from '../text/diagnostic.js';
import type { SourceFile } from '../text/source-file.js';
import type { Baseline } from './baseline.js';
import { describeDetection } from './describe.js';
import { Detector, type Detection } from './detect.js';
import { Document, type DocumentOptions } from './document.js';
import { fixAll } from './fix/fix-loop.js';
import type { LintResult } from './result.js';

export interface SourceOptions extends RuleSelection, Tolerance, Pick<DocumentOptions, 'layout'> {
  readonly fix?: boolean;
  readonly severities?: Readonly<Record<string, Severity>>;
  /** Its findings are neither reported nor fixed. */
  readonly baseline?: Baseline;
  /** Takes every finding that is left, which is then not reported. */
  readonly recordIn?: Baseline;
  /** The paths of the files that must not be fixed. */
  readonly readOnly?: ReadonlySet<string>;
}

export function lintSources(
  sources: readonly SourceFile[],
  options: SourceOptions = {},
): LintResult {
  const { layout, readOnly, recordIn } = options;
  const documents: Document[] = [];
  const errors: Diagnostic[] = [];
  for (const source of sources) {
    try {
      documents.push(new Document(source, { layout, isWritable: !readOnly?.has(source.path) }));
    } catch (error) {
      errors.push(
        error instanceof SourceError
          ? source.diagnostic(error.offset, error.message, error.advice)
          : source.diagnostic(0, `Internal error while parsing this file: ${describeError(error)}`),
      );
    }
  }

  const detector = new Detector(documents, options, options.baseline);
  const outcome = options.fix ? fixAll(detector, options) : undefined;
  const detections = outcome?.remaining ?? detector.detect().detections;
  if (recordIn) record(detections, documents, recordIn);
  const findings = (recordIn ? [] : detections).map((detection) => {
    const { id, isPitfall } = detection.rule;
    return describeDetection(
      detection,
      options.severities?.[id] ?? (isPitfall ? 'error' : 'warning'),
    );
  });

  return {
    files: sources.map(({ path }) => path),
    findings,
    errors: [...errors, ...detector.errors],
    warnings: [...detector.failures.values()],
    fixed: documents
      .filter(({ source, original }) => source.text !== original.text)
      .map(({ source }) => ({ file: source.path, text: source.text })),
    fixCounts: Object.fromEntries(outcome?.counts ?? []),
    baselined: recordIn ? detections.length : detector.baselined,
  };
}

function record(
  detections: readonly Detection[],
  documents: readonly Document[],
  baseline: Baseline,
): void {
  const byDocument = new Map(documents.map((document): [Document, Detection[]] => [document, []]));
  for (const detection of detections) byDocument.get(detection.document)?.push(detection);
  for (const [{ source }, own] of byDocument) baseline.record(source, own);
}
