// Git plumbing. Paths come and go absolute; git always lists them with -z, so any name is safe.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { CommandError, errorCode } from './errors.js';
import { ancestors, withSlashes } from './files.js';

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

/** As git names it: from the top, with slashes. */
export function repositoryPath(root: string, path: string): string {
  return withSlashes(relative(root, path));
}

/** The files that the next commit adds or changes. A renamed file does not count as added. */
export function stagedFiles(root: string, which: 'changed' | 'added' = 'changed'): string[] {
  const filter = `--diff-filter=${which === 'added' ? 'A' : 'ACMR'}`;
  const names = gitRecords(root, ['diff', '--cached', '--name-only', '-z', '-M', filter]);
  return names.map((name) => join(root, name));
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
  const base = tryGitLine(root, ['merge-base', commit, 'HEAD']) ?? commit;
  const names = [
    ...gitRecords(root, ['diff', '--name-only', '-z', '--diff-filter=ACMR', base, '--']),
    ...gitRecords(root, ['ls-files', '-z', '--others', '--exclude-standard']),
  ];
  return names.map((name) => join(root, name)).sort();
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
    const root = ancestors(folder).find((each) => existsSync(join(each, '.git')));
    const group = groups.get(root) ?? [];
    group.push({ path, realPath: join(folder, basename(path)) });
    groups.set(root, group);
  }
  return groups;
}
