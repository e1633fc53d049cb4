// Runs a batch of programs as Java and as Kotlin, and compares.
import { lintSources } from '../../../src/lint/lint-sources.js';
import { SourceFile } from '../../../src/text/source-file.js';
import { type Case, runCases } from '../../jvm/cases.js';
import { formatMessages } from '../../jvm/messages.js';
import type { MainRun } from '../../jvm/run.js';
import { type Converter, describeDifference } from '../judge.js';
import { generateProgram, type Program, SHARED_FILES } from './program.js';

export interface Mode {
  readonly name: string;
  readonly idioms: boolean;
  /** A random part of the files stays Java. */
  readonly isMixed: boolean;
  /** The Kotlin then gets the linter's safe fixes. */
  readonly isLinted?: boolean;
}

export const MODES: readonly Mode[] = [
  { name: 'idioms', idioms: true, isMixed: false },
  { name: 'plain', idioms: false, isMixed: false },
  { name: 'mixed', idioms: true, isMixed: true },
  { name: 'linted', idioms: false, isMixed: false, isLinted: true },
];

export interface ValidProgram extends Program {
  readonly expected: MainRun;
}

export interface Verdict {
  readonly program: Program;
  /** The Kotlin, and the Java that stays. */
  readonly files: Case['files'];
  /** The reason for each file that ktify refused. Those run as Java. */
  readonly refusals: readonly string[];
  readonly fault?: { readonly kind: string; readonly detail: string };
}

const OPTIONS = { sharedFiles: SHARED_FILES, limitSeconds: 10 };

/** Of the programs with these numbers, those that javac takes and that run to their end. */
export async function validPrograms(
  seed: number,
  first: number,
  count: number,
): Promise<ValidProgram[]> {
  const programs = Array.from({ length: count }, (_, at) => generateProgram(seed, first + at));
  const results = await runCases(programs, OPTIONS);
  return programs.flatMap((program, index) => {
    const expected = results[index]?.run;
    return expected && !expected.failure ? { ...program, expected } : [];
  });
}

export async function judgePrograms(
  programs: readonly ValidProgram[],
  mode: Mode,
  convert: Converter,
): Promise<Verdict[]> {
  const verdicts = programs
    .map((program) => convertProgram(program, mode, convert))
    .map((verdict) => (mode.isLinted ? withFixes(verdict) : verdict));
  const cases = verdicts.map(({ files, program }) => ({ files, mainClass: program.mainClass }));
  const results = await runCases(cases, OPTIONS);
  return verdicts.map((verdict, index) => {
    const { errors = [], run } = results[index] ?? {};
    if (errors[0])
      return { ...verdict, fault: { kind: errors[0].kind, detail: formatMessages(errors) } };
    const difference = describeDifference(programs[index]?.expected, run);
    return difference
      ? {
          ...verdict,
          fault: {
            kind: 'different output',
            detail: `${difference}\n${run?.trace?.split('\n', 4).join('\n') ?? ''}`,
          },
        }
      : verdict;
  });
}

function withFixes(verdict: Verdict): Verdict {
  const kotlin = Object.entries(verdict.files).filter(([path]) => path.endsWith('.kt'));
  const sources = kotlin.map(([path, text]) => new SourceFile(path, text));
  const { fixed, errors, warnings } = lintSources(sources, { fix: true });
  const [problem] = [...errors, ...warnings];
  return {
    ...verdict,
    files: { ...verdict.files, ...Object.fromEntries(fixed.map(({ file, text }) => [file, text])) },
    fault: verdict.fault ?? (problem && { kind: 'linter error', detail: problem.message }),
  };
}

function convertProgram(program: Program, { idioms, isMixed }: Mode, convert: Converter): Verdict {
  const sourcesOf = (texts: Case['files']): SourceFile[] =>
    Object.entries(texts).map(([path, text]) => new SourceFile(path, text));
  const all = sourcesOf(program.files);
  const staying = all.filter(({ path }) => isMixed && program.staying.includes(path));
  const sources = all.filter((each) => !staying.includes(each));
  const results = convert({
    sources,
    context: [...staying, ...sourcesOf(SHARED_FILES)],
    idioms,
  }).files;
  const files = Object.fromEntries([
    ...staying.map(({ path, text }) => [path, text] as const),
    ...results.map((file): [string, string] =>
      file.status === 'converted'
        ? [file.source.path.replace(/java$/, 'kt'), file.kotlin]
        : [file.source.path, file.source.text],
    ),
  ]);
  const refusals = results.flatMap((file) => (file.status === 'failed' ? file.errors : []));
  const notes = results.flatMap((file) => (file.status === 'converted' ? file.notes : []));
  const crash = [...refusals, ...notes].find(({ message }) => /internal error/i.test(message));
  return {
    program,
    files,
    refusals: refusals.map(({ message }) => message),
    fault: crash && { kind: 'internal error', detail: crash.message },
  };
}
