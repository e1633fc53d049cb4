import { describe, expect, it } from 'vitest';
import { convertAll, convertOne, kotlinOf } from '../convert-text.js';

describe('nullability', () => {
  it('follows a null through calls, fields and type arguments', () => {
    const kotlin = kotlinOf(`
      private final List<String> names = new ArrayList<>();
      void add(String name) { names.add(name); }
      void run() { add(null); }`);
    expect(kotlin).toContain('names: MutableList<String?>');
    expect(kotlin).toContain('fun add(name: String?)');
  });

  it('stops at a test', () => {
    const kotlin = kotlinOf(`
      void show(String text) { System.out.println(text); }
      void run(String text) { if (text != null) show(text); }`);
    expect(kotlin).toContain('fun show(text: String)');
    expect(kotlin).toContain('fun run(text: String?)');
  });

  it('forgets a test of a field once a call may have changed it', () => {
    const kotlin = kotlinOf(`
      private String name = "a";
      void clear() { name = null; }
      void show(String text) { System.out.println(text); }
      void run() { if (name != null) { clear(); show(name); } }`);
    expect(kotlin).toContain('fun show(text: String?)');
  });

  it('keeps a parameter non-null when a null would throw before any effect', () => {
    const context = { 'B.java': 'class B { void f(A a) { a.early(null); a.late(null); } }' };
    const kotlin = kotlinOf(
      `public int early(String s) { return s.length(); }
       public int late(String s) { System.out.println("x"); return s.length(); }`,
      { context },
    );
    expect(kotlin).toContain('fun early(s: String)');
    expect(kotlin).toContain('fun late(s: String?)');
  });

  it('does not spread the null of a helper that only passes null through', () => {
    const kotlin = kotlinOf(`
      String trim(String s) { return s == null ? null : s.trim(); }
      void keep(String s) { System.out.println(s); }
      void run() { trim(null); keep(trim("a")); }`);
    expect(kotlin).toContain('fun trim(s: String?): String?');
    expect(kotlin).toContain('fun keep(s: String)');
  });

  it('knows which JDK methods return null', () => {
    const kotlin = kotlinOf(`
      String next(Queue<String> q) { return q.poll(); }
      String first(List<String> l) { return l.get(0); }`);
    expect(kotlin).toContain('Queue<String>): String?');
    expect(kotlin).toContain('List<String>): String {');
  });

  it('asserts on a missing key even when the map comes from a library', () => {
    const kotlin = kotlinOf('int f() { return System.getenv().get("HOME").length(); }');
    expect(kotlin).toContain('get("HOME")!!.length');
  });

  it('takes a test by a caller as evidence about a library result', () => {
    const kotlin = kotlinOf(`
      String title(lib.Page page) { return page.title(); }
      boolean isUntitled(lib.Page page) { return title(page) == null; }`);
    expect(kotlin).toMatch(/fun title\(.*\): String\?/);
  });

  it('lets a library pass null to an override that does not always use it', () => {
    const { kotlin } = convertOne(`class A implements java.io.FilenameFilter {
      public boolean accept(java.io.File dir, String name) { return name.isEmpty(); } }`);
    expect(kotlin).toContain('accept(dir: File?, name: String)');
  });

  it('carries what a builder checked into the constructor', () => {
    const kotlin = kotlinOf(`
      private final String url;
      private A(Builder builder) { url = builder.url; }
      public static class Builder {
        String url;
        public A build() { if (url == null) throw new IllegalStateException(); return new A(this); }
      }`);
    expect(kotlin).toContain('private val url: String\n');
  });

  it('makes a field lateinit when a helper of the constructor sets it', () => {
    const kotlin = kotlinOf(
      'private String a, b; A() { init(); } private void init() { a = "x"; }',
    );
    expect(kotlin).toContain('lateinit var a: String\n');
    expect(kotlin).toContain('var b: String? = null');
  });

  it('tolerates null in public parameters under keepApi', () => {
    const members = 'public void show(String text) { System.out.println(text); }';
    expect(kotlinOf(members)).toContain('fun show(text: String)');
    expect(kotlinOf(members, { keepApi: true })).toContain('open fun show(text: String?)');
  });

  it('tolerates null in methods that are called through reflection', () => {
    const context = { 'B.java': 'class B { Object f() { return A.class.getMethods(); } }' };
    const kotlin = kotlinOf('public void show(String s) { System.out.println(s); }', { context });
    expect(kotlin).toContain('fun show(s: String?)');
  });
});

describe('mutability', () => {
  it('runs backwards from the mutation', () => {
    const kotlin = kotlinOf(`
      void fill(List<String> target) { target.add("x"); }
      void pass(List<String> target, List<String> source) { fill(target); source.size(); }`);
    expect(kotlin).toContain('pass(target: MutableList<String>, source: List<String>)');
  });

  it('reaches a list that goes to a mutated collection', () => {
    const kotlin = kotlinOf(`
      void fill(Collection<String> target) { target.add("x"); }
      void pass(List<String> target) { fill(target); }`);
    expect(kotlin).toContain('pass(target: MutableList<String>)');
  });

  it('reaches a collection through its views', () => {
    const kotlin = kotlinOf(
      'void f(Map<String, String> map) { map.keySet().iterator().remove(); }',
    );
    expect(kotlin).toContain('map: MutableMap<String, String>');
  });

  it('projects an array that receives a narrower one', () => {
    const kotlin = kotlinOf(
      'int size(Object[] a) { return a.length; } int f(String[] s) { return size(s); }',
    );
    expect(kotlin).toContain('a: Array<out Any>');
  });
});

it('gives the same Kotlin whatever the order of the files', () => {
  const a = 'class A { static String f(String s) { return B.g(s); } }';
  const b = 'class B { static String g(String s) { return s; } void h() { A.f(null); } }';
  const texts = (files: Record<string, string>) =>
    convertAll(files)
      .files.map((file) => (file.status === 'converted' ? file.kotlin : ''))
      .sort();
  const forward = texts({ 'A.java': a, 'B.java': b });
  expect(forward[0]).toContain('s: String?');
  expect(texts({ 'B.java': b, 'A.java': a })).toEqual(forward);
});
