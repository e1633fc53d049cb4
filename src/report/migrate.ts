// What `ktify migrate` says about a run.
import type { ChalkInstance } from 'chalk';
import { formatErrors, formatRemarks, formatSummary } from './conversion-text.js';
import type { ConversionReport } from './conversion.js';
import { count, printable } from './diagnostics.js';

/** The steps of the ladder, from the gentlest. */
export type Caution = 'no-assumptions' | 'keep-shapes' | 'no-idioms' | 'java';

export interface HeldBack {
  readonly file: string;
  /** The last step that it took. */
  readonly step: Caution;
  /** The error or the test. */
  readonly reason: string;
}

export interface TestSummary {
  /** On the Java. Apart from the flaky ones, they pass on the Kotlin too. */
  readonly passed: number;
  readonly alreadyFailing: readonly string[];
  /** They both passed and failed on the same code. */
  readonly flaky: readonly string[];
}

/** Plain data: the JSON format, and the result of the package's `migrate`. */
export interface MigrateReport extends ConversionReport {
  /** Those that were edited. */
  readonly buildFiles: readonly string[];
  readonly heldBack: readonly HeldBack[];
  /** Absent if the tests were not run. */
  readonly tests?: TestSummary;
  /** How often the build ran. */
  readonly builds: number;
}

const CAUTIONS = {
  'no-assumptions': 'with nothing assumed',
  'keep-shapes': 'with all shapes and nulls kept',
  'no-idioms': 'with no idioms',
};
const MAX_NAMED = 3;

export function formatMigration(
  report: MigrateReport,
  flags: { readonly quiet?: boolean; readonly dryRun?: boolean; readonly commit?: boolean },
  chalk: ChalkInstance,
): string[] {
  const errors = formatErrors(report, chalk);
  if (flags.quiet) return errors;
  const { buildFiles, heldBack, tests, summary } = report;
  const cautious = heldBack.flatMap(({ file, step, reason }) =>
    step === 'java'
      ? []
      : `${chalk.bold(printable(file))} was converted ${CAUTIONS[step]}, because of\n  ${printable(reason)}`,
  );
  const ending = flags.dryRun
    ? 'Nothing was changed.'
    : flags.commit
      ? 'It is committed.'
      : 'Review it, and commit.';
  return [
    ...formatRemarks({ ...report, files: [] }, chalk),
    ...errors,
    ...cautious,
    ...formatSummary(report, chalk),
    ...(summary.notes + summary.suggestions > 0
      ? ['--format json lists the notes and suggestions.']
      : []),
    ...(buildFiles.length > 0 ? [`Set up for Kotlin: ${some(buildFiles)}.`] : []),
    ...ignored(tests?.alreadyFailing, 'failed before'),
    ...ignored(tests?.flaky, 'failed by chance'),
    `${chalk.green(verdict(tests))} ${summary.converted > 0 ? ending : 'Nothing was changed.'}`,
  ];
}

function verdict(tests: TestSummary | undefined): string {
  if (!tests) return 'It compiles; the tests were not run.';
  if (tests.passed === 0) return 'The build passes, and reports no passing test.';
  return `The build is green: ${count(tests.passed, 'test passes', 'tests pass')}, as before.`;
}

function ignored(names: readonly string[] = [], why: string): string[] {
  return names.length > 0
    ? [`Ignored ${count(names.length, 'test')} that ${why}: ${some(names)}.`]
    : [];
}

function some(names: readonly string[]): string {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  return printable(names.slice(0, MAX_NAMED).join(', ') + more);
}
