// The places that hold class files: a jar, the jars inside an aar, or a folder.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packageOf } from './descriptors.js';
import { ZipArchive } from './zip.js';

export const MAX_CLASS_SIZE = 16 * 1024 * 1024;
export const MAX_NESTED_JAR_SIZE = 256 * 1024 * 1024;

export interface Container {
  read(internalName: string): Buffer | undefined;
  hasPackage(packageName: string): boolean;
}

export function openContainers(path: string): Container[] {
  if (statSync(path).isDirectory()) return [folderContainer(path)];
  if (!isAar(path)) return [jarContainer(ZipArchive.open(path))];
  return jarsInAar(path).map((jar) => jarContainer(ZipArchive.of(jar)));
}

export const isAar = (path: string): boolean => /\.aar$/i.test(path);

export function jarsInAar(path: string): Buffer[] {
  const archive = ZipArchive.open(path);
  return [...archive.names()]
    .filter((name) => /^(classes|libs\/.*)\.jar$/.test(name))
    .flatMap((name) => archive.read(name, MAX_NESTED_JAR_SIZE) ?? []);
}

/**
 * Every release in a multi-release jar has the same public API, so the oldest copy of a class
 * serves: a versioned one only where there is no other.
 */
function jarContainer(archive: ZipArchive): Container {
  const entries = new Map<string, { entry: string; release: number }>();
  const packages = new Set<string>();
  for (const entry of archive.names()) {
    const [, version, name] = /^(?:META-INF\/versions\/(\d+)\/)?(.+)\.class$/.exec(entry) ?? [];
    if (name === undefined || name === 'module-info') continue;
    const release = Number(version ?? 0);
    if (release < (entries.get(name)?.release ?? Infinity)) entries.set(name, { entry, release });
    packages.add(packageOf(name));
  }
  return {
    read(internalName) {
      const found = entries.get(internalName);
      return found && archive.read(found.entry, MAX_CLASS_SIZE);
    },
    hasPackage: (packageName) => packages.has(packageName),
  };
}

/** Goes by listings, so that names match by case on a file system that ignores it. */
function folderContainer(root: string): Container {
  const listings = new Map<string, ReadonlySet<string>>();
  const classFilesIn = (packageName: string): ReadonlySet<string> => {
    let listing = listings.get(packageName);
    if (!listing) {
      const folder = join(root, packageName);
      const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
      listing = new Set(names.filter((name) => name.endsWith('.class')));
      listings.set(packageName, listing);
    }
    return listing;
  };
  return {
    read(internalName) {
      const fileName = `${internalName.slice(internalName.lastIndexOf('/') + 1)}.class`;
      if (!classFilesIn(packageOf(internalName)).has(fileName)) return undefined;
      return readFileSync(join(root, `${internalName}.class`));
    },
    hasPackage: (packageName) => classFilesIn(packageName).size > 0,
  };
}
