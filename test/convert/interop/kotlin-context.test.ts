import { describe, expect, it } from 'vitest';
import { convertAll, convertOne, refusalOf } from '../convert-text.js';

const withKotlin = (kotlin: string) => ({ context: { 'Other.kt': kotlin } });

describe('Kotlin that calls the Java', () => {
  const finder = 'public class A { public String find(String key) { return null; } }';

  it('keeps the file as Java if it takes a nullable result to be non-null', () => {
    const { message } = refusalOf(
      finder,
      withKotlin('fun size(a: A): Int {\n  val found = a.find("")\n  return found.length\n}'),
    );
    expect(message).toBe('find can be null, and the Kotlin at Other.kt:3 takes it to be non-null.');
  });

  it.for([
    'fun size(a: A) = a.find("")?.length',
    'fun size(a: A) = a.find("")!!.length',
    'fun size(a: A): Int {\n  val found = a.find("")\n  return if (found != null) found.length else 0\n}',
    'class B { fun find(key: String) = key }\nfun size(b: B) = b.find("").length',
  ])('does not for %s', (kotlin) => {
    expect(convertOne(finder, withKotlin(kotlin)).kotlin).toContain(
      'fun find(key: String): String?',
    );
  });

  it('gets a nullable parameter where its receiver is unknown', () => {
    const { kotlin } = convertOne(finder, withKotlin('fun run() = unseen().find("")'));
    expect(kotlin).toContain('fun find(key: String?)');
  });

  it('keeps the file as Java if it imports a static member', () => {
    const java = 'package p;\npublic class A { public static final int MAX = 1; }';
    const { message, advice } = refusalOf(java, withKotlin('import p.A.MAX\nval max = MAX'));
    expect(message).toMatch(/Other.kt:1 imports MAX/);
    expect(advice).toMatch(/^Write A.MAX there/);
  });
});

describe('Java that calls Kotlin', () => {
  it.for([
    [
      'a suspend function',
      'class B { suspend fun load() = 1 }',
      'void run(B b) { b.load(null); }',
      /load is a suspend function/,
    ],
    [
      'a protected member',
      'open class B { protected fun reset() {} }',
      'void run(B b) { b.reset(); }',
      /reset is protected in B/,
    ],
    [
      'a member extension',
      'class B { fun String.twice() = this + this }',
      'void run(B b) { b.twice(""); }',
      /twice is an extension inside a class/,
    ],
  ] as const)('stays Java if it calls %s', ([, kotlin, member, message]) => {
    expect(refusalOf(`class A { ${member} }`, withKotlin(kotlin)).message).toMatch(message);
  });

  it('stays Java if it overrides half of a variable', () => {
    const java = 'class A extends B { @Override public int getSize() { return 1; } }';
    const { message } = refusalOf(java, withKotlin('open class B { open var size = 0 }'));
    expect(message).toMatch(/overrides the property size as a whole/);
  });

  it('writes for the day when the Java that it calls is Kotlin too', () => {
    const context = {
      'B.java':
        'package p; public class B { public static int MAX; public static String find() { return null; } }',
    };
    const java = 'import static p.B.*; class A { int size() { return find().length() + MAX; } }';
    expect(convertOne(java, { context }).kotlin).toContain('B.find()!!.length + B.MAX');
  });

  it('asserts nothing of Java that was refused', () => {
    const { files } = convertAll({
      'A.java': 'class A { int size(B b) { return b.find().length() + b.table.length; } }',
      'B.java': `public abstract class B implements Deprecated {
        public int[] table = null;
        public String find() { return null; }
      }`,
    });
    expect(files).toMatchObject([
      { kotlin: expect.stringContaining('b.find().length + b.table.size') },
      { status: 'failed' },
    ]);
  });
});
