import { redundantNotNull } from '../../src/rules/redundant-not-null.js';
import { ruleTester } from './tester.js';

const t = ruleTester(redundantNotNull);

t.fixes('on a non-null type', 'fun f(s: String) = s!!.length', 'fun f(s: String) = s.length');
t.fixes('a needless safe call', 'fun f(s: String) = s?.length', 'fun f(s: String) = s.length');
t.fixes('a needless default', 'fun f(s: String) = s ?: ""', 'fun f(s: String) = s');
t.fixes(
  'drops an assertion that stands alone',
  'fun f(s: String) { s!!; println(s) }',
  'fun f(s: String) { println(s) }',
);
t.fixes(
  'narrows a local that is never null',
  'fun f(): Int { val s: String? = "a"; return s!!.length }',
  'fun f(): Int { val s: String = "a"; return s.length }',
);
t.fixes(
  'a bounded type parameter',
  'fun <T : Any> f(t: T) = t!!.hashCode()',
  'fun <T : Any> f(t: T) = t.hashCode()',
);
t.ignores('an unbounded type parameter', 'fun <T> f(t: T) = t!!.hashCode()');
t.ignores('an unknown type', 'fun f() = mystery()!!.length');
t.ignores('an alias of a nullable type', 'typealias Text = String?\nfun f(s: Text) = s!!.length');
t.ignores(
  'a local that is later set to null',
  'fun f(c: Boolean): Int { var s: String? = "a"; if (c) s = null; return s!!.length }',
);
t.lint.suggests(
  'a defensive default on a property',
  'class A(val s: String) { fun f() = s ?: "" }',
  'class A(val s: String) { fun f() = s }',
);
t.lint.suggests(
  'a defensive default on a call that Java may implement',
  'interface A { fun s(): String }\nfun f(a: A) = a.s() ?: ""',
  'interface A { fun s(): String }\nfun f(a: A) = a.s()',
);
