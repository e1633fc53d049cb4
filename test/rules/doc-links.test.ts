import { expect, it } from 'vitest';
import { relinkAccessors } from '../../src/rules/declarations/doc-links.js';
import { parse, print } from './tester.js';

function relinked(doc: string) {
  const files = parse(`
    open class Lamp(var watts: Int, var isLit: Boolean) { fun setWatts(text: String) {} }
    /** ${doc} */
    class Torch : Lamp(1, false)`);
  relinkAccessors(files);
  return /\/\*\* (.*) \*\//.exec(print(files))?.[1];
}

it('points the link of an accessor at its property', () => {
  expect(relinked('[getWatts], [Lamp.setLit], [the power][getWatts]')).toBe(
    '[watts], [Lamp.isLit], [the power][watts]',
  );
});

it('keeps labels, functions that remain and links to other classes', () => {
  const doc = '[getWatts][Lamp], [setWatts], [File.getWatts]';
  expect(relinked(doc)).toBe(doc);
});
