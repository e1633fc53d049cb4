import { describe } from 'vitest';
import { destructuring } from '../../../src/rules/collections/destructuring.js';
import { ruleTester } from '../tester.js';

describe('destructuring', () => {
  const rule = ruleTester(destructuring);

  rule.fixes(
    'takes names from the locals',
    `
    fun f(m: Map<String, Int>) {
        for (e in m.entries) {
            val name = e.key
            println(name + e.value)
        }
    }`,
    'fun f(m: Map<String, Int>) { for ((name, value) in m) { println(name + value) } }',
  );

  rule.fixes(
    'takes a data class apart',
    `
    data class U(var a: Int, var b: Int)
    fun f(us: List<U>) { us.map { u -> u.a + u.b } }`,
    `
    data class U(var a: Int, var b: Int)
    fun f(us: List<U>) { us.map { (a, b) -> a + b } }`,
  );

  rule.ignores(
    'leaves an entry that is set',
    'fun f(m: MutableMap<Int, Int>) { for (e in m.entries) e.setValue(e.key + e.value) }',
  );

  rule.ignores(
    'leaves a name that is taken',
    `
    fun f(m: Map<Int, Int>, key: Int) {
        for (e in m.entries) println(e.key + e.value + key)
    }`,
  );

  rule.ignores(
    'leaves an element that may change',
    `
    data class U(var a: Int, var b: Int)
    fun f(us: List<U>, v: U) {
        for (u in us) {
            v.a = 1
            v.b = u.a + u.b
        }
    }`,
  );
});
