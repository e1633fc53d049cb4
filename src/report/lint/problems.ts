import type { LintResult } from '../../lint/result.js';
import type { Severity } from '../../project/config.js';

/** A finding, or a file that could not be linted, for the formats that have one list for both. */
export interface Problem {
  readonly rule: string;
  readonly severity: Severity;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly message: string;
}

export function problemsOf({ errors, findings }: LintResult): Problem[] {
  return [
    ...errors.map((error): Problem => ({ ...error, rule: 'unreadable', severity: 'error' })),
    ...findings,
  ];
}
