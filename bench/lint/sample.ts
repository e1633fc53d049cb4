// Prints a seeded sample of findings, for a reader to judge whether a maintainer would accept each.
import { createHash } from 'node:crypto';
import { Chalk } from 'chalk';
import { type LintFinding, runLint } from '../../src/commands/lint/lint.js';
import { displayPath } from '../../src/project/files.js';
import { formatFinding, isBareAssertion } from '../../src/report/lint/text.js';
import { type KotlinLibrary, sourcesOf } from './libraries.js';

const SAMPLE_SIZE = 100;

export interface SampleOptions {
  readonly seed: string;
  readonly fixable?: boolean;
}

export async function printSample(
  libraries: readonly KotlinLibrary[],
  { seed, fixable }: SampleOptions,
): Promise<void> {
  const findings: LintFinding[] = [];
  for (const library of libraries)
    findings.push(...(await runLint([displayPath(await sourcesOf(library))])).result.findings);
  const rank = ({ file, line, column, rule }: LintFinding): string =>
    createHash('sha1').update(`${seed} ${file} ${line} ${column} ${rule}`).digest('hex');
  const sample = findings
    .filter(({ fix }) => !fixable || fix !== null)
    .filter((finding) => !isBareAssertion(finding))
    .toSorted((a, b) => rank(a).localeCompare(rank(b)))
    .slice(0, SAMPLE_SIZE)
    .sort((a, b) => a.rule.localeCompare(b.rule));
  sample.forEach((finding, index) =>
    console.log(`${index + 1}. ${formatFinding(finding, new Chalk({ level: 0 }))}\n`),
  );

  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  console.log(`${findings.length} findings in all:`);
  for (const [rule, count] of [...counts].sort((a, b) => b[1] - a[1]))
    console.log(`  ${count} ${rule}`);
}
