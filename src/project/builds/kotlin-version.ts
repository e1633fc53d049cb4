import { CommandError } from '../errors.js';
import { displayPath } from '../files.js';
import type { Module } from './project.js';

/** For a build that declares none. */
export const DEFAULT_KOTLIN_VERSION = '2.4.21';

/** Compares the numbers that both have: `2.1.20` is not older than `2.1`. */
export function isOlder(version: string, than: string): boolean {
  const numbers = version.split(/\D+/).map(Number);
  for (const [index, wanted] of than.split('.').map(Number).entries()) {
    const number = numbers[index] ?? 0;
    if (number !== wanted) return number < wanted;
  }
  return false;
}

/** The oldest version that these modules declare. Kotlin 1 is refused. */
export function oldestKotlin(modules: Iterable<Module | undefined>): string | undefined {
  let oldest: string | undefined;
  for (const module of modules) {
    const version = module?.kotlinVersion;
    if (!version) continue;
    if (isOlder(version, '2.0')) {
      throw new CommandError(
        `${displayPath(module.buildFile)} is built with Kotlin ${version}, and ktify writes ` +
          'Kotlin 2.0 or later. Update the Kotlin plugin first.',
      );
    }
    if (!oldest || isOlder(version, oldest.replace(/-.*/, ''))) oldest = version;
  }
  return oldest;
}
