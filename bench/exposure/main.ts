// npm run exposure -- [name…]: checks that what unseen code depends on is as javac made it.
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { ConversionReport } from '../../src/report/conversion.js';
import { baselineClasses } from '../corpus/baseline.js';
import { checkOut } from '../corpus/checkout.js';
import { bundleKtify } from '../corpus/ktify.js';
import { LIBRARIES } from '../corpus/libraries.js';
import { resolveDependencies } from '../corpus/maven.js';
import { compile } from '../jvm/compile.js';
import { CACHE, emptyFolder, fingerprint, listFiles, REPOSITORY, writeFile } from '../jvm/files.js';
import { cachedFolder } from '../jvm/helpers.js';
import { requireJdk } from '../jvm/jdk.js';
import { formatMessages } from '../jvm/messages.js';
import { runProcess } from '../jvm/process.js';
import { runMains } from '../jvm/run.js';
import { differences, shapesIn } from './shapes.js';

const PROGRAMS = join(REPOSITORY, 'bench/exposure/programs');
const APPLICATIONS = join(REPOSITORY, 'bench/corpus/apps');
const WORK = join(CACHE, 'exposure');

interface Subject {
  readonly sources: string;
  readonly context?: string;
  readonly generated?: readonly string[];
  readonly classpath: readonly string[];
  readonly javaClasses: string;
  /** A program that must print the same on both sides. */
  readonly mainClass?: string;
}

/** The jars of a POM and of its annotation processors, resolved once. */
async function jarsOf(pom: string): Promise<string[]> {
  const original = readFileSync(pom, 'utf8');
  const processors = [...original.matchAll(/<path>([^]*?<version>[^]*?)<\/path>/g)].map(
    ([, path]) => `<dependency>${path}</dependency>`,
  );
  const text = original.replace('</dependencies>', `${processors.join('')}$&`);
  const folder = await cachedFolder(join(CACHE, `jars-${fingerprint(text)}`), async (draft) => {
    writeFile(join(draft, 'pom.xml'), text);
    await resolveDependencies(draft, 'test');
  });
  return readFileSync(join(folder, 'classpath.txt'), 'utf8').trim().split(delimiter);
}

async function compileJava(
  name: string,
  sources: string,
  classpath: readonly string[],
): Promise<string> {
  const out = emptyFolder(join(WORK, name, 'java-classes'));
  const { home, version } = requireJdk();
  const { status, stderr } = await runProcess(join(home, 'bin/javac'), [
    ...['-J-XX:TieredStopAtLevel=1', '-parameters', '-d', out, '-cp', classpath.join(delimiter)],
    ...(version >= 21 ? ['-proc:full'] : []),
    ...listFiles(sources, /\.java$/),
  ]);
  if (status !== 0) throw new Error(`The Java of ${name} does not compile:\n${stderr}`);
  return out;
}

async function subjectNamed(name: string): Promise<Subject> {
  const library = LIBRARIES.find((each) => each.name === name);
  if (library) {
    const checkout = await checkOut(library);
    const context = library.hasTests ? checkout.tests : undefined;
    return { ...checkout, context, javaClasses: await baselineClasses(checkout) };
  }
  const isProgram = programs().includes(name);
  const folder = join(isProgram ? PROGRAMS : APPLICATIONS, name);
  const sources = isProgram ? folder : join(folder, 'src/main');
  const classpath = await jarsOf(join(isProgram ? PROGRAMS : folder, 'pom.xml'));
  const javaClasses = await compileJava(name, sources, classpath);
  // The sources that processors generate lie among the classes.
  const generated = listFiles(javaClasses, /\.java$/);
  return {
    sources,
    generated,
    classpath,
    javaClasses,
    mainClass: isProgram ? `${name}.Main` : undefined,
  };
}

function programs(): string[] {
  return readdirSync(PROGRAMS).filter((name) => name !== 'pom.xml');
}

async function faultsOf(name: string, ktify: string): Promise<string[]> {
  const {
    sources,
    context,
    generated = [],
    classpath,
    javaClasses,
    mainClass,
  } = await subjectNamed(name);
  const kotlin = emptyFolder(join(WORK, name, 'kotlin'));
  const { stdout, stderr } = await runProcess(process.execPath, [
    ...[ktify, 'convert', sources, '--no-project', '--out', kotlin, '--format', 'json'],
    ...['--classpath', classpath.join(delimiter)],
    ...[context ?? [], generated].flat().flatMap((path) => ['--context', path]),
  ]);
  if (!stdout) return [stderr];
  const { files } = JSON.parse(stdout) as ConversionReport;
  const out = emptyFolder(join(WORK, name, 'kotlin-classes'));
  const compiled = await compile({
    sources: [...files.map(({ output, file }) => output ?? file), ...generated],
    classpath,
    out,
    kotlincFlags: ['-java-parameters'],
  });
  if (compiled.errors.length > 0) return [formatMessages(compiled.errors)];

  const exposed = files.flatMap((file) => file.exposed);
  const faults = differences(
    exposed,
    await shapesIn(javaClasses, classpath),
    await shapesIn(out, compiled.classpath),
  );
  console.log(`${name}: ${exposed.length} exposed declarations, ${faults.length} differences`);
  if (!mainClass) return faults;
  const [before] = await runMains([javaClasses, PROGRAMS, ...classpath], [mainClass]);
  const [after] = await runMains([...compiled.classpath, PROGRAMS], [mainClass]);
  if (before?.failure) throw new Error(`${name} fails as Java:\n${before.trace}`);
  if (after?.failure) return [...faults, `The Kotlin throws ${after.trace}`];
  return before?.stdout === after?.stdout
    ? faults
    : [...faults, `Java prints:\n${before?.stdout}Kotlin prints:\n${after?.stdout}`];
}

const names =
  process.argv.length > 2
    ? process.argv.slice(2)
    : [...programs(), ...readdirSync(APPLICATIONS), ...LIBRARIES.map(({ name }) => name)];
const ktify = await bundleKtify(join(WORK, 'ktify'));
for (const name of names) {
  const faults = await faultsOf(name, ktify).catch((error: unknown) => [String(error)]);
  for (const fault of faults) console.log(`  ${name}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
