import { parseKotlin } from '../../../src/kotlin/parser/parse.js';
import { SourceFile } from '../../../src/text/source-file.js';

export function parse(text: string) {
  return parseKotlin(new SourceFile('Test.kt', text));
}

/** Takes the indentation of the test file off a template literal. */
export function lines(text: string) {
  const all = text.replace(/^\n/, '').trimEnd().split('\n');
  const margin = Math.min(...all.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return all.map((line) => line.slice(margin)).join('\n');
}

/** Integers below `limit`, the same for the same seed. */
export function seeded(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % limit;
  };
}
