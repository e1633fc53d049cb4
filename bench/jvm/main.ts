// npm run jvm -- PATH… [--main CLASS] [--classpath CP]: compiles Kotlin and Java, and runs it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { program } from 'commander';
import { expandClasspath } from '../../src/java/classfile/classpath.js';
import { Access } from '../../src/java/classfile/flags.js';
import { readClass } from '../../src/java/classfile/reader.js';
import { compile } from './compile.js';
import { listFiles } from './files.js';
import { requireJdk } from './jdk.js';
import { formatMessages } from './messages.js';
import { JVM_OPTIONS } from './run.js';

interface Options {
  readonly main?: string;
  readonly classpath: string;
  readonly out?: string;
  readonly run: boolean;
}

await program
  .name('npm run jvm --')
  .description('Compiles Kotlin and Java with the warm compilers, and runs every main method.')
  .argument('<path...>', 'source files and folders')
  .option('--main <class>', 'run only this class')
  .option('--classpath <cp>', 'jars and class folders; also dir/* and @file', '')
  .option('--out <dir>', 'keep the class files here')
  .option('--no-run', 'only compile')
  .action(async (paths: string[], options: Options) => {
    const missing = paths.find((path) => listFiles(path, /\.(kt|java)$/).length === 0);
    if (missing) program.error(`${missing} has no Kotlin or Java file.`, { exitCode: 2 });
    const out = options.out ?? mkdtempSync(join(tmpdir(), 'ktify-jvm-'));
    process.exitCode = (await compileAndRun(paths, out, options)) ? 0 : 1;
    if (!options.out) rmSync(out, { recursive: true });
  })
  .parseAsync();

async function compileAndRun(sources: string[], out: string, options: Options): Promise<boolean> {
  const libraries = expandClasspath([options.classpath], console.error);
  const { errors, warnings, classpath } = await compile({ sources, classpath: libraries, out });
  if (warnings.length > 0) console.error(`Warnings:\n${formatMessages(warnings)}`);
  if (errors.length > 0) console.error(`Errors:\n${formatMessages(errors)}`);
  if (errors.length > 0 || !options.run) return errors.length === 0;
  const mainClasses = options.main ? [options.main] : findMainClasses(out);
  const statuses = mainClasses.map((name) => {
    if (mainClasses.length > 1) console.error(`== ${name}`);
    const args = [...JVM_OPTIONS, '-ea', '-cp', classpath.join(delimiter), name];
    return spawnSync(requireJdk().java, args, { stdio: 'inherit' }).status;
  });
  return statuses.every((status) => status === 0);
}

function findMainClasses(folder: string): string[] {
  return listFiles(folder, /\.class$/)
    .map((path) => readClass(readFileSync(path)))
    .filter(({ methods }) => methods.some((m) => m.name === 'main' && m.flags & Access.static))
    .map(({ name }) => name.replaceAll('/', '.'));
}
