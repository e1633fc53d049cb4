// Fixes real Kotlin and freshly converted Java, and lets the compiler and the tests judge.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tokenize } from '../../src/kotlin/parser/lexer.js';
import { baselineResults } from '../corpus/baseline.js';
import { checkOut } from '../corpus/checkout.js';
import { compareTests } from '../corpus/comparison.js';
import { runTests, testClassesOf } from '../corpus/junit.js';
import { convert } from '../corpus/ktify.js';
import { findLibrary } from '../corpus/libraries.js';
import { fetchArtifact } from '../corpus/maven.js';
import { compile } from '../jvm/compile.js';
import { emptyFolder, listFiles } from '../jvm/files.js';
import { type CompilerMessage, formatMessages } from '../jvm/messages.js';
import { KOTLIN_HOME } from '../jvm/server.js';
import { type KotlinLibrary, sourcesOf } from './libraries.js';
import { countFixes, runLinter } from './run.js';

const MAX_ERRORS_SHOWN = 30;

/** Says whether the first run lost no comment, and the second changed nothing. */
async function fixTwice(ktify: string, folder: string, flags: string[]): Promise<boolean> {
  const wordsBefore = commentWords(folder);
  const first = await runLinter(ktify, folder, '--fix', ...flags);
  const wordsAfter = commentWords(folder);
  const lost = [...wordsBefore].filter((word) => !wordsAfter.has(word));
  const second = await runLinter(ktify, folder, '--fix', ...flags);
  console.log(
    `  ${countFixes(first)} fixes in ${first.summary.fixedFiles} files; a second run makes ${countFixes(second)}`,
  );
  if (lost.length > 0)
    console.log(`  Words of comments were lost: ${lost.slice(0, 10).join(', ')}`);
  return lost.length + countFixes(second) + first.warnings.length + first.errors.length === 0;
}

function commentWords(folder: string): Set<string> {
  const words = listFiles(folder, /\.kt$/).flatMap((path) => {
    const { comments } = tokenize(readFileSync(path, 'utf8'));
    return comments
      .flatMap(({ text }) => text.match(/\w+/g) ?? [])
      .map((word) => `${word} in ${path}`);
  });
  return new Set(words);
}

function tellErrors(errors: readonly CompilerMessage[]): boolean {
  console.log(`  ${errors.length} compile errors`);
  if (errors.length > 0) console.log(formatMessages(errors.slice(0, MAX_ERRORS_SHOWN)));
  return errors.length === 0;
}

export async function fixLibrary(
  library: KotlinLibrary,
  ktify: string,
  work: string,
  flags: string[],
): Promise<boolean> {
  console.log(library.name);
  const folder = emptyFolder(join(work, library.name));
  const sources = join(folder, 'src');
  cpSync(await sourcesOf(library), sources, { recursive: true });
  const settles = await fixTwice(ktify, sources, flags);
  if (!library.dependencies) return settles;
  const classpath = [
    join(KOTLIN_HOME, 'lib/kotlin-reflect.jar'),
    join(KOTLIN_HOME, 'lib/annotations-13.0.jar'),
  ];
  for (const artifact of library.dependencies)
    classpath.push(await fetchArtifact(`${artifact}:jar`));
  const common = listFiles(join(sources, 'commonMain'), /\.kt$/);
  const multiplatform =
    common.length > 0 ? ['-Xmulti-platform', `-Xcommon-sources=${common.join()}`] : [];
  const kotlincFlags = [...(library.kotlincFlags ?? []), ...multiplatform];
  const { errors } = await compile({
    sources: [sources],
    classpath,
    kotlincFlags,
    out: join(folder, 'classes'),
  });
  return tellErrors(errors) && settles;
}

/** Lints the converter's usual output, and then fixes and tests its `--no-idioms` output. */
export async function fixConverted(name: string, ktify: string, work: string): Promise<boolean> {
  console.log(name);
  const checkout = await checkOut(findLibrary(name));
  const folder = emptyFolder(join(work, `converted-${name}`));
  const kotlin = join(folder, 'kotlin');
  const flags = ['--classpath', `@${checkout.classpathFile}`, '--context', checkout.tests];
  await convert(ktify, [checkout.sources], flags, folder);
  const left = (await runLinter(ktify, kotlin)).findings.filter(({ fix }) => fix === 'safe');
  console.log(`  ${left.length} safe fixes are left after a usual conversion`);
  for (const { file, line, rule, sourceLine } of left)
    console.log(`    ${file}:${line} ${rule}: ${sourceLine.trim()}`);

  const { staying } = await convert(ktify, [checkout.sources], [...flags, '--no-idioms'], folder);
  const settles = await fixTwice(ktify, kotlin, []);
  const sources = [kotlin, ...staying, checkout.tests];
  const { errors, classpath } = await compile({
    sources,
    classpath: checkout.classpath,
    out: join(folder, 'classes'),
  });
  if (!tellErrors(errors)) return false;
  const results = await runTests(checkout, classpath, testClassesOf(checkout), join(folder, 'run'));
  const java = await baselineResults(checkout);
  const { javaPassed, kotlinPassed, regressions } = compareTests(
    java,
    results,
    checkout.library.excused,
  );
  console.log(`  ${kotlinPassed} of the ${javaPassed} tests that pass on the Java pass`);
  for (const { name: test, excuse, trace } of regressions.slice(0, MAX_ERRORS_SHOWN)) {
    console.log(`    ${test}: ${excuse ?? trace.split('\n', 1)[0]}`);
  }
  return settles && left.length === 0 && regressions.every(({ excuse }) => excuse);
}
