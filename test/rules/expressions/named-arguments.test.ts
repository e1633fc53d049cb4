import { describe } from 'vitest';
import { namedArguments } from '../../../src/rules/expressions/named-arguments/rule.js';
import { ruleTester } from '../tester.js';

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
    'leaves a name that an override cannot take',
    `
    interface A { fun g(n: Int, deep: Boolean) }
    class B(val deep: Boolean) : A { override fun g(n: Int, recursive: Boolean) { println(deep) } }
    fun f(a: A) = a.g(1, true)`,
  );

  rule.lint.ignores(
    'wants two flags in hand-written code',
    `
    fun g(text: String?, bold: Boolean, wrap: Boolean) {}
    fun f(b: Boolean) { g("a", b, false) }`,
  );

  rule.fixes(
    'gives the parameter of an override its inherited name',
    `class A { override fun equals(obj: Any?): Boolean = obj is A }`,
    `class A { override fun equals(other: Any?): Boolean = other is A }`,
  );

  rule.fixes(
    'frees that name from a cast copy',
    `class A(val n: Int) { override fun equals(obj: Any?): Boolean { val other = obj as A; return n == other.n } }`,
    `class A(val n: Int) { override fun equals(other: Any?): Boolean { other as A; return n == other.n } }`,
  );
});
