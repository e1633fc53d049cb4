import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join, relative, sep } from 'node:path';
import { emptyFolder, listFiles, writeFile } from '../jvm/files.js';
import { helperClasses } from '../jvm/helpers.js';
import { requireJdk } from '../jvm/jdk.js';
import { runProcess } from '../jvm/process.js';
import { JVM_OPTIONS } from '../jvm/run.js';
import { type Checkout, LICENCE } from './checkout.js';
import { fetchArtifact } from './maven.js';

const TEST_LIMIT_SECONDS = 90;
const DEFAULT_PLATFORM_VERSION = '1.13.4';
/** Surefire's default includes. */
const TEST_FILE = /[/\\](Test\w*|\w+(Tests?|TestCase))\.java$/;

export interface TestResult {
  readonly status: 'SUCCESSFUL' | 'FAILED' | 'ABORTED';
  /** The same for a test in Java and in Kotlin, and different for each set of arguments. */
  readonly id: string;
  /** `Class#method`, or the class alone when it failed as a whole. */
  readonly name: string;
  readonly testClass: string;
  readonly milliseconds: number;
  readonly trace: string;
}

export function testClassesOf({ tests }: Checkout): string[] {
  return listFiles(tests, TEST_FILE).map((path) =>
    relative(tests, path)
      .replace(/\.java$/, '')
      .replaceAll(sep, '.'),
  );
}

/** Runs in `folder`, which it empties. After a hang or a crash it goes on with the next class. */
export async function runTests(
  checkout: Checkout,
  classes: readonly string[],
  testClasses: readonly string[],
  folder: string,
): Promise<TestResult[]> {
  emptyFolder(folder);
  for (const name of ['src', LICENCE]) symlinkSync(join(checkout.root, name), join(folder, name));
  const launcher = await fetchLauncher(checkout);
  const runner = await helperClasses('RunTests', [launcher]);
  const classpath = [...classes, ...checkout.resources, ...checkout.classpath, launcher, runner];
  const excluded = Object.keys(checkout.library.excluded ?? {}).join('|') || '(?!)';
  // With a hosts file the JVM asks no name server, which `URL.equals` would.
  const hosts = writeFile(join(folder, 'hosts'), '127.0.0.1 localhost\n');

  const results: TestResult[] = [];
  for (let next = 0; next < testClasses.length;) {
    const remaining = testClasses.slice(next);
    const resultFile = join(folder, `results-${next}.tsv`);
    const args = [
      ...JVM_OPTIONS,
      ...['-ea', '-Xmx1g', `-Djdk.net.hosts.file=${hosts}`],
      ...(checkout.library.jvmOptions ?? []),
      ...['-cp', classpath.join(delimiter), 'RunTests'],
      writeFile(join(folder, 'classes.txt'), remaining.join('\n')),
      ...[resultFile, excluded, String(TEST_LIMIT_SECONDS)],
    ];
    const { status, stderr } = await runProcess(requireJdk().java, args, { cwd: folder });
    const output = existsSync(resultFile) ? readFileSync(resultFile, 'utf8') : '';
    const sections = output.split(/^CLASS$/m).slice(1);
    if (sections.length === 0) throw new Error(`The tests did not start:\n${stderr}`);
    sections.forEach((text, index) => {
      for (const result of parseResults(text, remaining[index] ?? '')) results.push(result);
    });
    next += sections.length;
    if (!/^END$/m.test(output)) results.push(crashOf(testClasses[next - 1] ?? '', status, stderr));
  }
  return results;
}

function crashOf(testClass: string, status: number | null, stderr: string): TestResult {
  const trace = `The JVM stopped with status ${status}. ${stderr.slice(-300)}`;
  return { status: 'FAILED', id: testClass, name: testClass, testClass, milliseconds: 0, trace };
}

/** The launcher has to match the engine that the library's tests bring. */
function fetchLauncher({ classpath }: Checkout): Promise<string> {
  const engine = /junit-platform-engine-([\d.]+)\.jar/.exec(classpath.join());
  const version = engine?.[1] ?? DEFAULT_PLATFORM_VERSION;
  return fetchArtifact(`org.junit.platform:junit-platform-console-standalone:${version}:jar`);
}

function parseResults(text: string, testClass: string): TestResult[] {
  const seen = new Map<string, number>();
  const rows = text.split(/\r?\n/).map((line) => line.split('\t'));
  return rows
    .filter((fields) => fields.length === 5)
    .map(([status, name = '', uniqueId = '', milliseconds, trace = '']) => {
      // Converting a test can change its parameter types, so they are no part of its identity.
      const id = uniqueId.replace(/\(.*?\)\]/g, ']');
      seen.set(id, (seen.get(id) ?? 0) + 1);
      return {
        status: status as TestResult['status'],
        id: `${testClass} ${id} ${seen.get(id)}`,
        name,
        testClass,
        milliseconds: Number(milliseconds),
        trace: Buffer.from(trace, 'base64').toString(),
      };
    });
}
