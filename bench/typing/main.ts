import { parseArgs } from 'node:util';
import { compareWithJavac, type Disagreement, type Tally } from './compare.js';
import { findSubject } from './subjects.js';

const REQUIRED_AGREEMENT = 99.5;
const MAX_TEXT = 110;

function agreement({ compared, disagreements }: Tally): number {
  return compared === 0 ? 100 : (100 * (compared - disagreements.length)) / compared;
}

function printDisagreements(all: readonly Disagreement[], limit: number): void {
  for (const kind of new Set(all.map((each) => each.kind))) {
    const ofKind = all.filter((each) => each.kind === kind);
    console.log(`    ${kind}: ${ofKind.length}`);
    const distinct = new Map(ofKind.map((each) => [`${each.ours} ${each.javac}`, each]));
    for (const { place, text, ours, javac } of [...distinct.values()].slice(0, limit)) {
      console.log(`      ${place}  ${text.slice(0, MAX_TEXT)}`);
      console.log(`        ours ${ours || 'none'}, javac ${javac || 'none'}`);
    }
  }
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { examples: { type: 'string', default: '3' } },
});

for (const name of positionals.length > 0 ? positionals : ['cli']) {
  const subject = await findSubject(name);
  const { tallies, errors, unmatched, lines, attributionSeconds } = compareWithJavac(subject);
  console.log(
    `${name}: ${subject.files.length} files, ${lines} lines, attributed in ` +
      `${attributionSeconds.toFixed(2)} s of CPU; ${unmatched} expressions have no tree in javac`,
  );
  for (const error of errors) console.log(`  error: ${error}`);
  for (const tally of tallies) {
    const { aspect, compared, disagreements } = tally;
    const percent = (Math.floor(agreement(tally) * 1000) / 1000).toFixed(3);
    console.log(`  ${aspect}: ${percent}% agree (${disagreements.length} of ${compared} differ)`);
    printDisagreements(disagreements, Number(values.examples));
  }
  const isBelow = tallies.some((tally) => agreement(tally) < REQUIRED_AGREEMENT);
  if (isBelow || errors.length > 0) process.exitCode = 1;
}
