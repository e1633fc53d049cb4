// Takes one library through conversion, compilation and its tests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../jvm/compile.js';
import { emptyFolder, listFiles } from '../jvm/files.js';
import type { CompilerMessage } from '../jvm/messages.js';
import { baselineClasses, baselineResults } from './baseline.js';
import type { Checkout } from './checkout.js';
import { compareTests, type TestComparison } from './comparison.js';
import { findIncompatibilities } from './japicmp.js';
import { runTests, testClassesOf } from './junit.js';
import { convert, convertInSteps, isAlwaysJava } from './ktify.js';
import { measure, type Metrics } from './metrics.js';

export interface TrialOptions {
  readonly idioms: boolean;
  readonly tests: boolean;
  readonly keepApi?: boolean;
  readonly verify?: boolean;
  readonly convertTests?: boolean;
  readonly only?: RegExp;
  readonly steps?: number;
  readonly enable?: string;
  readonly assume?: string;
  readonly disable?: string;
}

export interface Trial {
  readonly name: string;
  readonly folder: string;
  readonly converted: number;
  readonly leftAsJava: readonly string[];
  /** Both count the converted files only. */
  readonly java: Metrics;
  readonly kotlin: Metrics;
  errors: readonly CompilerMessage[];
  readonly warnings: readonly CompilerMessage[];
  tests?: TestComparison;
  incompatibilities?: readonly string[];
  readonly seconds: Map<string, number>;
}

interface Stopwatch {
  readonly seconds: Map<string, number>;
  readonly timed: <T>(stage: string, work: () => Promise<T>) => Promise<T>;
}

export function stopwatch(): Stopwatch {
  const seconds = new Map<string, number>();
  const timed = async <T>(stage: string, work: () => Promise<T>): Promise<T> => {
    const start = performance.now();
    const result = await work();
    seconds.set(stage, (performance.now() - start) / 1000);
    return result;
  };
  return { seconds, timed };
}

export async function runTrial(
  checkout: Checkout,
  ktify: string,
  folder: string,
  options: TrialOptions,
): Promise<Trial> {
  const { library } = checkout;
  const { seconds, timed } = stopwatch();

  emptyFolder(folder);
  const convertsTests = library.hasTests && options.convertTests;
  const roots = convertsTests ? [checkout.sources, checkout.tests] : [checkout.sources];
  const flags = flagsFor(checkout, options);
  const { converted, staying } = await timed('convert', () =>
    options.steps
      ? convertInSteps(ktify, checkout.sources, flags, folder, options.steps)
      : convert(ktify, roots, flags, folder),
  );
  const out = join(folder, 'classes');
  const sources = [...converted.values(), ...staying];
  const { errors, warnings, classpath } = await timed('compile', () =>
    compile({ sources, classpath: checkout.classpath, out }),
  );
  const trial: Trial = {
    name: library.name,
    folder,
    converted: converted.size,
    leftAsJava: staying.filter((path) => !isAlwaysJava(path)),
    java: measureFiles(converted.keys()),
    kotlin: measureFiles(converted.values()),
    errors,
    warnings,
    seconds,
  };
  if (errors.length > 0) return trial;

  if (options.keepApi) {
    const original = await baselineClasses(checkout);
    trial.incompatibilities = await timed('japicmp', () =>
      findIncompatibilities(original, out, classpath.slice(1), folder),
    );
  }
  if (library.hasTests && options.tests) {
    const testOut = join(folder, 'test-classes');
    if (!convertsTests) {
      trial.errors = await timed('javac', () => compileTests(checkout.tests, classpath, testOut));
    }
    const isChosen = (name: string): boolean => options.only?.test(name) ?? true;
    const chosen = testClassesOf(checkout).filter(isChosen);
    if (chosen.length === 0) throw new Error(`No test class matches ${options.only}.`);
    const java = (await baselineResults(checkout)).filter(({ testClass }) => isChosen(testClass));
    const kotlin = await timed('tests', () =>
      runTests(checkout, [testOut, ...classpath], chosen, join(folder, 'run')),
    );
    trial.tests = compareTests(java, kotlin, library.excused);
  }
  return trial;
}

function flagsFor({ library, tests, classpathFile }: Checkout, options: TrialOptions): string[] {
  const flags = ['--classpath', `@${classpathFile}`];
  if (library.hasTests && !options.convertTests && !options.keepApi) flags.push('--context', tests);
  if (options.verify) flags.push('--verify');
  return [...flags, ...ruleFlags(options)];
}

export function ruleFlags(options: TrialOptions): string[] {
  const flags: string[] = [];
  if (!options.idioms) flags.push('--no-idioms');
  if (options.keepApi) flags.push('--keep-api');
  if (options.enable) flags.push('--enable', options.enable);
  if (options.disable) flags.push('--disable', options.disable);
  if (options.assume) flags.push('--assume', options.assume);
  return flags;
}

export function measureFiles(paths: Iterable<string>): Metrics {
  return measure([...paths].map((path) => readFileSync(path, 'utf8')));
}

/** Returns the errors, and compiles what it can without the files that have them. */
async function compileTests(
  tests: string,
  classpath: readonly string[],
  out: string,
): Promise<readonly CompilerMessage[]> {
  let sources = listFiles(tests, /\.java$/);
  let firstErrors: readonly CompilerMessage[] | undefined;
  for (;;) {
    const { errors } = await compile({ sources, classpath, out });
    firstErrors ??= errors;
    const broken = new Set(errors.map(({ place }) => place?.file));
    const sound = sources.filter((path) => !broken.has(path));
    if (sound.length === sources.length) return firstErrors;
    sources = sound;
  }
}
