// What `ktify convert` says about a run.
import type { ChalkInstance } from 'chalk';
import type { Diagnostic } from '../text/diagnostic.js';
import type { ConversionReport } from './conversion.js';
import { count, formatDiagnostic } from './diagnostics.js';

const MAX_REMARKS = 20;
const MAX_IDIOMS_NAMED = 3;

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
      warnings.map((each) => formatDiagnostic(brief(each), 'warning', chalk)),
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

export function formatSummary(
  { summary, files }: ConversionReport,
  chalk: ChalkInstance,
): string[] {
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
  const offers = [
    assumable > 0 &&
      `--assume all would improve ${count(assumable, 'place')} (${gains.join(', ')})`,
    suggestions > assumable &&
      `--unsafe would improve ${count(suggestions - assumable, assumable > 0 ? 'other' : 'place')}`,
  ].filter(Boolean);
  if (offers.length > 0) lines.push(`${offers.join('; ')}.`);
  const open = [
    failed > 0 && chalk.red(`${count(failed, 'file')} left as Java`),
    notes > 0 && count(notes, 'note'),
  ].filter(Boolean);
  if (open.length > 0) lines.push(`Needs a look: ${open.join(', ')}.`);
  return lines;
}
