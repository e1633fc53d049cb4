import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Random } from '../../../bench/fuzz/random.js';
import { compile } from '../../../bench/jvm/compile.js';
import { writeFile } from '../../../bench/jvm/files.js';
import { runMains } from '../../../bench/jvm/run.js';
import { temporaryFolder } from '../../support/folders.js';
import { describeWithJdk } from '../../support/jvm.js';
import { convertOne } from '../convert-text.js';

const MEMBERS = [
  'private int a;',
  'private transient String b;',
  'protected volatile long[] c;',
  'static final int D = 1;',
  'private static final Object E = new Object();',
  'static { }',
  'public void f(int x, java.util.List<String> y) { }',
  'synchronized void f(String... x) { assert x != null; }',
  'private void g() { Runnable r = () -> { }; }',
  'protected static <T extends Number> T h(T x) { return x; }',
  'public final Object clone() { return this; }',
];
const HEADERS = [
  ['implements java.io.Serializable', ''],
  ['extends Base', 'public String get() { return ""; }'],
  [
    'extends Base implements Comparable<Base>, Cloneable',
    'public int compareTo(Base o) { return 0; }',
  ],
];

describeWithJdk('the serialVersionUID', () => {
  const folder = temporaryFolder();

  it('is the one that the JVM derives, for random classes', async () => {
    const random = new Random(14);
    const names = Array.from({ length: 40 }, (_, index) => `C${index}`);
    const classes = names.map((name) => {
      const [header, own] = random.pick(HEADERS);
      const modifiers = random.pick([
        '',
        'public',
        'protected',
        'private',
        'public final',
        'public abstract',
      ]);
      const members = MEMBERS.filter(() => random.chance(40)).join(' ');
      return `${modifiers} static class ${name} ${header} { ${own} ${members} }`;
    });
    const java = `package p; public class A {
      static class Base implements java.io.Serializable {
        static final long serialVersionUID = 1L; public Object get() { return ""; } public void run() { } }
      ${classes.join('\n')}
      public static void main(String[] args) {
        ${names.map((name) => `System.out.println(java.io.ObjectStreamClass.lookup(${name}.class).getSerialVersionUID());`).join('\n')} } }`;
    writeFile(join(folder, 'A.java'), java);
    const { errors, classpath } = await compile({ sources: [folder], out: join(folder, 'out') });
    expect(errors).toEqual([]);
    const [{ stdout }] = await runMains(classpath, ['p.A']);
    const written = convertOne(java).kotlin.match(/(?<=serialVersionUID: Long = )-?\d{2,}/g);
    expect(written).toEqual(stdout.trim().split(/\s+/));
  });
});
