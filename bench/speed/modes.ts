// Each mode measures one promise about speed.
import { dirname, join } from 'node:path';
import type { ConversionReport } from '../../src/report/conversion.js';
import { emptyFolder, REPOSITORY, writeFile } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';
import * as extremes from './extremes.js';
import { describeSize, javaFilesIn, sourcesOf, unpackJavaBase, writeCopies } from './inputs.js';
import { type Command, type Measurement, measureInTurns } from './measure.js';
import { printMeasurements, printTarget } from './report.js';

export interface Setup {
  /** The entry point of the bundle. */
  readonly ktify: string;
  readonly work: string;
  readonly rounds: number;
}

const SMALL_FILE = join(REPOSITORY, 'bench/workflow/shop/core/src/main/java/shop/Item.java');
const MAX_RATIO_TO_JAVAC = 1.5;
const MAX_RATIO_FOR_TENFOLD = 12;
const MAX_MEGABYTES = 4096;
const MAX_SECONDS_TO_REFUSE = 2;

function convert({ ktify, work }: Setup, label: string, path: string, ...flags: string[]): Command {
  const out = emptyFolder(join(work, 'kotlin'));
  const args = ['convert', path, '--no-project', '--out', out, ...flags];
  return { label, words: [process.execPath, ktify, ...args] };
}

function javac({ work }: Setup, path: string): Command {
  const { java, version } = requireJdk();
  const quoted = javaFilesIn(path).map((file) => JSON.stringify(file));
  const list = writeFile(join(work, 'sources.txt'), quoted.join('\n'));
  const args = ['-nowarn', '-proc:none', '-encoding', 'UTF-8', `@${list}`];
  const classes = emptyFolder(join(work, 'classes'));
  return {
    label: `javac ${version}`,
    words: [join(dirname(java), 'javac'), '-d', classes, ...args],
  };
}

async function compareWithJavac(setup: Setup, path: string, rounds: number): Promise<void> {
  const commands = [convert(setup, 'ktify convert', path), javac(setup, path)] as const;
  const [ours, theirs] = await measureInTurns(commands, rounds);
  printMeasurements(ours, theirs);
  printTarget('Ratio to javac', ours.seconds / theirs.seconds, MAX_RATIO_TO_JAVAC);
}

async function compareTenfold(setup: Setup, library: string, rounds: number): Promise<Measurement> {
  const sources = await sourcesOf(library);
  const copies = (count: number): Command => {
    const folder = writeCopies(sources, count, join(setup.work, `copies-${count}`));
    return convert(setup, describeSize(folder), folder);
  };
  const [once, tenfold] = await measureInTurns([copies(1), copies(10)], rounds);
  printMeasurements(once, tenfold);
  printTarget('Ratio', tenfold.seconds / once.seconds, MAX_RATIO_FOR_TENFOLD);
  return tenfold;
}

async function lang(setup: Setup): Promise<void> {
  const sources = await sourcesOf('lang');
  console.log(`Commons Lang, ${describeSize(sources)}`);
  await compareWithJavac(setup, sources, setup.rounds);
}

async function small(setup: Setup): Promise<void> {
  console.log('One small file');
  await compareWithJavac(setup, SMALL_FILE, setup.rounds * 3);
}

async function start({ ktify, work, rounds }: Setup): Promise<void> {
  console.log('Start-up');
  const kotlin = writeFile(join(work, 'Small.kt'), 'fun twice(x: Int) = x * 2\n');
  const commands: Command[] = [
    { label: 'node, with nothing to do', words: [process.execPath, '-e', '0'] },
    { label: 'ktify --help', words: [process.execPath, ktify, '--help'] },
    { label: 'ktify lint, one line', words: [process.execPath, ktify, 'lint', kotlin] },
  ];
  printMeasurements(...(await measureInTurns(commands, rounds * 3)));
}

async function scale(setup: Setup): Promise<void> {
  console.log('Commons Codec, once and ten times');
  await compareTenfold(setup, 'codec', 1);
}

async function limits(setup: Setup): Promise<void> {
  console.log('Generated code');
  const command = (label: string, java: string): Command =>
    convert(setup, label, writeFile(join(setup.work, 'extremes', label, 'Extreme.java'), java));
  const converted = [
    command('2,000 else ifs', extremes.elseIfs(2000)),
    command('5,000 concatenated strings', extremes.concatenation(5000)),
    command('500 chained calls', extremes.callChain(500)),
    command('1,600 accessor pairs', extremes.accessorPairs(1600)),
  ];
  printMeasurements(...(await measureInTurns(converted, 1)));
  const refused = [
    command('100,000 else ifs, refused', extremes.elseIfs(100_000)),
    command('400,000 strings, refused', extremes.concatenation(400_000)),
    command('100,000 calls, refused', extremes.callChain(100_000)),
    command('1,000 nested lambdas, refused', extremes.nestedLambdas(1000)),
  ].map((each) => ({ ...each, statuses: [1] }));
  const refusals = await measureInTurns(refused, setup.rounds);
  printMeasurements(...refusals);
  const slowest = Math.max(...refusals.map(({ seconds }) => seconds));
  printTarget('Seconds to refuse', slowest, MAX_SECONDS_TO_REFUSE);
}

async function million(setup: Setup): Promise<void> {
  console.log('Commons Lang, once and ten times');
  printTarget('Peak MB', (await compareTenfold(setup, 'lang', 1)).megabytes, MAX_MEGABYTES);
}

async function javaBase(setup: Setup): Promise<void> {
  const sources = unpackJavaBase(join(setup.work, 'jdk'));
  console.log(`java.base of JDK ${requireJdk().version}, ${describeSize(sources)}`);
  const command = convert(setup, 'ktify convert', sources, '--format', 'json');
  const [run] = await measureInTurns([{ ...command, statuses: [0, 1] }], 1);
  printMeasurements(run);
  const reportFile = writeFile(join(setup.work, 'java.base.json'), run.last.stdout);
  const { files, warnings, summary } = JSON.parse(run.last.stdout) as ConversionReport;
  console.log(`  ${summary.converted} converted, ${summary.failed} refused; see ${reportFile}`);
  const faults = [
    ...files.flatMap(({ errors, notes }) => [...errors, ...notes]),
    ...warnings,
  ].filter(({ message }) => /internal error/i.test(message));
  for (const { file, line, message } of faults) console.log(`  ${file}:${line}: ${message}`);
  printTarget('Internal errors', faults.length, 0);
  printTarget('Peak MB', run.megabytes, MAX_MEGABYTES);
}

export const QUICK_MODES = { lang, small, start, scale, limits };
export const MODES = { ...QUICK_MODES, million, 'java.base': javaBase };
