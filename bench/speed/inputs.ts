// The Java that is measured: real libraries, copies of them, and the JDK's own sources.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ZipArchive } from '../../src/java/classfile/zip.js';
import { checkOut } from '../corpus/checkout.js';
import { findLibrary } from '../corpus/libraries.js';
import { emptyFolder, listFiles, writeFile } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';

const MAX_SOURCE_SIZE = 64 * 1024 * 1024;

export const javaFilesIn = (folder: string): string[] => listFiles(folder, /\.java$/);

export async function sourcesOf(library: string): Promise<string> {
  return (await checkOut(findLibrary(library))).sources;
}

export function describeSize(folder: string): string {
  const files = javaFilesIn(folder);
  const lines = files.reduce(
    (sum, path) => sum + readFileSync(path, 'utf8').split('\n').length - 1,
    0,
  );
  return `${lines.toLocaleString('en')} lines in ${files.length.toLocaleString('en')} files`;
}

/** One program that holds an Apache Commons library several times, each in packages of its own. */
export function writeCopies(sources: string, count: number, folder: string): string {
  emptyFolder(folder);
  for (const path of javaFilesIn(sources)) {
    const text = readFileSync(path, 'utf8');
    for (let copy = 0; copy < count; copy++) {
      const name = relative(sources, path).replace('commons', `commons${copy}`);
      writeFile(join(folder, name), text.replaceAll(/(?<=org\.apache\.commons)\b/g, `${copy}`));
    }
  }
  return folder;
}

export function unpackJavaBase(folder: string): string {
  const path = join(requireJdk().home, 'lib/src.zip');
  if (!existsSync(path)) throw new Error(`${path} is missing. Set KTIFY_JDK to a JDK that has it.`);
  const archive = ZipArchive.open(path);
  emptyFolder(folder);
  for (const name of archive.names()) {
    const content = /^java\.base\/.*\.java$/.test(name) && archive.read(name, MAX_SOURCE_SIZE);
    if (content) writeFile(join(folder, name), content);
  }
  return join(folder, 'java.base');
}
