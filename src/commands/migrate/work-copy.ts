// Every build runs in a copy of the repository, so nothing that happens on the way touches the user's files.
import {
  constants,
  cpSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { CommandError, reasonFor } from '../../project/errors.js';
import { isWithin } from '../../project/files.js';
import { git, gitLine, gitRecords } from '../../project/git.js';

/** Ignored files are copied too, since builds read some, such as `local.properties`. These are only output. */
const OUTPUT = /(^|\/)(target|build|out|\.gradle|\.idea|\.kotlin)\/$/;

export class WorkCopy {
  /** For files that belong to no project. */
  readonly scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'ktify-migrate-')));
  readonly root: string;
  /** What the copy's files held before they were changed; undefined for one that was not there. */
  private readonly originals = new Map<string, Buffer | undefined>();

  constructor(readonly repository: string) {
    this.root = join(this.scratch, 'copy', basename(repository));
  }

  fill(): void {
    const { repository, root } = this;
    // Builds ask git for versions and changed files. The clone shares the objects, and copies none.
    git(this.scratch, ['clone', '--quiet', '--shared', '--no-checkout', repository, root]);
    git(root, ['read-tree', gitLine(repository, ['rev-parse', 'HEAD'])]);
    const ignored = gitRecords(repository, [
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
    ]);
    const skipped = new Set(
      ignored.filter((name) => OUTPUT.test(name)).map((name) => resolve(repository, name)),
    );
    const isWanted = (path: string): boolean => {
      if (basename(path) === '.git' || skipped.has(path) || path === this.scratch) return false;
      const stats = lstatSync(path);
      return stats.isFile() || stats.isDirectory() || stats.isSymbolicLink();
    };
    try {
      cpSync(repository, root, {
        recursive: true,
        verbatimSymlinks: true,
        mode: constants.COPYFILE_FICLONE,
        filter: isWanted,
      });
    } catch (error) {
      throw new CommandError(`Cannot copy the repository to ${this.scratch}: ${reasonFor(error)}.`);
    }
  }

  /** Undoes what a build did to tracked files, as a formatter does. */
  restoreTracked(): void {
    for (const name of gitRecords(this.root, [
      'diff',
      '--name-only',
      '-z',
      '--ignore-submodules',
    ])) {
      const original = join(this.repository, name);
      if (existsSync(original)) this.put(join(this.root, name), readFileSync(original));
    }
  }

  /** Makes the copy the original with just these changes. Undefined deletes a file. */
  show(changes: ReadonlyMap<string, Buffer | undefined>): void {
    for (const [path, content] of this.originals) this.put(path, content);
    for (const [path, content] of changes) {
      if (!this.originals.has(path))
        this.originals.set(path, existsSync(path) ? readFileSync(path) : undefined);
      this.put(path, content);
    }
  }

  /** A path outside the repository stays as it is. */
  inCopy(path: string): string {
    const real = existsSync(path) ? realpathSync.native(path) : resolve(path);
    return isWithin(this.repository, real)
      ? join(this.root, relative(this.repository, real))
      : real;
  }

  original(path: string): string {
    return isWithin(this.root, path) ? join(this.repository, relative(this.root, path)) : path;
  }

  /** Makes a message name the user's files, as seen from the working folder, in place of the copy's. */
  relocate(text: string): string {
    const { repository, root } = this;
    const here = this.inCopy('.');
    const route =
      isWithin(root, here) || isWithin('.', repository) ? relative('.', repository) : repository;
    const local = isWithin(root, here) ? text.replaceAll(here + sep, '') : text;
    return local.replaceAll(root + sep, route && route + sep);
  }

  remove(): void {
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }

  private put(path: string, content: Buffer | undefined): void {
    // A link may lead out of the copy.
    if (!isWithin(this.root, realpathSync.native(dirname(path)))) {
      throw new CommandError(`${this.original(path)} lies outside the repository.`);
    }
    if (!content || lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      rmSync(path, { force: true });
    if (content) writeFileSync(path, content);
  }
}
