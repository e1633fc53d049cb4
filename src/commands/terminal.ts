// Results go to stdout; progress, notes and the summary go to stderr.
import { Chalk, type ChalkInstance, chalkStderr } from 'chalk';
import { printable } from '../report/diagnostics.js';

export const stderrColours: ChalkInstance = process.env.NO_COLOR
  ? new Chalk({ level: 0 })
  : chalkStderr;

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 100;
let lastProgress = 0;
let isProgressShown = false;

export function tell(message: string): void {
  clearProgress();
  // GitHub Actions obeys a line that begins with `::`, and a file name in a message can hold one.
  process.stderr.write(`${message.replace(/^([^\S\n]*)::/gm, '$1\ufffd::')}\n`);
}

export function warn(message: string): void {
  tell(`${stderrColours.yellow('warning:')} ${printable(message)}`);
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress(stage: string, done: number, total: number): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  const now = performance.now();
  if (done > 0 && now - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = now;
  isProgressShown = true;
  process.stderr.write(`${CLEAR_LINE}${stage}${total > 1 ? ` ${done}/${total}` : ''}…`);
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}
