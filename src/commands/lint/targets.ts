// Which files a run lints, and where their content comes from.
import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { CommandError, reasonFor } from '../../project/errors.js';
import { displayPath, isWithin } from '../../project/files.js';
import { findSources } from '../../project/find-sources.js';
import { changedSince, stagedFiles, Index, repositoryOf } from '../../project/git.js';

const EXTENSIONS = ['.kt', '.kts'];

export interface Target {
  readonly path: string;
  /** Absent when the file on disk is meant. */
  readonly bytes?: () => Buffer;
}

export interface Selection {
  /** Lint the staged content of the staged files. */
  readonly staged?: boolean;
  /** Lint the files that changed since this git ref. */
  readonly since?: string;
  /** Paths with no Kotlin are no error. */
  readonly allowEmpty?: boolean;
}

export function findTargets(
  paths: readonly string[],
  { staged, since, allowEmpty }: Selection,
  warn: (message: string) => void,
): { targets: Target[]; index?: Index } {
  if (!staged && since === undefined) {
    const found = findSources(paths, EXTENSIONS, warn);
    if (found.length === 0 && !allowEmpty)
      throw new CommandError(`No Kotlin files in ${paths.join(', ')}.`);
    return { targets: found };
  }
  const limits = paths.map(realPathOf);
  const root = repositoryOf(staged ? '--staged' : '--since', paths);
  const changed = (since === undefined ? stagedFiles(root) : changedSince(root, since)).filter(
    (path) =>
      EXTENSIONS.some((extension) => path.endsWith(extension)) &&
      (limits.length === 0 || limits.some((limit) => isWithin(limit, path))) &&
      !lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink(),
  );
  const index = staged && changed.length > 0 ? new Index(root) : undefined;
  const targets = changed.map((path) => ({
    path: displayPath(path),
    bytes: index && !index.isSameOnDisk(path) ? () => index.contentOf(path) : undefined,
  }));
  return { targets, index };
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${reasonFor(error)}.`);
  }
}

export function hasContent(path: string, bytes: Buffer): boolean {
  try {
    return readFileSync(path).equals(bytes);
  } catch {
    return false;
  }
}
