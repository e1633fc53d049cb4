// Forms that need the converter's knowledge of Java, so each starts from Java.
import { expect, it } from 'vitest';
import { convertSources } from '../../../src/convert/convert.js';
import type { Assumption } from '../../../src/rules/engine/assumptions.js';
import { SourceFile } from '../../../src/text/source-file.js';

function kotlinOf(code: string, ...assume: Assumption[]): string {
  const sources = [new SourceFile('A.java', `import java.util.*; ${code}`)];
  const [file] = convertSources({ sources, assume }).files;
  return file?.status === 'converted' ? file.kotlin : '';
}

it.each<[Assumption, string, string]>([
  ['kotlin-text', 'class A { String f(String s) { return s.trim(); } }', 's.trim()'],
  [
    'kotlin-text',
    'class A { int f(String s) { return s.split("\\\\.").length; } }',
    's.split(".").size',
  ],
  ['kotlin-text', 'class A { boolean f(String s) { return !s.isBlank(); } }', 's.isNotBlank()'],
  ['kotlin-collections', 'class A { Object f() { return Map.of(1, 2); } }', 'mapOf(1 to 2)'],
  [
    'printed-form',
    'record A(int n) { void f() { System.out.println(this); } }',
    'println(this)\n    }\n}',
  ],
])('needs %s for %s', (assumption, java, kotlin) => {
  expect(kotlinOf(java)).not.toContain(kotlin);
  expect(kotlinOf(java, assumption)).toContain(kotlin);
});

it('keeps a toString that hides a property', () => {
  const java =
    'record A(int id, String key) { public String toString() { return "A[id=" + id + "]"; } }';
  expect(kotlinOf(java, 'printed-form')).toContain('override fun toString');
});

it('keeps the array of a split that is passed on', () => {
  expect(
    kotlinOf('class A { String[] f(String s) { return s.split(","); } }', 'kotlin-text'),
  ).toContain('toPattern');
});

it('makes a property of a getter that is named as its field', () => {
  const kotlin = kotlinOf(
    'class A { private final int n; A(int n) { this.n = n; } int n() { return n; } int f(A a) { return a.n(); } }',
  );
  expect(kotlin).toContain('(val n: Int)');
  expect(kotlin).not.toContain('n()');
});

it('renames a variable that is a keyword, unless the new name is taken', () => {
  expect(kotlinOf('class A { int f(int in) { return in + 1; } }')).toContain('input + 1');
  expect(kotlinOf('class A { int f(int in, int input) { return in + input; } }')).toContain(
    '`in` + input',
  );
});

it('writes text with many quotes raw', () => {
  expect(kotlinOf('class A { String f() { return "{\\"a\\":\\"b\\"}"; } }')).toContain(
    '"""{"a":"b"}"""',
  );
});
