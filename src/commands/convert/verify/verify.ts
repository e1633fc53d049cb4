// `convert --verify`: the compilers judge the Kotlin, and what they refuse goes down the ladder.
import type { ConversionRequest, ConversionResult, FileResult } from '../../../convert/api.js';
import { expandClasspath } from '../../../java/classfile/classpath.js';
import { CommandError } from '../../../project/errors.js';
import { kotlinPathOf } from '../../../project/files.js';
import { SourceFile } from '../../../text/source-file.js';
import { type ConversionJob, runConversion } from '../conversion-thread.js';
import { compilerFault, type Fault } from '../repair/fault.js';
import { convertAndRepair } from '../repair/repair.js';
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

export function convertUntilCompiling(
  job: ConversionJob,
  steps: VerifySteps,
): Promise<ConversionResult> {
  const original = [...job.sources, ...(job.context ?? [])];
  const faultsOf = async (program: readonly SourceFile[]): Promise<Fault[]> =>
    (await steps.compile(program)).map((error) =>
      compilerFault({ ...error, file: error.file.path }),
    );
  let isSound = false;
  const requireSoundBase = async (): Promise<void> => {
    if (!isSound) requireNone(await faultsOf(original));
    isSound = true;
  };
  return convertAndRepair(job, {
    convert: steps.convert,
    async judge({ files }) {
      if (!files.some(({ status }) => status === 'converted')) return [];
      const compiled = new Map(files.map((file) => [file.source, asCompiled(file)]));
      const faults = await faultsOf(original.map((source) => compiled.get(source) ?? source));
      if (faults.length > 0) await requireSoundBase();
      return faults;
    },
    requireSoundBase,
  });
}

function asCompiled(file: FileResult): SourceFile {
  return file.status === 'converted'
    ? new SourceFile(kotlinPathOf(file.source.path), file.kotlin)
    : file.source;
}

function requireNone(faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  const lines = faults.slice(0, MAX_ERRORS_SHOWN).map(({ message }) => `  ${message}\n`);
  throw new CommandError(
    `--verify cannot judge the Kotlin, because the sources do not compile as they are:\n${lines.join('')}` +
      'Give what is missing with --classpath and --context, or a newer JDK with JAVA_HOME.',
  );
}
