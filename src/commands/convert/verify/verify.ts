// `convert --verify`: what does not compile stays Java, and the rest is converted again around it.
import type {
  ConversionRequest,
  ConversionResult,
  FailedFile,
  FileResult,
} from '../../../convert/api.js';
import { expandClasspath } from '../../../java/classfile/classpath.js';
import type { Diagnostic } from '../../../text/diagnostic.js';
import { SourceFile } from '../../../text/source-file.js';
import { type ConversionJob, runConversion } from '../conversion-thread.js';
import { CommandError } from '../../../project/errors.js';
import { kotlinPathOf } from '../../../project/files.js';
import { compile, type CompileError } from './compile.js';
import { findToolchain } from './toolchain.js';

const MAX_ERRORS_SHOWN = 5;

export interface VerifySteps {
  convert(job: ConversionJob): Promise<ConversionResult>;
  compile(program: readonly SourceFile[]): Promise<CompileError[]>;
}

export async function convertAndVerify(
  job: ConversionJob,
  onProgress?: ConversionRequest['onProgress'],
): Promise<ConversionResult> {
  const tools = await findToolchain();
  const classpath = expandClasspath(job.classpath);
  return convertUntilCompiling(job, {
    convert: (round) => runConversion(round, onProgress),
    compile(program) {
      onProgress?.('compiling', 0, 1);
      return compile(program, classpath, tools);
    },
  });
}

/** Each round gives up at least one file, so it ends. */
export async function convertUntilCompiling(
  job: ConversionJob,
  steps: VerifySteps,
): Promise<ConversionResult> {
  const context = job.context ?? [];
  const givenUp = new Map<SourceFile, FailedFile>();
  for (;;) {
    const result = await steps.convert({
      ...job,
      sources: job.sources.filter((source) => !givenUp.has(source)),
      context: [...context, ...givenUp.keys()],
    });
    const files = [...result.files, ...givenUp.values()];
    const javaOf = new Map<SourceFile, SourceFile>();
    const program = files.map((file) => asCompiled(file, javaOf));
    const errors = javaOf.size > 0 ? await steps.compile([...program, ...context]) : [];
    if (errors.length === 0) {
      const bySource = new Map(files.map((file) => [file.source, file]));
      return { ...result, files: job.sources.flatMap((source) => bySource.get(source) ?? []) };
    }
    if (givenUp.size === 0) requireSoundOriginal(await steps.compile([...job.sources, ...context]));
    for (const [source, reasons] of blame(errors, javaOf)) {
      givenUp.set(source, { status: 'failed', source, errors: reasons.slice(0, MAX_ERRORS_SHOWN) });
    }
  }
}

function asCompiled(file: FileResult, javaOf: Map<SourceFile, SourceFile>): SourceFile {
  if (file.status !== 'converted') return file.source;
  const kotlin = new SourceFile(kotlinPathOf(file.source.path), file.kotlin);
  javaOf.set(kotlin, file.source);
  return kotlin;
}

function requireSoundOriginal(errors: readonly CompileError[]): void {
  if (errors.length === 0) return;
  const lines = errors.slice(0, MAX_ERRORS_SHOWN).map((error) => `  ${describe(error)}\n`);
  throw new CommandError(
    `--verify cannot judge the Kotlin, because the sources do not compile as they are:\n${lines.join('')}` +
      'Give what is missing with --classpath and --context, or a newer JDK with JAVA_HOME.',
  );
}

function describe({ file, line, message }: CompileError): string {
  return `${file.path}:${line}: ${message}`;
}

/** The Java files to give up. Faults in the new Kotlin come first, as they may cause the others. */
function blame(
  errors: readonly CompileError[],
  javaOf: ReadonlyMap<SourceFile, SourceFile>,
): Map<SourceFile, Diagnostic[]> {
  const blamed = new Map<SourceFile, Diagnostic[]>();
  const add = (java: SourceFile, message: string, advice?: string): void => {
    const reasons = blamed.get(java) ?? [];
    reasons.push({ file: java.path, line: 1, column: 1, message, advice });
    blamed.set(java, reasons);
  };
  for (const error of errors) {
    const java = javaOf.get(error.file);
    const code = error.detail.split('\n')[1]?.trim();
    if (java) add(java, `Its Kotlin does not compile: ${describe(error)}`, code);
  }
  if (blamed.size > 0) return blamed;

  const converted = [...javaOf.values()].map(declaredNames);
  for (const error of errors) {
    for (const { java } of suspects(error, converted)) {
      add(java, `As Kotlin it breaks code that uses it: ${describe(error)}`, 'Try --keep-api.');
    }
  }
  return blamed;
}

interface Declared {
  readonly java: SourceFile;
  readonly classes: readonly string[];
  readonly words: ReadonlySet<string>;
}

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const CLASS_NAME = /\b(?:class|interface|enum|record)\s+(\p{Lu}[\p{L}\p{N}_$]*)/gu;
const wordsOf = (text: string): Set<string> => new Set(text.match(WORD));

function declaredNames(java: SourceFile): Declared {
  const classes = [...java.text.matchAll(CLASS_NAME)].map(([, name = '']) => name);
  return { java, classes, words: wordsOf(java.text) };
}

/** The converted files that an error in other code points to, from the best evidence there is. */
function suspects(error: CompileError, converted: readonly Declared[]): readonly Declared[] {
  const namedIn = (text: string): Declared[] => {
    const words = wordsOf(text);
    return converted.filter(({ classes }) => classes.some((name) => words.has(name)));
  };
  const inError = namedIn(`${error.message}\n${error.detail}`);
  if (inError.length > 0) return inError;
  const inFile = namedIn(error.file.text);
  const quoted = /'([\p{L}\p{N}_$]+)'/u.exec(error.message)?.[1] ?? '';
  const withMember = inFile.filter(({ words }) => words.has(quoted));
  return [withMember, inFile].find((list) => list.length > 0) ?? converted;
}
