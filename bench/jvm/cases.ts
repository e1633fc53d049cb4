// Compiles and runs many small programs at the price of one.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { compile } from './compile.js';
import { emptyFolder, writeFile } from './files.js';
import type { CompilerMessage } from './messages.js';
import { type MainRun, runMains } from './run.js';

/** The cases of one batch share a class path, so their class names must differ. */
export interface Case {
  /** Kotlin and Java text by relative path. */
  readonly files: Readonly<Record<string, string>>;
  /** Absent to compile only. */
  readonly mainClass?: string;
}

export interface CaseResult {
  /** With the case's own relative paths. */
  errors: CompilerMessage[];
  warnings: CompilerMessage[];
  run?: MainRun;
}

export interface BatchOptions {
  /** Sources that every case can use. */
  readonly sharedFiles?: Case['files'];
  readonly classpath?: readonly string[];
  readonly limitSeconds?: number;
}

interface Entry {
  readonly folder: string;
  readonly mainClass: string | undefined;
  readonly result: CaseResult;
}

/** The results are in the order of the cases. One that does not compile does not stop the rest. */
export async function runCases(
  cases: readonly Case[],
  options: BatchOptions = {},
): Promise<CaseResult[]> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ktify-cases-')));
  try {
    writeFiles(join(root, 'shared'), options.sharedFiles ?? {});
    const entries = cases.map(({ files, mainClass }, index): Entry => {
      const folder = writeFiles(join(root, String(index)), files);
      return { folder, mainClass, result: { errors: [], warnings: [] } };
    });
    await compileAndRun(entries, root, options);
    return entries.map(({ result }) => result);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function writeFiles(folder: string, files: Case['files']): string {
  for (const [path, text] of Object.entries(files)) writeFile(join(folder, path), text);
  return folder;
}

async function compileAndRun(entries: Entry[], root: string, options: BatchOptions): Promise<void> {
  if (entries.length === 0) return;
  const { errors, warnings, classpath } = await compile({
    sources: [join(root, 'shared'), ...entries.map(({ folder }) => folder)],
    classpath: options.classpath,
    out: emptyFolder(join(root, 'classes')),
  });
  for (const { folder, result } of entries) {
    result.errors = messagesIn(folder, errors);
    result.warnings = messagesIn(folder, warnings);
  }
  const sound = entries.filter(({ result }) => result.errors.length === 0);
  if (errors.length === 0) return runAll(entries, classpath, options);
  if (sound.length < entries.length) return compileAndRun(sound, root, options);

  // The compiler crashed or named no case, so halve the batch until the cause is alone.
  const [first] = entries;
  if (first && entries.length === 1) {
    first.result.errors = [...errors];
    return;
  }
  await compileAndRun(entries.slice(0, entries.length >> 1), root, options);
  await compileAndRun(entries.slice(entries.length >> 1), root, options);
}

async function runAll(
  entries: Entry[],
  classpath: readonly string[],
  { limitSeconds }: BatchOptions,
): Promise<void> {
  const runnable = entries.filter(({ mainClass }) => mainClass !== undefined);
  const mainClasses = runnable.flatMap(({ mainClass }) => mainClass ?? []);
  const runs = await runMains(classpath, mainClasses, limitSeconds);
  runnable.forEach(({ result }, index) => (result.run = runs[index]));
}

function messagesIn(folder: string, messages: readonly CompilerMessage[]): CompilerMessage[] {
  return messages.flatMap((message) => {
    const { place } = message;
    if (!place?.file.startsWith(folder + sep)) return [];
    return [{ ...message, place: { ...place, file: relative(folder, place.file) } }];
  });
}
