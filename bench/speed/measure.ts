// Times whole processes, in turns, so that a change in the machine's load falls on all alike.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, writeFile } from '../jvm/files.js';
import { type Finished, runProcess } from '../jvm/process.js';

export interface Command {
  readonly label: string;
  readonly words: readonly [string, ...string[]];
  /** The exit statuses that are no failure; by default only 0. */
  readonly statuses?: readonly number[];
}

export interface Measurement {
  readonly label: string;
  /** The median wall time. */
  readonly seconds: number;
  /** The median over all threads. Without GNU time, this and `megabytes` are NaN. */
  readonly cpuSeconds: number;
  /** The highest peak of resident memory. */
  readonly megabytes: number;
  readonly last: Finished;
}

const GNU_TIME = ['time', 'gtime'].find(
  (name) => spawnSync(name, ['-f', '%M', 'true']).status === 0,
);

export async function measureInTurns<const Commands extends readonly Command[]>(
  commands: Commands,
  rounds: number,
): Promise<{ [Index in keyof Commands]: Measurement }> {
  const runs = commands.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) runs[index]?.push(await measure(command));
  }
  return runs.map(summarize) as { [Index in keyof Commands]: Measurement };
}

async function measure({ label, words, statuses = [0] }: Command): Promise<Measurement> {
  const usageFile = writeFile(join(CACHE, 'speed-usage.txt'), '');
  const [program, ...args] = GNU_TIME
    ? [GNU_TIME, '-f', '%U %S %M', '-o', usageFile, ...words]
    : words;
  const start = performance.now();
  const last = await runProcess(program, args, { env: { ...process.env, NODE_OPTIONS: '' } });
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(last.status ?? -1)) {
    throw new Error(`${label} exited with ${last.status}:\n${last.stderr.slice(0, 2000)}`);
  }
  const usage = /^([\d.]+) ([\d.]+) (\d+)$/m.exec(readFileSync(usageFile, 'utf8'));
  const [user = NaN, system = NaN, kilobytes = NaN] = usage?.slice(1).map(Number) ?? [];
  return { label, seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, last };
}

function summarize(runs: readonly Measurement[]): Measurement {
  const last = runs.at(-1);
  if (!last) throw new Error('--rounds must be at least 1.');
  return {
    ...last,
    seconds: median(runs.map(({ seconds }) => seconds)),
    cpuSeconds: median(runs.map(({ cpuSeconds }) => cpuSeconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
