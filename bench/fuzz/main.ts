import { join, relative } from 'node:path';
import { program } from 'commander';
import { convertSources } from '../../src/convert/convert.js';
import { CACHE, writeFile } from '../jvm/files.js';
import type { Code } from './code.js';
import { parseCount } from './counts.js';
import { type Fault, INVALID_JAVA, judge } from './judge.js';
import { generateNullFlow } from './nulls.js';
import { generateMethod } from './program.js';
import { type Failure, shrink } from './shrink.js';

const BATCH_SIZE = 250;

interface Options {
  readonly methods: number;
  readonly seed: number;
  readonly from: number;
  readonly show: number;
  readonly idioms: boolean;
  readonly nulls?: boolean;
  readonly shrink: boolean;
}

type Finding = Failure & { readonly number: number };

const options = program
  .name('npm run fuzz --')
  .description('Checks that random Java methods print the same as Java and as Kotlin.')
  .option('--methods <count>', 'how many methods to try', parseCount, 200)
  .option('--seed <number>', 'the same seed gives the same methods', parseCount, 1)
  .option('--from <number>', 'the number of the first method', parseCount, 0)
  .option('--show <count>', 'how many failures to shrink and print', parseCount, 3)
  .option('--nulls', 'generate flows of null in place of arithmetic')
  .option('--no-shrink', 'print failures as they are')
  .option('--no-idioms', 'convert without the rules')
  .parse()
  .opts<Options>();

const generate = options.nulls ? generateNullFlow : generateMethod;
const findings = await search();
const kinds = [...new Set(findings.map(({ fault }) => fault.kind))];
const ofKind = (kind: string): Finding[] => findings.filter(({ fault }) => fault.kind === kind);
const path = writeFile(join(CACHE, `fuzz-${options.seed}.txt`), findings.map(describe).join('\n'));

// One of each kind before a second of any.
const rank = (finding: Finding): number => ofKind(finding.fault.kind).indexOf(finding);
for (const finding of findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, options.show)) {
  const shrinks = options.shrink && finding.fault.kind !== INVALID_JAVA;
  console.log(describe(shrinks ? { ...finding, ...(await shrink(finding, judgeAll)) } : finding));
}
console.log(`Seed ${options.seed}: ${findings.length} of ${options.methods} methods fail.`);
for (const kind of kinds) console.log(`${String(ofKind(kind).length).padStart(6)} ${kind}`);
if (findings.length > 0) {
  console.log(`All of them are in ${relative('.', path)}.`);
  process.exitCode = 1;
}

/** The shortest first. */
async function search(): Promise<Finding[]> {
  const found: Finding[] = [];
  for (let done = 0; done < options.methods; done += BATCH_SIZE) {
    const first = options.from + done;
    const length = Math.min(BATCH_SIZE, options.methods - done);
    const methods = Array.from({ length }, (_, at) => generate(options.seed, first + at));
    const faults = await judgeAll(methods);
    methods.forEach((method, at) => {
      if (faults[at]) found.push({ method, fault: faults[at], number: first + at });
    });
    console.error(`${done + length} tried, ${found.length} fail`);
  }
  return found.sort((a, b) => a.fault.java.length - b.fault.java.length);
}

function judgeAll(methods: readonly Code[]): Promise<(Fault | undefined)[]> {
  return judge(methods, (request) => convertSources({ ...request, idioms: options.idioms }));
}

function describe({ number, fault }: Finding): string {
  const title = `## ${fault.kind} (${options.nulls ? '--nulls ' : ''}--seed ${options.seed} --from ${number} --methods 1)`;
  return [title, fault.detail, '', fault.java, fault.kotlin ?? ''].join('\n');
}
