// Compiles a mixed program as a build does: kotlinc on everything, then javac on the Java.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import type { SourceFile } from '../../../text/source-file.js';
import { CommandError } from '../../../project/errors.js';
import { run, type RunResult, type Toolchain } from './toolchain.js';
import { isAar, jarsInAar } from '../../../java/classfile/containers.js';

export interface CompileError {
  readonly compiler: 'kotlinc' | 'javac';
  readonly file: SourceFile;
  readonly line: number;
  readonly message: string;
  /** The lines that the compiler printed under the message. */
  readonly detail: string;
}

/** Classes are compiled on the class path, so a module descriptor would only get in the way. */
const isDescriptor = ({ path }: SourceFile): boolean => /(module|package)-info\.java$/.test(path);

export async function compile(
  program: readonly SourceFile[],
  classpath: readonly string[],
  tools: Toolchain,
): Promise<CompileError[]> {
  const work = realpathSync(mkdtempSync(join(tmpdir(), 'ktify-verify-')));
  try {
    const files = program.filter((file) => !isDescriptor(file));
    const copies = files.map((file, index) => writeCopy(file, join(work, `source-${index}`)));
    const classes = join(work, 'classes');
    mkdirSync(classes);
    const jars = [
      join(tools.kotlinLib, 'kotlin-stdlib.jar'),
      // The standard library depends on it, and javac can crash on Kotlin's classes without it.
      join(tools.kotlinLib, 'annotations-13.0.jar'),
      ...classpath.flatMap((path, index) => usableJars(path, join(work, `library-${index}`))),
    ];
    const job = { work, classes, jars, tools };

    if (copies.some((path) => path.endsWith('.kt'))) {
      const result = await kotlinc(copies, job);
      if (!result.ok) return parseErrors('kotlinc', result.log, files);
    }
    const java = copies.filter((path) => !path.endsWith('.kt'));
    const result = java.length > 0 ? await javac(java, job) : undefined;
    return result && !result.ok ? parseErrors('javac', result.log, files) : [];
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** The compilers cannot read an aar, so its jars are copied out. */
function usableJars(path: string, prefix: string): string[] {
  if (!isAar(path)) return [resolve(path)];
  return jarsInAar(path).map((bytes, index) => {
    const copy = `${prefix}-${index}.jar`;
    writeFileSync(copy, bytes);
    return copy;
  });
}

/** javac wants a public class in a file of its name, which standard input does not have. */
function writeCopy({ path, text }: SourceFile, folder: string): string {
  const publicClass = /^public\s[\w\s@]*?(?:class|interface|enum|record)\s+([\w$]+)/m.exec(
    text,
  )?.[1];
  const isNamed = /^[^<].*\.(java|kt)$/.test(basename(path));
  const name = isNamed
    ? basename(path)
    : path.endsWith('.kt')
      ? 'Main.kt'
      : `${publicClass ?? 'Main'}.java`;
  const copy = join(folder, name);
  mkdirSync(dirname(copy));
  writeFileSync(copy, text);
  return copy;
}

interface Job {
  readonly work: string;
  readonly classes: string;
  readonly jars: readonly string[];
  readonly tools: Toolchain;
}

const NEWEST_JVM_TARGET = 21;

function kotlinc(
  files: readonly string[],
  { work, classes, jars, tools }: Job,
): Promise<RunResult> {
  const target = tools.javaVersion > 8 ? Math.min(tools.javaVersion, NEWEST_JVM_TARGET) : 1.8;
  const options = ['-nowarn', '-no-stdlib', '-no-reflect', '-jvm-target', String(target)];
  const args = [...options, '-d', classes, '-cp', jars.join(delimiter), ...files];
  return run(tools.java, [
    ...['-Xss64m', '-XX:MaxRAMPercentage=50', '-XX:TieredStopAtLevel=1', ...UTF8_OUTPUT],
    ...['-cp', join(tools.kotlinLib, 'kotlin-compiler.jar')],
    'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler',
    argumentFile(join(work, 'kotlinc.args'), args),
  ]);
}

const UTF8_OUTPUT = ['-Dfile.encoding=UTF-8', '-Dstderr.encoding=UTF-8', '-Duser.language=en'];

function javac(files: readonly string[], { work, classes, jars, tools }: Job): Promise<RunResult> {
  // Java that uses Lombok does not compile without it; no other processor is run.
  const lombok = jars.find((jar) => /^lombok[-.\d]*\.jar$/.test(basename(jar)));
  const processing = lombok ? ['-processorpath', lombok] : ['-proc:none'];
  const options = ['-nowarn', '-encoding', 'UTF-8', '-Xmaxerrs', '100000', ...processing];
  const args = [...options, '-d', classes, '-cp', [classes, ...jars].join(delimiter), ...files];
  return run(tools.javac, [
    ...['-Xss64m', ...UTF8_OUTPUT].map((option) => `-J${option}`),
    argumentFile(join(work, 'javac.args'), args),
  ]);
}

/** A command line cannot hold a whole project. */
function argumentFile(path: string, args: readonly string[]): string {
  writeFileSync(path, args.map((arg) => `"${arg.replace(/["\\]/g, '\\$&')}"\n`).join(''));
  return `@${path}`;
}

const ERROR =
  /^.*source-(\d+)[/\\][^/\\\n]+?:(\d+)(?::\d+)?: error: (.*)((?:\n(?!.*source-\d+[/\\]).*){0,8})/gm;
const CRASH = /source-(\d+)[/\\][^/\\\n]+\.kt/;

function parseErrors(
  compiler: CompileError['compiler'],
  log: string,
  files: readonly SourceFile[],
): CompileError[] {
  const errors = [...log.replaceAll('\r', '').matchAll(ERROR)].flatMap(
    ([, index, line, message = '', detail = '']) => {
      const file = files[Number(index)];
      return file ? [{ compiler, file, line: Number(line), message, detail }] : [];
    },
  );
  if (errors.length > 0) return errors;
  const opening = log.trim().split('\n').slice(0, 5).join('\n');
  const file = files[Number(CRASH.exec(log)?.[1])];
  if (!file) throw new CommandError(`${compiler} failed:\n${opening}`);
  return [{ compiler, file, line: 1, message: 'the compiler crashed on this file', detail: '' }];
}
