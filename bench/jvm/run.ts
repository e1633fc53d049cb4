import { delimiter } from 'node:path';
import { helperClasses } from './helpers.js';
import { requireJdk } from './jdk.js';
import { runProcess } from './process.js';

/** For short runs: a quick start, and the same locale and encoding on every machine. */
export const JVM_OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
];

export interface MainRun {
  readonly stdout: string;
  /** The class of the uncaught exception, or what else went wrong. */
  readonly failure?: string;
  readonly trace?: string;
}

/** Runs each class's `main`, in as few JVMs as it can. The results are in the same order. */
export async function runMains(
  classpath: readonly string[],
  mainClasses: readonly string[],
  limitSeconds = 30,
): Promise<MainRun[]> {
  const fullClasspath = [...classpath, await helperClasses('RunMains')].join(delimiter);
  const runs: MainRun[] = [];
  while (runs.length < mainClasses.length) {
    const { stdout, stderr, status } = await runProcess(requireJdk().java, [
      ...JVM_OPTIONS,
      ...['-ea', '-cp', fullClasspath, 'RunMains', String(limitSeconds)],
      ...mainClasses.slice(runs.length),
    ]);
    const lines = stdout.split(/\r?\n/).filter(Boolean);
    if (lines.length === 0) runs.push({ stdout: '', failure: `exit ${status}`, trace: stderr });
    for (const line of lines) {
      const [output = '', failure, trace] = line.split(' ').map(decode);
      runs.push(failure ? { stdout: output, failure, trace } : { stdout: output });
    }
  }
  return runs;
}

function decode(base64: string): string {
  return Buffer.from(base64, 'base64').toString();
}
