// What `ktify report` shows. It is also the JSON format.
import type { LintFinding } from '../../lint/result.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import type { ConversionSummary, FileReport } from '../conversion.js';

export interface LanguageSize {
  readonly files: number;
  /** Lines that are not blank. */
  readonly lines: number;
}

export interface JavaFileReport extends FileReport {
  readonly java: string;
  readonly lines: number;
  /** How many other Java files declare a class that this one names. */
  readonly javaDependencies: number;
}

export interface MigrationReport {
  /** The git ref that limits `files` and `findings`; the sizes are always of everything. */
  readonly since?: string;
  readonly java: LanguageSize;
  readonly kotlin: LanguageSize;
  readonly summary: ConversionSummary;
  readonly files: readonly JavaFileReport[];
  /** The paths of the files that convert with nothing to review, the best start first. */
  readonly ready: readonly string[];
  readonly findings: readonly LintFinding[];
  readonly warnings: readonly Diagnostic[];
}

/** A whole number, which is 0 or 100 only when that is exact. */
export function percentJava({ java, kotlin }: MigrationReport): number {
  if (java.lines === 0 || kotlin.lines === 0) return java.lines === 0 ? 0 : 100;
  return Math.min(99, Math.max(1, Math.round((100 * java.lines) / (java.lines + kotlin.lines))));
}

export interface ReviewPlace extends Diagnostic {
  readonly label: 'error' | 'note' | 'suggestion';
}

export function placesToReview({ errors, notes, suggestions }: FileReport): ReviewPlace[] {
  const places: ReviewPlace[] = [
    ...errors.map((each) => ({ ...each, label: 'error' as const })),
    ...notes.map((each) => ({ ...each, label: 'note' as const })),
    ...suggestions.map((each) => ({
      ...each,
      label: 'suggestion' as const,
      message: `${each.message} [${each.rule}]`,
    })),
  ];
  return places.sort((a, b) => a.line - b.line);
}

export function describePlace({ message, advice }: Diagnostic): string {
  return advice ? `${message.replace(/(?<![.\]])$/, '.')} ${advice}` : message;
}

/** A finding's fix as the lines of a diff. */
export function fixLines({ changes }: LintFinding): string[] {
  return changes.flatMap(({ removed, added }) => [
    ...removed.map((line) => `-${line}`),
    ...added.map((line) => `+${line}`),
  ]);
}
