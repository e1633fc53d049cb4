// Takes an application through what its owner would do: `ktify convert --write`, the printed
// additions to the build, and `mvn test`.
import { copyFileSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { emptyFolder, fingerprint, listFiles, REPOSITORY, writeFile } from '../jvm/files.js';
import { cachedFolder } from '../jvm/helpers.js';
import { requireJdk } from '../jvm/jdk.js';
import { formatMessages } from '../jvm/messages.js';
import { runProcess } from '../jvm/process.js';
import type { Application } from './applications.js';
import { compareTests } from './comparison.js';
import type { TestResult } from './junit.js';
import { resolveDependencies } from './maven.js';
import { mavenTest } from './surefire.js';
import { measureFiles, ruleFlags, stopwatch, type Trial, type TrialOptions } from './trial.js';

const originalOf = ({ folder }: Application): string =>
  join(REPOSITORY, 'bench/corpus/apps', folder);

/** The Java's test results. Getting them also downloads the jars that ktify then finds. */
export async function javaResults(application: Application): Promise<TestResult[]> {
  const original = originalOf(application);
  const texts = listFiles(original).map((path) => readFileSync(path, 'utf8'));
  const key = `${application.folder}-${fingerprint(texts, requireJdk().version)}`;
  const folder = await cachedFolder(join(REPOSITORY, '.corpus/apps', key), async (draft) => {
    console.error(`Running the tests of ${application.folder} on the Java, once`);
    cpSync(original, draft, { recursive: true });
    const { errors, results } = await mavenTest(draft, join(draft, 'maven.log'));
    if (errors.length > 0) throw new Error(`The Java does not build:\n${formatMessages(errors)}`);
    const failure = results.find(({ status }) => status === 'FAILED');
    if (failure) throw new Error(`${failure.id} fails on the Java:\n${failure.trace}`);
    writeFile(join(draft, 'results.json'), JSON.stringify(results));
  });
  return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')) as TestResult[];
}

export async function migrate(
  application: Application,
  ktify: string,
  folder: string,
  options: TrialOptions,
): Promise<Trial> {
  const { name, generated = [], pom } = application;
  const java = await javaResults(application);
  const { seconds, timed } = stopwatch();
  const original = originalOf(application);
  const project = join(emptyFolder(folder), 'project');
  cpSync(original, project, { recursive: true });
  if (pom) {
    copyFileSync(join(original, pom), join(project, 'pom.xml'));
    // ktify finds only the jars that Maven has downloaded.
    await resolveDependencies(project, 'test');
  }

  for (const file of generated) rmSync(join(project, file));
  const root = application.convertsTests ? 'src' : 'src/main';
  const sources = listFiles(join(project, root), /\.java$/);
  const flags = [root, ...ruleFlags(options)];
  if (application.isBare) flags.push('--classpath', emptyFolder(join(folder, 'no-classes')));
  const advice = await timed('convert', () => convertInPlace(ktify, flags, project));
  writeFile(join(folder, 'ktify.log'), advice);
  followAdvice(join(project, 'pom.xml'), advice);
  for (const file of generated) copyFileSync(join(original, file), join(project, file));

  const converted = sources.filter((path) => !existsSync(path));
  const run = await timed('maven', () =>
    mavenTest(project, join(folder, 'maven.log'), options.tests),
  );
  return {
    name,
    folder,
    converted: converted.length,
    leftAsJava: sources.filter((path) => existsSync(path)),
    java: measureFiles(converted.map((path) => join(original, relative(project, path)))),
    kotlin: measureFiles(listFiles(join(project, 'src'), /\.kt$/)),
    errors: run.errors,
    warnings: [],
    tests: options.tests && run.errors.length === 0 ? compareTests(java, run.results) : undefined,
    seconds,
  };
}

/** Returns what ktify printed. A repository of its own keeps the project apart from this one. */
async function convertInPlace(ktify: string, flags: string[], project: string): Promise<string> {
  const author = ['-c', 'user.name=Example', '-c', 'user.email=example@example.invalid'];
  for (const args of [['init'], ['add', '--all'], [...author, 'commit', '-m', 'Start in Java']]) {
    await runProcess('git', args, { cwd: project });
  }
  const args = ['--enable-source-maps', ktify, 'convert', ...flags, '--write'];
  const env = { ...process.env, NO_COLOR: '1' };
  const { status, stderr } = await runProcess(process.execPath, args, { cwd: project, env });
  if (status !== 0 && status !== 1) throw new Error(`ktify exited with ${status}:\n${stderr}`);
  return stderr;
}

function followAdvice(pom: string, advice: string): void {
  const text = readFileSync(pom, 'utf8').replace(/<!-- Kotlin (\w+) -->/g, (_, tag: string) =>
    (advice.match(new RegExp(`^<${tag}>[^]*?^</${tag}>`, 'gm')) ?? []).join('\n'),
  );
  writeFile(pom, text);
}
