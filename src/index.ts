// The package's API. Nothing here prints, and only `migrate` writes files.
import type { LintResult } from './lint/result.js';
import { loadConfig } from './project/config.js';
import { convertFiles } from './commands/convert/convert-files.js';
import { generalWarning } from './project/errors.js';
import { planConversion, withConfig } from './commands/convert/plan.js';
import { type ConversionReport, conversionReport } from './report/conversion.js';
import type { MigrateReport } from './report/migrate.js';
import type { Diagnostic } from './text/diagnostic.js';

export type { LintFinding, LintResult } from './lint/result.js';
export { CommandError } from './project/errors.js';
export type { ConversionReport, ConversionSummary, FileReport } from './report/conversion.js';
export type { Caution, HeldBack, MigrateReport, TestSummary } from './report/migrate.js';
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

export interface MigrateOptions extends ConvertOptions {
  /** Change nothing, and return the changes as `patch`. */
  readonly dryRun?: boolean;
  readonly commit?: boolean;
  /** False only compiles. */
  readonly tests?: boolean;
  readonly buildCommand?: string;
  /** Ends the build, and leaves the files as they were. */
  readonly signal?: AbortSignal;
  /** Hears each stage as it begins. */
  readonly onStage?: (description: string) => void;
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

/**
 * Sets up the build for Kotlin, converts, and checks the result with the project's own tests.
 * Rejects with a `CommandError`, and changes nothing, when it cannot reach a green build.
 */
export async function migrate(
  paths: readonly string[] = [],
  options: MigrateOptions = {},
): Promise<MigrateReport & { readonly patch?: string }> {
  const { runMigration } = await import('./commands/migrate/migrate.js');
  const { report, patch } = await runMigration(paths, options);
  return { ...report, patch: patch?.toString() };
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
