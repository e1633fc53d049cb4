import { expect, test } from 'vitest';
import { attribute, inMethod } from './harness.js';

test.each([
  ['f(1)', ['long a', 'Integer a', 'int... a'], 'long'],
  ['f(1)', ['Object a', 'int... a'], 'Object'],
  ['f((Integer) 1)', ['int a', 'Object a'], 'Object'],
  ["f('c')", ['short a', 'double a', 'int a'], 'int'],
  ['f(null)', ['Object a', 'char[] a'], 'char[]'],
  ['f()', ['Object... a', 'String... a'], 'String[]'],
  ['f(true ? 1 : "")', ['int a', 'String a', 'Object a'], 'Object'],
  [
    'f(List.of(1))',
    ['Set<String> a', 'Collection<? extends Number> a'],
    'Collection<? extends Number>',
  ],
  ['f(() -> 1)', ['Supplier<Integer> a', 'IntSupplier a'], 'IntSupplier'],
  ['f(() -> toString())', ['Runnable a', 'Supplier<String> a'], 'Supplier<String>'],
  ['f(() -> { run(); })', ['Runnable a', 'Supplier<String> a'], 'Runnable'],
  ['f(x -> x + 1)', ['IntConsumer a', 'IntUnaryOperator a'], 'IntUnaryOperator'],
  [
    'f(String::length)',
    ['Function<String, Integer> a', 'ToIntFunction<String> a'],
    'ToIntFunction<String>',
  ],
  ['f(Integer::sum)', ['IntUnaryOperator a', 'IntBinaryOperator a'], 'IntBinaryOperator'],
])('%s among %j', (call, overloads, expected) => {
  const members = overloads.map((parameter) => `void f(${parameter}) {}`).join('');
  expect(inMethod(`${call};`, members).callee(call)).toBe(`A.f(${expected})`);
});

test('an overload that the caller cannot see takes no part', () => {
  const { callee } = attribute(
    `package p; public class A {
       public void f(Object o) {} protected void f(CharSequence s) {} private void f(String s) {}
     }`,
    'class B { void run(p.A a) { a.f(""); } }',
  );
  expect(callee('a.f("")')).toBe('A.f(Object)');
});

test('an array is passed to varargs as it is', () => {
  const { node } = inMethod('Arrays.asList(new A[0]); Arrays.asList(new int[0]);');
  expect(node('Call', 'Arrays.asList(new A[0])').resolved?.isVarargsCall).toBe(false);
  expect(node('Call', 'Arrays.asList(new int[0])').resolved?.isVarargsCall).toBe(true);
});

test('of two inherited abstract methods, the narrower result wins', () => {
  const { type } = inMethod(
    'both.get();',
    'interface I { Object get(); } interface K { String get(); } interface B extends I, K {} B both;',
  );
  expect(type('both.get()')).toBe('String');
});

test.each([
  ['Function<String, Integer> f', 'Integer::valueOf', 'static'],
  ['Function<A, String> f', 'A::toString', 'unbound'],
  ['Supplier<String> f', 'super::toString', 'bound'],
  ['Supplier<List<A>> f', 'ArrayList::new', 'constructor'],
  ['IntFunction<A[]> f', 'A[]::new', 'arrayConstructor'],
])('%s = %s is %s', (variable, reference, form) => {
  expect(inMethod(`${variable} = ${reference};`).node('MethodRef', reference).form).toBe(form);
});
