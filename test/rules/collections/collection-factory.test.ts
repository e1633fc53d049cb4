import { describe } from 'vitest';
import { collectionFactory } from '../../../src/rules/collections/collection-factory.js';
import { ruleTester } from '../tester.js';

describe('collection-factory', () => {
  const rule = ruleTester(collectionFactory);

  rule.fixes(
    'gathers additions',
    `
    fun f(): List<Int> {
        val l: MutableList<Int> = ArrayList()
        l.add(1)
        l.add(2)
        return l
    }`,
    `
    fun f(): List<Int> {
        val l: MutableList<Int> = mutableListOf(1, 2)
        return l
    }`,
  );

  rule.fixes(
    'makes what never changes read-only',
    `
    fun f() {
        val m = mutableMapOf<Int, Int>()
        m[1] = 2
        println(m[1])
    }`,
    `
    fun f() {
        val m = mapOf<Int, Int>(1 to 2)
        println(m[1])
    }`,
  );

  rule.fixes(
    'takes the additions of an init block',
    `
    class A {
        val l = mutableListOf<Int>()
        init { l.add(1) }
    }`,
    `
    class A {
        val l = mutableListOf<Int>(1)
    }`,
  );

  rule.assumes(
    'kotlin-collections',
    'a hash map, whose order changes',
    `
    fun f() {
        val m: MutableMap<Int, Int> = HashMap()
        m[1] = 2
    }`,
    'fun f() {\nval m: Map<Int, Int> = mapOf(1 to 2)\n}',
  );

  rule.ignores(
    'leaves an element that reads the list',
    `
    fun f() {
        val l = mutableListOf<Int>()
        l.add(l.size)
    }`,
  );

  rule.ignores(
    'leaves an element that reads a later property',
    `
    class A {
        val l = mutableListOf<Int>()
        val n = 3
        init { l.add(n) }
    }`,
  );

  rule.fixes(
    'takes locals that exist only to be added',
    `
    class U(val n: Int)
    class A {
        val l: MutableList<U>
        init { val a = U(1); val b = U(2); l = mutableListOf(); l.add(a); l.add(b) }
    }`,
    `
    class U(val n: Int)
    class A {
        val l: MutableList<U>
        init { l = mutableListOf(U(1), U(2)) }
    }`,
  );
});
