import { join } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { REPOSITORY } from '../jvm/files.js';
import { type Application, APPLICATIONS } from './applications.js';
import { baselineClasses, baselineResults } from './baseline.js';
import { checkOut } from './checkout.js';
import type { TestResult } from './junit.js';
import { bundleKtify } from './ktify.js';
import { findLibrary, LIBRARIES, type Library } from './libraries.js';
import { javaResults, migrate } from './migration.js';
import { describeSize, hasPassed, report } from './report.js';
import { runTrial, type Trial, type TrialOptions } from './trial.js';

interface Options extends TrialOptions {
  readonly work: string;
  readonly warnings?: boolean;
  readonly prepare?: boolean;
}

type Subject = Library | Application;

const SUBJECTS: readonly Subject[] = [...LIBRARIES, ...APPLICATIONS];

await program
  .name('npm run corpus --')
  .description(
    'Converts libraries and applications, compiles the Kotlin and runs their own tests on it.',
  )
  .argument(
    '[name...]',
    `${SUBJECTS.map(({ name }) => name).join(', ')}, or group:artifact:version[:tests]`,
  )
  .option('--no-idioms', 'passed to ktify')
  .option('--enable <ids>', 'passed to ktify')
  .option('--disable <ids>', 'passed to ktify')
  .option('--assume <names>', 'passed to ktify')
  .option('--verify', 'passed to ktify')
  .option('--keep-api', 'passed to ktify with no context; compares the API with japicmp')
  .option('--no-tests', 'only compile')
  .option('--convert-tests', 'convert the tests too')
  .option('--steps <n>', 'convert in this many runs, each taking every nth file', Number)
  .option('--only <regex>', 'run only these test classes', (text) => new RegExp(text))
  .option('--warnings', "count kotlinc's warnings by kind")
  .option('--work <name>', 'write to .corpus/work/<name>', parseFolderName, 'default')
  .option('--prepare', 'only download, and build and test the Java original')
  .action(async (names: string[], options: Options) => {
    try {
      const subjects = names.length > 0 ? names.map(findSubject) : SUBJECTS;
      if (options.prepare) await prepare(subjects);
      else await tryAll(subjects, options);
    } catch (error) {
      console.error(messageOf(error));
      process.exitCode = 2;
    }
  })
  .parseAsync();

function findSubject(name: string): Subject {
  return APPLICATIONS.find((application) => application.name === name) ?? findLibrary(name);
}

async function prepare(subjects: readonly Subject[]): Promise<void> {
  for (const subject of subjects) {
    const results =
      'folder' in subject ? await javaResults(subject) : await prepareLibrary(subject);
    const passed = results.filter(({ status }) => status === 'SUCCESSFUL');
    console.log(`${subject.name}: compiles; ${passed.length} of ${results.length} tests pass`);
  }
}

async function prepareLibrary(library: Library): Promise<TestResult[]> {
  const checkout = await checkOut(library);
  await baselineClasses(checkout);
  return library.hasTests ? baselineResults(checkout) : [];
}

async function tryAll(subjects: readonly Subject[], options: Options): Promise<void> {
  const work = join(REPOSITORY, '.corpus/work', options.work);
  const ktify = await bundleKtify(join(work, '.ktify'));
  const trials: Trial[] = [];
  for (const subject of subjects) {
    const folder = join(work, subject.name);
    try {
      const trial =
        'folder' in subject
          ? await migrate(subject, ktify, folder, options)
          : await runTrial(await checkOut(subject), ktify, folder, options);
      trials.push(trial);
      console.log(report(trial, options.warnings ?? false));
    } catch (error) {
      console.log(`${subject.name}: could not run\n${messageOf(error)}`);
    }
  }
  if (trials.length > 1) console.log(`In all\n  ${describeSize(trials)}`);
  if (trials.length < subjects.length) process.exitCode = 2;
  else if (!trials.every(hasPassed)) process.exitCode = 1;
}

function parseFolderName(name: string): string {
  if (/^\w[\w.-]*$/.test(name)) return name;
  throw new InvalidArgumentError('Use letters, digits, dots and dashes.');
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
