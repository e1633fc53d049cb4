import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { FormatError } from './bytes.js';
import type { ClassInfo, ClassSource } from './class-info.js';
import { type Container, openContainers } from './containers.js';
import { readClass } from './reader.js';

type Warn = (message: string) => void;

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'it is not a folder',
};

/**
 * Classes from jars, aars, class folders, `dir/*` and `@file`; the first that has a class wins.
 * No archive is opened before a class is asked for. What cannot be read is reported once to
 * `warn`, and skipped.
 */
export function openClasspath(entries: readonly string[], warn: Warn = () => {}): ClassSource {
  return chainSources(...expandClasspath(entries, warn).map((path) => openEntry(path, warn)));
}

/** Searches the sources in order, and remembers each answer. */
export function chainSources(...sources: readonly (ClassSource | undefined)[]): ClassSource {
  const classes = new Map<string, ClassInfo | undefined>();
  return {
    find(internalName) {
      if (classes.has(internalName)) return classes.get(internalName);
      let found: ClassInfo | undefined;
      for (const source of sources) found ??= source?.find(internalName);
      classes.set(internalName, found);
      return found;
    },
    hasPackage: (packageName) => sources.some((source) => source?.hasPackage(packageName)),
  };
}

/** The plain paths. An entry or a line of an `@file` may join several with the path delimiter. */
export function expandClasspath(entries: readonly string[], warn: Warn = () => {}): string[] {
  const seen = new Set<string>();
  const expand = (entry: string): string[] => {
    if (entry === '' || seen.has(entry)) return [];
    seen.add(entry);
    if (entry.includes(delimiter)) return entry.split(delimiter).flatMap(expand);
    const listed = attempt(`the classpath entry ${entry}`, warn, () => listEntry(entry), []);
    return listed ? listed.flatMap(expand) : [entry];
  };
  return entries.flatMap(expand);
}

function listEntry(entry: string): string[] | undefined {
  if (entry.startsWith('@')) {
    const bytes = readFileSync(entry.slice(1));
    // PowerShell's `>` writes UTF-16.
    const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8');
    return text.split(/[\r\n]+/).map((line) => line.trim());
  }
  if (!/(^|[/\\])\*$/.test(entry)) return undefined;
  const folder = entry.slice(0, -1) || '.';
  const archives = readdirSync(folder).filter((name) => /\.[ja]ar$/i.test(name));
  return archives.sort().map((name) => join(folder, name));
}

function openEntry(path: string, warn: Warn): ClassSource {
  let opened: Container[] | undefined;
  const subject = `the classpath entry ${path}`;
  const containers = (): Container[] =>
    (opened ??= attempt(subject, warn, () => openContainers(path), []));
  const load = (internalName: string): ClassInfo | undefined => {
    for (const container of containers()) {
      const bytes = container.read(internalName);
      if (!bytes) continue;
      const info = readClass(bytes);
      if (info.name !== internalName) throw new FormatError(`it holds the class ${info.name}`);
      return info;
    }
    return undefined;
  };
  return {
    find: (name) => attempt(`${name}.class in ${path}`, warn, () => load(name), undefined),
    hasPackage: (name) =>
      attempt(subject, warn, () => containers().some((each) => each.hasPackage(name)), false),
  };
}

function attempt<T>(subject: string, warn: Warn, action: () => T, fallback: T): T {
  try {
    return action();
  } catch (error) {
    warn(`Skipped ${subject}: ${reasonFor(error)}.`);
    return fallback;
  }
}

function reasonFor(error: unknown): string {
  if (error instanceof FormatError) return error.message;
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
  return SYSTEM_REASONS[String(error.code)] ?? error.message;
}
