import { describe, expect, it } from 'vitest';
import { findDocumentedMethods } from '../../../scripts/jdk-index/javadoc.js';
import { nullVerdict } from '../../../scripts/jdk-index/null-wording.js';
import { Access } from '../../../src/java/classfile/flags.js';
import { jdkClasses } from '../../../src/java/classfile/jdk.js';

const jdk = jdkClasses();

/** The distinct answers of the overloads that `Class.method(descriptor…` selects. */
function mayReturnNull(selector: string) {
  const [className, prefix] = selector.split('.');
  const methods = jdk.find(`java/${className}`)?.methods ?? [];
  const selected = methods.filter((method) => (method.name + method.descriptor).startsWith(prefix));
  return [...new Set(selected.map((method) => method.mayReturnNull))];
}

function constant(className: string, name: string) {
  return jdk.find(`java/lang/${className}`)?.fields.find((field) => field.name === name)?.constant;
}

describe('the JDK index', () => {
  it('has exported packages only', () => {
    expect(jdk.hasPackage('java/sql')).toBe(true);
    expect(jdk.hasPackage('java')).toBe(false);
    expect(jdk.find('jdk/internal/misc/Unsafe')).toBeUndefined();
    expect(jdk.find('constructor/toString')).toBeUndefined();
  });

  it('has member classes, and the hidden classes that public ones extend', () => {
    expect(jdk.find('java/util/Map')?.memberClassNames).toEqual(['java/util/Map$Entry']);
    expect(jdk.find('java/util/Map$Entry')).toMatchObject({
      outerName: 'java/util/Map',
      simpleName: 'Entry',
      flags: Access.public | Access.static | Access.interface | Access.abstract,
    });
    expect(jdk.find('java/lang/AbstractStringBuilder')).toBeDefined();
    expect(jdk.find('java/util/HashMap$Node')).toBeUndefined();
  });

  it('keeps the constants that JSON cannot hold', () => {
    expect(constant('Long', 'MIN_VALUE')).toBe(-(2n ** 63n));
    expect(constant('Double', 'NaN')).toBeNaN();
    expect(constant('Float', 'NEGATIVE_INFINITY')).toBe(-Infinity);
    expect(constant('Character', 'MAX_VALUE')).toBe(0xffff);
  });

  it.each([
    'util/Map.get(',
    'util/Map.put(',
    'util/Map.remove(Ljava/lang/Object;)',
    'util/Queue.poll(',
    'util/Queue.peek(',
    'util/concurrent/ConcurrentLinkedQueue.poll(',
    'io/BufferedReader.readLine(',
    'lang/System.getProperty(Ljava/lang/String;)',
    'util/regex/Matcher.group(I',
    'io/File.listFiles(',
    'io/File.getParentFile(',
    'lang/Throwable.getMessage(',
    'lang/Throwable.getCause(',
    'lang/Class.getSuperclass(',
    'lang/Class.getComponentType(',
    'lang/ref/Reference.get(',
    'lang/reflect/Method.invoke(',
    'lang/reflect/Field.get(',
    'sql/ResultSet.getString(',
  ])('knows that %s can return null', (selector) => {
    expect(mayReturnNull(selector)).toEqual([true]);
  });

  it.each([
    'lang/String.',
    'util/Objects.toString(Ljava/lang/Object;)',
    'util/Objects.requireNonNull',
    'lang/StringBuilder.append(',
    'lang/Throwable.toString(',
    'lang/System.getProperty(Ljava/lang/String;L',
    'util/List.get(',
    'util/Map.getOrDefault(',
    'util/Optional.',
    'util/concurrent/ThreadPoolExecutor.',
    'util/concurrent/AbstractExecutorService.submit(',
    'util/regex/Matcher.group()',
  ])('does not suspect %s', (selector) => {
    expect(mayReturnNull(selector)).toEqual([false]);
  });
});

describe('reading Javadoc', () => {
  it.each([
    ['@return the key, or {@code null} if there is none', true],
    ['{@return the key, possibly {@code null}}', true],
    ['Returns <code>null</code> at the end.\n * @return the line', true],
    ['@return the key, never {@code null}', false],
    ['@return a non-null list', false],
    ['@return the text, or an empty one if the argument is null', false],
    ['@return the key\n * @throws Error for null', false],
    ['@return {@inheritDoc}', 'inherit'],
    ['Looks it up quickly.', 'inherit'],
  ])('%s', (doc, verdict) => {
    expect(nullVerdict(`/**\n * ${doc}\n */`)).toBe(verdict);
  });

  it('finds methods of member classes, and none inside bodies', () => {
    const source = `class A { /** a */ @B({1}) <T> T f(Map<T, int[]> m, final int... n) {
      new Object() { /** no */ void g() { char c = '}'; } }; }
      interface C { /** c */ void h(); } }`;
    expect(findDocumentedMethods(source)).toEqual([
      { owner: 'A', name: 'f', parameterTypes: ['Map', 'int[]'], doc: '/** a */' },
      { owner: 'A$C', name: 'h', parameterTypes: [], doc: '/** c */' },
    ]);
  });
});
