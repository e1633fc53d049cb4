// Damages real Kotlin, and checks that the linter gives findings or one positioned error.
import { join } from 'node:path';
import { lintSources } from '../../src/lint/lint-sources.js';
import { readInput } from '../../src/project/input.js';
import { SourceFile } from '../../src/text/source-file.js';
import { Random } from '../fuzz/random.js';
import { listFiles, REPOSITORY, writeFile } from '../jvm/files.js';
import { type KotlinLibrary, sourcesOf } from './libraries.js';

export interface FuzzOptions {
  readonly seed: number;
  readonly rounds: number;
}

const MAX_LENGTH = 12_000;
const WORD = /\/\*[^]*?\*\/|\/\/.*|\w+|\s+|[^]/g;
const STRAYS =
  '( ) { } [ ] < > " """ ${ \' ` \\ /* */ @ :: ?. ?: !! -> . , ; = $$ \n \0 \ud800'.split(' ');

export async function fuzzLinter(
  libraries: readonly KotlinLibrary[],
  { seed, rounds }: FuzzOptions,
): Promise<boolean> {
  const originals: SourceFile[] = [];
  for (const library of libraries) {
    const paths = listFiles(await sourcesOf(library), /\.kt$/);
    const sources = paths.map((path) => readInput(path).source);
    originals.push(...sources.filter(({ text }) => text.length <= MAX_LENGTH));
  }
  let [parsed, faults, slowest] = [0, 0, 0];
  for (let round = 0; round < rounds; round++) {
    const random = new Random(seed, round);
    const text = mutate(random.pick(originals).text, random);
    const start = performance.now();
    const { isParsed, fault } = judge(text);
    slowest = Math.max(slowest, performance.now() - start);
    if (isParsed) parsed++;
    if (fault === undefined) continue;
    faults++;
    console.log(
      `${writeFile(join(REPOSITORY, `.cache/lint-fuzz/${seed}-${round}.kt`), text)}: ${fault}`,
    );
  }
  console.log(
    `${rounds} mutations: ${parsed} parse, ${faults} cause a fault. The slowest took ${Math.round(slowest)} ms.`,
  );
  return faults === 0;
}

function mutate(text: string, random: Random): string {
  const words: string[] = text.match(WORD) ?? [''];
  const anywhere = (): number => random.below(words.length);
  random.times(1, 3, () => {
    const from = anywhere();
    const inserted = random.choose<string[]>(
      [2, () => []],
      [2, () => [random.pick(STRAYS)]],
      [1, () => [random.pick(['/* c */', '// c\n'])]],
      [3, () => words.slice(from, from + 1 + random.below(6))],
    );
    words.splice(anywhere(), random.below(3), ...inserted);
  });
  return (random.chance(5) ? words.slice(0, anywhere()) : words).join('');
}

function judge(text: string): { isParsed: boolean; fault?: string } {
  try {
    const source = new SourceFile('Mutant.kt', text);
    const { errors, warnings } = lintSources([source], { fix: true, unsafe: true });
    const fault = [...errors, ...warnings].find(({ message }) => message.startsWith('Internal'));
    return { isParsed: errors.length === 0, fault: fault && `${fault.line}: ${fault.message}` };
  } catch (error) {
    return { isParsed: false, fault: String(error) };
  }
}
