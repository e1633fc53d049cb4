import { describe } from 'vitest';
import { collectionPipeline } from '../../../src/rules/collections/collection-pipeline/rule.js';
import { ruleTester } from '../tester.js';

describe('collection-pipeline', () => {
  const rule = ruleTester(collectionPipeline);

  rule.fixes(
    'uses all',
    `
    fun f(s: String): Boolean {
        for (c in s) if (!c.isDigit()) return false
        return true
    }`,
    'fun f(s: String): Boolean { return s.all { c -> c.isDigit() } }',
  );

  rule.fixes(
    'uses firstOrNull',
    `
    fun f(xs: List<Int>): Int? {
        for (x in xs) if (x > 1) return x
        return null
    }`,
    'fun f(xs: List<Int>): Int? { return xs.firstOrNull { x -> x > 1 } }',
  );

  rule.fixes(
    'sums',
    `
    fun f(xs: List<String>) {
        var n = 0
        for (x in xs) n += x.length
    }`,
    'fun f(xs: List<String>) { var n = xs.sumOf { x -> x.length } }',
  );

  rule.fixes(
    'maps',
    `
    fun f(xs: List<Int>): List<String> {
        val r = ArrayList<String>()
        for (x in xs) r.add("$x")
        return r
    }`,
    `
    fun f(xs: List<Int>): List<String> {
        val r: List<String> = xs.map { x -> "$x" }
        return r
    }`,
  );

  rule.fixes(
    'keeps a result that changes later mutable',
    `
    fun f(xs: List<Int>) {
        val r = ArrayList<Int>()
        for (x in xs) if (x > 0) r.add(x)
        r.clear()
    }`,
    `
    fun f(xs: List<Int>) {
        val r = xs.filterTo(ArrayList<Int>()) { x -> x > 0 }
        r.clear()
    }`,
  );

  rule.fixes(
    'uses getOrPut',
    `
    fun f(m: MutableMap<Int, String>, k: Int) {
        var v = m[k]
        if (v == null) {
            v = "new"
            m[k] = v
        }
    }`,
    'fun f(m: MutableMap<Int, String>, k: Int) { val v = m.getOrPut(k) { "new" } }',
  );

  rule.fixes(
    'replaces a stream',
    'fun f(xs: List<Int>) = xs.stream().anyMatch { x -> x > 0 }',
    'fun f(xs: List<Int>) = xs.any { x -> x > 0 }',
  );

  rule.ignores(
    'leaves a loop with another exit',
    `
    fun f(xs: List<Int?>) {
        val r = ArrayList<Int>()
        for (x in xs) r.add(x ?: break)
    }`,
  );

  rule.ignores(
    'leaves a loop that reads its result',
    `
    fun f(xs: List<Int>) {
        val r = ArrayList<Int>()
        for (x in xs) r.add(x + r.size)
    }`,
  );

  rule.ignores(
    'leaves a filter that smart casts',
    `
    fun f(xs: List<Any>) {
        val r = ArrayList<String>()
        for (x in xs) if (x is String) r.add(x)
    }`,
  );

  rule.fixes(
    'finds the first of a stream',
    'import java.util.Optional\nfun f(xs: List<Int>) = xs.stream().filter { x -> x > 0 }.findFirst().orElse(null)',
    'import java.util.Optional\nfun f(xs: List<Int>) = Optional.ofNullable(xs.firstOrNull { x -> x > 0 }).orElse(null)',
  );

  rule.fixes(
    'keeps a stream with effects lazy',
    'fun f(xs: List<Int>) = xs.stream().map { x -> readln() }.anyMatch { s -> s == "" }',
    'fun f(xs: List<Int>) = xs.asSequence().map { x -> readln() }.any { s -> s == "" }',
  );

  rule.ignores(
    'leaves a lookup with a key that may be null',
    `
    fun f(m: MutableMap<String, Int>, k: String?) {
        var v = m[k]
        if (v == null) { v = k!!.length; m[k] = v }
    }`,
  );

  rule.fixes(
    'a map with one entry for each element',
    `fun f(words: List<String>): Map<Int, String> {
    val byLength = HashMap<Int, String>()
    for (word in words) byLength[word.length] = word
    return byLength
}`,
    `fun f(words: List<String>): Map<Int, String> {
    val byLength = words.associateByTo(HashMap<Int, String>()) { word -> word.length }
    return byLength
}`,
  );
  rule.ignores(
    'a map whose entries depend on earlier ones',
    `fun f(words: List<String>): Map<String, Int> {
    val order = HashMap<String, Int>()
    for (word in words) order[word] = order.size
    return order
}`,
  );
  rule.ignores(
    'a map whose key has checked the element for null',
    `fun f(words: List<String?>): Map<Int, String> {
    val byLength = HashMap<Int, String>()
    for (word in words) byLength[word!!.length] = word
    return byLength
}`,
  );
  rule.ignores(
    'a loop that adds each element to a list of its own',
    `class Node { val chain = mutableListOf<Node>() }
fun f(nodes: List<Node>) {
    for (node in nodes) node.chain.add(node)
}`,
  );
});
