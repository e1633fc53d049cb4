import { describe } from 'vitest';
import { operatorSyntax } from '../../../src/rules/expressions/operator-syntax.js';
import { ruleTester } from '../tester.js';

describe('operator-syntax', () => {
  const rule = ruleTester(operatorSyntax);

  rule.fixes(
    'uses ==',
    'fun f(a: String, b: String?) { println(!a.equals(b)) }',
    'fun f(a: String, b: String?) { println(a != b) }',
  );

  rule.fixes(
    'puts a literal last',
    'fun f(a: String?) { println("x".equals(a)) }',
    'fun f(a: String?) { println(a == "x") }',
  );

  rule.fixes(
    'indexes',
    'fun f(m: MutableMap<Int, Int>, l: List<Int>) { m.put(1, l.get(0)) }',
    'fun f(m: MutableMap<Int, Int>, l: List<Int>) { m[1] = l[0] }',
  );

  rule.fixes(
    'uses in',
    'fun f(m: Map<Int, Int>) { println(!m.containsKey(1)) }',
    'fun f(m: Map<Int, Int>) { println(1 !in m) }',
  );

  rule.fixes(
    'compares',
    'fun f(a: String, b: String) { println(a.compareTo(b) <= 0) }',
    'fun f(a: String, b: String) { println(a <= b) }',
  );

  rule.fixes(
    'tests a range',
    'fun f(i: Int, n: Int) { println(i < 0 || i >= n) }',
    'fun f(i: Int, n: Int) { println(i !in 0 until n) }',
  );

  rule.fixes(
    'shortens an update',
    `
    fun f() {
        var n = 1
        n = n * 2
    }`,
    `
    fun f() {
        var n = 1
        n *= 2
    }`,
  );

  rule.fixes(
    'drops an if of two literals',
    'fun f(n: Int) = if (n > 0) false else true',
    'fun f(n: Int) = n <= 0',
  );

  rule.ignores(
    'leaves floating-point equals',
    'fun f(a: Double, b: Double) = a.equals(b) || a.compareTo(b) < 0',
  );

  rule.ignores('leaves equals of unrelated types', 'fun f(a: String, b: Int) = a.equals(b)');

  rule.ignores(
    'leaves an overload of equals',
    `
    class A { fun equals(other: A) = true }
    fun f(a: A, b: A) = a.equals(b)`,
  );

  rule.ignores('leaves a put whose result is used', 'fun f(m: MutableMap<Int, Int>) = m.put(1, 2)');

  rule.ignores(
    'leaves a get that is no operator',
    `
    class A { fun get(i: Int) = i }
    fun f(a: A) = a.get(1)`,
  );

  rule.lint.ignores('leaves a hand-written contains', 'fun f(l: List<Int>) = l.contains(1)');

  rule.fixes(
    'puts a constant last',
    'fun f(s: String?, n: Int) = null == s || -1 != n',
    'fun f(s: String?, n: Int) = s == null || n != -1',
  );

  rule.fixes(
    'joins a condition with a branch',
    'fun f(n: Int, b: Boolean) = if (n > 0) false else b',
    'fun f(n: Int, b: Boolean) = n <= 0 && b',
  );
});
