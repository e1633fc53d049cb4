import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { compareWithJavac } from '../../../bench/typing/compare.js';
import { findFaultySlots } from '../../../bench/typing/slots.js';
import { describeWithJdk } from '../../support/jvm.js';
import { attribute } from './harness.js';

const HARD = fileURLToPath(new URL('Hard.java', import.meta.url));

describeWithJdk('typing against javac', () => {
  test('every expression of Hard.java agrees', { timeout: 120_000 }, () => {
    const { tallies, errors } = compareWithJavac({
      files: [HARD],
      classpath: [],
      javacOptions: [],
    });
    expect(errors).toEqual([]);
    expect(tallies[0]!.compared).toBeGreaterThan(500);
    expect(tallies.flatMap(({ disagreements }) => disagreements)).toEqual([]);
  });
});

test('every slot of Hard.java is filled, whichever import is missing', () => {
  const text = readFileSync(HARD, 'utf8');
  for (const line of text.match(/^import .*$/gm)!) {
    const [unit] = attribute(text.replace(line, '')).program.units;
    expect(findFaultySlots(unit!, false), line).toEqual([]);
  }
});
