import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CACHE, listFiles } from '../jvm/files.js';
import { cachedFolder } from '../jvm/helpers.js';
import { runProcess } from '../jvm/process.js';

const PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

/** The file of `group:artifact:version:type[:classifier]`, fetched once. */
export async function fetchArtifact(artifact: string): Promise<string> {
  const folder = await cachedFolder(join(CACHE, 'maven', artifact.replaceAll(':', '_')), (draft) =>
    maven('copy', draft, [`-Dartifact=${artifact}`, `-DoutputDirectory=${draft}`]),
  );
  const [file] = listFiles(folder);
  if (!file) throw new Error(`Maven gave no file for ${artifact}.`);
  return file;
}

/** The jars of the pom.xml in a folder, with its optional and provided dependencies. */
export async function resolveDependencies(
  folder: string,
  scope: 'compile' | 'test',
): Promise<string[]> {
  const output = join(folder, 'classpath.txt');
  await maven('build-classpath', folder, [
    `-Dmdep.outputFile=${output}`,
    `-DincludeScope=${scope}`,
  ]);
  return readFileSync(output, 'utf8').trim().split(delimiter).filter(Boolean);
}

async function maven(goal: string, cwd: string, properties: string[]): Promise<void> {
  const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', ...process.env };
  const args = ['--batch-mode', '--quiet', `${PLUGIN}:${goal}`, ...properties];
  const { status, stdout, stderr } = await runProcess('mvn', args, { cwd, env });
  if (status === 0) return;
  const reason = (stdout + stderr).trim().split('\n').slice(0, 4).join('\n');
  throw new Error(`mvn ${args.join(' ')} failed:\n${reason}`);
}
