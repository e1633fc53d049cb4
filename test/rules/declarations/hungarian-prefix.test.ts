import { describe } from 'vitest';
import { hungarianPrefix } from '../../../src/rules/declarations/hungarian-prefix.js';
import { ruleTester } from '../tester.js';

describe('hungarian-prefix', () => {
  const t = ruleTester(hungarianPrefix);

  t.fixes(
    'a field that a parameter would shadow',
    `
    class Tag(private var mText: String) { fun rename(text: String) { mText = text } }`,
    `
    class Tag(private var text: String) { fun rename(text: String) { this.text = text } }`,
  );

  t.ignores(
    'a clash, a keyword and a public property',
    `
    class Tag {
        private val mText = ""
        private val text = ""
        private val mObject = ""
        val mSize = 0
    }`,
  );
});
