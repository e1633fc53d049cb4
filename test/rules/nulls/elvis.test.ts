import { elvis } from '../../../src/rules/nulls/elvis.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(elvis);
const FIND = 'fun find(): String? = null\n';

t.fixes(
  'either way round',
  'fun f(s: String?) = if (s == null) "" else s',
  'fun f(s: String?) = s ?: ""',
);
t.fixes(
  'a mutable property',
  'class A(var s: String?) { fun f() = if (s != null) s!! else "" }',
  'class A(var s: String?) { fun f() = s ?: "" }',
);
t.fixes(
  'a member that is never null',
  'fun f(s: String?) = if (s != null) s.length else 0',
  'fun f(s: String?) = s?.length ?: 0',
);
t.fixes(
  'a guard above a return',
  'fun f(s: String?): String { if (s != null) return s; return "" }',
  'fun f(s: String?): String { return s ?: "" }',
);
t.fixes(
  'an exit after a declaration, whose type becomes non-null',
  `${FIND}fun f() { val s: String? = find(); if (s == null) { throw Error() }; println(s) }`,
  `${FIND}fun f() { val s: String = find() ?: throw Error(); println(s) }`,
);
t.fixes(
  'a default after a declaration',
  `${FIND}fun f() { var s: String? = find(); if (s == null) s = ""; println(s) }`,
  `${FIND}fun f() { var s: String = find() ?: ""; println(s) }`,
);
t.suggests(
  'a call that would run once',
  'fun f(g: Iterator<String?>) = if (g.next() != null) g.next() else ""',
  'fun f(g: Iterator<String?>) = g.next() ?: ""',
);
t.ignores(
  'a member that may be null',
  'class A(val s: String?)\nfun f(a: A?) = if (a != null) a.s else ""',
);
t.ignores(
  'an exit that uses the variable',
  `${FIND}fun f(): String? { val s = find(); if (s == null) return s; println(s); return "" }`,
);
t.ignores(
  'a variable that becomes null again',
  `${FIND}fun f() { var s: String? = find(); if (s == null) return; s.length; s = find() }`,
);
