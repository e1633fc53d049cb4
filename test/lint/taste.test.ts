// What the linter leaves to the author of hand-written Kotlin, and the shape of what it writes.
import { expect, it } from 'vitest';
import { lintSources } from '../../src/lint/lint-sources.js';
import { SourceFile } from '../../src/text/source-file.js';

const lint = (text: string, fix = false, unsafe = false) =>
  lintSources([new SourceFile('A.kt', text)], { fix, unsafe });
const fixed = (text: string, unsafe = false) => lint(text, true, unsafe).fixed[0]?.text ?? text;

it.each([
  [
    'property',
    'interface Job { fun isDone(): Boolean }\nclass A : Job { private var done = false\n fun end() { done = true }\n override fun isDone() = done }',
  ],
  [
    'default-arguments',
    'public class A { public fun f(): Int = f(1)\n public fun f(n: Int): Int = n }',
  ],
  [
    'data-class',
    'class A(@get:JvmName("n") val n: Int) { override fun equals(other: Any?) = other is A && n == other.n\n override fun hashCode() = n }',
  ],
  [
    'lambda',
    'val c = object : Comparator<Int> { override fun compare(a: Int, b: Int): Int { if (a < 0) return 1\n if (b < 0) return 2\n return 0 } }',
  ],
  [
    'collection-pipeline',
    'fun f(a: List<Int>, b: List<Int>): Int? { for (x in a) if (x > 1) return x\n for (x in b) if (x > 1) return x\n return null }',
  ],
  [
    'lift-out',
    'fun f(secondsUntilTheNextAttempt: Int): Int { var wait: Int = 0\n if (secondsUntilTheNextAttempt != -1) { wait = secondsUntilTheNextAttempt * secondsUntilTheNextAttempt }\n return wait + wait }',
  ],
  ['redundant-syntax', 'fun f(g: Int.() -> Int) = 1.(g)()'],
])('%s keeps quiet', (id, text) => {
  const { findings, errors, warnings } = lint(text);
  expect([...errors, ...warnings, ...findings.filter(({ rule }) => rule === id)]).toEqual([]);
});

it('leaves no empty init', () => {
  const text =
    'class A {\n    val xs = mutableListOf<Int>()\n\n    init {\n        xs.add(1)\n    }\n}\n';
  expect(fixed(text)).toMatch(/^class A {\n {4}val xs = mutableListOf(<Int>)?\(1\)\n}\n$/);
});

it('puts a character into a template as text', () => {
  expect(fixed("fun f(a: String) = a + '|'.toString() + a + '.'\n")).toContain('"$a|$a."');
});

it('keeps the braces of a chain even', () => {
  const text =
    'fun f(c: Boolean, s: String?) = if (c) {\n    "a"\n} else if (s != null) {\n    s\n} else {\n    "b"\n}\n';
  expect(fixed(text)).toContain('} else {\n    s ?: "b"\n}');
});

it('makes an object of a singleton that an earlier run made lazy', () => {
  const text =
    'class A private constructor() {\n    var n = 0\n\n    companion object {\n        val instance: A? by lazy { A() }\n    }\n}\n\nfun f() = A.instance!!.n\n';
  expect(fixed(text)).toBe(text);
  expect(fixed(text, true)).toBe('object A {\n    var n = 0\n}\n\nfun f() = A.n\n');
});

it('offers no local copy for a `!!` that a better fix removes', () => {
  const text = `class Pad {
    private var text: StringBuilder? = null
    fun open() { text = StringBuilder() }
    fun write() {
        text!!.append(1)
        text!!.append(2)
    }
}
`;
  const { findings } = lintSources([new SourceFile('A.kt', text)]);
  expect(findings.filter(({ fix }) => fix).map(({ rule }) => rule)).toEqual(['lateinit']);
});
