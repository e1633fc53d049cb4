import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { CommandError, reasonFor } from './errors.js';
import { ancestors, readOptional, withSlashes } from './files.js';
import { TrackedPaths } from './tracked-paths.js';

export interface FoundFile {
  /** Spelled from the argument that led to it. */
  readonly path: string;
  /** That argument, if it is a folder. */
  readonly folder?: string;
}

export const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
const PROJECT_FILES = [...BUILD_FILES, 'settings.gradle', 'settings.gradle.kts'];
/** Only beside a build file, since each is also a fine name for a package. */
const BUILD_OUTPUT = new Set(['target', 'build', 'out']);

/**
 * The files with these extensions (such as `.java`), sorted, each once. Below a folder it skips
 * hidden folders, `node_modules`, build output and what `.gitignore` excludes unless git tracks it.
 * A file or folder that is named outright is never ignored.
 */
export function findSources(
  paths: readonly string[],
  extensions: readonly string[],
  warn: (message: string) => void = () => {},
): FoundFile[] {
  const found: FoundFile[] = [];
  const seen = new Set<string>();
  const isNew = (realPath: string): boolean => !seen.has(realPath) && Boolean(seen.add(realPath));
  const isWanted = (name: string): boolean => extensions.some((ending) => name.endsWith(ending));
  // Links come last, so that a file is known by its own name where it has one.
  const links: (() => void)[] = [];

  const tracked = new TrackedPaths();

  const search = (
    path: string,
    folder: string,
    outer: readonly IgnoreFile[],
    isInIgnored = false,
  ): void => {
    const realPath = realpathSync(path);
    if (!isNew(realPath)) return;
    const entries = readdirSync(path, { withFileTypes: true }).sort(byName);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const ignores = has('.gitignore') ? [...outer, ignoreFile(path, '.gitignore')] : outer;
    const isProject = PROJECT_FILES.some(has);
    for (const entry of entries) {
      const { name } = entry;
      const child = join(path, name);
      const visit = (): void => {
        const isLink = entry.isSymbolicLink();
        const target = isLink ? statSync(child) : entry;
        const isExcluded = (suffix: '/' | ''): boolean =>
          isInIgnored || isIgnored(ignores, child, suffix);
        const isTracked = (): boolean => tracked.has(join(realPath, name));
        if (target.isDirectory()) {
          const isOutput = name === 'node_modules' || (isProject && BUILD_OUTPUT.has(name));
          if (isOutput) return;
          const isHidden = isExcluded('/');
          if (!isHidden || isTracked()) search(child, folder, ignores, isHidden);
        } else if (target.isFile() && isWanted(name) && (!isExcluded('') || isTracked())) {
          if (isNew(isLink ? realpathSync(child) : join(realPath, name))) {
            found.push({ path: child, folder });
          }
        }
      };
      const tryVisit = (): void => {
        try {
          visit();
        } catch (error) {
          if (entry.isDirectory() || isWanted(name)) warn(`Skipped ${child}: ${reasonFor(error)}.`);
        }
      };
      if (name.startsWith('.')) continue;
      if (entry.isSymbolicLink()) links.push(tryVisit);
      else tryVisit();
    }
  };

  for (const path of paths) {
    try {
      if (statSync(path).isDirectory()) search(path, path, inheritedIgnores(path));
      else if (!isWanted(path)) throw new Error(`it is not a ${extensions.join(' or ')} file`);
      else if (isNew(realpathSync(path))) found.push({ path });
    } catch (error) {
      throw new CommandError(`Cannot read ${path}: ${reasonFor(error)}.`);
    }
  }
  for (const visit of links) visit();
  return found.sort((a, b) => compare(a.path, b.path));
}

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const byName = (a: Dirent, b: Dirent): number => compare(a.name, b.name);

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

function ignoreFile(folder: string, name: string): IgnoreFile {
  const rules = ignore({ ignorecase: false }).add(readOptional(join(folder, name)) ?? '');
  return { folder: resolve(folder), rules };
}

/** Those between the repository's top and a folder; none if they exclude the folder itself. */
function inheritedIgnores(folder: string): IgnoreFile[] {
  const above = ancestors(folder);
  const top = above.findIndex((each) => existsSync(join(each, '.git')));
  if (top < 0) return [];
  const files = [
    ignoreFile(above[top] ?? folder, '.git/info/exclude'),
    ...above
      .slice(1, top + 1)
      .toReversed()
      .map((each) => ignoreFile(each, '.gitignore')),
  ];
  return isIgnored(files, folder, '/') ? [] : files;
}

function isIgnored(files: readonly IgnoreFile[], path: string, suffix: '/' | ''): boolean {
  for (const { folder, rules } of files.toReversed()) {
    const name = withSlashes(relative(folder, path));
    if (name === '') continue;
    const { ignored, unignored } = rules.test(name + suffix);
    if (ignored || unignored) return ignored;
  }
  return false;
}
