import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { writeFile } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';
import { runProcess } from '../jvm/process.js';
import { JVM_OPTIONS } from '../jvm/run.js';
import { fetchArtifact } from './maven.js';

const JAPICMP = 'com.github.siom79.japicmp:japicmp:0.25.0:jar:jar-with-dependencies';

/** The kind of each binary incompatibility. The details go to `folder`/japicmp.txt. */
export async function findIncompatibilities(
  oldClasses: string,
  newClasses: string,
  libraries: readonly string[],
  folder: string,
): Promise<string[]> {
  const xml = join(folder, 'japicmp.xml');
  const classpath = libraries.join(delimiter);
  const report = await runJdkTool('java', [
    ...[...JVM_OPTIONS, '-jar', await fetchArtifact(JAPICMP)],
    ...['--old', await pack(oldClasses, join(folder, 'java.jar'))],
    ...['--new', await pack(newClasses, join(folder, 'kotlin.jar'))],
    ...['--old-classpath', classpath, '--new-classpath', classpath],
    ...['-a', 'protected', '--only-incompatible', '--ignore-missing-classes', '--xml-file', xml],
  ]);
  writeFile(join(folder, 'japicmp.txt'), report);
  const changes = readFileSync(xml, 'utf8').match(/<compatibilityChange [^>]*>/g) ?? [];
  return changes
    .filter((change) => change.includes('binaryCompatible="false"'))
    .map((change) => /type="(\w+)"/.exec(change)?.[1] ?? 'OTHER');
}

async function pack(classes: string, jar: string): Promise<string> {
  await runJdkTool('jar', ['--create', '--no-compress', '--file', jar, '-C', classes, '.']);
  return jar;
}

async function runJdkTool(name: string, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runProcess(join(requireJdk().home, 'bin', name), args);
  if (status !== 0) throw new Error(`${name} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}
