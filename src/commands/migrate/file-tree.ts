import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The regular files below a folder, if it exists, outside the folders with a `skipped` name. */
export function* filesUnder(folder: string, skipped?: RegExp): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return;
  }
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isFile()) yield path;
    else if (entry.isDirectory() && !skipped?.test(entry.name)) yield* filesUnder(path, skipped);
  }
}
