import { describe } from 'vitest';
import { rangeLoop } from '../../../src/rules/control-flow/range-loop/rule.js';
import { ruleTester } from '../tester.js';

describe('range-loop', () => {
  const rule = ruleTester(rangeLoop);

  rule.fixes(
    'uses indices',
    'fun f(xs: IntArray) { for (i in 0 until xs.size) xs[i] = i }',
    'fun f(xs: IntArray) { for (i in xs.indices) xs[i] = i }',
  );

  rule.fixes(
    'takes the elements',
    'fun f(names: List<String>) { for (i in 0 until names.size) println(names[i]) }',
    'fun f(names: List<String>) { for (name in names) println(name) }',
  );

  rule.fixes(
    'uses withIndex',
    `
    fun f(s: String) {
        for (i in 0 until s.length) {
            val c = s[i]
            println("$i$c")
        }
    }`,
    'fun f(s: String) { for ((i, c) in s.withIndex()) { println("$i$c") } }',
  );

  rule.fixes(
    'repeats',
    'fun f(n: Int) { for (i in 0 until n) println() }',
    'fun f(n: Int) { repeat(n) { println() } }',
  );

  rule.fixes(
    'counts down in steps',
    `
    fun f(n: Int) {
        var i = n
        while (i >= 0) {
            println(i)
            i -= 2
        }
    }`,
    'fun f(n: Int) { for (i in n downTo 0 step 2) { println(i) } }',
  );

  rule.fixes(
    'replaces an iterator',
    `
    fun f(xs: Set<Int>) {
        val i = xs.iterator()
        while (i.hasNext()) {
            val x = i.next()
            println(x)
        }
    }`,
    'fun f(xs: Set<Int>) { for (x in xs) { println(x) } }',
  );

  rule.ignores(
    'leaves a counter that is read later',
    `
    fun f(n: Int): Int {
        var i = 0
        while (i < n) i++
        return i
    }`,
  );

  rule.ignores(
    'leaves a bound that changes',
    `
    fun f(xs: MutableList<Int>) {
        var i = 0
        while (i < xs.size) {
            xs.removeAt(i)
            i++
        }
    }`,
  );

  rule.ignores(
    'leaves a continue that skips the step',
    `
    fun f(n: Int) {
        var i = 0
        while (i < n) {
            if (readln() == "") continue
            i++
        }
    }`,
  );

  rule.ignores(
    'leaves elements that change before they are read',
    `
    fun f(a: IntArray, b: IntArray) {
        for (i in a.indices) {
            b[0] = 1
            println(a[i])
        }
    }`,
  );

  rule.ignores(
    'leaves a repeat that breaks',
    'fun f(n: Int) { for (i in 0 until n) if (readln() == "") break }',
  );

  rule.fixes(
    'turns a long forEach into a loop',
    'fun f(xs: List<Int>) { xs.forEach { x -> if (x > 0) println(x) } }',
    'fun f(xs: List<Int>) { for (x in xs) { if (x > 0) println(x) } }',
  );

  rule.fixes(
    'takes a limit that is declared after the counter',
    `
    fun f() {
        var i = 0
        val size = readln().length
        while (i < size) {
            if (i == 3) { i++; continue }
            println(i)
            i++
        }
    }`,
    `
    fun f() {
        for (i in readln().indices) {
            if (i == 3) { continue }
            println(i)
        }
    }`,
  );

  rule.ignores(
    'a counted loop that returns through a finally block',
    'fun f(done: Boolean) { try { for (i in 0 until 2) { if (done) return } } finally { println() } }',
  );
});
