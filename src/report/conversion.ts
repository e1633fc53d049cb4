import type {
  ConversionResult,
  ConvertedFile,
  ExposedDeclaration,
  FileResult,
  Suggestion,
  Warning,
} from '../convert/api.js';
import type { Diagnostic } from '../text/diagnostic.js';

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
  /** About how many `!!` the assumption `fail-fast` would remove by inference. */
  readonly avoidableAssertions: number;
  /** For each assumption that was not made, how many of the suggestions need it. */
  readonly assumptionGains: Readonly<Record<string, number>>;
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
  /** What keeps its JVM shape for code that is out of sight, and why. */
  readonly exposed: readonly ExposedDeclaration[];
  /** The lines of the Java that were converted without their types. */
  readonly guesses: readonly number[];
}

/** Plain data: the JSON format, and the result of the package's `convert`. */
export interface ConversionReport {
  readonly files: readonly FileReport[];
  readonly warnings: readonly Warning[];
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
      exposed: converted?.exposed ?? [],
      guesses: converted?.guesses ?? [],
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
    assumptionGains: tally(
      files
        .flatMap(({ suggestions }) => suggestions)
        .flatMap(({ assumes = [] }) => assumes.map((name) => [name, 1] as const)),
    ),
    avoidableAssertions: result.avoidableAssertions ?? 0,
    changedSignatures: result.changedSignatures,
  };
  return { files, warnings: result.warnings, summary };
}

function idiomCounts(files: readonly ConvertedFile[]): Record<string, number> {
  return tally(files.flatMap(({ idioms }) => [...idioms]));
}

/** The sum for each name, the largest first. */
function tally(entries: readonly (readonly [string, number])[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const [name, times] of entries) counts.set(name, (counts.get(name) ?? 0) + times);
  return Object.fromEntries([...counts].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1)));
}
