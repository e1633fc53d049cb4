import type { ChalkInstance } from 'chalk';
import type { Diagnostic } from '../text/diagnostic.js';

export type Severity = 'error' | 'warning' | 'note' | 'suggestion';

const COLOURS = { error: 'red', warning: 'yellow', note: 'cyan', suggestion: 'cyan' } as const;
const FRAME_WIDTH = 120;

/** `file:line:column: severity: message`, then the line with a caret, then the advice. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  severity: Severity,
  chalk: ChalkInstance,
): string {
  const { file, line, column, message, advice, sourceLine } = diagnostic;
  const place = file === '' ? '' : `${chalk.bold(printableName(`${file}:${line}:${column}:`))} `;
  const lines = [`${place}${chalk[COLOURS[severity]](`${severity}:`)} ${printable(message)}`];
  if (sourceLine?.trim()) {
    const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
    const shown = printable(sourceLine.slice(from, from + FRAME_WIDTH));
    const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
    const margin = ' '.repeat(String(line).length);
    lines.push(`  ${chalk.dim(`${line} |`)} ${shown}`);
    lines.push(`  ${chalk.dim(`${margin} |`)} ${indent}${chalk[COLOURS[severity]]('^')}`);
  }
  if (advice) lines.push(`  ${printable(advice)}`);
  return lines.join('\n');
}

/** Control characters in source text or file names must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, '\ufffd');
}

/** A line break in a file name must not begin a line of its own. */
export function printableName(name: string): string {
  return printable(name).replaceAll('\n', '\ufffd');
}

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}
