import { builders, printer } from 'prettier/doc';
import { expect, it } from 'vitest';
import * as ours from '../../../src/kotlin/printer/doc.js';

const TEXTS = ['', ' ', 'a', 'word', 'a longer text ', '日本語', 'é\u0301'];

/** The same seed gives the same document, in either algebra. */
function randomDoc(b: typeof ours, seed: number): ours.Doc {
  const below = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const text = () => TEXTS[below(TEXTS.length)];
  const make = (depth: number): ours.Doc => {
    const inner = () => make(depth - 1);
    const several = () => Array.from({ length: 1 + below(4) }, inner);
    const leaves = [text, text, text, text, () => b.line, () => b.softline];
    const branches = [
      several,
      several,
      () => b.group(several()),
      () => b.group(several(), { shouldBreak: below(4) === 0 }),
      () => b.indent(several()),
      () => b.align('\t ', several()),
      () => b.fill(b.join(b.line, several())),
      () => b.ifBreak(text(), text()),
      () => [text(), b.lineSuffix(' // note')],
      () => [b.hardline, b.literalline, b.markAsRoot(b.literalline), b.breakParent][below(4)],
    ];
    const choices = depth > 0 ? [...branches, ...leaves.slice(2)] : leaves;
    return choices[below(choices.length)]();
  };
  return [make(4), make(4), make(4)];
}

it('lays random documents out as Prettier does', () => {
  for (let seed = 1; seed <= 1500; seed++) {
    const [lineWidth, useTabs] = [10 + (seed % 40), seed % 5 === 0];
    const theirs = randomDoc(builders as never, seed * 7919) as builders.Doc;
    const options = { printWidth: lineWidth, tabWidth: 4, useTabs };
    const text = ours.render(randomDoc(ours, seed * 7919), { indent: 4, lineWidth, useTabs });
    expect(text, `seed ${seed}`).toBe(printer.printDocToString(theirs, options).formatted);
  }
});
