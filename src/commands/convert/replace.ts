// `convert --write`: every file is replaced, or none is.
import {
  chmodSync,
  lstatSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { rememberWritten } from '../../project/written.js';
import type { Output } from './convert-files.js';
import { CommandError, reasonFor } from '../../project/errors.js';
import { kotlinPathOf } from '../../project/files.js';
import { groupByRepository, restorableFiles } from '../../project/git.js';

const MAX_LISTED = 10;

/** Refuses what would lose someone's work. */
export function checkReplaceable(javaPaths: readonly string[]): void {
  const taken = javaPaths.map(kotlinPathOf).filter(exists);
  refuse(
    taken,
    'These Kotlin files already exist',
    'Move them away, or pass --force to overwrite.',
  );
  const unsaved = [...groupByRepository(javaPaths)].flatMap(([root, files]) => {
    const restorable = root === undefined ? undefined : restorableFiles(root);
    return files.filter(({ realPath }) => !restorable?.has(realPath)).map(({ path }) => path);
  });
  refuse(unsaved, 'git could not bring these files back', 'Commit or stage them, or pass --force.');
}

function refuse(paths: readonly string[], problem: string, advice: string): void {
  if (paths.length === 0) return;
  const listed = paths.slice(0, MAX_LISTED);
  if (paths.length > MAX_LISTED) listed.push(`and ${paths.length - MAX_LISTED} more`);
  const list = listed.map((path) => `  ${path}\n`).join('');
  throw new CommandError(`${problem}:\n${list}Nothing was written. ${advice}`);
}

function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/**
 * All Kotlin reaches the disk under temporary names first; the rest is renames, which are undone
 * if one fails or if `finish` throws. Even after a kill, each file has one complete form or both.
 */
export function replaceFiles(outputs: readonly Output[], finish: () => void = () => {}): void {
  const undo: (() => void)[] = [];
  const discarded: string[] = [];
  let current = '';
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    undo.push(() => renameSync(to, from));
  };
  const discard = (path: string): void => {
    move(path, aside(path, 'old'));
    discarded.push(aside(path, 'old'));
  };

  deferSignals(() => {
    try {
      for (const { javaPath, java, kotlin } of outputs) {
        current = javaPath;
        if (!readFileSync(javaPath).equals(java)) throw new Error('it changed while ktify ran');
        const staged = aside(kotlinPathOf(javaPath), 'new');
        undo.push(() => rmSync(staged, { force: true }));
        writeFileSync(staged, kotlin, { flag: 'wx', flush: true });
        chmodSync(staged, statSync(javaPath).mode & 0o777);
      }
      for (const { javaPath } of outputs) {
        current = javaPath;
        const kotlinPath = kotlinPathOf(javaPath);
        if (exists(kotlinPath) && lstatSync(kotlinPath).isDirectory()) {
          throw new Error(`${kotlinPath} is a folder`);
        }
        if (exists(kotlinPath)) discard(kotlinPath);
        move(aside(kotlinPath, 'new'), kotlinPath);
        discard(javaPath);
      }
      finish();
    } catch (error) {
      const problem =
        error instanceof CommandError
          ? error.message
          : `Cannot replace ${current}: ${reasonFor(error)}.`;
      throw new CommandError(`${problem}\n${rollBack(undo)}`);
    }
    for (const path of discarded) rmSync(path, { force: true });
    rememberWritten(outputs.map(({ javaPath }) => kotlinPathOf(javaPath)));
  });
}

function rollBack(undo: readonly (() => void)[]): string {
  let outcome = 'No file was changed.';
  for (const step of undo.toReversed()) {
    try {
      step();
    } catch {
      outcome = 'Some files could not be put back; they are kept with the ending .ktify-old.';
    }
  }
  return outcome;
}

function aside(path: string, role: 'new' | 'old'): string {
  return join(dirname(path), `.${basename(path)}.${process.pid}.ktify-${role}`);
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** With a listener, a signal cannot stop synchronous work half way. */
function deferSignals(work: () => void): void {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}
