import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { writeFile } from '../../../bench/jvm/files.js';
import { Access } from '../../../src/java/classfile/flags.js';
import { readClass } from '../../../src/java/classfile/reader.js';
import { temporaryFolder } from '../../support/folders.js';
import { compile, describeWithJdk, formatMessages } from '../../support/jvm.js';

const SOURCE = String.raw`
import java.lang.annotation.*;
import java.util.*;

@Target({ElementType.TYPE_USE, ElementType.FIELD}) @interface Maybe {}
@interface Named { String value(); Deprecated[] more() default {}; }

sealed interface Shape permits Api.Point {}

abstract class Api<T> implements Comparable<Api<T>> {
  static final boolean FLAG = true;
  static final char LETTER = 'x';
  static final long BIG = 1L << 62;
  static final float HALF = 0.5f;
  static final String TEXT = "\0\u00e9\ud83d\ude00";
  @Maybe String marked;
  private int hidden;

  protected record Point(int x, List<String> tags) implements Shape {}

  public int compareTo(Api<T> other) { return new Object() { int n; }.n; }
  abstract @Maybe String annotated(List<@Maybe T> a, @Named(value = "b", more = @Deprecated) @Maybe T b)
      throws java.io.IOException;
}

class Results {
  String field;
  String yesDirect() { return null; }
  String yesTernary(boolean b) { return b ? null : "a"; }
  String yesLocal(long a, double d) { String r = null; while (a-- > d) r = "a"; return r; }
  String yesCast() { Object o = null; return (String) o; }
  String yesPrivateCall() { return secret(); }
  String yesRecursive(int n) { return n > 0 ? yesRecursive(n - 1) : yesPrivateCall(); }
  String yesCatch() { String r = null; try { r = field.trim(); } catch (Error e) { } return r; }
  String yesFinally() { try { return null; } finally { field = ""; } }
  String yesSwitch(int n) { switch (n) { case 1: case 2: case 3: return ""; case 900: return null; } return ""; }
  String yesAssigned() { return field = null; }
  private String secret() { return null; }

  String noOverwritten() { String r = null; r = "a"; return r; }
  String noTested() { String r = secret(); if (r == null) throw new Error(); return r; }
  String noDefaulted() { String r; return (r = secret()) != null ? r : "a"; }
  Object noInstanceOf() { Object r = secret(); return r instanceof String ? r : ""; }
  String noDereferenced() { String r = secret(); r.length(); return r; }
  String noArgument() { return Objects.toString(null, "a"); }
  String noField() { return field; }
  Runnable noLambda() { return () -> field = null; }
}`;

describeWithJdk('the class-file reader', () => {
  const folder = temporaryFolder();
  const read = (name: string) => readClass(readFileSync(join(folder, `${name}.class`)));
  const maybe = { name: 'Maybe', enumValues: [] };

  beforeAll(async () => {
    const sources = [writeFile(join(folder, 'Api.java'), SOURCE)];
    expect(formatMessages((await compile({ sources, out: folder })).errors)).toBe('');
  });

  it('reads constants, and leaves out private fields', () => {
    expect(read('Api').fields.map(({ name, constant }) => [name, constant])).toEqual([
      ['FLAG', true],
      ['LETTER', 120],
      ['BIG', 1n << 62n],
      ['HALF', 0.5],
      ['TEXT', '\0é😀'],
      ['marked', undefined],
    ]);
  });

  it('reads signatures, and leaves out bridges and anonymous classes', () => {
    const api = read('Api');
    expect(api.signature).toBe(
      '<T:Ljava/lang/Object;>Ljava/lang/Object;Ljava/lang/Comparable<LApi<TT;>;>;',
    );
    expect(api.methods.map(({ name }) => name)).toEqual(['<init>', 'compareTo', 'annotated']);
    expect(api.memberClassNames).toEqual(['Api$Point']);
  });

  it('reads records and sealed types', () => {
    expect(read('Shape').permittedNames).toEqual(['Api$Point']);
    expect(read('Api$Point')).toMatchObject({
      flags: Access.protected | Access.static | Access.final,
      outerName: 'Api',
      simpleName: 'Point',
      recordComponentNames: ['x', 'tags'],
      fields: [{ name: 'x' }, { signature: 'Ljava/util/List<Ljava/lang/String;>;' }],
    });
  });

  it('reads annotations, with type annotations on the outermost type only', () => {
    expect(read('Maybe').annotations).toEqual([
      { name: 'java.lang.annotation.Target', enumValues: ['TYPE_USE', 'FIELD'] },
    ]);
    expect(read('Api').fields.at(-1)?.annotations).toEqual([maybe]);
    expect(read('Api').methods.at(-1)).toMatchObject({
      annotations: [maybe],
      parameterAnnotations: [[], [{ name: 'Named', enumValues: [] }, maybe]],
      exceptions: ['java/io/IOException'],
    });
  });

  it('finds the methods that can return null', () => {
    const { methods } = read('Results');
    const nullable = methods.filter(({ mayReturnNull }) => mayReturnNull).map(({ name }) => name);
    expect(nullable).toEqual(SOURCE.match(/(?<=String )yes\w+/g));
  });
});
