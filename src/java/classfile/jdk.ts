import { existsSync, readFileSync } from 'node:fs';
import type { ClassSource } from './class-info.js';
import { readIndex } from './index-format.js';

/** From the bundle in dist/, and from this file. */
const INDEX_LOCATIONS = ['../data/jdk.index', '../../../data/jdk.index'];

let jdk: ClassSource | undefined;

/** The public and protected API of the JDK, from the index that `npm run jdk-index` generates. */
export function jdkClasses(): ClassSource {
  return (jdk ??= readIndex(readFileSync(locateIndex())));
}

function locateIndex(): URL {
  const found = INDEX_LOCATIONS.map((path) => new URL(path, import.meta.url)).find(existsSync);
  if (!found) throw new Error('data/jdk.index is missing from this copy of ktify. Reinstall it.');
  return found;
}
