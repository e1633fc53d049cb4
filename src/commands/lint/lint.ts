// The linter on files: it finds, reads and writes them, and prints nothing.
import { dirname } from 'node:path';
import type { LintResult } from '../../lint/result.js';
import { editorConfigFor } from '../../project/editorconfig.js';
import { generalWarning, InputError } from '../../project/errors.js';
import { type Input, checkEncodingName, decodeInput, readInput } from '../../project/input.js';
import { saveLike } from '../../project/save-like.js';
import { writtenLines } from '../../project/written.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { SourceFile } from '../../text/source-file.js';
import { buildEncodings } from './build-encodings.js';
import { saveRewrites, type Rewrite } from './save.js';
import { type SettingsFlags, type FolderSettings, SettingsFinder } from './settings.js';
import { findTargets, type Selection, type Target } from './targets.js';
import { ContextReader } from './context.js';
import { type Root, Roots } from './roots.js';
import { type Batch, lintBatches } from '../../lint/lint-sources.js';
import type { Index } from '../../project/git.js';

export type { LintFinding, LintResult, Replacement } from '../../lint/result.js';

export interface LintOptions extends SettingsFlags, Selection {
  /** Apply the safe fixes, and write the files. */
  readonly fix?: boolean;
  /** With `fix`: write nothing, and only return the fixed text. */
  readonly dryRun?: boolean;
  /** With `fix`: also apply fixes that are not provably safe. */
  readonly unsafe?: boolean;
  readonly encoding?: string;
  readonly classpath?: readonly string[];
  /** Accept the lines that `convert --write` and `migrate` wrote. `staged` does so too. */
  readonly hook?: boolean;
}

export interface LintRun {
  readonly result: LintResult;
  readonly rewrites: readonly Rewrite[];
  /** The baselines that were read or written. */
  readonly baselinePaths: readonly string[];
}

interface File extends Input {
  readonly settings: FolderSettings;
}

/**
 * Lints Kotlin files and folders. Rejects with a `CommandError` when it cannot run at all. `given`
 * takes the place of the files at `paths`, and has no context.
 */
export async function runLint(
  paths: readonly string[],
  options: LintOptions = {},
  given?: readonly Target[],
): Promise<LintRun> {
  const warnings: Diagnostic[] = [];
  const errors: Diagnostic[] = [];
  const warn = (message: string): void => void warnings.push(generalWarning(message));
  const finder = new SettingsFinder(paths, options);
  // Wrong settings are refused even when no file is left to lint.
  const general = finder.of(paths[0] ?? '.');
  const settingsOf = ({ path }: Target): FolderSettings =>
    given ? general : finder.of(dirname(path));
  const found = given ? { targets: given } : findTargets(paths, options, warn);
  const targets = found.targets.filter(
    (target) => given ?? !settingsOf(target).config.isIgnored(target.path),
  );

  const encodingOf = ({ config }: FolderSettings): string | undefined =>
    options.encoding ?? config.convert.encoding;
  checkEncodingName(encodingOf(general));
  const undeclared = given
    ? []
    : targets.filter((each) => encodingOf(settingsOf(each)) === undefined);
  const buildEncoding = await buildEncodings(undeclared);
  const files = new Map<string, File>();
  for (const target of targets) {
    const { path, bytes } = target;
    const settings = settingsOf(target);
    const reading = { encoding: encodingOf(settings), buildEncoding, isKotlin: true };
    collectError(errors, () => {
      files.set(path, {
        ...(bytes ? decodeInput(path, bytes(), reading) : readInput(path, reading)),
        settings,
      });
    });
  }

  const writes = options.fix === true && !options.dryRun;
  const partlyStaged = writes ? targets.filter(({ bytes }) => bytes).map(({ path }) => path) : [];
  for (const path of partlyStaged) warn(`${path} has unstaged changes, so it is not fixed.`);
  const batches = given
    ? [
        batchOf(
          [...files.values()].map(({ source }) => source),
          general,
          options,
        ),
      ]
    : await batchesWithContext(
        [...files.values()],
        options,
        warn,
        'index' in found ? found.index : undefined,
      );
  const result = lintBatches(batches, {
    fix: options.fix,
    readOnly: new Set(partlyStaged),
    layout: editorConfigFor,
  });

  const rewrites: Rewrite[] = [];
  for (const { file: path, text } of result.fixed) {
    const input = files.get(path);
    if (input)
      collectError(errors, () =>
        rewrites.push({ path, before: input.bytes, after: saveLike(input, text) }),
      );
  }
  if (writes) saveRewrites(rewrites);
  const baselines = [...finder.baselines.values()];
  for (const baseline of options.updateBaseline ? baselines : []) baseline.write();
  const order = new Map(targets.map(({ path }, index) => [path, index]));
  return {
    result: {
      ...result,
      files: [...order.keys()],
      findings: result.findings.toSorted(
        (a, b) => (order.get(a.file) ?? 0) - (order.get(b.file) ?? 0),
      ),
      errors: [...errors, ...result.errors],
      warnings: [...warnings, ...result.warnings],
    },
    rewrites,
    baselinePaths: baselines.map(({ path }) => path),
  };
}

function batchOf(
  sources: readonly SourceFile[],
  { config, baseline }: FolderSettings,
  options: LintOptions,
): Batch {
  return {
    ...config,
    sources,
    unsafe: options.unsafe,
    baseline: options.updateBaseline ? undefined : baseline,
    recordIn: options.updateBaseline ? baseline : undefined,
  };
}

async function batchesWithContext(
  files: readonly File[],
  options: LintOptions,
  warn: (message: string) => void,
  index: Index | undefined,
): Promise<Batch[]> {
  const roots = new Roots();
  const groups: { root: Root; settings: FolderSettings; sources: SourceFile[] }[] = [];
  for (const { source, settings } of files) {
    const root = roots.of(source);
    const group = groups.findLast(
      (each) =>
        each.settings === settings &&
        each.root.folder === root.folder &&
        each.root.kind === root.kind,
    );
    if (group) group.sources.push(source);
    else groups.push({ root, settings, sources: [source] });
  }
  const reader = new ContextReader(
    files.map(({ source }) => source),
    warn,
    index,
  );
  const isHook = (options.hook ?? options.staged) && !options.updateBaseline;
  const batches: Batch[] = [];
  for (const { root, settings, sources } of groups) {
    const context = await reader.read(root, options.classpath ?? settings.config.convert.classpath);
    batches.push({
      ...batchOf(sources, settings, options),
      ...context,
      acceptedLines: isHook ? writtenLines() : undefined,
    });
  }
  return batches;
}

function collectError(errors: Diagnostic[], work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.push(error.diagnostic);
  }
}
