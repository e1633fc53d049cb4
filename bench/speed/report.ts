import type { Measurement } from './measure.js';

const cell = (value: number, digits: number, unit: string): string =>
  (Number.isNaN(value) ? '-' : `${value.toFixed(digits)} ${unit}`).padStart(14);

export function printMeasurements(...measurements: readonly Measurement[]): void {
  for (const { label, seconds, cpuSeconds, megabytes } of measurements) {
    const cells = [cell(seconds, 2, 's'), cell(cpuSeconds, 2, 's CPU'), cell(megabytes, 0, 'MB')];
    console.log(`  ${label.padEnd(40)}${cells.join('')}`);
  }
}

/** A figure past its limit makes the exit status 1. */
export function printTarget(subject: string, value: number, limit: number): void {
  const isMissed = value > limit;
  const verdict = Number.isNaN(value) ? 'needs GNU time' : isMissed ? 'MISSED' : 'met';
  console.log(`  ${subject}: ${Number(value.toFixed(2))} (at most ${limit}: ${verdict})`);
  if (isMissed) process.exitCode = 1;
}
