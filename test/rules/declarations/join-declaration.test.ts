import { joinDeclaration } from '../../../src/rules/declarations/join-declaration/rule.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(joinDeclaration);

t.fixes(
  'moves the declaration down',
  'fun f() { var n: Int; println(); n = 1; println(n) }',
  'fun f() { println(); var n: Int = 1; println(n) }',
);
t.fixes(
  'into the only block that uses it',
  'fun f() { var n: Int = 0; for (i in 1..2) { n = i; println(n) } }',
  'fun f() { for (i in 1..2) { var n: Int = i; println(n) } }',
);
t.fixes(
  'keeps what the assignment proved',
  'fun f() { var s: String? = null; s = "a"; println(s.length) }',
  'fun f() { var s: String = "a"; println(s.length) }',
);
t.fixes(
  'properties assigned in another order',
  'class A(n: Int) { val a: Int; val b: Int; init { b = n; a = n + 1 } }',
  'class A(n: Int) { val a: Int = n + 1; val b: Int = n }',
);
t.ignores(
  'a value carried round a loop',
  'fun f() { var n: Int = 0; for (i in 1..2) { n = n + i; println(n) } }',
);
t.ignores(
  'a smart cast that would be lost',
  'fun f() { var s: String?; s = "a"; println(s.length); s = null }',
);
t.fixes(
  'keeps effects in their order',
  'fun next() = readln()\nclass A { val a: String; val b: String = next(); init { a = next() } }',
  'fun next() = readln()\nclass A { val b: String = next(); val a: String = next() }',
);
t.fixes(
  'keeps a check first',
  'class A(n: Int) { val a: Int; init { require(n > 0); a = 1 / n } }',
  'class A(n: Int) { init { require(n > 0) }; val a: Int = 1 / n }',
);
t.fixes(
  'keeps a value after the property that it needs',
  'class A { val a: Int; val b: Int = 1; init { a = b } }',
  'class A { val b: Int = 1; val a: Int = b }',
);
t.fixes(
  'a copy of a parameter with its first assignment',
  'fun f(s: String?): Int { var s = s; if (s == null) return 0; s = "$s."; return s.length }',
  'fun f(s: String?): Int { if (s == null) return 0; var s: String = "$s."; return s.length }',
);
t.ignores(
  'a copy of a parameter that a loop assigns',
  'fun f(n: Int): Int { var n = n; println(n); while (n > 9) n = n / 2; return n }',
);

t.fixes(
  'a parameter that is adjusted once',
  'fun f(n: Int): Int { var n: Int = n; if (n < 0) n = 0; return n * 2 }',
  'fun f(n: Int): Int { var n: Int = if (n < 0) 0 else n; return n * 2 }',
);
