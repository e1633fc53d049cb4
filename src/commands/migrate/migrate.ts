// From a green Java build to a green Kotlin build. All the work is done in a copy of the repository.
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ALL_OPEN_PRESET } from '../../convert/frameworks/tables/spring.js';
import { moduleOf, type Project } from '../../project/builds/project.js';
import { kotlinVersionFor } from '../../project/builds/setup/setup.js';
import { CommandError, generalWarning } from '../../project/errors.js';
import { displayPath, isWithin, kotlinPathOf } from '../../project/files.js';
import { gitRecords, requireRepository, tryGitLine } from '../../project/git.js';
import { ignoredKotlinWarnings } from '../../project/tracked-paths.js';
import type { Workspace } from '../../project/workspace.js';
import { conversionReport } from '../../report/conversion.js';
import { count } from '../../report/diagnostics.js';
import type { MigrateReport } from '../../report/migrate.js';
import { type ConversionJob, runConversion } from '../convert/conversion-thread.js';
import { type ConvertOptions, outputsOf } from '../convert/convert-files.js';
import { type ConfigurableOptions, planConversion } from '../convert/plan.js';
import { completed, prepareConversion } from '../convert/prepare.js';
import { convertAndRepair } from '../convert/repair/repair.js';
import { type Baseline, recordBaseline, summarizeTests } from './baseline.js';
import { BuildJudge } from './build-judge.js';
import { BuildSetup } from './build-setup.js';
import { type BuildChoice, builderFor, projectOf } from './choose-build.js';
import { applyChanges, patchOf, removeStaleOutput } from './deliver.js';
import { isMigrated, trackedFiles } from './targets.js';
import { WorkCopy } from './work-copy.js';

export interface MigrateOptions extends ConfigurableOptions, BuildChoice {
  readonly dryRun?: boolean;
  readonly commit?: boolean;
  /** False only compiles. */
  readonly tests?: boolean;
  /** Hears each stage as it begins. */
  readonly onStage?: (description: string) => void;
}

export interface Migration {
  readonly report: MigrateReport;
  /** With `dryRun`, for `git apply`. */
  readonly patch?: Buffer;
}

export async function runMigration(
  given: readonly string[],
  options: MigrateOptions,
): Promise<Migration> {
  const paths = given.length > 0 ? given : ['.'];
  const warnings: string[] = [];
  const plan = planConversion(paths, options, (message) => warnings.push(message));
  if (plan.targets.length === 0) throw new CommandError(`No Java files in ${paths.join(', ')}.`);
  const [first = '.'] = paths;
  const root = requireRepository('migrate', statSync(first).isDirectory() ? first : dirname(first));
  requireReady(root, options);
  const copy = new WorkCopy(root);
  try {
    copy.fill();
    const tracked = trackedFiles(root);
    const candidates = plan.targets
      .map(({ path }) => copy.inCopy(path))
      .filter((path) => tracked.has(copy.original(path)));
    const { report, patch } = await migrateCopy(
      copy,
      paths.map((path) => copy.inCopy(path)),
      candidates,
      {
        ...options,
        ...plan.options,
        assume: plan.options.assume,
        context: plan.options.context?.map((path) => copy.inCopy(path)),
        onStage: (text) => options.onStage?.(copy.relocate(text)),
      },
    );
    const all = { ...report, warnings: [...warnings.map(generalWarning), ...report.warnings] };
    const relocated = (key: string, value: unknown): unknown =>
      typeof value === 'string' && key !== 'kotlin' ? copy.relocate(value) : value;
    return { report: JSON.parse(JSON.stringify(all, relocated)) as MigrateReport, patch };
  } catch (error) {
    throw error instanceof CommandError ? new CommandError(copy.relocate(error.message)) : error;
  } finally {
    copy.remove();
  }
}

function requireReady(root: string, { dryRun, commit }: MigrateOptions): void {
  if (dryRun && commit) throw new CommandError('--dry-run changes nothing, so it cannot --commit.');
  if (!tryGitLine(root, ['rev-parse', '--verify', '--quiet', 'HEAD']))
    throw new CommandError('migrate needs a first commit.');
  const changed = dryRun ? [] : gitRecords(root, ['status', '--porcelain', '-z', '--no-renames']);
  if (changed.length > 0) {
    const listed = changed.slice(0, 10).map((record) => `  ${record}\n`);
    throw new CommandError(
      `migrate needs a clean git tree. Commit, stash or ignore:\n${listed.join('')}`.trimEnd(),
    );
  }
  if (commit && !tryGitLine(root, ['var', 'GIT_COMMITTER_IDENT'])) {
    throw new CommandError('--commit needs user.name and user.email in the git config.');
  }
}

type Settings = Omit<MigrateOptions, 'assume'> & ConvertOptions;

async function migrateCopy(
  copy: WorkCopy,
  named: readonly string[],
  candidates: readonly string[],
  options: Settings,
): Promise<Migration> {
  const { onStage = () => {}, onProgress, signal, tests: withTests = true } = options;
  const found = await projectOf(copy, named, candidates, options);
  const builder = builderFor(found, copy, options);
  onStage(`Building${withTests ? ' and testing' : ''} the Java with ${builder.tool.name}`);
  const baseline = await recordBaseline(builder, withTests);
  copy.restoreTracked();
  const project = found?.withToolVersion?.(baseline.gradleVersion) ?? found;

  const modules = baseline.modules.length > 0 ? baseline.modules : (project?.modules ?? []);
  const targets = candidates
    .filter((path) => isMigrated(path, named, modules, copy.root))
    .map((path) => ({ path }));
  if (targets.length === 0)
    throw new CommandError('The build compiles none of these Java files as a main source.');
  const taken = targets.map(({ path }) => kotlinPathOf(path)).find((path) => existsSync(path));
  if (taken) throw new CommandError(`${taken} already exists. Rename it, and run this again.`);

  onStage(`Converting ${count(targets.length, 'file')}`);
  const { workspace, job } = await prepareConversion(
    targets,
    withBuildFacts(options, baseline, candidates),
  );
  const setup = project && new BuildSetup(project, baseline.modules, copy);
  const judge = new BuildJudge({
    copy,
    builder,
    baseline,
    workspace,
    setup,
    withTests,
    onBuild: (classes) => onStage(describeBuild(classes)),
  });
  const repaired = await convertAndRepair(
    project && setup ? forEditedBuild(job, workspace, project, setup) : job,
    {
      convert: (round) => runConversion(round, onProgress),
      judge: (result, classes) => judge.judge(result, classes),
      requireSoundBase: (fault) => judge.requireSoundBase(fault),
      onRepair: ({ message }) => onStage(`Looking for the cause of ${message}`),
    },
  );
  signal?.throwIfAborted();

  const conversion = completed(repaired, workspace, targets);
  const changes = {
    root: copy.repository,
    buildFiles: judge
      .buildChanges(repaired)
      .map((file) => ({ ...file, path: copy.original(file.path) })),
    outputs: outputsOf(conversion).map((output) => ({
      ...output,
      javaPath: copy.original(output.javaPath),
    })),
  };
  if (!options.dryRun && changes.outputs.length > 0) {
    applyChanges(changes, options.commit === true);
    removeStaleOutput(
      copy.repository,
      baseline.modules.flatMap(({ staleFolders }) =>
        staleFolders.map((folder) => copy.original(folder)),
      ),
    );
  }
  const warnings = new Set([
    ...changes.buildFiles.flatMap(({ warning }) => warning ?? []),
    ...ignoredKotlinWarnings(changes.outputs.map(({ javaPath }) => javaPath)),
  ]);
  const report = {
    ...conversionReport(conversion, options.dryRun ? undefined : kotlinPathOf),
    warnings: [...conversion.warnings, ...[...warnings].map(generalWarning)],
    buildFiles: changes.buildFiles.map(({ path }) => displayPath(path)),
    heldBack: repaired.heldBack,
    tests: withTests ? { ...summarizeTests(baseline), flaky: repaired.flaky } : undefined,
    builds: builder.runs,
  };
  return { report, patch: options.dryRun ? patchOf(changes) : undefined };
}

/** The build's own libraries and generated sources. Its modules are read as source. */
function withBuildFacts(
  options: Settings,
  { modules }: Baseline,
  candidates: readonly string[],
): ConvertOptions {
  const isOwn = (entry: string): boolean =>
    modules.some(
      ({ folder, outputFolders }) =>
        outputFolders.includes(entry) || isWithin(join(folder, 'build'), entry),
    );
  const libraries = modules
    .flatMap(({ classpath }) => classpath)
    .filter((entry) => !isOwn(entry) && existsSync(entry));
  const generated = modules
    .flatMap(({ generatedRoots }) => generatedRoots)
    .filter((root) => existsSync(root));
  return {
    ...options,
    classpath: [...new Set([...(options.classpath ?? []), ...libraries])],
    context: [
      ...(options.context ?? []),
      ...generated,
      ...(modules.length === 0 ? candidates : []),
    ],
  };
}

function forEditedBuild(
  job: ConversionJob,
  workspace: Workspace,
  project: Project,
  setup: BuildSetup,
): ConversionJob {
  const modules = new Map(
    [...workspace.inputs.keys()].map(({ path }) => [path, moduleOf([project], path)]),
  );
  const opened = [...modules].filter(([, module]) => module && setup.allOpen.has(module));
  const allOpen = new Map([
    ...(job.facts?.allOpen ?? []),
    ...opened.map(([path]) => [path, ALL_OPEN_PRESET] as const),
  ]);
  return {
    ...job,
    facts: { ...job.facts, allOpen },
    kotlinVersion: kotlinVersionFor(project, modules.values()),
  };
}

function describeBuild(testClasses: readonly string[] | undefined): string {
  if (!testClasses) return 'Building and testing the Kotlin';
  if (testClasses.length === 0) return 'Building the Kotlin';
  return `Building the Kotlin, and running ${count(testClasses.length, 'test class', 'test classes')}`;
}
