import { liftOut } from '../../../src/rules/control-flow/lift-out/rule.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(liftOut);

t.fixes(
  'returns',
  'fun f(c: Boolean): Int { if (c) { return 1 } else { return 2 } }',
  'fun f(c: Boolean): Int { return if (c) 1 else 2 }',
);
t.fixes(
  'assignments, beside a branch that throws',
  'fun f(i: Int) { var s: String; when (i) { 1 -> s = "a"; 2 -> s = "b"; else -> throw Error() } }',
  'fun f(i: Int) { var s: String; s = when (i) { 1 -> "a"; 2 -> "b"; else -> throw Error() } }',
);
t.fixes(
  'a default that one branch overrides',
  'fun f(c: Boolean) { var n: Int = 0; if (c) n = 1; println(n) }',
  'fun f(c: Boolean) { var n: Int = if (c) 1 else 0; println(n) }',
);
t.fixes(
  'true or false',
  'fun f(n: Int): Boolean { if (n == 0) return false; return true }',
  'fun f(n: Int): Boolean { return n != 0 }',
);
t.fixes(
  'a Boolean guard',
  'fun f(n: Int): Boolean { if (n == 0) return false; return n < 9 }',
  'fun f(n: Int): Boolean { return n != 0 && n < 9 }',
);
t.fixes(
  'keeps the comments of the branches',
  `fun f(c: Boolean): Int {
       // which
       if (c) {
           // one
           return 1
       } else {
           return 2 // two
       }
   }`,
  `fun f(c: Boolean): Int {
       // which
       return if (c) {
           // one
           1
       } else {
           2 // two
       }
   }`,
);
t.ignores(
  'no else',
  'fun f(i: Int) { var n = i; println(); if (i > 0) n = 1 else if (i < 0) n = 2 }',
);
t.ignores(
  'different targets',
  'fun f(c: Boolean) { var a = 0; var b = 0; if (c) a = 1 else b = 2 }',
);
t.ignores(
  'a finally that reads the target',
  'fun f() { var n = 0; try { n = 1 } catch (e: Error) { n = 2 } finally { println(n) } }',
);
t.ignores(
  'another return inside',
  'fun f(a: Boolean, b: Boolean): Int { if (a) { if (b) return 0; println(); return 1 } else return 2 }',
);
t.lint.ignores(
  'the last of a run of guards',
  'fun f(a: Int, b: Int): Boolean { if (a == 0) return false; if (b == 0) return false; return true }',
);
t.ignores(
  'branches that give two variables their values',
  'fun f(c: Boolean) { val a: Int; val b: Int; if (c) { a = 1; b = 2 } else { a = 3; b = 4 } }',
);
t.fixes(
  'a default that a chain overrides',
  'fun f(i: Int) { var s: String? = null; if (i < 0) s = "-" else if (i > 0) s = "+"; println(s) }',
  'fun f(i: Int) { var s: String? = if (i < 0) "-" else if (i > 0) "+" else null; println(s) }',
);

t.fixes(
  'takes the exit after a when as its else',
  'fun f(n: Int): String { when (n) { 1 -> return "a"; 2 -> return "b" }; throw Exception() }',
  'fun f(n: Int): String { return when (n) { 1 -> "a"; 2 -> "b"; else -> throw Exception() } }',
);
