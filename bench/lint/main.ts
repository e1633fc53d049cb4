import { join } from 'node:path';
import { program } from 'commander';
import { readInput } from '../../src/project/input.js';
import { bundleKtify } from '../corpus/ktify.js';
import { Random } from '../fuzz/random.js';
import { listFiles, REPOSITORY } from '../jvm/files.js';
import { fixConverted, fixLibrary } from './fix.js';
import { fuzzLinter, type FuzzOptions } from './fuzz.js';
import { checkLayouts } from './layouts.js';
import { type KotlinLibrary, selectLibraries } from './libraries.js';
import { measureParsing } from './parse.js';
import { printSample, type SampleOptions } from './sample.js';
import { measureSpeed } from './speed.js';

const work = join(REPOSITORY, '.corpus/work/lint');
const bundle = (): Promise<string> => bundleKtify(join(work, '.ktify'));
const canBeCompiled = ({ dependencies }: KotlinLibrary): boolean => dependencies !== undefined;

function expect(isMet: boolean): void {
  if (!isMet) process.exitCode = 1;
}

program.name('npm run lint-bench --').description('Measures the linter on real Kotlin.');

program
  .command('parse [library...]')
  .description('parse, print and parse again')
  .action(async (names: string[]) => expect(await measureParsing(selectLibraries(names))));

program
  .command('fix [library...]')
  .description('run --fix twice, and compile the result')
  .option('--unsafe', 'passed to ktify')
  .action(async (names: string[], { unsafe }: { unsafe?: boolean }) => {
    const ktify = await bundle();
    for (const library of selectLibraries(names, canBeCompiled)) {
      expect(await fixLibrary(library, ktify, work, unsafe ? ['--unsafe'] : []));
    }
  });

program
  .command('converted [library...]')
  .description("fix the converter's plain output, and run the library's own tests on it")
  .action(async (names: string[]) => {
    const ktify = await bundle();
    for (const name of names.length > 0 ? names : ['cli', 'csv'])
      expect(await fixConverted(name, ktify, work));
  });

program
  .command('sample [library...]')
  .description('print 100 findings to judge')
  .option('--seed <text>', 'picks the sample', '1')
  .option('--fixable', 'only findings that have a fix')
  .action((names: string[], options: SampleOptions) =>
    printSample(selectLibraries(names, canBeCompiled), options),
  );

program
  .command('fuzz [library...]')
  .description('lint and fix seeded mutations of real files')
  .option('--seed <number>', 'picks the mutations', Number, 1)
  .option('--rounds <count>', 'how many', Number, 2000)
  .action(async (names: string[], options: FuzzOptions) =>
    expect(await fuzzLinter(selectLibraries(names), options)),
  );

program
  .command('layouts <folder...>')
  .description('check that each fix is the same in other layouts of the Kotlin in these folders')
  .option('--seed <number>', 'picks the layouts', Number, 1)
  .action((folders: string[], { seed }: { seed: number }) => {
    const paths = folders.flatMap((folder) => listFiles(folder, /\.kt$/));
    const outcomes = paths.map((path, index) =>
      checkLayouts(readInput(path).source, new Random(seed, index)),
    );
    const faults = outcomes.flatMap((outcome) => outcome.faults);
    const compared = outcomes.reduce((sum, outcome) => sum + outcome.compared, 0);
    console.log([...faults, `${faults.length} of ${compared} fixes are at fault.`].join('\n\n'));
    expect(faults.length === 0);
  });

program
  .command('speed')
  .description('compare wall times with ktlint')
  .option('--rounds <count>', 'take the median of this many', Number, 3)
  .action(async ({ rounds }: { rounds: number }) =>
    expect(await measureSpeed(await bundle(), work, rounds)),
  );

await program.parseAsync();
