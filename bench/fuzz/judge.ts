// Runs a batch of methods as Java and as Kotlin, and compares.
import type { ConversionRequest, ConversionResult, FileResult } from '../../src/convert/api.js';
import { SourceFile } from '../../src/text/source-file.js';
import { type CaseResult, runCases } from '../jvm/cases.js';
import { formatMessages } from '../jvm/messages.js';
import type { MainRun } from '../jvm/run.js';
import type { Code } from './code.js';
import { LOG_SOURCE, renderClass } from './program.js';

export type Converter = (request: ConversionRequest) => ConversionResult;

export interface Fault {
  /** What shrinking must preserve: the stage that failed, or the compiler's first error. */
  readonly kind: string;
  readonly detail: string;
  readonly java: string;
  readonly kotlin?: string;
}

export const INVALID_JAVA = 'invalid Java';
const BATCH_OPTIONS = { sharedFiles: { 'Log.java': LOG_SOURCE }, limitSeconds: 10 };

interface Subject {
  readonly name: string;
  readonly java: string;
  expected?: MainRun;
  kotlin?: string;
  fault?: Pick<Fault, 'kind' | 'detail'>;
}

/** For each method, its fault if it has one. */
export async function judge(
  methods: readonly Code[],
  convert: Converter,
): Promise<(Fault | undefined)[]> {
  const subjects = methods.map((members, index): Subject => {
    const name = `Method${index}`;
    return { name, java: renderClass(name, members) };
  });
  const sound = (): Subject[] => subjects.filter(({ fault }) => !fault);

  await runEach(subjects, 'java', (subject, { errors, run }) => {
    subject.expected = run;
    if (run && run.failure !== 'timed out' && !run.failure?.includes('NullPointer')) return;
    subject.fault = { kind: INVALID_JAVA, detail: run?.failure ?? formatMessages(errors) };
  });
  convertAll(sound(), convert);
  await runEach(sound(), 'kotlin', (subject, { errors, run }) => {
    const difference = describeDifference(subject.expected, run);
    if (errors[0]) subject.fault = { kind: errors[0].kind, detail: formatMessages(errors) };
    else if (difference) subject.fault = { kind: 'different output', detail: difference };
  });
  return subjects.map(({ fault, java, kotlin }) => fault && { ...fault, java, kotlin });
}

async function runEach(
  subjects: readonly Subject[],
  language: 'java' | 'kotlin',
  accept: (subject: Subject, result: CaseResult) => void,
): Promise<void> {
  const cases = subjects.map((subject) => ({
    files: { [`${subject.name}.${language === 'java' ? 'java' : 'kt'}`]: subject[language] ?? '' },
    mainClass: `fuzz.${subject.name}`,
  }));
  const results = await runCases(cases, BATCH_OPTIONS);
  subjects.forEach((subject, index) => results[index] && accept(subject, results[index]));
}

/** If the converter throws, it converts each method by itself to find the cause. */
function convertAll(subjects: readonly Subject[], convert: Converter): void {
  try {
    const { files } = convert({
      sources: subjects.map(({ name, java }) => new SourceFile(`${name}.java`, java)),
      context: [new SourceFile('Log.java', LOG_SOURCE)],
    });
    subjects.forEach((subject, index) => acceptConversion(subject, files[index]));
  } catch (error) {
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    for (const subject of subjects) {
      if (subjects.length > 1) convertAll([subject], convert);
      else subject.fault = { kind: 'converter crash', detail };
    }
  }
}

function acceptConversion(subject: Subject, file: FileResult | undefined): void {
  if (file?.status === 'converted') {
    subject.kotlin = file.kotlin;
    return;
  }
  const errors = file?.status === 'failed' ? file.errors : [];
  const detail = errors.map(({ line, column, message }) => `${line}:${column}: ${message}`);
  subject.fault = { kind: 'left as Java', detail: detail.join('\n') };
}

export function describeDifference(...runs: (MainRun | undefined)[]): string | undefined {
  const [java = [], kotlin = []] = runs.map((run) =>
    `${run?.stdout}${run?.failure ? `(${run.failure})` : '(end)'}`.split('\n'),
  );
  const index = java.findIndex((text, at) => text !== kotlin[at]);
  if (index < 0) return undefined;
  return `Line ${index + 1} of the output\n  Java:   ${java[index]}\n  Kotlin: ${kotlin[index]}`;
}
