import { joinDeclaration } from '../../src/rules/join-declaration.js';
import { ruleTester } from './tester.js';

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
t.ignores(
  'effects that would change places',
  'fun next() = readln()\nclass A { val a: String; val b: String = next(); init { a = next() } }',
);
t.ignores(
  'a check that comes first',
  'class A(n: Int) { val a: Int; init { require(n > 0); a = 1 / n } }',
);
t.ignores(
  'a value that needs a later property',
  'class A { val a: Int; val b: Int = 1; init { a = b } }',
);
