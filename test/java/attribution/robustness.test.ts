import { describe, expect, test } from 'vitest';
import type * as J from '../../../src/java/ast.js';
import { attributeProgram } from '../../../src/java/attribution/attribute.js';
import { jdkClasses } from '../../../src/java/classfile/jdk.js';
import { parseJava } from '../../../src/java/syntax/parse.js';
import { SourceFile } from '../../../src/text/source-file.js';
import { attribute, IMPORTS, inMethod } from './harness.js';

describe('missing libraries', () => {
  const withWidget = (statements: string, members = '') =>
    attribute(`${IMPORTS} import org.gone.Widget;
      class A { Widget w; ${members} void run() { ${statements} } }`);

  test('each missing package is listed', () => {
    const { program } = attribute(`
      import org.a.B; import static org.b.C.D.e; import org.c.*; import java.util.Map.*; class A {}`);
    expect([...program.missingPackages.keys()]).toEqual(['org.a', 'org.b', 'org.c']);
  });

  test('a missing class passes through generics', () => {
    const { type } = withWidget('Stream.of(w).map(x -> x).toList();');
    expect(type('Stream.of(w).map(x -> x).toList()')).toBe('List<Widget>');
  });

  test('an undecided overload stays unresolved, and keeps a result that all share', () => {
    const { callee, type } = withWidget('new StringBuilder().append(w.size());');
    expect(callee('new StringBuilder().append(w.size())')).toBeUndefined();
    expect(type('new StringBuilder().append(w.size())')).toBe('StringBuilder');
  });

  test('a missing class is no primitive, array or final class', () => {
    const { callee } = withWidget(
      'System.out.println(w); f(w);',
      'void f(Widget a) {} void f(Object a) {}',
    );
    expect(callee('System.out.println(w)')).toBe('PrintStream.println(Object)');
    expect(callee('f(w)')).toBe('A.f(Widget)');
  });

  test('a class is known to be what it extends, even if that is missing', () => {
    const members =
      'class B extends Widget {} class C extends Widget {} void f(Widget a) {} void f(Object a) {}';
    const { callee, type } = withWidget('f(new B()); List.of(new B(), new C());', members);
    expect(callee('f(new B())')).toBe('A.f(Widget)');
    expect(type('List.of(new B(), new C())')).toBe('List<<unknown>>');
  });

  test('which overload is more specific may be unknown too', () => {
    const { callee } = withWidget('f(null);', 'void f(Gadget a) {} void f(Widget a) {}');
    expect(callee('f(null)')).toBeUndefined();
  });

  test('the body of a lambda with an unknown target is attributed', () => {
    const { type, node } = withWidget('w.on(e -> "".length());');
    expect([type('"".length()'), node('Lambda', 'e -> "".length()').descriptor]).toEqual([
      'int',
      undefined,
    ]);
  });

  test('a name that leads nowhere is not a package', () => {
    const { node } = withWidget('org.gone.Tools.go();');
    expect(node('Name', 'org').referent).toEqual({ kind: 'unresolved' });
  });
});

describe('erroneous code', () => {
  test('each copy of a duplicate class sees itself', () => {
    const { type } = attribute('class A { int x; }', 'class A { char x; int y = new A().x; }');
    expect(type('new A().x')).toBe('char');
  });

  test('cyclic inheritance and bounds end', () => {
    const { type } = attribute(`
      class A extends B { <T extends U, U extends T> void f(T t) { t.hashCode(); g(x); } }
      class B extends A {}`);
    expect([type('t.hashCode()'), type('g(x)')]).toEqual(['int', '<unknown>']);
  });

  test('an internal error fails its unit alone', () => {
    const sources = ['class A { Boom b; }', 'class B { int i = 1; }'];
    const units = sources.map((text) => parseJava(new SourceFile('A.java', text)));
    const program = attributeProgram(units, {
      hasPackage: () => true,
      find(name) {
        if (name === 'Boom') throw new Error('boom');
        return jdkClasses().find(name);
      },
    });
    expect([...program.failures]).toEqual([[units[0], { offset: 0, message: 'boom' }]]);
    expect(program.findClass('B')!.fields).toHaveLength(1);
  });
});

describe('large code', () => {
  test('2,000 else-ifs', () => {
    // Linked here, because the parser needs a larger stack than a test has.
    const text = `class A { void f(int i) { ${'if (i == 0) return;'.repeat(2000)} } }`;
    const unit = parseJava(new SourceFile('A.java', text));
    const body = (unit.types[0]!.members[0] as J.MethodDecl).body!;
    const ifs = body.statements as J.If[];
    ifs.forEach((statement, index) => (statement.otherwise = ifs[index + 1]));
    body.statements = [ifs[0]!];
    expect(attributeProgram([unit], jdkClasses()).failures.size).toBe(0);
    expect(ifs.at(-1)!.condition.type).toEqual({ kind: 'primitive', name: 'boolean' });
  });

  test('5,000 concatenated strings', () => {
    const sum = Array(5000).fill('"a"').join(' + ');
    expect(inMethod(`String s = ${sum};`).expr(sum).constant).toHaveLength(5000);
  });

  test('a chain of 500 generic calls', () => {
    const chain = `Stream.of(1)${'.map(x -> x)'.repeat(500)}`;
    expect(inMethod(`${chain};`).type(chain)).toBe('Stream<Integer>');
  });

  test('lambdas nested in overloaded generic calls', () => {
    let call = '1';
    for (let depth = 0; depth < 20; depth++) call = `f(() -> ${call})`;
    const members = '<T> T f(Supplier<T> s) { return null; } void f(Runnable r) {}';
    expect(inMethod(`${call};`, members).type(call)).toBe('Integer');
  });

  test('300 generic arguments of one call', () => {
    const entries = Array.from({ length: 300 }, (_, n) => `Map.entry(${n}, List.of(""))`);
    const call = `Map.ofEntries(${entries.join()})`;
    expect(inMethod(`${call};`).type(call)).toBe('Map<Integer, List<String>>');
  });
});
