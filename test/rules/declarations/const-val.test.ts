import { describe } from 'vitest';
import { constVal } from '../../../src/rules/declarations/const-val.js';
import { ruleTester } from '../tester.js';

describe('const-val', () => {
  const t = ruleTester(constVal);

  t.fixes(
    'constants that depend on each other',
    `
    val PREFIX = "app"
    class Keys { companion object { @JvmField val NAME: String = PREFIX + ".name" } }`,
    `
    const val PREFIX = "app"
    class Keys { companion object { const val NAME: String = PREFIX + ".name" } }`,
  );

  t.suggests(
    'a constant in an object whose initialization has effects',
    `
    object Theme { val NAME = "dark"; init { println("loaded") } }`,
    `
    object Theme { const val NAME = "dark"; init { println("loaded") } }`,
  );

  t.ignores(
    'what is no constant, or is not static',
    `
    class Sizes { val SMALL = 1 }
    object Other { val TEXT = "a".repeat(2); val NONE: String? = null; var COUNT = 1; val BAD = 1 / 0 }`,
  );

  t.lint.ignores(
    'a value that is not named like a constant',
    `
    object Defaults { val timeout = 30 }`,
  );
});
