import { describe, expect, test } from 'vitest';
import { typeText } from '../../../src/java/model/type-text.js';
import { attribute, inMethod } from './harness.js';

describe('imports', () => {
  test('a single import beats the package, which beats a wildcard', () => {
    const { expr } = attribute(
      'package p; public class List {}',
      'package p; public class Set {}',
      `package p; import java.util.*; import java.util.Set;
       class A { Object a = (List) null, b = (Set) null, c = (Map) null; }`,
    );
    const names = ['(List) null', '(Set) null', '(Map) null'].map((text) => {
      const { type } = expr(text);
      return type?.kind === 'class' && type.symbol.qualifiedName;
    });
    expect(names).toEqual(['p.List', 'java.util.Set', 'java.util.Map']);
  });

  test('static imports bring fields, methods and classes', () => {
    const { type, callee } = attribute(`
      import static java.lang.Math.*; import static java.util.Map.Entry;
      class A { double a = max(PI, 1); Object b = (Entry<A, A>) null; }`);
    expect(callee('max(PI, 1)')).toBe('Math.max(double, double)');
    expect(type('(Entry<A, A>) null')).toBe('Entry<A, A>');
  });

  test('a module import brings the packages that it exports, also transitively', () => {
    const { callee } = attribute(`
      import module java.sql; class A { Object a = Logger.getGlobal(); }`);
    expect(callee('Logger.getGlobal()')).toBe('Logger.getGlobal()');
  });

  test('a compact source file imports java.base', () => {
    expect(attribute('void main() { List.of(1); }').type('List.of(1)')).toBe('List<Integer>');
  });

  test('a source hides the library class of its name', () => {
    const { type } = attribute(
      'package java.util; public class Random { public char next() { return 0; } }',
      'class A { int a = new java.util.Random().next(); }',
    );
    expect(type('new java.util.Random().next()')).toBe('char');
  });
});

describe('scopes', () => {
  test('a dotted name passes through packages, classes and fields', () => {
    const { node } = inMethod('java.lang.System.out.flush();');
    const kinds = ['java.lang', 'java.lang.System', 'java.lang.System.out'].map(
      (text) => node('FieldAccess', text).referent?.kind,
    );
    expect(kinds).toEqual(['package', 'class', 'variable']);
  });

  test('a private field is not inherited, so the outer class supplies it', () => {
    const { node } = attribute('class A { private int x; class B extends A { int y = x; } }');
    expect(node('Name', 'x').foundIn?.name).toBe('A');
  });

  test('an inherited field is seen with the arguments of the subclass', () => {
    const { node, type } = attribute('class A<T> { T x; } class B extends A<B> { Object y = x; }');
    expect([node('Name', 'x').foundIn?.name, type('x')]).toEqual(['B', 'B']);
  });

  test('an inner class carries the arguments of its outer instance', () => {
    const { type } = inMethod(
      'new Box<String>().new Lid().get();',
      'static class Box<T> { class Lid { T get() { return null; } } }',
    );
    expect(type('new Box<String>().new Lid().get()')).toBe('String');
  });

  test('a waiting lambda does not see a local that is declared after it', () => {
    const { type } = inMethod(
      'Supplier<Function<A, Object>> s = () -> { if (true) return a -> x; int x = 0; return null; };',
      'String x;',
    );
    expect(type('x')).toBe('String');
  });

  test('a variable does not hide the class before ::new', () => {
    const { callee } = inMethod('', 'Supplier<A> A = A::new;');
    expect(callee('A::new')).toBe('A.<init>()');
  });

  test('a type variable before :: stands for its bound', () => {
    const { callee } = inMethod(
      '',
      '<E extends Enum<E>> Function<E, String> f() { return E::name; }',
    );
    expect(callee('E::name')).toBe('Enum.name()');
  });

  test('jumps find their loop, switch or label', () => {
    const { node } = inMethod(`
      outer: for (;;) { while (true) { switch (1) { case 1: break; case 2: continue; default: continue outer; } } }`);
    expect(node('Break', 'break;').target?.kind).toBe('Switch');
    expect(node('Continue', 'continue;').target?.kind).toBe('While');
    expect(node('Continue', 'continue outer;').target?.kind).toBe('For');
  });
});

describe('pattern variables', () => {
  test.each([
    ['if (o instanceof String s && s == null) {}', 'String'],
    ['if (!(o instanceof String s) || s == null) {}', 'String'],
    ['if (o instanceof String s) {} else { Object r = s; }', 'int'],
    ['if (!(o instanceof String s)) return; Object r = s;', 'String'],
    ['if (!(o instanceof String s)) run(); Object r = s;', 'int'],
    ['while (!(o instanceof String s)) run(); Object r = s;', 'String'],
    ['while (!(o instanceof String s)) break; Object r = s;', 'int'],
    ['Object r = o instanceof String s ? o : s;', 'int'],
    ['switch (o) { case String s: break; default: Object r = s; }', 'int'],
    ['switch (o) { case String s when s == null -> {} default -> {} }', 'String'],
  ])('%s', (code, expected) => {
    expect(inMethod(code, 'Object o; int s;').type('s')).toBe(expected);
  });

  test('a record pattern infers its type arguments', () => {
    const { type } = inMethod(
      'if (shape instanceof Box(var item)) item.length();',
      'interface Shape<T> {} record Box<T>(T item) implements Shape<T> {} Shape<String> shape;',
    );
    expect(type('item')).toBe('String');
  });
});

describe('symbols', () => {
  test('a record has accessors and a canonical constructor', () => {
    const { program, node } = attribute('record R(int a, String... b) { R { a++; } }');
    const record = program.findClass('R')!;
    const [constructor] = record.constructors;
    expect(record.methods.map(({ returnType }) => typeText(returnType))).toEqual([
      'int',
      'String[]',
    ]);
    expect([record.constructors.length, constructor!.isVarargs]).toEqual([1, true]);
    const { referent } = node('Name', 'a');
    expect(referent?.kind === 'variable' && referent.symbol).toBe(constructor!.parameters[0]);
  });

  test('overriding sees through type arguments and raw signatures', () => {
    const { program } = attribute(`
      interface I<T> { void f(T t); <U> void g(java.util.List<U> u); }
      class A implements I<String> {
        public void f(String s) {} public void f(Integer i) {} public void g(java.util.List u) {}
      }`);
    const counts = program
      .findClass('A')!
      .methods.map((each) => program.overriddenMethods(each).length);
    expect(counts).toEqual([1, 0, 1]);
  });

  test('the functional method ignores the methods of Object', () => {
    const { program } = attribute('');
    expect(program.functionalMethod(program.findClass('java.util.Comparator')!)?.name).toBe(
      'compare',
    );
    expect(program.functionalMethod(program.findClass('java.util.Iterator')!)).toBeUndefined();
  });

  test('annotations are qualified, and a type annotation before an array is not its own', () => {
    const { program } = attribute(
      `package p; import java.lang.annotation.*;
       @Target(ElementType.TYPE_USE) @interface N {}
       class A { @N String a; @N String[] b; String @N [] c; }`,
      '@Deprecated package p;',
    );
    const fields = program.findClass('p.A')!.fields;
    expect(fields.map(({ annotations }) => annotations[0]?.name)).toEqual([
      'p.N',
      undefined,
      'p.N',
    ]);
    expect(program.packageAnnotations('p')[0]?.name).toBe('java.lang.Deprecated');
  });
});
