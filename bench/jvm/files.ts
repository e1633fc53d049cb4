import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = join(REPOSITORY, '.cache');

/** The absolute paths of the matching files at or under a path, sorted. */
export function listFiles(path: string, pattern = /./): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return pattern.test(path) ? [resolve(path)] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => listFiles(join(path, name), pattern));
}

export function writeFile(path: string, content: string | Buffer): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function emptyFolder(path: string): string {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
  return path;
}

/** A short name for a cache entry that depends on these values. */
export function fingerprint(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 10);
}
