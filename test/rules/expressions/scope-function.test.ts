import { describe } from 'vitest';
import { scopeFunction } from '../../../src/rules/expressions/scope-function/rule.js';
import { ruleTester } from '../tester.js';

describe('scope-function', () => {
  const rule = ruleTester(scopeFunction);

  rule.fixes(
    'returns this with apply',
    `
    class B {
        fun go(): B {
            println()
            return this
        }
    }`,
    'class B { fun go(): B = apply { println() } }',
  );

  rule.fixes(
    'sets up a new object',
    `
    class B { var a = 0; var b = 0; fun go() {} }
    fun f(a: Int): B {
        val x = B()
        x.a = a
        x.b = 2
        x.go()
        return x
    }`,
    `
    class B { var a = 0; var b = 0; fun go() {} }
    fun f(a: Int): B {
        val x = B().apply {
            this.a = a
            b = 2
            go()
        }
        return x
    }`,
  );

  rule.ignores(
    'leaves a name that would be captured',
    `
    class B { var a = 0; var b = 0; fun go() {} }
    val b = 5
    fun f(): B {
        val x = B()
        x.a = b
        x.b = 2
        x.go()
        return x
    }`,
  );

  rule.ignores(
    'leaves an early return',
    `
    class B {
        fun go(n: Int): B {
            if (n < 0) return B()
            return this
        }
    }`,
  );

  rule.fixes(
    'returns the value of use',
    'fun f(r: java.io.Reader): Int { r.use { return it.read() } }',
    'fun f(r: java.io.Reader): Int { return r.use { it.read() } }',
  );

  const BOX = 'class Box { var size = 0; fun fill(n: Int) {} }\n';
  rule.fixes(
    'an object that is set up only to be returned',
    `${BOX}fun f(): Box { val box = Box(); box.size = 1; return box }`,
    `${BOX}fun f(): Box { val box = Box().apply { size = 1 }; return box }`,
  );
  rule.fixes(
    'also, where the arguments need the outer receiver',
    `${BOX}class A(val size: Int) { fun f(): Box { val box = Box(); box.fill(size); return box } }`,
    `${BOX}class A(val size: Int) { fun f(): Box { val box = Box().also { it.fill(size) }; return box } }`,
  );
  rule.fixes(
    'with, for a long run on a parameter',
    `${BOX}fun f(box: Box) { box.fill(1); box.fill(2); box.fill(3); box.fill(4); box.size = 5 }`,
    `${BOX}fun f(box: Box) { with(box) { fill(1); fill(2); fill(3); fill(4); size = 5 } }`,
  );
  rule.ignores('a short run on a parameter', `${BOX}fun f(box: Box) { box.fill(1); box.fill(2) }`);

  rule.fixes(
    'the value of a synchronized block',
    'fun f(lock: Any) { val n: Int; synchronized(lock) { println(); n = 1 }; println(n) }',
    'fun f(lock: Any) { val n: Int = synchronized(lock) { println(); 1 }; println(n) }',
  );
});
