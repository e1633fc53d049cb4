import { redundantNotNull } from '../../../src/rules/nulls/redundant-not-null/rule.js';
import { ruleTester } from '../tester.js';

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

t.fixes(
  'drops a test that the type settles',
  'fun f(text: String, n: Int) = text != null && n > 0',
  'fun f(text: String, n: Int) = n > 0',
);
t.fixes(
  'drops a guard that cannot fire',
  `fun f(text: String): Int {
    if (text == null) return 0
    return text.length
}`,
  `fun f(text: String): Int {
    return text.length
}`,
);
t.ignores(
  'keeps the test of a lateinit property',
  `class A {
    lateinit var text: String
    fun f(n: Int) = text != null && n > 0
}`,
);
t.fixes(
  'keeps the test of an element, and says that it is meant',
  'fun f(names: Array<String>) = names[0] == null',
  '@Suppress("SENSELESS_COMPARISON")\nfun f(names: Array<String>) = names[0] == null',
);

const VALIDATOR = 'fun notNull(value: Any?) { if (value == null) throw Exception() }\n';
t.fixes(
  'drops a validator that has nothing to reject',
  `${VALIDATOR}fun f(text: String) { notNull(text); println(text) }`,
  `${VALIDATOR}fun f(text: String) { println(text) }`,
);
t.ignores(
  'keeps a validator of a nullable value',
  `${VALIDATOR}fun f(text: String?) { notNull(text); println(text) }`,
);
t.ignores(
  'keeps a validator that checks more',
  `fun notEmpty(value: String?) { if (value == null || value == "") throw Exception() }
fun f(text: String) { notEmpty(text); println(text) }`,
);
