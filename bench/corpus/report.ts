import { join, relative } from 'node:path';
import { writeFile } from '../jvm/files.js';
import { type CompilerMessage, formatMessages } from '../jvm/messages.js';
import type { Regression, TestComparison } from './comparison.js';
import type { Trial } from './trial.js';

const KINDS_SHOWN = 12;
const FRAMES_SHOWN = 5;
const MESSAGE_LENGTH = 600;
const FRAMEWORK_FRAME = /^\s*at (org\.junit|org\.opentest4j|RunTests|java\.base\/jdk\.internal)/;

export function hasPassed({ errors, leftAsJava, tests, incompatibilities }: Trial): boolean {
  const failures = tests?.regressions.filter(({ excuse }) => !excuse) ?? [];
  return [errors, leftAsJava, failures, incompatibilities ?? []].every(({ length }) => !length);
}

/** Writes the full lists to the trial's folder, and returns the summary. */
export function report(trial: Trial, showsWarnings: boolean): string {
  const { folder, converted, leftAsJava, errors, warnings, tests, incompatibilities } = trial;
  const pathOf = (name: string): string => relative('.', join(folder, name));
  writeFile(pathOf('errors.txt'), listMessages(errors));
  writeFile(pathOf('warnings.txt'), listMessages(warnings));
  writeFile(pathOf('failures.txt'), listRegressions(tests?.regressions ?? []));

  const lines = [`${converted} of ${converted + leftAsJava.length} files converted`];
  if (leftAsJava.length > 0)
    lines.push(`${leftAsJava.length} left as Java: ${pathOf('ktify.log')}`);
  lines.push(describeSize([trial]));
  const brokenFiles = new Set(errors.flatMap(({ place }) => place?.file ?? [])).size;
  if (errors.length === 0) lines.push('no compile errors');
  else lines.push(`${errors.length} errors in ${brokenFiles} files: ${pathOf('errors.txt')}`);
  lines.push(...countKinds(errors.map(({ kind }) => kind)));
  if (showsWarnings) {
    lines.push(`${warnings.length} warnings: ${pathOf('warnings.txt')}`);
    lines.push(...countKinds(warnings.map(({ kind }) => kind)));
  }
  if (incompatibilities) {
    lines.push(`${incompatibilities.length} binary incompatibilities: ${pathOf('japicmp.txt')}`);
    lines.push(...countKinds(incompatibilities));
  }
  if (tests) lines.push(...describeTests(tests, pathOf('failures.txt')));
  lines.push([...trial.seconds].map(([stage, time]) => `${stage} ${time.toFixed(0)} s`).join(', '));
  return [`${trial.name}: ${hasPassed(trial) ? 'passed' : 'FAILED'}`, ...lines].join('\n  ');
}

export function describeSize(trials: readonly Trial[]): string {
  const sum = (count: (trial: Trial) => number): number =>
    trials.reduce((total, trial) => total + count(trial), 0);
  const java = sum((trial) => trial.java.codeLines);
  const kotlin = sum((trial) => trial.kotlin.codeLines);
  const assertions = sum((trial) => trial.kotlin.notNullAssertions);
  const share = ((100 * kotlin) / java).toFixed(1);
  const density = ((1000 * assertions) / kotlin).toFixed(1);
  return `code lines: ${java} Java, ${kotlin} Kotlin (${share}%); ${assertions} !! (${density} per 1,000)`;
}

function describeTests(tests: TestComparison, path: string): string[] {
  const { javaRan, javaPassed, kotlinPassed, regressions } = tests;
  const lines = [
    `tests: ${javaPassed} of ${javaRan} pass on Java, ${kotlinPassed} of those on Kotlin`,
  ];
  const excused = regressions.filter(({ excuse }) => excuse).length;
  if (regressions.length > 0) {
    lines.push(`${regressions.length - excused} fail, ${excused} more are excused: ${path}`);
  }
  return lines;
}

/** The largest group first. */
function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

function countKinds(kinds: readonly string[]): string[] {
  const groups = groupBy(kinds, (kind) => kind);
  const lines = groups.map(([kind, { length }]) => `${String(length).padStart(6)} ${kind}`);
  if (lines.length <= KINDS_SHOWN) return lines;
  return [...lines.slice(0, KINDS_SHOWN), `       and ${lines.length - KINDS_SHOWN} more kinds`];
}

function listMessages(messages: readonly CompilerMessage[]): string {
  return groupBy(messages, ({ kind }) => kind)
    .map(([kind, group]) => `## ${kind} (${group.length})\n${formatMessages(group)}\n`)
    .join('\n');
}

/** Tests that fail in the same way at the same place share one entry. */
function listRegressions(regressions: readonly Regression[]): string {
  const causeOf = ({ trace, excuse }: Regression): string =>
    excuse ? `Excused: ${excuse}` : (/^\s+at .*/m.exec(shorten(trace))?.[0] ?? trace);
  return groupBy(regressions, causeOf)
    .map(([cause, group]) => {
      const names = groupBy(group, ({ name }) => name).map(([name, { length }]) =>
        length > 1 ? `${name} (${length} times)` : name,
      );
      const detail = group[0]?.excuse ? cause : shorten(group[0]?.trace ?? '');
      return `## ${names.join('\n## ')}\n${detail}\n`;
    })
    .join('\n');
}

/** The message and the top frames, for the exception and each of its causes. */
function shorten(trace: string): string {
  return trace
    .split(/^(?=Caused by: )/m)
    .map((section) => {
      const [message = '', ...frames] = section.trimEnd().split(/\n(?=\s+at )/);
      const own = frames.filter((frame) => !FRAMEWORK_FRAME.test(frame));
      return [message.slice(0, MESSAGE_LENGTH), ...own.slice(0, FRAMES_SHOWN)].join('\n');
    })
    .join('\n');
}
