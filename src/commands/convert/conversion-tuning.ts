// V8's defaults suit a server that runs for days. A conversion runs much code for a few seconds, and
// with the defaults the optimizing compiler takes as much processor time as the conversion itself.
import { setFlagsFromString } from 'node:v8';
import type { SourceFile } from '../../text/source-file.js';

/** In characters. A changed flag voids Node's own code cache, which a small run would not repay. */
const LARGE_INPUT = 100_000;

/** Each setting with V8's default. */
const SETTINGS: readonly (readonly [tuned: string, usual: string])[] = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  ['--always-sparkplug', '--no-always-sparkplug'],
  ['--min-semi-space-size=32', '--min-semi-space-size=0'],
  // Nearly all that reaches the old generation lives to the end, so collecting it early gains nothing.
  ['--initial-old-space-size=512', '--initial-old-space-size=0'],
  // By default a large heap may grow to four times what is alive.
  ['--heap-growing-percent=40', '--heap-growing-percent=0'],
];

/** Call it before the thread starts. Flags hold for the whole process, so the result undoes them. */
export function tuneEngineFor(sources: readonly SourceFile[]): () => void {
  const size = sources.reduce((sum, { text }) => sum + text.length, 0);
  const settings = size < LARGE_INPUT ? [] : SETTINGS;
  for (const [tuned] of settings) setFlagsFromString(tuned);
  return () => settings.forEach(([, usual]) => setFlagsFromString(usual));
}
