import type { Severity } from '../project/config.js';
import type { Assumption } from '../rules/engine/assumptions.js';
import type { Diagnostic } from '../text/diagnostic.js';

/** Lines and columns count from 1, columns in UTF-16 units. The end is the place just after. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Replacement extends Span {
  readonly text: string;
}

/** Whole lines, before and after a fix. */
export interface LineChange {
  readonly file: string;
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

export interface LintFinding extends Span {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fix: 'safe' | 'unsafe' | null;
  /** Why the fix is not safe. */
  readonly reason?: string;
  /** The assumptions under which it is. */
  readonly assumes?: readonly Assumption[];
  readonly sourceLine: string;
  /** The fix, exactly. Empty when there is none. */
  readonly replacements: readonly Replacement[];
  /** The same fix, to show. */
  readonly changes: readonly LineChange[];
}

export interface FixedFile {
  readonly file: string;
  /** With `\n` line ends. */
  readonly text: string;
}

export interface LintResult {
  /** The files that were read. */
  readonly files: readonly string[];
  /** After fixing, what is left, at its place in the fixed text. */
  readonly findings: readonly LintFinding[];
  /** One for each file that could not be read, parsed or written. */
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  readonly fixed: readonly FixedFile[];
  /** How often each rule's fix was applied. */
  readonly fixCounts: Readonly<Record<string, number>>;
  /** How many findings the baseline hides. */
  readonly baselined: number;
}
