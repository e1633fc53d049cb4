import { describe } from 'vitest';
import { coroutinePitfall } from '../../../src/rules/pitfalls/coroutine-pitfall.js';
import { dataClassPitfall } from '../../../src/rules/pitfalls/data-class-pitfall.js';
import { equalsPitfall } from '../../../src/rules/pitfalls/equals-pitfall.js';
import { identityPitfall } from '../../../src/rules/pitfalls/identity-pitfall.js';
import { initOrder } from '../../../src/rules/pitfalls/init-order.js';
import { lateinitMisuse } from '../../../src/rules/pitfalls/lateinit-misuse.js';
import { lazyMisuse } from '../../../src/rules/pitfalls/lazy-misuse.js';
import { mutatingOperator } from '../../../src/rules/pitfalls/mutating-operator.js';
import { rangeOffByOne } from '../../../src/rules/pitfalls/range-off-by-one.js';
import { recursiveAccessor } from '../../../src/rules/pitfalls/recursive-accessor.js';
import { unthrownException } from '../../../src/rules/pitfalls/unthrown-exception.js';
import { ruleTester } from '../tester.js';

describe('lateinit-misuse', () => {
  const t = ruleTester(lateinitMisuse);
  const assigned = (modifiers: string) => `class A { ${modifiers} var a: String; init { a = "" } }`;
  t.fixes('assigned in init', assigned('private lateinit'), assigned('private'));
  t.suggests('a field that a framework may use', assigned('@Inject lateinit'), assigned('@Inject'));
  t.ignores(
    'assigned on one path',
    'class A(b: Boolean) { lateinit var a: String; init { if (b) a = "" } }',
  );
  t.suggests(
    'compared with null',
    'class A { lateinit var a: String; fun f() = a == null }',
    'class A { lateinit var a: String; fun f() = !::a.isInitialized }',
  );
  t.reports(
    'compared from outside',
    'class A { lateinit var a: String }\nfun f(x: A) = x.a != null',
  );
  t.ignores(
    'a nullable receiver',
    'class A { lateinit var a: String }\nfun f(x: A?) = x?.a != null',
  );
});

describe('lazy-misuse', () => {
  const t = ruleTester(lazyMisuse);
  t.suggests(
    'a Lazy in a string',
    'val a = lazy { f() }\nval b = "$a"',
    'val a by lazy { f() }\nval b = "$a"',
  );
  t.ignores(
    'a Lazy that is used as one',
    'private val a = lazy { f() }\nval b = a.isInitialized()',
  );
  t.ignores('a Lazy that is declared as one', 'val a: Lazy<Int> = lazy { f() }');
  t.fixes('a constant', 'val a by lazy { "a" }', 'val a = "a"');
  t.ignores('a template', 'val a by lazy { "a$b" }');
  t.suggests(
    'no lock in an object',
    'object A { val a by lazy(LazyThreadSafetyMode.NONE) { f() } }',
    'object A { val a by lazy { f() } }',
  );
  t.ignores('no lock in a class', 'class A { val a by lazy(LazyThreadSafetyMode.NONE) { f() } }');
});

describe('data-class-pitfall', () => {
  const t = ruleTester(dataClassPitfall);
  t.reports('an array', 'data class A(val a: Array<String>)', /by identity/);
  t.ignores(
    'an array with equals',
    'data class A(val a: IntArray) { override fun equals(other: Any?) = false }',
  );
  t.reports('state in the body', 'data class A(val a: Int) { var b = 0 }', /`copy` drops `b`/);
  t.ignores(
    'derived values and caches',
    'data class A(val a: Int) { val b = a * 2; private var hash = 0 }',
  );
});

describe('equals-pitfall', () => {
  const t = ruleTester(equalsPitfall);
  const equals = 'override fun equals(other: Any?) = other is A';
  t.reports('an overload', 'class A { fun equals(other: A) = true }', /overrides nothing/);
  t.reports('no hashCode', `class A : Runnable { ${equals} }`, /no `hashCode`/);
  t.ignores(
    'both, and an overload',
    `class A { ${equals}; override fun hashCode() = 1; fun equals(other: A) = true }`,
  );
  t.ignores('a superclass that may have hashCode', `class A : Base() { ${equals} }`);
});

describe('mutating-operator', () => {
  const t = ruleTester(mutatingOperator);
  const plus = (body: string) =>
    `class A(var n: Int, val xs: MutableList<Int>) { operator fun plus(x: Int): A { ${body} } }`;
  t.reports('an assignment', plus('this.n += x; return this'), /plusAssign/);
  t.reports('an addition to a list', plus('xs.add(x); return this'));
  t.ignores('a change to a copy', plus('return A(n, xs).apply { n += x }'));
  t.ignores('a change to a local', plus('var m = n; m += x; return A(m, xs)'));
});

describe('recursive-accessor', () => {
  const t = ruleTester(recursiveAccessor);
  t.suggests(
    'a getter',
    'class A { val a = 1; get() = this.a + 1 }',
    'class A { val a = 1; get() = field + 1 }',
  );
  t.reports('no field to use', 'class A { val a: Int get() = a }');
  t.ignores('another object', 'class A(val up: A) { val depth: Int get() = up.depth + 1 }');
  t.ignores(
    'a setter that reads',
    'class A { var a = 1; set(value) { println(a); field = value } }',
  );
});

describe('init-order', () => {
  const t = ruleTester(initOrder);
  t.reports(
    'through two calls',
    'class A { init { f() }; val a = listOf(1); fun f() = g(); fun g() = a.size }',
    /reads `a`/,
  );
  t.reports(
    'through a getter',
    'class A { val b = c; val a = listOf(1); val c get() = a }',
    /reads `a`/,
  );
  t.ignores('the right order', 'class A { val a = listOf(1); init { f() }; fun f() = a.size }');
  t.ignores(
    'a later call',
    'class A { val b by lazy { f() }; val a = listOf(1); fun f() = a.size }',
  );
  t.reports(
    'an open function',
    'open class A { init { f() }; open fun f() {} }',
    /can be overridden/,
  );
  t.ignores('a final function', 'open class A { init { f() }; fun f() {} }');
});

describe('range-off-by-one', () => {
  const t = ruleTester(rangeOffByOne);
  const loop = (range: string, body: string) =>
    `fun f(s: String, t: String) { for (i in ${range}) ${body} }`;
  t.suggests('a later start', loop('1..s.length', 'g(s[i])'), loop('1 until s.length', 'g(s[i])'));
  t.suggests(
    'a lambda',
    'fun f(a: IntArray) = (0..a.size).map { a[it] }',
    'fun f(a: IntArray) = (a.indices).map { a[it] }',
  );
  t.ignores('another sequence', loop('0..s.length', 'g(t[i])'));
  t.ignores('an offset', loop('1..s.length', 'g(s[i - 1])'));
  t.ignores('a guard', loop('0..s.length', 'if (i < s.length) g(s[i])'));
});

describe('identity-pitfall', () => {
  const t = ruleTester(identityPitfall);

  t.suggests('boxes', 'fun f(a: Int?, b: Int?) = a !== b', 'fun f(a: Int?, b: Int?) = a != b');
  t.suggests(
    'arrays',
    'fun f(a: IntArray, b: IntArray) = a != b',
    'fun f(a: IntArray, b: IntArray) = !a.contentEquals(b)',
  );
  t.ignores('a quick test first', 'fun f(a: String, b: String) = a === b || a.equals(b, true)');
  t.ignores('a marker', 'val NONE = String(CharArray(0))\nfun f(a: String) = a === NONE');
  t.ignores('a test for null', 'fun f(a: IntArray?, b: String?) = a == null || b === null');
});

describe('unthrown-exception', () => {
  const t = ruleTester(unthrownException);
  const FULL = 'class Full : RuntimeException()\n';

  t.suggests(
    'an own class after `?:`',
    `${FULL}fun f(a: Int?) { a ?: Full() }`,
    `${FULL}fun f(a: Int?) { a ?: throw Full() }`,
  );
  t.ignores('a value', `${FULL}fun f() = Full()\nval g = { Full() }`);
  t.ignores('a test', `${FULL}@Test fun f() { Full() }`);
});

describe('coroutine-pitfall', () => {
  const t = ruleTester(coroutinePitfall);
  const code = (text: string) => `import kotlinx.coroutines.*\n${text}`;
  const catching = (handler: string) => code(`suspend fun f() { try { delay(1) } ${handler} }`);

  t.reports('GlobalScope', code('fun f() = GlobalScope.launch {}'), /GlobalScope/);
  t.ignores(
    'GlobalScope by choice',
    code('@OptIn(DelicateCoroutinesApi::class) fun f() = GlobalScope.launch {}'),
  );
  t.reports('runBlocking', code('suspend fun f() = runBlocking {}'), /blocks the thread/);
  t.ignores(
    'a sleep on another thread',
    code('suspend fun f() = withContext(Dispatchers.IO) { Thread.sleep(1) }'),
  );
  t.reports(
    'a swallowed cancellation',
    catching('catch (e: Exception) { println(e) }'),
    /swallows/,
  );
  t.ignores(
    'one that is rethrown first',
    catching('catch (e: CancellationException) { throw e } catch (e: Exception) {}'),
  );
  t.ignores('a narrow catch', catching('catch (e: java.io.IOException) {}'));
  t.reports('a sleep', 'suspend fun f() { Thread.sleep(1) }', /Use `delay`/);
});
