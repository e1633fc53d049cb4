import { setFlagsFromString } from 'node:v8';
import chalk, { Chalk } from 'chalk';
import { runLint, type LintOptions, type LintRun } from './lint.js';
import type { Rewrite } from './save.js';
import { CommandError } from '../../project/errors.js';
import { groupByRepository, repositoryPath } from '../../project/git.js';
import { readStandardInput } from '../../project/input.js';
import { count, formatDiagnostic, printable } from '../../report/diagnostics.js';
import { formatLintResult, type LintFormat } from '../../report/lint/formats.js';
import { formatLintSummary } from '../../report/lint/text.js';
import { stderrColours, tell } from '../terminal.js';

export interface LintFlags extends Omit<LintOptions, 'dryRun'> {
  readonly diff?: boolean;
  readonly format: LintFormat;
  readonly quiet?: boolean;
}

const stdoutColours = process.env.NO_COLOR ? new Chalk({ level: 0 }) : chalk;

export async function lintCommand(paths: string[], flags: LintFlags): Promise<number> {
  checkFlags(paths, flags);
  // A run is too short to repay inlining, which takes V8 a third of its processor time.
  setFlagsFromString('--no-turbo-inlining');
  const input = paths.includes('-') ? await readStandardInput() : undefined;
  const options = {
    ...flags,
    fix: flags.fix ?? flags.diff,
    dryRun: flags.diff ?? input !== undefined,
  };
  const run = await runLint(paths, options, input && [{ path: '<stdin>', bytes: () => input }]);
  const { result, rewrites } = run;

  if (flags.diff) {
    await printPatch(rewrites, input !== undefined);
  } else if (input && flags.fix) {
    process.stdout.write(rewrites[0]?.after ?? input);
    if (!flags.quiet) process.stderr.write(formatLintResult(result, flags.format, stderrColours));
  } else {
    process.stdout.write(formatLintResult(result, flags.format, stdoutColours));
  }
  for (const error of result.errors) tell(formatDiagnostic(error, 'error', stderrColours));
  if (!flags.quiet) {
    for (const warning of result.warnings)
      tell(formatDiagnostic(warning, 'warning', stderrColours));
    tell(summaryOf(run, flags));
  }
  for (const line of commitAdvice(run, flags)) tell(line);

  const hasFindings = result.findings.some(({ severity }) => severity !== 'note');
  return hasFindings || result.errors.length > 0 || (flags.diff && rewrites.length > 0) ? 1 : 0;
}

function checkFlags(paths: readonly string[], flags: LintFlags): void {
  const usesGit = flags.staged === true || flags.since !== undefined;
  if (paths.length === 0 && !usesGit) {
    throw new CommandError(
      'Name the Kotlin files or folders to lint, or pass --staged or --since.',
    );
  }
  if (paths.includes('-') && (paths.length > 1 || usesGit || flags.updateBaseline)) {
    throw new CommandError('- takes no other path, and no --staged, --since or --update-baseline.');
  }
  if (flags.diff && flags.format !== 'text') {
    throw new CommandError(`--diff and --format ${flags.format} both print; choose one.`);
  }
}

/** What to do next about a commit. A hook says it even when quiet; git sets the variable for its hooks. */
function commitAdvice({ result, rewrites }: LintRun, flags: LintFlags): string[] {
  const isHook =
    flags.hook === true || (flags.staged === true && process.env.GIT_INDEX_FILE !== undefined);
  if (!isHook && (!flags.staged || flags.quiet)) return [];
  const lines =
    flags.fix && rewrites.length > 0
      ? ['The fixes are not staged. Review them, and stage them with `git add`.']
      : [];
  const refused = result.findings.filter(({ severity }) => severity !== 'note');
  if (!isHook || refused.length === 0) return lines;
  const isFixable = !flags.fix && refused.some(({ fix }) => fix === 'safe');
  return [
    ...lines,
    `ktify refuses this commit for ${count(refused.length, 'finding')}.`,
    isFixable
      ? '  Run `ktify lint --staged --fix` for the safe fixes, mend the rest, and stage the result.'
      : '  Mend the code, and stage the result.',
    '  To keep a finding, put `// ktify-disable-next-line` above it, or run `ktify lint --staged --update-baseline`.',
    '  To skip the check once, run `git commit --no-verify`.',
  ];
}

function summaryOf({ result, baselinePaths }: LintRun, flags: LintFlags): string {
  if (!flags.updateBaseline) return formatLintSummary(result, flags.diff === true);
  return `Recorded ${count(result.baselined, 'finding')} in ${printable(baselinePaths.join(', '))}.`;
}

/** `git apply` takes paths from the top of a repository, and outside one from the working folder. */
async function printPatch(rewrites: readonly Rewrite[], isStandardInput: boolean): Promise<void> {
  const { gitPatch } = await import('../../report/patch.js');
  const names = new Map<string, string>();
  for (const [root, files] of groupByRepository(
    isStandardInput ? [] : rewrites.map(({ path }) => path),
  )) {
    for (const { path, realPath } of files) names.set(path, repositoryPath(root ?? '.', realPath));
  }
  for (const { path, before, after } of rewrites) {
    const name = names.get(path) ?? path;
    process.stdout.write(gitPatch({ oldPath: name, newPath: name, before, after }));
  }
}
