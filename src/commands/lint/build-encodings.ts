import { isUtf8 } from 'node:buffer';
import { type ReadOptions, readWithinLimit } from '../../project/input.js';
import type { Target } from './targets.js';

/** What the builds declare. They are read only for files that are not UTF-8, which is rare. */
export async function buildEncodings(
  targets: readonly Target[],
): Promise<ReadOptions['buildEncoding']> {
  const paths = targets.map(({ path }) => path).filter(isLegacy);
  if (paths.length === 0) return undefined;
  const { findProjects, moduleOf } = await import('../../project/builds/project.js');
  const projects = await findProjects(paths);
  return (path) => moduleOf(projects, path)?.encoding;
}

function isLegacy(path: string): boolean {
  try {
    const bytes = readWithinLimit(path);
    return bytes !== undefined && !isUtf8(bytes);
  } catch {
    // The linter says why when it reads the file.
    return false;
  }
}
