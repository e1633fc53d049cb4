// Brings a green migration into the user's repository: all of it, or none.
import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { CommandError } from '../../project/errors.js';
import { displayPath, isWithin, kotlinPathOf } from '../../project/files.js';
import { git, gitLine, repositoryPath, tryGitLine } from '../../project/git.js';
import { count } from '../../report/diagnostics.js';
import { gitPatch } from '../../report/patch.js';
import type { Output } from '../convert/convert-files.js';
import { prepareRenameCommit } from '../convert/rename-commit.js';
import { replaceFiles } from '../convert/replace.js';
import type { ChangedFile } from './build-setup.js';
import { trackedFiles } from './targets.js';

/** With paths in the user's repository. */
export interface Changes {
  readonly root: string;
  readonly buildFiles: readonly ChangedFile[];
  readonly outputs: readonly Output[];
}

export function patchOf({ root, buildFiles, outputs }: Changes): Buffer {
  const named = (path: string): string => repositoryPath(root, path);
  return Buffer.concat([
    ...buildFiles.map(({ path, before, after }) =>
      gitPatch({ oldPath: named(path), newPath: named(path), before, after }),
    ),
    ...outputs.map(({ javaPath, java, kotlin }) =>
      gitPatch({
        oldPath: named(javaPath),
        newPath: named(kotlinPathOf(javaPath)),
        before: java,
        after: kotlin,
      }),
    ),
  ]);
}

export function applyChanges(changes: Changes, commits: boolean): void {
  const { buildFiles, outputs } = changes;
  for (const { path, before } of buildFiles) {
    if (readFileSync(path).equals(before)) continue;
    throw new CommandError(`${displayPath(path)} changed while ktify ran. No file was changed.`);
  }
  replaceFiles(outputs, () => {
    try {
      for (const { path, after } of buildFiles) overwrite(path, after);
      if (commits) commitAll(changes);
    } catch (error) {
      for (const { path, before } of buildFiles) overwrite(path, before);
      throw error;
    }
  });
}

function overwrite(link: string, content: Buffer): void {
  const path = realpathSync(link);
  const staged = `${path}.${process.pid}.ktify-new`;
  try {
    writeFileSync(staged, content, { mode: statSync(path).mode, flush: true });
    renameSync(staged, path);
  } finally {
    rmSync(staged, { force: true });
  }
}

/** No hook runs: the middle commit does not compile. */
function commitAll({ root, buildFiles, outputs }: Changes): void {
  if (tryGitLine(root, ['diff', '--cached', '--quiet']) === undefined) {
    throw new CommandError('Something was staged while ktify ran.');
  }
  const start = gitLine(root, ['rev-parse', 'HEAD']);
  const sign = tryGitLine(root, ['config', '--bool', 'commit.gpgsign']) === 'true' ? ['-S'] : [];
  const commit = (subject: string, paths: readonly string[]): void => {
    if (paths.length === 0) return;
    const input = paths.map((path) => `${repositoryPath(root, realpathSync(path))}\0`).join('');
    git(root, ['update-index', '--add', '-z', '--stdin'], { input });
    const id = gitLine(root, [
      'commit-tree',
      ...sign,
      '-p',
      'HEAD',
      '-m',
      subject,
      gitLine(root, ['write-tree']),
    ]);
    git(root, ['update-ref', '-m', `commit: ${subject}`, 'HEAD', id]);
  };
  const javaPaths = outputs.map(({ javaPath }) => javaPath);
  try {
    commit(
      'Set up the build for Kotlin',
      buildFiles.map(({ path }) => path),
    );
    prepareRenameCommit(javaPaths)();
    commit(`Convert ${count(outputs.length, 'Java file')} to Kotlin`, javaPaths.map(kotlinPathOf));
  } catch (error) {
    git(root, ['reset', '--quiet', start]);
    throw error;
  }
}

/** Maven takes the class of a new Kotlin file for a leftover of the Java, and would delete it. */
export function removeStaleOutput(root: string, folders: readonly string[]): void {
  const tracked = [...trackedFiles(root)];
  for (const folder of folders) {
    const isIgnored =
      isWithin(root, folder) &&
      tryGitLine(root, ['ls-files', '--others', '--exclude-standard', '--', folder]) === '';
    if (isIgnored && !tracked.some((path) => isWithin(folder, path)))
      rmSync(folder, { recursive: true, force: true });
  }
}
