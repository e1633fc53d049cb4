// `convert --write --commit-rename`. Git finds a rename by likeness, and Kotlin is too unlike its
// Java. A commit that only renames lets `git log --follow` and blame cross the conversion.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { CommandError } from '../../project/errors.js';
import { kotlinPathOf } from '../../project/files.js';
import {
  git,
  gitLine,
  gitRecords,
  groupByRepository,
  repositoryPath,
  tryGitLine,
} from '../../project/git.js';

const BODY =
  'The content is still Java. It is converted in the next commit, so that history follows.';

/**
 * Builds the commit and changes nothing yet; the returned function puts it on the branch. It holds
 * the renames alone, whatever else is staged, and no hook runs on it.
 */
export function prepareRenameCommit(javaPaths: readonly string[]): () => void {
  const [group, ...others] = groupByRepository(javaPaths);
  const root = group?.[0];
  if (!group || root === undefined || others.length > 0) {
    throw new CommandError('--commit-rename needs all the files in one git repository.');
  }
  const head = tryGitLine(root, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  if (!head) throw new CommandError('--commit-rename needs a first commit.');
  if (tryGitLine(root, ['rev-parse', '--verify', '--quiet', 'MERGE_HEAD'])) {
    throw new CommandError('--commit-rename cannot run during a merge.');
  }

  const names = new Set(group[1].map(({ realPath }) => repositoryPath(root, realPath)));
  const committed = entriesNamed(names, gitRecords(root, ['ls-tree', '-r', '-z', head]));
  if (committed.length === 0) throw new CommandError('--commit-rename found no committed file.');
  const staged = entriesNamed(names, gitRecords(root, ['ls-files', '--stage', '-z']));

  const [only] = committed.length === 1 ? committed : [];
  const subject = `Rename ${only ? posix.basename(only.name) : `${committed.length} Java files`} to .kt`;
  const sign = tryGitLine(root, ['config', '--bool', 'commit.gpgsign']) === 'true' ? ['-S'] : [];
  const tree = renamedTree(root, head, committed);
  const commit = gitLine(root, [
    'commit-tree',
    ...sign,
    '-p',
    head,
    '-m',
    subject,
    '-m',
    BODY,
    tree,
  ]);
  return () => {
    git(root, ['update-ref', '-m', `commit: ${subject}`, 'HEAD', commit, head]);
    try {
      renameInIndex(root, staged);
    } catch (error) {
      git(root, ['update-ref', 'HEAD', head, commit]);
      throw error;
    }
  };
}

interface Entry {
  readonly name: string;
  /** The mode and object, as `update-index --index-info` takes them back. */
  readonly details: string;
}

function entriesNamed(names: ReadonlySet<string>, records: readonly string[]): Entry[] {
  return records.flatMap((record) => {
    const tab = record.indexOf('\t');
    const name = record.slice(tab + 1);
    return names.has(name) ? [{ name, details: record.slice(0, tab) }] : [];
  });
}

function renamedTree(root: string, head: string, entries: readonly Entry[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'ktify-index-'));
  const env = { GIT_INDEX_FILE: join(folder, 'index') };
  try {
    git(root, ['read-tree', head], { env });
    renameInIndex(root, entries, env);
    return gitLine(root, ['write-tree'], { env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function renameInIndex(
  root: string,
  entries: readonly Entry[],
  env?: Record<string, string>,
): void {
  // The mode 0 removes an entry.
  const records = entries.map(
    ({ name, details }) =>
      `${details.replace(/^\d+/, '0')}\t${name}\0${details}\t${kotlinPathOf(name)}\0`,
  );
  git(root, ['update-index', '-z', '--index-info'], { input: records.join(''), env });
}
