// Runs `mvn test`, and reads what the compilers and Surefire report.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { listFiles, writeFile } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';
import type { CompilerMessage } from '../jvm/messages.js';
import { runProcess } from '../jvm/process.js';
import type { TestResult } from './junit.js';

export interface MavenRun {
  readonly errors: readonly CompilerMessage[];
  readonly results: readonly TestResult[];
}

const QUICK_START = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

export async function mavenTest(
  project: string,
  logFile: string,
  runsTests = true,
): Promise<MavenRun> {
  const { home } = requireJdk();
  const args = [
    ...['--batch-mode', '--no-transfer-progress', runsTests ? 'test' : 'test-compile'],
    ...['-Dmaven.test.failure.ignore', '-Dkotlin.compiler.daemon=false'],
    `-DargLine=${QUICK_START}`,
  ];
  const path = join(home, 'bin') + delimiter + process.env['PATH'];
  const env = { MAVEN_OPTS: QUICK_START, ...process.env, JAVA_HOME: home, PATH: path };
  const { status, stdout, stderr } = await runProcess('mvn', args, { cwd: project, env });
  writeFile(logFile, stdout + stderr);
  const reports = listFiles(join(project, 'target/surefire-reports'), /TEST-[^/\\]*\.xml$/);
  return {
    errors: status === 0 ? [] : buildErrors(stdout),
    results: reports.flatMap((file) => parseReport(readFileSync(file, 'utf8'))),
  };
}

export function buildErrors(log: string): CompilerMessage[] {
  const lines = log.split('\n').filter((line) => line.startsWith('[ERROR]'));
  const placed = lines.filter((line) => /\.(kt|java):\s?[[(]?\d+[,:]/.test(line));
  const texts = placed.length > 0 ? new Set(placed) : [lines[0] ?? 'Maven failed.'];
  return [...texts].map((text) => ({ severity: 'error', kind: 'MAVEN', text }));
}

type Problem = string | { '#text'?: string };

interface TestCase {
  readonly name: string;
  readonly classname: string;
  readonly time?: string;
  readonly failure?: Problem;
  readonly error?: Problem;
  readonly skipped?: Problem;
}

export function parseReport(xml: string): TestResult[] {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    isArray: (name) => name === 'testcase',
  });
  const { testsuite } = parser.parse(xml) as { testsuite?: { testcase?: TestCase[] } };
  return (testsuite?.testcase ?? []).map(({ name, classname, time, failure, error, skipped }) => {
    const problem = failure ?? error;
    const ending = skipped === undefined ? 'SUCCESSFUL' : 'ABORTED';
    return {
      status: problem === undefined ? ending : 'FAILED',
      id: `${classname}#${name}`,
      name: `${classname}#${name.replace(/[([].*/, '')}`,
      testClass: classname,
      milliseconds: Number(time ?? 0) * 1000,
      trace: (typeof problem === 'object' ? problem['#text'] : problem) ?? '',
    };
  });
}
