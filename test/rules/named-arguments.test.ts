import { describe } from 'vitest';
import { namedArguments } from '../../src/rules/named-arguments.js';
import { ruleTester } from './tester.js';

describe('named-arguments', () => {
  const rule = ruleTester(namedArguments);

  rule.fixes(
    'names literals',
    `
    fun g(text: String?, bold: Boolean, wrap: Boolean) {}
    fun f() { g(null, true, false) }`,
    `
    fun g(text: String?, bold: Boolean, wrap: Boolean) {}
    fun f() { g(text = null, bold = true, wrap = false) }`,
  );

  rule.ignores(
    'leaves a lone argument',
    `
    fun g(on: Boolean) {}
    fun f() { g(true) }`,
  );

  rule.ignores(
    'leaves a call with varargs',
    `
    fun g(flag: Boolean, vararg xs: Int) {}
    fun f() { g(true, 1) }`,
  );

  rule.ignores(
    'leaves a name that an override changes',
    `
    interface A { fun g(n: Int, deep: Boolean) }
    class B : A { override fun g(n: Int, recursive: Boolean) {} }
    fun f(a: A) = a.g(1, true)`,
  );

  rule.lint.ignores(
    'wants two flags in hand-written code',
    `
    fun g(text: String?, bold: Boolean, wrap: Boolean) {}
    fun f(b: Boolean) { g("a", b, false) }`,
  );
});
