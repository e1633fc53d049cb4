// The linter on files: it finds, reads and writes them, and prints nothing.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findNearest, loadConfig, type Config, type ConfigFlags } from '../../project/config.js';
import { editorConfigFor } from '../../project/editorconfig.js';
import { generalWarning, InputError } from '../../project/errors.js';
import { isWithin } from '../../project/files.js';
import {
  checkEncodingName,
  decodeInput,
  readInput,
  type Input,
  type ReadOptions,
} from '../../project/input.js';
import { saveLike } from '../../project/save-like.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { Baseline, BASELINE_FILE } from '../../lint/baseline.js';
import { buildEncodings } from './build-encodings.js';
import { lintSources } from '../../lint/lint-sources.js';
import type { LintResult } from '../../lint/result.js';
import { saveRewrites, type Rewrite } from './save.js';
import { findTargets, hasContent, type Selection, type Target } from './targets.js';

export type { LintFinding, LintResult, Replacement } from '../../lint/result.js';

export interface LintOptions extends ConfigFlags, Selection {
  /** Apply the safe fixes, and write the files. */
  readonly fix?: boolean;
  /** With `fix`: write nothing, and only return the fixed text. */
  readonly dryRun?: boolean;
  /** With `fix`: also apply fixes that are not provably safe. */
  readonly unsafe?: boolean;
  readonly encoding?: string;
  readonly baseline?: string;
  /** Put every finding in the baseline, in place of reporting it. */
  readonly updateBaseline?: boolean;
}

export interface LintRun {
  readonly result: LintResult;
  readonly rewrites: readonly Rewrite[];
  /** The baseline that was read or written. */
  readonly baselinePath?: string;
}

/** What a run reads, before it has read any Kotlin. */
interface Plan {
  readonly config: Config;
  readonly encoding?: string;
  readonly baseline?: Baseline;
  readonly targets: readonly Target[];
  readonly warnings: readonly Diagnostic[];
}

/** Lints Kotlin files and folders. Throws a `CommandError` when it cannot run at all. */
export function lint(paths: readonly string[], options: LintOptions = {}): LintResult {
  return execute(planLint(paths, options), options).result;
}

/** As `lint`, and it asks the build for an encoding. `given` takes the place of the files at `paths`. */
export async function runLint(
  paths: readonly string[],
  options: LintOptions,
  given?: readonly Target[],
): Promise<LintRun> {
  const plan = planLint(paths, options, given);
  const needsBuild = plan.encoding === undefined && !given;
  return execute(plan, options, needsBuild ? await buildEncodings(plan.targets) : undefined);
}

function planLint(paths: readonly string[], options: LintOptions, given?: readonly Target[]): Plan {
  const config = loadConfig(paths, options);
  const encoding = options.encoding ?? config.convert.encoding;
  checkEncodingName(encoding);
  const baseline = openBaseline(paths, options, config);
  const warnings: Diagnostic[] = [];
  const warn = (message: string): void => void warnings.push(generalWarning(message));
  const targets =
    given ?? findTargets(paths, options, warn).filter(({ path }) => !config.isIgnored(path));
  return { config, encoding, baseline, targets, warnings };
}

function execute(
  { config, encoding, baseline, targets, ...plan }: Plan,
  options: LintOptions,
  buildEncoding?: ReadOptions['buildEncoding'],
): LintRun {
  const warnings = [...plan.warnings];
  const warn = (message: string): void => void warnings.push(generalWarning(message));
  const reading = { encoding, buildEncoding, isKotlin: true };
  const errors: Diagnostic[] = [];
  const inputs = new Map<string, Input>();
  for (const { path, bytes } of targets) {
    collectError(errors, () => {
      inputs.set(path, bytes ? decodeInput(path, bytes(), reading) : readInput(path, reading));
    });
  }
  const writes = options.fix === true && !options.dryRun;
  const partlyStaged = [...inputs].filter(
    ([path, { bytes }]) => writes && options.staged && !hasContent(path, bytes),
  );
  for (const [path] of partlyStaged) warn(`${path} has unstaged changes, so it is not fixed.`);

  const result = lintSources(
    [...inputs.values()].map(({ source }) => source),
    {
      ...config,
      fix: options.fix,
      unsafe: options.unsafe,
      baseline: options.updateBaseline ? undefined : baseline,
      recordIn: options.updateBaseline ? baseline : undefined,
      readOnly: new Set(partlyStaged.map(([path]) => path)),
      layout: editorConfigFor,
    },
  );

  const rewrites: Rewrite[] = [];
  for (const { file: path, text } of result.fixed) {
    const input = inputs.get(path);
    if (input)
      collectError(errors, () =>
        rewrites.push({ path, before: input.bytes, after: saveLike(input, text) }),
      );
  }
  if (writes) saveRewrites(rewrites);
  if (options.updateBaseline) baseline?.write();
  return {
    result: {
      ...result,
      files: targets.map(({ path }) => path),
      errors: [...errors, ...result.errors],
      warnings: [...warnings, ...result.warnings],
    },
    rewrites,
    baselinePath: baseline?.path,
  };
}

function collectError(errors: Diagnostic[], work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.push(error.diagnostic);
  }
}

function openBaseline(
  paths: readonly string[],
  options: LintOptions,
  config: Config,
): Baseline | undefined {
  const path = options.baseline ?? config.baseline ?? findNearest(BASELINE_FILE, paths);
  if (!options.updateBaseline) return path === undefined ? undefined : Baseline.read(path);
  if (path !== undefined && existsSync(path)) return Baseline.read(path);
  // A new one must lie above the files, or no later run would find it.
  const [first = '.'] = paths;
  const own = /\.kts?$/.test(first) ? dirname(first) : first;
  const nearby = isWithin('.', first) ? '.' : own;
  return Baseline.empty(path ?? join(config.folder ?? nearby, BASELINE_FILE));
}
