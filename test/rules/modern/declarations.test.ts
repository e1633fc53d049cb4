import { describe } from 'vitest';
import { builder } from '../../../src/rules/modern/builder/rule.js';
import { functionType } from '../../../src/rules/modern/function-type.js';
import { propertyDelegate } from '../../../src/rules/modern/property-delegate.js';
import { reified } from '../../../src/rules/modern/reified.js';
import { sealed } from '../../../src/rules/modern/sealed.js';
import { ruleTester } from '../tester.js';

describe('function-type', () => {
  const t = ruleTester(functionType);
  t.fixes(
    'follows a value from a parameter to a property',
    `class A { private var action: Runnable? = null
      fun on(action: Runnable) { this.action = action }
      fun fire() { action?.run() } }
    fun f(a: A) = a.on(Runnable { println() })`,
    `class A { private var action: (() -> Unit)? = null
      fun on(action: () -> Unit) { this.action = action }
      fun fire() { action?.invoke() } }
    fun f(a: A) = a.on({ println() })`,
  );
  t.ignores(
    'a value whose identity may matter',
    `val all = HashSet<Any>()
    private fun on(action: Runnable) { all.add(action) }
    fun f() = on { println() }`,
  );
  t.ignores(
    'a value that an object implements',
    'private fun on(action: Runnable) { action.run() }\nfun f() = on(Thread())',
  );
});

describe('builder', () => {
  const t = ruleTester(builder);
  const product = `class P(val n: Int) { class Builder { private var n: Int = 0
    fun n(n: Int): Builder = apply { this.n = n }
    fun build(): P = P(n) } }\n`;
  t.ignores(
    'a builder that is stored',
    `${product}fun f(): P { val b = P.Builder(); b.n(1); return b.build() }`,
  );
  t.ignores('a value that is set twice', `${product}fun f() = P.Builder().n(1).n(2).build()`);
  t.fixes(
    'a wither',
    'data class P(val x: Int, val y: Int) { fun withY(y: Int) = P(x, y) }',
    'data class P(val x: Int, val y: Int) { fun withY(y: Int) = copy(y = y) }',
  );
});

describe('sealed', () => {
  const t = ruleTester(sealed);
  const shapes = 'interface S\nclass A : S\nclass B : S\n';
  const test = 'fun f(s: S) = when (s) { is A -> 1; is B -> 2; else -> 0 }';
  t.fixes('a hierarchy that code tells apart', shapes + test, `sealed ${shapes}${test}`);
  t.ignores('one with an anonymous member', `${shapes}val c = object : S {}\n${test}`);
  t.ignores(
    'one that a when covers in part',
    `${shapes}${test}\nfun g(s: S) { when (s) { is A -> println() } }`,
  );
});

describe('reified', () => {
  const t = ruleTester(reified);
  const name = 'private fun <T : Any> name(type: Class<T>): String = type.name\n';
  t.ignores('a class that is a value', `${name}fun f(c: Class<String>) = name(c)`);
  t.ignores('a primitive class', `${name}fun f() = name(Int::class.java)`);
});

describe('property-delegate', () => {
  const t = ruleTester(propertyDelegate);
  const imports = 'import kotlin.properties.Delegates\n';
  t.fixes(
    'a veto',
    `${imports}class A { var n: Int = 1\nset(value) { if (value > 0) field = value } }`,
    `${imports}class A { var n: Int by Delegates.vetoable(1) { _, _, value -> value > 0 } }`,
  );
  t.assumes(
    'fail-fast',
    'a number that is set late',
    `${imports}class A { private var n: Int? = null\nfun start() { n = 1 }\nfun f() = n!! + n!! }`,
    `${imports}class A { private var n: Int by Delegates.notNull()\nfun start() { n = 1 }\nfun f() = n + n }`,
  );
});
