// What `ktify convert` says about a run.
import type { ChalkInstance } from 'chalk';
import type { ConversionResult, ConvertedFile, FileResult, Suggestion } from '../convert/api.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { count, formatDiagnostic } from './diagnostics.js';

export interface ConversionSummary {
  readonly converted: number;
  /** Left as Java because of an error. */
  readonly failed: number;
  /** With nothing to convert, such as `package-info.java`. */
  readonly kept: number;
  /** How often each rule fired, the most frequent first. */
  readonly idioms: Readonly<Record<string, number>>;
  readonly notNullAssertions: number;
  readonly notes: number;
  readonly suggestions: number;
  /** Public or protected members whose JVM signature `keepApi` would have kept. */
  readonly changedSignatures: number;
}

export interface FileReport {
  readonly file: string;
  readonly status: FileResult['status'];
  /** Where the Kotlin was written, if it was. */
  readonly output?: string;
  readonly kotlin?: string;
  readonly idioms: Readonly<Record<string, number>>;
  readonly notNullAssertions: number;
  readonly errors: readonly Diagnostic[];
  readonly notes: readonly Diagnostic[];
  readonly suggestions: readonly Suggestion[];
}

/** Plain data: the JSON format, and the result of the package's `convert`. */
export interface ConversionReport {
  readonly files: readonly FileReport[];
  readonly warnings: readonly Diagnostic[];
  readonly summary: ConversionSummary;
}

export function conversionReport(
  result: ConversionResult,
  written?: (javaPath: string) => string | undefined,
): ConversionReport {
  const files = result.files.map((file): FileReport => {
    const converted = file.status === 'converted' ? file : undefined;
    return {
      file: file.source.path,
      status: file.status,
      output: converted && written?.(file.source.path),
      kotlin: converted?.kotlin,
      idioms: idiomCounts(converted ? [converted] : []),
      notNullAssertions: converted?.notNullAssertions ?? 0,
      errors: file.status === 'failed' ? file.errors : [],
      notes: converted?.notes ?? [],
      suggestions: converted?.suggestions ?? [],
    };
  });
  const total = (measure: (file: FileReport) => number | boolean): number =>
    files.reduce((sum, file) => sum + Number(measure(file)), 0);
  const summary = {
    converted: total(({ status }) => status === 'converted'),
    failed: total(({ status }) => status === 'failed'),
    kept: total(({ status }) => status === 'kept'),
    idioms: idiomCounts(result.files.filter((file) => file.status === 'converted')),
    notNullAssertions: total((file) => file.notNullAssertions),
    notes: total(({ notes }) => notes.length),
    suggestions: total(({ suggestions }) => suggestions.length),
    changedSignatures: result.changedSignatures,
  };
  return { files, warnings: result.warnings, summary };
}

function idiomCounts(files: readonly ConvertedFile[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const [rule, times] of files.flatMap(({ idioms }) => [...idioms])) {
    counts.set(rule, (counts.get(rule) ?? 0) + times);
  }
  return Object.fromEntries([...counts].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1)));
}

const MAX_REMARKS = 20;
const MAX_IDIOMS_NAMED = 3;

/** Warnings, notes and suggestions. A long list is cut, to keep the errors and summary in view. */
export function formatRemarks(
  { files, warnings }: ConversionReport,
  chalk: ChalkInstance,
): string[] {
  const brief = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, sourceLine: undefined });
  const notes = files
    .flatMap((file) => file.notes)
    .map((each) => formatDiagnostic(brief(each), 'note', chalk));
  const suggestions = files
    .flatMap((file) => file.suggestions)
    .map((each) => brief({ ...each, message: `${each.message} [${each.rule}]` }))
    .map((each) => formatDiagnostic(each, 'suggestion', chalk));
  const cut = (lines: string[], noun: string): string[] =>
    lines.length <= MAX_REMARKS
      ? lines
      : [
          ...lines.slice(0, MAX_REMARKS),
          `… and ${count(lines.length - MAX_REMARKS, `more ${noun}`)}; --format json lists all.`,
        ];
  return [
    ...cut(
      warnings.map((each) => formatDiagnostic(brief(each), 'warning', chalk)),
      'warning',
    ),
    ...cut(notes, 'note'),
    ...cut(suggestions, 'suggestion'),
  ];
}

export function formatErrors({ files }: ConversionReport, chalk: ChalkInstance): string[] {
  return files
    .flatMap(({ errors }) => errors)
    .map((each) => formatDiagnostic(each, 'error', chalk));
}

export function formatSummary({ summary }: ConversionReport, chalk: ChalkInstance): string[] {
  const { converted, failed, notes, suggestions, changedSignatures } = summary;
  const idioms = Object.entries(summary.idioms);
  const applied = idioms.reduce((sum, [, times]) => sum + times, 0);
  const named = idioms.slice(0, MAX_IDIOMS_NAMED).map(([rule, times]) => `${rule} ${times}`);
  if (idioms.length > MAX_IDIOMS_NAMED) named.push('…');
  const lines = [
    `${chalk.bold(`Converted ${count(converted, 'file')}`)}: ${count(applied, 'idiom')} applied` +
      `${applied > 0 ? ` (${named.join(', ')})` : ''}, ${summary.notNullAssertions} !! left.`,
  ];
  if (changedSignatures > 0) {
    lines.push(
      `${count(changedSignatures, 'public signature')} changed; --keep-api prevents that.`,
    );
  }
  const open = [
    failed > 0 && chalk.red(`${count(failed, 'file')} left as Java`),
    notes > 0 && count(notes, 'note'),
    suggestions > 0 && `${count(suggestions, 'suggestion')} for --unsafe`,
  ].filter(Boolean);
  if (open.length > 0) lines.push(`Needs a look: ${open.join(', ')}.`);
  return lines;
}
