import { loadConfig } from '../../project/config.js';
import { type Conversion, convertFiles, type Output, outputsOf } from './convert-files.js';
import { CommandError } from '../../project/errors.js';
import { kotlinPathOf } from '../../project/files.js';
import { groupByRepository, repositoryPath } from '../../project/git.js';
import { readStandardInput } from '../../project/input.js';
import { type ConfigurableOptions, type Plan, planConversion, withConfig } from './plan.js';
import { prepareRenameCommit } from './rename-commit.js';
import { checkReplaceable, replaceFiles } from './replace.js';
import { ignoredKotlinWarnings } from '../../project/tracked-paths.js';
import type { Target } from '../../project/workspace.js';
import { treePaths, writeTree } from './write-tree.js';
import { formatErrors, formatRemarks, formatSummary } from '../../report/conversion-text.js';
import { conversionReport } from '../../report/conversion.js';
import { printable } from '../../report/diagnostics.js';
import type { SourceFile } from '../../text/source-file.js';
import { clearProgress, showProgress, stderrColours, tell, warn } from '../terminal.js';

export interface ConvertFlags extends ConfigurableOptions {
  readonly out?: string;
  readonly write?: boolean;
  readonly diff?: boolean;
  readonly force?: boolean;
  readonly commitRename?: boolean;
  readonly format: 'text' | 'json';
  readonly quiet?: boolean;
}

export async function convertCommand(paths: string[], flags: ConvertFlags): Promise<number> {
  const isStdin = paths.includes('-');
  checkFlags(paths, flags);
  const { targets, options } = isStdin
    ? await planStandardInput(flags)
    : planConversion(paths, flags, warn);
  if (targets.length === 0) throw new CommandError(`No Java files in ${paths.join(', ')}.`);

  const onProgress = flags.quiet ? undefined : showProgress;
  const conversion = await convertFiles(targets, { ...options, onProgress });
  clearProgress();
  const outputs = outputsOf(conversion);
  const setup = flags.write || flags.diff ? await describeSetup(conversion) : [];
  const written = await deliver(outputs, targets, flags);
  const report = conversionReport(conversion, written);
  const errors = formatErrors(report, stderrColours);
  if (flags.format === 'json') process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);

  const remarks = flags.format === 'json' ? [] : formatRemarks(report, stderrColours);
  const advice =
    flags.write || flags.diff
      ? buildAdvice(conversion, outputs, setup, { ...flags, ...options })
      : [];
  const summary = formatSummary(report, stderrColours);
  for (const line of flags.quiet ? errors : [...remarks, ...errors, ...advice, ...summary])
    tell(line);
  return report.summary.failed > 0 ? 1 : 0;
}

async function planStandardInput(flags: ConvertFlags): Promise<Plan> {
  const options = { ...withConfig(flags, loadConfig([], flags)), project: false };
  return { targets: [{ path: '<stdin>', bytes: await readStandardInput() }], options };
}

function checkFlags(paths: readonly string[], flags: ConvertFlags): void {
  if (paths.includes('-') && (paths.length > 1 || flags.out || flags.write || flags.diff)) {
    throw new CommandError('- stands alone, and its Kotlin can only be printed.');
  }
  if ((flags.force || flags.commitRename) && !flags.write) {
    throw new CommandError(`${flags.force ? '--force' : '--commit-rename'} needs --write.`);
  }
  if (flags.diff && flags.format === 'json') {
    throw new CommandError('--diff and --format json both print; choose one.');
  }
}

/** Prints or writes the Kotlin. If it writes, the result tells where. */
async function deliver(
  outputs: readonly Output[],
  targets: readonly Target[],
  flags: ConvertFlags,
): Promise<((javaPath: string) => string | undefined) | undefined> {
  const javaPaths = outputs.map(({ javaPath }) => javaPath);
  if (flags.out !== undefined) {
    const places = treePaths(targets, flags.out);
    writeTree(outputs, places);
    return (javaPath) => places.get(javaPath);
  }
  if (flags.write) {
    if (!flags.force) checkReplaceable(javaPaths);
    const commits = flags.commitRename && outputs.length > 0;
    replaceFiles(outputs, commits ? prepareRenameCommit(javaPaths) : undefined);
    ignoredKotlinWarnings(javaPaths).forEach(warn);
    return kotlinPathOf;
  }
  if (flags.diff) await printPatch(outputs);
  else if (flags.format === 'text') printKotlin(outputs, targets.length > 1);
  return undefined;
}

function printKotlin(outputs: readonly Output[], withNames: boolean): void {
  outputs.forEach(({ javaPath, kotlin }, index) => {
    const name = printable(kotlinPathOf(javaPath)).replaceAll('\n', ' ');
    if (withNames) process.stdout.write(`${index > 0 ? '\n' : ''}// ${name}\n`);
    process.stdout.write(kotlin);
  });
}

/** `git apply` takes paths from the top of a repository, and outside one from the working folder. */
async function printPatch(outputs: readonly Output[]): Promise<void> {
  const { gitPatch } = await import('../../report/patch.js');
  const names = new Map<string, string>();
  for (const [root, files] of groupByRepository(outputs.map(({ javaPath }) => javaPath))) {
    for (const { path, realPath } of files) names.set(path, repositoryPath(root ?? '.', realPath));
  }
  for (const { javaPath, java, kotlin } of outputs) {
    const oldPath = names.get(javaPath) ?? javaPath;
    process.stdout.write(
      gitPatch({ oldPath, newPath: kotlinPathOf(oldPath), before: java, after: kotlin }),
    );
  }
}

/** What the build needs before it can take the Kotlin. */
function buildAdvice(
  { workspace }: Conversion,
  outputs: readonly Output[],
  setupAdvice: readonly string[],
  flags: ConvertFlags,
): string[] {
  if (outputs.length === 0) return [];
  const lines: string[] = [];
  if (workspace.projects.length === 0 && workspace.context.length === 0 && !flags.keepApi) {
    lines.push(
      'The converted files were taken to be the whole program. Name other callers with --context.',
    );
  }
  lines.push(...setupAdvice);
  if (flags.commitRename) lines.push('The rename is committed. Review the Kotlin, then commit it.');
  return lines;
}

async function describeSetup({ workspace, files }: Conversion): Promise<string[]> {
  if (workspace.projects.length === 0) return [];
  const { planSetup } = await import('../../project/builds/setup/setup.js');
  const { formatSnippets } = await import('../../report/build-text.js');
  const sourcesThat = (areConverted: boolean): SourceFile[] =>
    files
      .filter(({ status }) => (status === 'converted') === areConverted)
      .map(({ source }) => source);
  const request = {
    converted: sourcesThat(true).map(({ path }) => path),
    staying: [...sourcesThat(false), ...workspace.context],
  };
  const edits = workspace.projects.flatMap((project) => planSetup(project, request));
  if (edits.length === 0) return [];
  return [
    'The build is not ready for this Kotlin. `ktify migrate` edits it for you.',
    ...formatSnippets(edits),
  ];
}
