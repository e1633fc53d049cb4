// Lays a library out in .corpus/<name>/ as its own build has it, since tests open files by path.
import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ZipArchive } from '../../src/java/classfile/zip.js';
import { REPOSITORY, writeFile } from '../jvm/files.js';
import { cachedFolder } from '../jvm/helpers.js';
import type { Library } from './libraries.js';
import { fetchArtifact, resolveDependencies } from './maven.js';

const MAX_ENTRY_SIZE = 256 * 1024 * 1024;

/** Some tests read it as a sample of text. */
export const LICENCE = 'LICENSE.txt';

export interface Checkout {
  readonly library: Library;
  readonly root: string;
  readonly sources: string;
  readonly tests: string;
  readonly resources: readonly string[];
  readonly classpathFile: string;
  readonly classpath: readonly string[];
}

export async function checkOut(library: Library): Promise<Checkout> {
  const root = join(REPOSITORY, '.corpus', library.name);
  const pin = [
    library.coordinates,
    library.hasTests && 'with tests',
    library.omitted && `without ${library.omitted}`,
  ]
    .filter(Boolean)
    .join(' ');
  const pinFile = join(root, 'coordinates.txt');
  if (existsSync(pinFile) && readFileSync(pinFile, 'utf8') !== pin) {
    rmSync(root, { recursive: true });
  }
  await cachedFolder(root, async (draft) => {
    console.error(`Resolving ${pin}`);
    await download(library, draft);
    writeFile(join(draft, 'coordinates.txt'), pin);
  });
  const classpathFile = join(root, 'classpath.txt');
  return {
    library,
    root,
    sources: join(root, 'src/main/java'),
    tests: join(root, 'src/test/java'),
    resources: [join(root, 'src/test/resources'), join(root, 'src/main/resources')],
    classpathFile,
    classpath: readFileSync(classpathFile, 'utf8').split(delimiter).filter(Boolean),
  };
}

async function download({ coordinates, hasTests, omitted }: Library, root: string): Promise<void> {
  unpack(await fetchArtifact(`${coordinates}:jar:sources`), join(root, 'src/main'), omitted);
  if (hasTests) {
    unpack(await fetchArtifact(`${coordinates}:jar:test-sources`), join(root, 'src/test'), omitted);
  }
  const pom = join(root, 'pom.xml');
  copyFileSync(await fetchArtifact(`${coordinates}:pom`), pom);
  await resolveDependencies(root, hasTests ? 'test' : 'compile');
  // With a pom.xml above the sources, ktify would read the project as context by itself.
  rmSync(pom);
}

function unpack(jar: string, sourceSet: string, omitted?: RegExp): void {
  const archive = ZipArchive.open(jar);
  for (const name of archive.names()) {
    const isSkipped = /\/$|(^|\/)\.\.\/|^META-INF\/(?!services\/)/.test(name);
    const content =
      isSkipped || omitted?.test(name) ? undefined : archive.read(name, MAX_ENTRY_SIZE);
    const folder = name.endsWith('.java') ? 'java' : 'resources';
    if (content) writeFile(join(sourceSet, folder, name), content);
  }
  const licence = archive.read(`META-INF/${LICENCE}`, MAX_ENTRY_SIZE);
  if (licence) writeFile(join(sourceSet, '../..', LICENCE), licence);
}
