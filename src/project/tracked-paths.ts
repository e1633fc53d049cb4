import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, displayPath, kotlinPathOf } from './files.js';
import { groupByRepository, tryGitLine } from './git.js';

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

/** Java that was added in spite of `.gitignore` leaves Kotlin that `git add` would pass over. */
export function ignoredKotlinWarnings(javaPaths: readonly string[]): string[] {
  return [...groupByRepository(javaPaths)].flatMap(([root, files]) => {
    if (root === undefined) return [];
    const listing = tryGitLine(root, [
      'ls-files',
      '-z',
      '--cached',
      '--ignored',
      '--exclude-standard',
    ]);
    const ignored = new Set(listing?.split('\0').map((name) => join(root, name)));
    return files
      .filter(({ realPath }) => ignored.has(realPath))
      .map(
        ({ path }) =>
          `git ignores ${displayPath(kotlinPathOf(path))}. Add it with git add --force.`,
      );
  });
}
