// Git plumbing. Paths come and go absolute; git always lists them with -z, so any name is safe.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { CommandError, errorCode } from './errors.js';
import { ancestors, withSlashes, readOptional } from './files.js';

export interface GitOptions {
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** Throws a `CommandError` with git's own message if it fails. */
export function git(folder: string, args: readonly string[], options: GitOptions = {}): Buffer {
  const result = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: folder,
    input: options.input,
    env: { ...process.env, ...options.env },
    maxBuffer: Infinity,
  });
  if (errorCode(result.error) === 'ENOENT') throw new CommandError('git is not installed.');
  if (result.status === 0) return result.stdout;
  const reason = result.stderr?.toString().trim() || result.error?.message;
  throw new CommandError(`git ${args[0]} failed: ${reason}`);
}

export function gitLine(folder: string, args: readonly string[], options?: GitOptions): string {
  return git(folder, args, options).toString().replace(/\n$/, '');
}

/** Undefined if git fails. */
export function tryGitLine(folder: string, args: readonly string[]): string | undefined {
  try {
    return gitLine(folder, args);
  } catch (error) {
    if (error instanceof CommandError) return undefined;
    throw error;
  }
}

export function gitRecords(folder: string, args: readonly string[]): string[] {
  return git(folder, args).toString().split('\0').slice(0, -1);
}

/** The top of the work tree that holds a folder, with symbolic links resolved. */
export function repositoryRoot(folder = '.'): string | undefined {
  const root = tryGitLine(folder, ['rev-parse', '--show-toplevel']);
  return root ? resolve(root) : undefined;
}

/** `purpose` is the flag or command that needs it. */
export function requireRepository(purpose: string, folder = '.'): string {
  const root = repositoryRoot(folder);
  if (root === undefined) throw new CommandError(`${purpose} works only inside a git repository.`);
  return root;
}

/** The repository of the first of a command's paths, or else of the working folder. */
export function repositoryOf(purpose: string, [first = '.']: readonly string[]): string {
  const isFolder = statSync(first, { throwIfNoEntry: false })?.isDirectory();
  return requireRepository(purpose, isFolder ? first : dirname(first));
}

/** As git names it: from the top, with slashes. */
export function repositoryPath(root: string, path: string): string {
  return withSlashes(relative(root, path));
}

/** The files that the next commit adds or changes. */
export function stagedFiles(root: string): string[] {
  return stagedAgainst(root, [], 'ACMR');
}

/** The files that no parent of the next commit has, under this name or another. */
export function addedFiles(root: string): string[] {
  const mergeHeads = readOptional(
    resolve(root, gitLine(root, ['rev-parse', '--git-path', 'MERGE_HEAD'])),
  );
  let added = stagedAgainst(root, [], 'A');
  for (const parent of mergeHeads?.match(/^[\da-f]+$/gm) ?? []) {
    const isNew = new Set(stagedAgainst(root, [parent], 'A'));
    added = added.filter((path) => isNew.has(path));
  }
  return added;
}

function stagedAgainst(root: string, commit: readonly string[], filter: string): string[] {
  const args = ['diff', '--cached', '--name-only', '-z', '-M', `--diff-filter=${filter}`];
  return gitRecords(root, [...args, ...commit, '--']).map((name) => join(root, name));
}

/** What the next commit holds. */
export class Index {
  private readonly sameOnDisk: ReadonlySet<string>;
  private tracked: ReadonlySet<string> | undefined;

  constructor(readonly root: string) {
    this.sameOnDisk = restorableFiles(root);
  }

  has(path: string): boolean {
    this.tracked ??= new Set(
      gitRecords(this.root, ['ls-files', '-z']).map((name) => join(this.root, name)),
    );
    return this.tracked.has(path);
  }

  /** By git's judgement, so line ends that it converts do not count. */
  isSameOnDisk(path: string): boolean {
    return this.sameOnDisk.has(path);
  }

  contentOf(path: string): Buffer {
    return stagedContent(this.root, path);
  }
}

/** The file as it will be committed. */
export function stagedContent(root: string, path: string): Buffer {
  return git(root, ['cat-file', 'blob', `:0:${repositoryPath(root, path)}`]);
}

/** The files changed since the branch left `ref`, with uncommitted and untracked ones. */
export function changedSince(root: string, ref: string): string[] {
  const verify = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
  const commit = tryGitLine(root, verify);
  if (!commit) {
    throw new CommandError(`git knows no commit '${ref}'. In a shallow clone, fetch it first.`);
  }
  const base =
    tryGitLine(root, ['merge-base', commit, 'HEAD']) ?? baseWithoutHistory(root, ref, commit);
  const names = [
    ...gitRecords(root, ['diff', '--name-only', '-z', '--diff-filter=ACMR', base, '--']),
    ...gitRecords(root, ['ls-files', '-z', '--others', '--exclude-standard']),
  ];
  return names.map((name) => join(root, name)).sort();
}

/** A shallow clone knows where the branch left only if that is a parent, as in a pull request's merge. */
function baseWithoutHistory(root: string, ref: string, commit: string): string {
  if (tryGitLine(root, ['rev-parse', '--is-shallow-repository']) !== 'true') return commit;
  const [header = ''] = gitLine(root, ['cat-file', 'commit', 'HEAD']).split('\n\n');
  if (header.split('\n').includes(`parent ${commit}`)) return commit;
  throw new CommandError(
    `This shallow clone does not reach the commit where the branch left '${ref}'. Run \`git fetch --unshallow\`, or check out with fetch-depth: 0.`,
  );
}

/** The top of the work tree around a folder, found without running git. */
export function enclosingRepository(folder: string): string | undefined {
  return ancestors(folder).find((each) => existsSync(join(each, '.git')));
}

/** The files whose present content git holds, so that it can bring them back. */
export function restorableFiles(root: string): Set<string> {
  const modified = new Set(gitRecords(root, ['diff', '--name-only', '-z']));
  // Any tag but H marks a file that git does not compare, or one in conflict.
  const tracked = gitRecords(root, ['ls-files', '-z', '-v']).filter((line) => line[0] === 'H');
  const names = tracked.map((line) => line.slice(2)).filter((name) => !modified.has(name));
  return new Set(names.map((name) => join(root, name)));
}

export interface RepositoryFile {
  readonly path: string;
  /** Absolute, with the links among its folders resolved, as git sees it. */
  readonly realPath: string;
}

/** The key is the top of a work tree, or undefined for files outside any. */
export function groupByRepository(
  paths: readonly string[],
): Map<string | undefined, RepositoryFile[]> {
  const groups = new Map<string | undefined, RepositoryFile[]>();
  for (const path of paths) {
    const folder = realpathSync.native(dirname(path));
    const root = enclosingRepository(folder);
    const group = groups.get(root) ?? [];
    group.push({ path, realPath: join(folder, basename(path)) });
    groups.set(root, group);
  }
  return groups;
}
