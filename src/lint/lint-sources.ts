// The linter on text in memory. It reads and writes no file.
import type { Severity } from '../project/config.js';
import { describeError } from '../rules/engine/select.js';
import { type Diagnostic, SourceError } from '../text/diagnostic.js';
import { SourceFile } from '../text/source-file.js';
import { Baseline } from './baseline.js';
import { describeDetection } from './describe.js';
import { type DetectorOptions, Detector, type Detection } from './detect.js';
import { Document, type DocumentOptions } from './document.js';
import { fixAll } from './fix/fix-loop.js';
import type { LintResult } from './result.js';

/** What may differ from one folder to the next. */
export interface Settings extends DetectorOptions {
  readonly severities?: Readonly<Record<string, Severity>>;
  /** Takes every finding that is left, which is then not reported. */
  readonly recordIn?: Baseline;
  /** The rest of the module. It may hold the linted files themselves. */
  readonly context?: readonly SourceFile[];
}

/** Files that share a module and their settings. */
export interface Batch extends Settings {
  readonly sources: readonly SourceFile[];
}

export interface RunOptions extends Pick<DocumentOptions, 'layout'> {
  readonly fix?: boolean;
  /** The paths of the files that must not be fixed. */
  readonly readOnly?: ReadonlySet<string>;
}

export type SourceOptions = Settings & RunOptions;

export function lintSources(
  sources: readonly SourceFile[],
  options: SourceOptions = {},
): LintResult {
  return lintBatches([{ ...options, sources }], options);
}

/** A fix may change the files of another batch, but none that is only context. */
export function lintBatches(
  batches: readonly Batch[],
  { fix, layout, readOnly }: RunOptions,
): LintResult {
  const linted = new Set(batches.flatMap(({ sources }) => sources));
  const documents = new Map<SourceFile, Document>();
  const documentOf = (source: SourceFile): Document => {
    const isWritable = linted.has(source) && !readOnly?.has(source.path);
    const document = documents.get(source) ?? new Document(source, { layout, isWritable });
    documents.set(source, document);
    return document;
  };
  const runs = batches.map((batch) => {
    const own = new Set(batch.sources.map(documentOf).filter(({ parseError }) => !parseError));
    const context = (batch.context ?? []).map(documentOf).filter((each) => !own.has(each));
    return { batch, own, detector: new Detector([...own], context, batch) };
  });

  const outcomes = fix ? runs.map(({ detector, batch }) => fixAll(detector, batch)) : [];
  const fixCounts: Record<string, number> = {};
  for (const [id, count] of outcomes.flatMap(({ counts }) => [...counts]))
    fixCounts[id] = (fixCounts[id] ?? 0) + count;

  let baselined = 0;
  const findings = runs.flatMap(({ batch, own, detector }, index) => {
    const isOutdated = outcomes.slice(index + 1).some(({ counts }) => counts.size > 0);
    const detections =
      (isOutdated ? undefined : outcomes[index]?.remaining) ?? detector.detect().detections;
    baselined += batch.recordIn ? detections.length : detector.baselined;
    if (batch.recordIn) record(detections, [...own], batch.recordIn);
    return (batch.recordIn ? [] : detections).map((detection) => {
      const { id, isPitfall } = detection.rule;
      return describeDetection(
        detection,
        batch.severities?.[id] ?? (isPitfall ? 'error' : 'warning'),
      );
    });
  });
  const all = [...linted].map(documentOf);
  return {
    files: all.map(({ source }) => source.path),
    findings,
    errors: [...all.flatMap(parseErrorOf), ...runs.flatMap(({ detector }) => detector.errors)],
    warnings: runs.flatMap(({ detector }) => [...detector.failures.values()]),
    fixed: all
      .filter(({ source, original }) => source.text !== original.text)
      .map(({ source }) => ({ file: source.path, text: source.text })),
    fixCounts,
    baselined,
  };
}

function parseErrorOf({ source, parseError: error }: Document): Diagnostic[] {
  if (!error) return [];
  return [
    error instanceof SourceError
      ? source.diagnostic(error.offset, error.message, error.advice)
      : source.diagnostic(0, `Internal error while parsing this file: ${describeError(error)}`),
  ];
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
