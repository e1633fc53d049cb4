import { describe } from 'vitest';
import { lambdaRule } from '../../../src/rules/expressions/lambda.js';
import { ruleTester } from '../tester.js';

describe('lambda', () => {
  const rule = ruleTester(lambdaRule);

  rule.fixes(
    'makes a fun interface',
    `
    interface A { fun g(n: Int): Int }
    val a = object : A {
        override fun g(n: Int): Int {
            if (n < 0) return 0
            return n
        }
    }`,
    `
    fun interface A { fun g(n: Int): Int }
    val a = A { n ->
        if (n < 0) return@A 0
        n
    }`,
  );

  rule.fixes(
    'implements a Java interface',
    'val r = object : Runnable { override fun run() { println() } }',
    'val r = Runnable { println() }',
  );

  rule.fixes(
    'moves the lambda out and uses it',
    'fun f(xs: List<Int>) = xs.map({ x -> x + 1 })',
    'fun f(xs: List<Int>) = xs.map { it + 1 }',
  );

  rule.fixes(
    'marks an unused parameter',
    'fun f(xs: List<Int>) = xs.mapIndexed { i, x -> i }',
    'fun f(xs: List<Int>) = xs.mapIndexed { i, _ -> i }',
  );

  rule.ignores(
    'leaves an object that uses itself',
    'val r = object : Runnable { override fun run() { println(this) } }',
  );

  rule.ignores(
    'leaves an object that calls itself',
    `
    interface A { fun g(n: Int): Int }
    val a = object : A { override fun g(n: Int): Int = g(n - 1) }`,
  );

  rule.ignores(
    'leaves a lambda that fills no last parameter',
    `
    fun g(h: () -> Int, n: Int = 0) {}
    fun f() = g({ 1 })`,
  );

  rule.ignores(
    'leaves a name beside an outer it',
    'fun f(xs: List<Int>) = xs.map { xs.map { x -> x + it } }',
  );

  rule.lint.ignores(
    'leaves the names of hand-written code',
    'fun f(xs: List<Int>) = xs.map { x -> x + 1 }',
  );
});
