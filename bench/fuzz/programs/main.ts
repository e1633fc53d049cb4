import { join, relative } from 'node:path';
import { Option, program } from 'commander';
import { convertSources } from '../../../src/convert/convert.js';
import { CACHE, emptyFolder, writeFile } from '../../jvm/files.js';
import { parseCount } from '../counts.js';
import { judgePrograms, type Mode, MODES, validPrograms, type Verdict } from './judge.js';

const BATCH_SIZE = 200;

interface Options {
  readonly programs: number;
  readonly seed: number;
  readonly from: number;
  readonly mode?: string;
}

const options = program
  .name('npm run fuzz:programs --')
  .description('Checks that random Java programs print the same as Java and as Kotlin.')
  .option('--programs <count>', 'how many valid programs to try', parseCount, 100)
  .option('--seed <number>', 'the same seed gives the same programs', parseCount, 1)
  .option('--from <number>', 'the number of the first program', parseCount, 0)
  .addOption(
    new Option('--mode <name>', 'try only this way').choices(MODES.map(({ name }) => name)),
  )
  .parse()
  .opts<Options>();

const folder = emptyFolder(join(CACHE, `programs-${options.seed}`));
const modes = MODES.filter(({ name }) => name === (options.mode ?? name));
const failing = new Set<number>();
const refused = new Map<string, number>();
let [tried, next] = [0, options.from];
while (tried < options.programs) {
  const count = Math.min(BATCH_SIZE, options.programs - tried);
  const programs = await validPrograms(options.seed, next, count);
  next += count;
  tried += programs.length;
  for (const mode of modes) {
    for (const verdict of await judgePrograms(programs, mode, convertSources))
      record(verdict, mode);
  }
  console.error(`${tried} tried, ${failing.size} fail`);
}
const dropped = next - options.from - tried;
console.log(
  `Seed ${options.seed}: ${failing.size} of ${tried} programs fail. ${dropped} invalid ones were dropped.`,
);
for (const [reason, count] of refused)
  console.log(`${String(count).padStart(6)} files refused: ${reason}`);
if (failing.size > 0) {
  console.log(`Their sources are in ${relative('.', folder)}.`);
  process.exitCode = 1;
}

function record(
  { program: { number, files: java }, files, fault, refusals }: Verdict,
  mode: Mode,
): void {
  for (const reason of refusals) refused.set(reason, (refused.get(reason) ?? 0) + 1);
  if (!fault) return;
  failing.add(number);
  console.log(
    `## ${fault.kind} (--seed ${options.seed} --from ${number} --programs 1 --mode ${mode.name})\n${fault.detail}`,
  );
  for (const [path, text] of Object.entries(java)) writeFile(join(folder, 'java', path), text);
  for (const [path, text] of Object.entries(files)) writeFile(join(folder, mode.name, path), text);
}
