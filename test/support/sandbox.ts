import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { temporaryFolder } from './folders.js';

export type Files = Record<string, string | Buffer>;

/** Keeps the developer's own git settings, and those of a hook that runs the tests, out. */
export const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(GIT_|FORCE_COLOR)/.test(name)),
  ),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
  NO_COLOR: '1',
};

export class Sandbox {
  constructor(readonly root: string) {}

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Every file outside `.git`. */
  list(folder = '.') {
    return readdirSync(this.path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.path(folder), join(entry.parentPath, entry.name)))
      .filter((name) => !name.startsWith('.git/'))
      .sort();
  }

  git(...args: string[]) {
    return execFileSync('git', args, {
      cwd: this.root,
      env: cleanEnv,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }

  /** Commits everything, in a new repository if there is none. */
  commit(message = 'Start') {
    this.git('init', '-q', '-b', 'main');
    this.git('add', '.');
    this.git('commit', '-q', '--allow-empty', '-m', message);
    return this;
  }
}

/** A maker of folders that are removed after the test file. */
export function sandboxes() {
  const parent = temporaryFolder();
  return (files: Files = {}) => new Sandbox(mkdtempSync(join(parent, 'case-'))).write(files);
}
