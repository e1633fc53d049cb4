// With no processor path, javac runs the processors that it finds among the libraries. kapt must be told of them.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ZipArchive } from '../../java/classfile/zip.js';
import { PomReader } from './pom.js';
import { type Coordinates, Repositories } from './repositories.js';

const SERVICE = 'META-INF/services/javax.annotation.processing.Processor';

/** Whether a jar or a folder of classes offers javac a processor. */
export function offersProcessor(entry: string): boolean {
  if (!entry.endsWith('.jar')) return existsSync(join(entry, SERVICE));
  try {
    return [...ZipArchive.open(entry).names()].includes(SERVICE);
  } catch {
    return false;
  }
}

/** Of a Maven classpath: jars in the local repository, and the `target/classes` of other modules. */
export function processorsAmong(classpath: readonly string[], projectRoot: string): Coordinates[] {
  const reader = new PomReader(new Repositories(projectRoot));
  return classpath.filter(offersProcessor).flatMap((entry) => {
    const folder = dirname(entry);
    const stem = `${basename(dirname(folder))}-${basename(folder)}`;
    const isModule = !entry.endsWith('.jar');
    const pom = reader.read(isModule ? join(folder, '..', 'pom.xml') : join(folder, `${stem}.pom`));
    if (!pom) return [];
    const classifier = isModule
      ? undefined
      : basename(entry, '.jar').slice(stem.length + 1) || undefined;
    const version = isModule ? pom.expand('${project.version}') : basename(folder);
    return { group: pom.group, artifact: pom.artifact, version, classifier };
  });
}
