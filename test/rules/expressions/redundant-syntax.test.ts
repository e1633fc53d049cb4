import { describe } from 'vitest';
import { redundantSyntax } from '../../../src/rules/expressions/redundant-syntax/rule.js';
import { ruleTester } from '../tester.js';

describe('redundant-syntax', () => {
  const rule = ruleTester(redundantSyntax);

  rule.fixes(
    'moves type arguments to an empty collection',
    'fun f() { val l: MutableList<Int> = mutableListOf() }',
    'fun f() { val l = mutableListOf<Int>() }',
  );

  rule.fixes(
    'drops an inferable type',
    'fun f(s: String) { val n: Int = s.length + 1 }',
    'fun f(s: String) { val n = s.length + 1 }',
  );

  rule.fixes(
    'drops type arguments that the result gives',
    'fun f(): List<Int> = ArrayList<Int>()',
    'fun f(): List<Int> = ArrayList()',
  );

  rule.fixes(
    'drops this',
    'class A(var n: Int) { fun f(m: Int) { this.n = m } }',
    'class A(var n: Int) { fun f(m: Int) { n = m } }',
  );

  rule.fixes(
    'drops public, Unit and a last return',
    'class A { public fun f(): Unit { println(); return } }',
    'class A { fun f() { println() } }',
  );

  rule.fixes(
    'drops a cast and a conversion',
    'fun f(s: String, n: Int) = (s as String).take(n.toInt())',
    'fun f(s: String, n: Int) = s.take(n)',
  );

  rule.fixes(
    'drops the braces of a guard',
    `
    fun f(n: Int) {
        if (n < 0) { return }
        println()
    }`,
    `
    fun f(n: Int) {
        if (n < 0) return
        println()
    }`,
  );

  rule.ignores(
    'leaves a type that converts a literal',
    `
    fun f() {
        val n: Long = 1 + 2
        val b: Byte = 1
    }`,
  );

  rule.ignores(
    'leaves a wider type',
    `
    fun f() {
        var s: String? = ""
        val o: Any = ""
    }`,
  );

  rule.ignores('leaves a type that inference needs', 'fun f() { val l: List<Int> = emptyList() }');

  rule.ignores(
    'leaves this before a shadowed name',
    'class A(var n: Int) { fun f(n: Int) { this.n = n } }',
  );

  rule.ignores(
    'leaves this in the lambda of another receiver',
    'class A(val n: Int) { fun f(b: A) = with(b) { this.n } }',
  );

  rule.lint.ignores('leaves an explicit API', 'public class A { public fun f(): Unit {} }');

  rule.ignores(
    'leaves a reified type argument',
    'fun f(xs: List<Any>): List<CharSequence> = xs.filterIsInstance<CharSequence>()',
  );

  rule.ignores(
    'leaves the type of a var that copies a smart cast value',
    'fun f(a: String?) { if (a != null) { var b: String = a } }',
  );

  rule.ignores(
    'leaves a projected type that two values share',
    'fun f(a: Comparator<in String>?, b: Comparator<in String>) { val c: Comparator<in String> = a ?: b }',
  );

  rule.fixes(
    'braces around a short loop body',
    'fun f(xs: List<Int>) { for (x in xs) { println(x) } }',
    'fun f(xs: List<Int>) { for (x in xs) println(x) }',
  );
  rule.ignores(
    'braces around a test in a loop',
    'fun f(xs: List<Int>) { for (x in xs) { if (x > 0) println(x) } }',
  );
  rule.fixes(
    'braces between else and if',
    'fun f(n: Int) { if (n > 0) { println(1); println(2) } else { if (n < 0) { println(3); println(4) } } }',
    'fun f(n: Int) { if (n > 0) { println(1); println(2) } else if (n < 0) { println(3); println(4) } }',
  );

  rule.fixes(
    'else after an exit',
    'fun f(n: Int) { if (n < 0) { return } else { println(1); println(2) } }',
    'fun f(n: Int) { if (n < 0) return; println(1); println(2) }',
  );
  rule.fixes(
    'an exit in else, as a guard',
    'fun f(n: Int) { if (n > 0) { println(1); println(2) } else { return }; println(3) }',
    'fun f(n: Int) { if (n <= 0) return; println(1); println(2); println(3) }',
  );
  rule.ignores(
    'a branch whose local would hide a later name',
    'val x = 0\nfun f(n: Int) { if (n < 0) { return } else { val x = n; println(x) }; println(x) }',
  );

  rule.fixes(
    'braces with a remark on the first',
    'fun f(n: Int) {\n    if (n < 0) { // too small\n        return\n    }\n    println(n)\n}',
    'fun f(n: Int) {\n    if (n < 0) return // too small\n    println(n)\n}',
  );

  rule.fixes(
    'an if that holds only another',
    'fun f(a: Boolean, b: Boolean) { if (a) { if (b) println() } }',
    'fun f(a: Boolean, b: Boolean) { if (a && b) println() }',
  );
});
