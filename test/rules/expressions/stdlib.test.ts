import { describe } from 'vitest';
import { stdlib } from '../../../src/rules/expressions/stdlib/rule.js';
import { ruleTester } from '../tester.js';

describe('stdlib', () => {
  const rule = ruleTester(stdlib);

  rule.fixes(
    'uses maxOf and println',
    'fun f(a: Int) { System.out.println(Math.max(a, 1)) }',
    'fun f(a: Int) { println(maxOf(a, 1)) }',
  );

  rule.fixes(
    'tests emptiness',
    'fun f(l: List<Int>, s: String) = l.size == 0 && !s.isEmpty()',
    'fun f(l: List<Int>, s: String) = l.isEmpty() && s.isNotEmpty()',
  );

  rule.fixes(
    'uses isNullOrEmpty',
    'fun f(s: String?) = s == null || s.length == 0',
    'fun f(s: String?) = s.isNullOrEmpty()',
  );

  rule.fixes('parses', 'fun f(s: String) = Integer.parseInt(s)', 'fun f(s: String) = s.toInt()');

  rule.fixes(
    'uses listOf where a read-only list will do',
    'fun f(): List<Int> = java.util.Arrays.asList(1, 2)',
    'fun f(): List<Int> = listOf(1, 2)',
  );

  rule.fixes(
    'formats',
    'fun f(n: Int) = String.format("%02d", n)',
    'fun f(n: Int) = "%02d".format(n)',
  );

  rule.fixes(
    'uses entries',
    `
    enum class E { A }
    fun f() { for (e in E.values()) println(e) }`,
    `
    enum class E { A }
    fun f() { for (e in E.entries) println(e) }`,
  );

  rule.suggests(
    'offers use',
    `
    fun f() {
        val r = java.io.StringReader("")
        try { r.read() } finally { r.close() }
    }`,
    'fun f() { java.io.StringReader("").use { r -> r.read() } }',
  );

  rule.ignores('leaves a parse that may get null', 'fun f(s: String?) = Integer.parseInt(s)');

  rule.ignores(
    'leaves a list that must be mutable',
    'fun f(): MutableList<Int> = java.util.Arrays.asList(1, 2)',
  );

  rule.ignores(
    'leaves the printing of characters',
    'fun f(cs: CharArray) = System.out.println(cs)',
  );

  rule.ignores(
    'leaves a name that a member hides',
    `
    class A {
        fun abs(n: Int): Int = Math.abs(n)
    }`,
  );

  rule.ignores(
    'leaves the size of a class of the project',
    `
    class A(val size: Int)
    fun f(a: A) = a.size == 0`,
  );

  rule.fixes(
    'reads a safe call as isNullOrEmpty',
    'fun f(s: String?) = s?.isEmpty() == false',
    'fun f(s: String?) = !s.isNullOrEmpty()',
  );

  rule.fixes(
    'sorts by a key',
    'fun f(l: MutableList<String>) = l.sortWith { a: String, b: String -> b.length.compareTo(a.length) }',
    'fun f(l: MutableList<String>) = l.sortByDescending { b: String -> b.length }',
  );

  rule.ignores(
    'leaves a comparison of different keys',
    'fun f(l: MutableList<String>) = l.sortWith { a: String, b: String -> a.length.compareTo(b.hashCode()) }',
  );

  rule.ignores(
    'leaves a name that an import hides',
    'import a.println\nfun f() = System.out.println(1)',
  );
});
