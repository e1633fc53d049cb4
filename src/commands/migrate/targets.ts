// Which of the named files are migrated.
import { statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Module, sourceSetOf } from '../../project/builds/project.js';
import { isWithin } from '../../project/files.js';
import { gitRecords } from '../../project/git.js';

type Roots = Pick<Module, 'folder' | 'sourceRoots'>;

/** The regular files that git holds. The others are generated, linked, or belong to a submodule. */
export function trackedFiles(root: string): Set<string> {
  const records = gitRecords(root, ['ls-files', '--stage', '-z']).filter((record) =>
    record.startsWith('100'),
  );
  return new Set(records.map((record) => join(root, record.slice(record.indexOf('\t') + 1))));
}

/**
 * Main sources under any of the `named` paths, and tests under one that holds no main sources.
 * Without `modules`, a test is what lies in a folder named so, below `root`.
 */
export function isMigrated(
  path: string,
  named: readonly string[],
  modules: readonly Roots[],
  root: string,
): boolean {
  const around = named.filter((each) => isWithin(each, path));
  if (modules.length === 0) {
    const isTest = (each: string): boolean =>
      /(^|[/\\])(java)?tests?([/\\]|$)/.test(relative(root, each));
    return !isTest(path) || around.some((each) => isTest(each) || statSync(each).isFile());
  }
  return modules.some((module) => {
    const set = sourceSetOf(module, path);
    const holdsOnlyTests = (each: string): boolean =>
      ![module.folder, ...module.sourceRoots.main].some((main) => isWithin(each, main));
    return set === 'main' || (set === 'test' && around.some(holdsOnlyTests));
  });
}
