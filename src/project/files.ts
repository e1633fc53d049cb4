// Small helpers for files that may be absent, and for paths.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

/** For build and settings files, where one that cannot be read counts as absent. */
export function readOptional(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch {
    return undefined;
  }
}

export function listOptional(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The absolute folder and each one above it. */
export function ancestors(folder: string): string[] {
  const folders: string[] = [];
  for (let at = resolve(folder); at !== folders.at(-1); at = dirname(at)) folders.push(at);
  return folders;
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** Relative to the working folder where it lies inside it. */
export function displayPath(path: string): string {
  return isWithin('.', path) ? relative('.', path) || '.' : resolve(path);
}

/** Absolute, with links resolved if the file exists. */
export function realPathOrSelf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function kotlinPathOf(javaPath: string): string {
  return `${javaPath.replace(/\.java$/, '')}.kt`;
}
