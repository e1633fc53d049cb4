import { describe, expect, it } from 'vitest';
import { convertAll, convertOne, kotlinOf, refusalOf } from './convert-text.js';

describe('a construct with no faithful Kotlin form', () => {
  it('is refused when Java overrides a method with package access', () => {
    const context = { 'B.java': 'class B extends A {\n  @Override void hook() {}\n}' };
    const error = refusalOf('class A {\n  void hook() {}\n}', { context });
    expect(error).toMatchObject({ line: 2, column: 3 });
    expect(error.message).toContain('B.java:2');
    expect(error.advice).toContain('Make that override public');
  });

  it('is refused for a statement before super(…)', () => {
    const error = refusalOf(
      'class A extends Exception {\n A(int n) {\n  n++;\n  super("" + n);\n }\n}',
    );
    expect(error.line).toBe(4);
  });

  it('is refused when Java needs a thrown type parameter both declared and not', () => {
    const context = {
      'B.java': `class B {
        A<java.io.IOException> failing = () -> { throw new java.io.IOException(); };
        void quiet(A<RuntimeException> task) { task.run(); }
      }`,
    };
    const error = refusalOf('interface A<E extends Exception> { void run() throws E; }', {
      context,
    });
    expect(error.message).toMatch(/B\.java:2 needs a checked exception declared, and B\.java:3/);
  });

  it('is refused when a public class would expose a Java class with package access', () => {
    const error = refusalOf('public class A extends B {}', { context: { 'B.java': 'class B {}' } });
    expect(error.advice).toBe('Convert B together with this file.');
  });

  it('is refused for a field that reads a later one, which may have been set', () => {
    const error = refusalOf(
      'class A { static { b = 5; }\n static int a = A.b + 1;\n static int b = 2;\n}',
    );
    expect(error).toMatchObject({ line: 2, message: 'b is read before it is initialized.' });
  });

  it('leaves the other files converted, in a shape that the refused one can use', () => {
    const { files } = convertAll({
      'A.java': 'class A extends Exception { A() { B.log(); super(); } }',
      'B.java': 'class B { static void log() {} }',
    });
    expect(files.map(({ status }) => status)).toEqual(['failed', 'converted']);
    expect(files[1]).toMatchObject({ kotlin: expect.stringContaining('@JvmStatic') });
  });
});

describe('nothing is lost', () => {
  it('keeps a file with no class as it is', () => {
    const { files } = convertAll({ 'package-info.java': '/** Docs. */\npackage a;' });
    expect(files[0].status).toBe('kept');
  });

  it('keeps the licence byte for byte', () => {
    const licence = '/**\n   Licensed <b>as is</b>.\n */';
    expect(convertOne(`${licence}\npackage a;\nclass A {}`).kotlin.startsWith(licence)).toBe(true);
  });

  it('keeps each comment once, even where its statement is dropped or copied', () => {
    const kotlin = kotlinOf(`
      int f(String s, int n) {
        Objects.requireNonNull(s); // dropped check
        switch (n) {
          case 1:
            n++;
          case 2:
            n += /* operand */ 2; // copied
            break; // dropped break
        }
        return n;
      }`);
    for (const comment of ['dropped check', 'operand', 'copied', 'dropped break']) {
      expect(kotlin.split(comment)).toHaveLength(2);
    }
  });
});

it('notes where it had to assume something', () => {
  const { notes } = convertOne('class A {\n Object f() { return new lib.Task() {}; }\n}');
  expect(notes).toMatchObject([
    { line: 2, message: expect.stringContaining('taken to be a class') },
  ]);
});

it('refuses an override without its type parameters if Java needs its narrower result', () => {
  const context = { 'B.java': 'class B { Sub again = new Sub().copy(); }' };
  const { line, message } = refusalOf(
    `class Base { public <T extends Base> T copy() { return null; } }
    class Sub extends Base { @Override public Sub copy() { return this; } }`,
    { context },
  );
  expect(line).toBe(2);
  expect(message).toMatch(/copy overrides a generic method of Base/);
});

it('refuses a class in which an inherited generic method comes to override a default', () => {
  const { line, message } = refusalOf(`interface Sink { default void take(String text) {} }
    class Pipe<T> implements Sink { public void take(T value) {} }
    class TextPipe extends Pipe<String> {}`);
  expect(line).toBe(3);
  expect(message).toMatch(/Pipe.take overrides the default of Sink/);
});

it('refuses to rename the component of a record that reflection reads, and else notes it', () => {
  const record = 'interface Aged { int age(); }\nrecord Pet(int age) implements Aged {}';
  expect(convertOne(record).notes).toMatchObject([
    { line: 2, message: expect.stringContaining('renamed _age') },
  ]);
  const listed = `${record} class A { Object parts = Pet.class.getRecordComponents(); }`;
  expect(refusalOf(listed).message).toContain('reflection would see');
});

it('refuses a map that also implements its own copy of a Map method', () => {
  const { line, message } = refusalOf(`interface Lookup { Object get(Object key); }
    abstract class Table extends java.util.AbstractMap<String, Object> implements Lookup {}`);
  expect(line).toBe(2);
  expect(message).toMatch(/inherits get from both Map and Lookup/);
});

it('refuses a class that implements an annotation', () => {
  const { line, message } = refusalOf(`@interface Marked {}
    class Mark implements Marked {
      public Class<Marked> annotationType() { return Marked.class; }
    }`);
  expect(line).toBe(2);
  expect(message).toMatch(/cannot implement the annotation Marked/);
});

it('gives the local classes of overloads different names', () => {
  const kotlin = kotlinOf(`
    Object make(int n) { class Part {} return new Part(); }
    Object make(String s) { class Part {} return new Part(); }`);
  expect(kotlin).toMatch(/class Part\b[^]*return Part\(\)[^]*class Part2[^]*return Part2\(\)/);
});
