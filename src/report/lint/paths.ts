import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { realPathOrSelf, displayPath, isWithin } from '../../project/files.js';
import { enclosingRepository } from '../../project/git.js';

/** As GitHub names a file: from the top of its repository. Outside one, from the working folder. */
export function hostedPath(file: string): string {
  const path = realPathOrSelf(file);
  const root = existsSync(path) ? enclosingRepository(dirname(path)) : undefined;
  if (root === undefined) return displayPath(file);
  // A submodule is shown as a folder of the repository in which the command runs.
  const own = enclosingRepository(realPathOrSelf('.'));
  const isSubmodule =
    own !== undefined && isWithin(own, root) && existsSync(join(own, '.gitmodules'));
  return relative(isSubmodule ? own : root, path);
}
