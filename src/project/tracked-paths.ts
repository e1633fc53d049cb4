import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors } from './files.js';
import { tryGitLine } from './git.js';

/** The files that git tracks, and the folders above them. git is asked once a repository, and only on demand. */
export class TrackedPaths {
  private readonly repositories = new Set<string>();
  private readonly paths = new Set<string>();

  has(realPath: string): boolean {
    const root = ancestors(dirname(realPath)).find((each) => existsSync(join(each, '.git')));
    if (root !== undefined && !this.repositories.has(root)) {
      this.repositories.add(root);
      for (const name of tryGitLine(root, ['ls-files', '-z'])?.split('\0') ?? []) {
        for (let at = join(root, name); at !== root && !this.paths.has(at); at = dirname(at))
          this.paths.add(at);
      }
    }
    return this.paths.has(realPath);
  }
}
