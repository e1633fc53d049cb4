// `convert --out`
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Output } from './convert-files.js';
import { CommandError, reasonFor } from '../../project/errors.js';
import { ancestors, isWithin, kotlinPathOf } from '../../project/files.js';
import type { FoundFile } from '../../project/find-sources.js';

/**
 * Where each Java file's Kotlin goes. A folder's content lands directly under `out`, and single
 * files keep their places relative to each other. If two would clash, all keep theirs.
 */
export function treePaths(files: readonly FoundFile[], out: string): Map<string, string> {
  const place = (baseOf: (file: FoundFile) => string): Map<string, string> =>
    new Map(
      files.map((file) => [file.path, join(out, kotlinPathOf(relative(baseOf(file), file.path)))]),
    );
  const singlesBase = commonFolder(files.filter(({ folder }) => folder === undefined));
  const merged = place(({ folder }) => folder ?? singlesBase);
  if (new Set(merged.values()).size === merged.size) return merged;
  const base = commonFolder(files);
  return place(() => base);
}

function commonFolder(files: readonly FoundFile[]): string {
  const candidates = ancestors(dirname(files[0]?.path ?? '.'));
  return candidates.find((folder) => files.every(({ path }) => isWithin(folder, path))) ?? '.';
}

export function writeTree(outputs: readonly Output[], paths: ReadonlyMap<string, string>): void {
  for (const { javaPath, kotlin } of outputs) {
    const path = paths.get(javaPath);
    if (path === undefined) throw new Error(`${javaPath} has no place in the tree`);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, kotlin);
    } catch (error) {
      throw new CommandError(`Cannot write ${path}: ${reasonFor(error)}.`);
    }
  }
}
