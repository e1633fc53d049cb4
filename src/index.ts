// The package's API. Neither function writes a file or prints.
import type { LintResult } from './lint/result.js';
import { loadConfig } from './project/config.js';
import { convertFiles } from './commands/convert/convert-files.js';
import { generalWarning } from './project/errors.js';
import { planConversion, withConfig } from './commands/convert/plan.js';
import { type ConversionReport, conversionReport } from './report/conversion.js';
import type { Diagnostic } from './text/diagnostic.js';

export type { LintFinding, LintResult } from './lint/result.js';
export { CommandError } from './project/errors.js';
export type { ConversionReport, ConversionSummary, FileReport } from './report/conversion.js';
export type { Diagnostic } from './text/diagnostic.js';

/** A file in memory. Its path need not exist. */
export interface SourceText {
  readonly path: string;
  readonly text: string;
}

/** Paths of files and folders, or files in memory. */
export type Sources = readonly string[] | readonly SourceText[];

/** Each is the command-line flag of the same name. */
export interface CommonOptions {
  readonly config?: string;
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  /** Names of assumptions, or `all`. */
  readonly assume?: readonly string[];
  readonly unsafe?: boolean;
  readonly encoding?: string;
}

export interface ConvertOptions extends CommonOptions {
  readonly context?: readonly string[];
  readonly classpath?: readonly string[];
  /** Read the enclosing Maven or Gradle project. The default is true for paths, false for text. */
  readonly project?: boolean;
  readonly keepApi?: boolean;
  readonly idioms?: boolean;
  readonly verify?: boolean;
}

export interface LintOptions extends CommonOptions {
  /** Return the fixed text of each file in `fixed`, and only the findings that are left. */
  readonly fix?: boolean;
}

/** Converts Java to Kotlin. Rejects with a `CommandError` when it cannot run at all. */
export async function convert(
  sources: Sources,
  options: ConvertOptions = {},
): Promise<ConversionReport> {
  const skipped: Diagnostic[] = [];
  const plan = arePaths(sources)
    ? planConversion(sources, options, (message) => skipped.push(generalWarning(message)))
    : {
        targets: sources.map(({ path, text }) => ({ path, bytes: Buffer.from(text) })),
        options: {
          project: false,
          ...withConfig(options, loadConfig([], options)),
          encoding: 'utf-8',
        },
      };
  const report = conversionReport(await convertFiles(plan.targets, plan.options));
  return { ...report, warnings: [...skipped, ...report.warnings] };
}

/** Lints Kotlin. Rejects with a `CommandError` when it cannot run at all. */
export async function lint(sources: Sources, options: LintOptions = {}): Promise<LintResult> {
  const { runLint } = await import('./commands/lint/lint.js');
  if (arePaths(sources)) return (await runLint(sources, { ...options, dryRun: true })).result;
  const given = sources.map(({ path, text }) => ({ path, bytes: () => Buffer.from(text) }));
  return (await runLint([], { ...options, encoding: 'utf-8', dryRun: true }, given)).result;
}

function arePaths(sources: Sources): sources is readonly string[] {
  return typeof sources[0] === 'string';
}
