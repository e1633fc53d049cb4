// Collects what `ktify report` shows. It writes nothing.
import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { runLint } from '../lint/lint.js';
import { conversionReport } from '../../report/conversion.js';
import type {
  JavaFileReport,
  LanguageSize,
  MigrationReport,
} from '../../report/migration/model.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { loadConfig } from '../../project/config.js';
import { convertFiles } from '../convert/convert-files.js';
import { CommandError, generalWarning } from '../../project/errors.js';
import { findSources } from '../../project/find-sources.js';
import { changedSince, repositoryOf } from '../../project/git.js';
import { readRoughly } from '../../project/input.js';
import { type ConfigurableOptions, planConversion } from '../convert/plan.js';

export interface SurveyOptions extends ConfigurableOptions {
  readonly since?: string;
}

export async function survey(
  paths: readonly string[],
  flags: SurveyOptions,
): Promise<MigrationReport> {
  const warnings: Diagnostic[] = [];
  const config = loadConfig(paths, flags);
  const sources = findSources(paths, ['.java', '.kt'], (text) =>
    warnings.push(generalWarning(text)),
  )
    .map(({ path }) => path)
    .filter((path) => !config.isIgnored(path));
  if (sources.length === 0)
    throw new CommandError(`No Java or Kotlin files in ${paths.join(', ')}.`);
  const java = sources.filter((path) => path.endsWith('.java'));
  const kotlin = sources.filter((path) => path.endsWith('.kt'));
  const isShown = changeFilter(flags.since, paths);

  const plan = planConversion(
    paths.filter((path) => !path.endsWith('.kt')),
    flags,
    () => {},
  );
  const targets = plan.targets.filter(({ path }) => isShown(path));
  const context = [...(plan.options.context ?? []), ...sources];
  const conversion =
    targets.length > 0
      ? await convertFiles(targets, { ...plan.options, context })
      : { files: [], warnings: [], changedSignatures: 0 };
  const { files, summary } = conversionReport(conversion);

  const { enable, disable, encoding } = flags;
  const linted = kotlin.some(isShown)
    ? (await runLint(kotlin.filter(isShown), { config: flags.config, enable, disable, encoding }))
        .result
    : undefined;

  const javaClasses = new Set(java.map(classNameOf));
  const reports = files
    .map((file, index) => withSource(file, conversion.files[index]?.source.text ?? '', javaClasses))
    .filter(({ status }) => status !== 'kept');
  return {
    since: flags.since,
    java: sizeOf(java),
    kotlin: sizeOf(kotlin),
    summary,
    files: reports,
    ready: readyToConvert(reports),
    findings: linted?.findings ?? [],
    warnings: [...warnings, ...conversion.warnings, ...(linted?.errors ?? [])],
  };
}

function changeFilter(
  since: string | undefined,
  paths: readonly string[],
): (path: string) => boolean {
  if (since === undefined) return () => true;
  const changed = new Set(changedSince(repositoryOf('--since', paths), since));
  return (path) => changed.has(realpathSync.native(path));
}

const classNameOf = (path: string): string => basename(path, '.java');
const countLines = (text: string): number => text.match(/^[^\S\n]*\S/gm)?.length ?? 0;

function sizeOf(paths: readonly string[]): LanguageSize {
  const lines = paths.reduce((sum, path) => sum + countLines(readRoughly(path) ?? ''), 0);
  return { files: paths.length, lines };
}

function withSource(
  file: Omit<JavaFileReport, 'java' | 'lines' | 'javaDependencies'>,
  java: string,
  javaClasses: ReadonlySet<string>,
): JavaFileReport {
  const names = new Set(java.match(/\p{Lu}[\p{L}\p{N}_$]*/gu));
  names.delete(classNameOf(file.file));
  const javaDependencies = [...names].filter((name) => javaClasses.has(name)).length;
  return { ...file, java, lines: countLines(java), javaDependencies };
}

/** Those that lean least on other Java come first: their Kotlin will not need another look later. */
function readyToConvert(files: readonly JavaFileReport[]): string[] {
  return files
    .filter(
      (file) => file.status === 'converted' && file.notes.length + file.notNullAssertions === 0,
    )
    .sort((a, b) => a.javaDependencies - b.javaDependencies || a.lines - b.lines)
    .map(({ file }) => file);
}
