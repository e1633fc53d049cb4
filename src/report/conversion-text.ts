// What `ktify convert` says about a run.
import { basename } from 'node:path';
import type { ChalkInstance } from 'chalk';
import type { Diagnostic } from '../text/diagnostic.js';
import type { ConversionReport } from './conversion.js';
import { count, formatDiagnostic, printable } from './diagnostics.js';

const MAX_REMARKS = 20;
const MAX_IDIOMS_NAMED = 3;
const MAX_NAMED = 10;

/** Warnings and notes. A long list is cut, to keep the errors and summary in view. */
export function formatRemarks(
  { files, warnings }: ConversionReport,
  chalk: ChalkInstance,
): string[] {
  const brief = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, sourceLine: undefined });
  const notes = files
    .flatMap((file) => file.notes)
    .map((each) => formatDiagnostic(brief(each), 'note', chalk));
  const cut = (lines: string[], noun: string): string[] =>
    lines.length <= MAX_REMARKS
      ? lines
      : [
          ...lines.slice(0, MAX_REMARKS),
          `… and ${count(lines.length - MAX_REMARKS, `more ${noun}`)}; --format json lists all.`,
        ];
  return [
    ...cut(
      // The summary names the missing packages, all in one place.
      warnings
        .filter(({ missingPackage }) => !missingPackage)
        .map((each) => formatDiagnostic(brief(each), 'warning', chalk)),
      'warning',
    ),
    ...cut(notes, 'note'),
  ];
}

export function formatErrors({ files }: ConversionReport, chalk: ChalkInstance): string[] {
  return files
    .flatMap(({ errors }) => errors)
    .map((each) => formatDiagnostic(each, 'error', chalk));
}

export function formatSummary(report: ConversionReport, chalk: ChalkInstance): string[] {
  const { summary, files } = report;
  const { converted, kept, failed, notes, suggestions, changedSignatures } = summary;
  const idioms = Object.entries(summary.idioms);
  const applied = idioms.reduce((sum, [, times]) => sum + times, 0);
  const named = idioms.slice(0, MAX_IDIOMS_NAMED).map(([rule, times]) => `${rule} ${times}`);
  if (idioms.length > MAX_IDIOMS_NAMED) named.push('…');
  const lines = [
    `${chalk.bold(`Converted ${count(converted, 'file')}`)}: ${count(applied, 'idiom')} applied` +
      `${applied > 0 ? ` (${named.join(', ')})` : ''}, ${summary.notNullAssertions} !! left.`,
  ];
  if (kept > 0) lines.push(`Left as it is, with no class to convert: ${count(kept, 'file')}.`);
  if (changedSignatures > 0) {
    lines.push(
      `${count(changedSignatures, 'public signature')} changed; --keep-api prevents that.`,
    );
  }
  const assumable = files.flatMap((file) => file.suggestions).filter((each) => each.assumes).length;
  const gains = Object.entries(summary.assumptionGains).map(([name, times]) => `${name} ${times}`);
  const assumed = [
    summary.avoidableAssertions > 0 && `remove about ${summary.avoidableAssertions} !!`,
    assumable > 0 && `improve ${count(assumable, 'place')} (${gains.join(', ')})`,
  ].filter(Boolean);
  const offers = [
    assumed.length > 0 && `--assume all would ${assumed.join(' and ')}`,
    suggestions > assumable &&
      `--unsafe would improve ${count(suggestions - assumable, assumable > 0 ? 'other' : 'place')}`,
  ].filter(Boolean);
  if (offers.length > 0) lines.push(`${offers.join('; ')}.`);
  lines.push(...describeGuesses(report));
  const open = [
    failed > 0 && chalk.red(`${count(failed, 'file')} left as Java`),
    notes > 0 && count(notes, 'note'),
  ].filter(Boolean);
  if (open.length > 0) lines.push(`Needs a look: ${open.join(', ')}.`);
  return lines;
}

function describeGuesses({ files, warnings }: ConversionReport): string[] {
  const packages = warnings.flatMap(({ missingPackage }) => missingPackage ?? []).sort();
  const guessed = files
    .filter(({ guesses }) => guesses.length > 0)
    .sort((a, b) => b.guesses.length - a.guesses.length)
    .map(({ file }) => basename(file));
  const some = (names: readonly string[]): string =>
    printable(names.slice(0, MAX_NAMED).join(', ')) +
    (names.length > MAX_NAMED
      ? ` and ${names.length - MAX_NAMED} more (--format json lists all)`
      : '');
  const lines = [
    guessed.length > 0 &&
      `Types were guessed in ${count(guessed.length, 'file')}, which may not compile: ${some(guessed)}.`,
    packages.length > 0 && `Not found: ${some(packages)}.`,
  ].filter((line) => line !== false);
  const cure = 'Build the project once and convert again, or name its jars with --classpath.';
  return lines.length > 0 ? [...lines, cure] : [];
}
