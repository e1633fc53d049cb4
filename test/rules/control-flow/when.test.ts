import { when } from '../../../src/rules/control-flow/when.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(when);
const ENUM = 'enum class E { A, B, C }\n';

t.fixes(
  'type tests',
  'fun f(x: Any) { if (x is Int) { println(1) } else if (x is String) { println(2) } else { println(3) } }',
  'fun f(x: Any) { when (x) { is Int -> println(1); is String -> println(2); else -> println(3) } }',
);
t.fixes(
  'stays exhaustive over an enum',
  `${ENUM}fun f(e: E?) { if (e == E.A) println(1) else if (e === E.B) println(2) else if (e == null) println(3) }`,
  `${ENUM}fun f(e: E?) { when (e) { E.A -> println(1); E.B -> println(2); null -> println(3); else -> {} } }`,
);
t.fixes(
  'a run of guards',
  'fun f(n: Int): Int { if (n == 1) return 5; if (n == 2) return 6; if (n == 3) return 7; return 0 }',
  'fun f(n: Int): Int { when (n) { 1 -> return 5; 2 -> return 6; 3 -> return 7; else -> return 0 } }',
);
t.fixes(
  'keeps each call of a subject with effects',
  'fun f() = if (readln() == "a") 1 else if (readln() == "b") 2 else 3',
  'fun f() = when { readln() == "a" -> 1; readln() == "b" -> 2; else -> 3 }',
);
t.fixes(
  'an else that no entry reaches',
  `${ENUM}fun f(e: E) = when (e) { E.A, E.B -> 1; E.C -> 2; else -> 3 }`,
  `${ENUM}fun f(e: E) = when (e) { E.A, E.B -> 1; E.C -> 2 }`,
);
t.ignores(
  'an else that null reaches',
  `${ENUM}fun f(e: E?) = when (e) { E.A, E.B, E.C -> 1; else -> 3 }`,
);
t.ignores('two branches', 'fun f(n: Int) = if (n == 1) 1 else 2');
t.lint.ignores('a chain with no subject', 'fun f(n: Int) = if (n < 0) -1 else if (n > 0) 1 else 0');

t.fixes(
  'declares a subject that only the branches use',
  "fun f(text: String): Int { val c = text.first(); return when (c) { 'a' -> 0; else -> c.code } }",
  "fun f(text: String): Int { return when (val c = text.first()) { 'a' -> 0; else -> c.code } }",
);
