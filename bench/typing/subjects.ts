import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { checkOut } from '../corpus/checkout.js';
import { findLibrary } from '../corpus/libraries.js';
import { CACHE, emptyFolder, listFiles } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';

/** Sources that javac compiles without an error. */
export interface Subject {
  readonly files: readonly string[];
  readonly classpath: readonly string[];
  readonly javacOptions: readonly string[];
}

const sourcesIn = (folder: string): string[] => listFiles(folder, /(?<!module-info)\.java$/);

/** A corpus library with its tests, a JDK module such as `java.base`, or a file or folder. */
export async function findSubject(name: string): Promise<Subject> {
  if (existsSync(name)) return { files: sourcesIn(name), classpath: [], javacOptions: [] };
  if (/^(java|jdk)\.[\w.]+$/.test(name)) return jdkModule(name);
  const { sources, tests, classpath } = await checkOut(findLibrary(name));
  return {
    files: [sources, tests].flatMap(sourcesIn),
    classpath,
    javacOptions: ['-classpath', classpath.join(delimiter)],
  };
}

function jdkModule(name: string): Subject {
  const { home, version } = requireJdk();
  const parent = join(CACHE, 'typing', `jdk-${version}`);
  const folder = join(parent, name);
  if (!existsSync(folder)) {
    const archive = join(home, 'lib', 'src.zip');
    if (!existsSync(archive)) throw new Error(`${home} has no lib/src.zip.`);
    const draft = emptyFolder(`${parent}-draft`);
    execFileSync(join(home, 'bin', 'jar'), ['xf', archive, name], { cwd: draft });
    mkdirSync(parent, { recursive: true });
    renameSync(join(draft, name), folder);
    rmdirSync(draft);
  }
  return {
    files: sourcesIn(folder),
    classpath: [],
    javacOptions: ['--patch-module', `${name}=${folder}`],
  };
}
