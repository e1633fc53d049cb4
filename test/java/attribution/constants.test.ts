import { expect, test } from 'vitest';
import { attribute, inMethod } from './harness.js';

test.each([
  ['Integer.MAX_VALUE + 1', -2147483648],
  ['-7 / 2', -3],
  ['-7 % 2', -1],
  ['1 << 33', 2],
  ['1L << 33', 8589934592n],
  ['-1 >>> 28', 15],
  ['(byte) 200', -56],
  ['(char) -1', 65535],
  ['(int) 1e20', 2147483647],
  ['(long) Double.NaN', 0n],
  ['0.1f + 0.2f', Math.fround(Math.fround(0.1) + Math.fround(0.2))],
  ["'a' + 1", 98],
  ['"" + \'a\' + 1 + true', 'a1true'],
  ['"" + 1.0 + 1e7 + 0.1f + 1e-4', '1.01.0E70.11.0E-4'],
  ['1 < 2L ? "a" : "b"', 'a'],
  ['1 / 0', undefined],
  ['(Object) "a"', undefined],
  ['"a" + null', undefined],
])('%s is %s', (expr, expected) => {
  expect(inMethod(`Object v = ${expr};`).expr(expr).constant).toBe(expected);
});

test('constants are found across files, in any order', () => {
  const { program } = attribute(
    'class A { static final long X = B.Y * 2; }',
    'interface B { int Y = 21; }',
  );
  expect(program.findClass('A')!.fields[0]!.constant).toBe(42n);
});

test('constants that define each other have no value', () => {
  const { program } = attribute('interface A { int X = A.Y; int Y = A.X; }');
  expect(program.findClass('A')!.fields.map(({ constant }) => constant)).toEqual([
    undefined,
    undefined,
  ]);
});

test('only a final local is a constant', () => {
  const { expr } = inMethod('final int a = 1; int b = 1; int c = a + 1, d = b + 1;');
  expect([expr('a + 1').constant, expr('b + 1').constant]).toEqual([2, undefined]);
});

test('annotation values are evaluated', () => {
  const { expr } = attribute(
    '@SuppressWarnings({A.W + "b"}) class A { static final String W = "a"; }',
  );
  expect(expr('A.W + "b"').constant).toBe('ab');
});
