// The Java original's classes and test results, computed once for each JDK and set-up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../jvm/compile.js';
import { fingerprint, writeFile } from '../jvm/files.js';
import { cachedFolder } from '../jvm/helpers.js';
import { requireJdk } from '../jvm/jdk.js';
import { formatMessages } from '../jvm/messages.js';
import type { Checkout } from './checkout.js';
import { runTests, testClassesOf, type TestResult } from './junit.js';

export function baselineClasses(checkout: Checkout): Promise<string> {
  return compileOnce(checkout, 'main', checkout.sources, checkout.classpath);
}

export async function baselineResults(checkout: Checkout): Promise<TestResult[]> {
  const { name, excluded = {}, jvmOptions } = checkout.library;
  const key = `results-${fingerprint(Object.keys(excluded), jvmOptions)}`;
  const folder = await cachedFolder(cacheOf(checkout, key), async (draft) => {
    console.error(`Running the tests of ${name} on the Java, once`);
    const main = await baselineClasses(checkout);
    const tests = await compileOnce(checkout, 'test', checkout.tests, [
      main,
      ...checkout.classpath,
    ]);
    const scratch = join(draft, 'run');
    const results = await runTests(checkout, [tests, main], testClassesOf(checkout), scratch);
    writeFile(join(draft, 'results.json'), JSON.stringify(results));
  });
  return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')) as TestResult[];
}

function cacheOf({ root }: Checkout, name: string): string {
  return join(root, `baseline-jdk${requireJdk().version}`, name);
}

function compileOnce(
  checkout: Checkout,
  name: string,
  sources: string,
  classpath: readonly string[],
): Promise<string> {
  return cachedFolder(cacheOf(checkout, name), async (out) => {
    const { errors } = await compile({ sources: [sources], classpath, out });
    if (errors.length === 0) return;
    throw new Error(`The Java original does not compile:\n${formatMessages(errors.slice(0, 5))}`);
  });
}
