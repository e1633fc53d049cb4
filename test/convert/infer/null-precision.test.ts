import { describe, expect, it } from 'vitest';
import { convertOne, kotlinOf } from '../convert-text.js';

const SHOW =
  'void show(String text) { System.out.println(text); }\nString next() { return null; }\n';

describe('a null goes no further than it can', () => {
  it('past the test at the end of a loop', () => {
    const loop = (end: string) =>
      kotlinOf(
        `${SHOW} void run() { String s = "a"; do { show(s); s = next(); } while (${end}); }`,
      );
    expect(loop('s != null')).toContain('fun show(text: String)');
    expect(loop('Math.random() > 0.5')).toContain('fun show(text: String?)');
  });

  it('out of a getter that fills its field on demand, unless a caller tests the result', () => {
    const getter = `private Set<String> view;
      Set<String> view() {
        if (view == null) view = Collections.unmodifiableSet(new HashSet<String>());
        return view;
      }`;
    expect(kotlinOf(getter)).toContain('fun view(): Set<String> {');
    expect(kotlinOf(`${getter} boolean has() { return view() != null; }`)).toContain(
      'fun view(): Set<String>? {',
    );
  });

  it('into every use of a generic class that tests its content', () => {
    const kotlin = kotlinOf(`static class Box<T> {
        final T content;
        Box(T content) { this.content = content; }
        boolean isEmpty() { return content == null; }
      }
      int size(Box<String> box) { return box.content.length(); }
      Box<Long> none() { return new Box<>(null); }`);
    expect(kotlin).toContain('return box.content.length');
    expect(kotlin).toContain('fun none(): Box<Long?>');
  });

  it('unless a finally block assigns it on the way to the next round', () => {
    const kotlin = kotlinOf(`${SHOW} void run() {
      String s = "a";
      for (int i = 0; i < 2; i++) { show(s); try { s = "b"; continue; } finally { s = null; } }
    }`);
    expect(kotlin).toContain('fun show(text: String?)');
  });

  it('past a validator of a condition', () => {
    const kotlin = kotlinOf(`${SHOW}
      static void isTrue(boolean holds) { if (!holds) throw new IllegalStateException(); }
      void run() { String s = next(); isTrue(s != null); show(s); }`);
    expect(kotlin).toContain('fun show(text: String)');
  });

  it('out of a method whose callers all dereference it', () => {
    const members = (use: string) =>
      kotlinOf(`
      private String name;
      void open() { name = "a"; }
      private String current() { return name; }
      int a() { return current().length(); }
      int b() { String s = current(); return s.length(); }
      void c() { ${use} }`);
    expect(members('')).toContain('fun current(): String {');
    expect(members('System.out.println(current());')).toContain('fun current(): String? {');
  });

  it('from one field to another through a helper that serves both', () => {
    const lists = (body: string) =>
      kotlinOf(`
      private final ArrayList<String> names = new ArrayList<>();
      private final ArrayList<String> marks = new ArrayList<>();
      private static void put(ArrayList<String> list) { ${body} }
      void run() { marks.add(null); put(names); put(marks); }`);
    expect(lists('list.add("a");')).toContain('names: ArrayList<String> ');
    expect(lists('list.add(null);')).toContain('names: ArrayList<String?> ');
  });
});

describe('a test for null is no evidence', () => {
  it('on a field that no null can reach and most code uses unchecked', () => {
    const wrapper = (uses: string) =>
      kotlinOf(`
      private final String text;
      A(String text) { this.text = text; }
      boolean isSet() { return text != null; }
      ${uses}`);
    const uses = ['a', 'b', 'c'].map((name) => `int ${name}() { return text.length(); }`);
    expect(wrapper(uses.join('\n'))).toContain('val text: String\n');
    expect(wrapper('')).toContain('val text: String?');
  });

  it('about a value that is stored after the test', () => {
    const kotlin = kotlinOf(`${SHOW}
      String run(Locale locale) { String s = next(); if (s == null) s = locale.getCountry(); return s; }`);
    expect(kotlin).toContain('fun run(locale: Locale): String {');
  });

  it('in a finally block, about what the try block opened', () => {
    const kotlin = kotlinOf(`${SHOW} void run(Thread thread) {
      String s = null;
      try { s = thread.getName(); show(s); } finally { if (s != null) System.out.println(s); }
    }`);
    expect(kotlin).toContain('fun show(text: String)');
  });
});

describe('an array has no null elements', () => {
  const filled = (size: string, body: string) =>
    kotlinOf(`String[] pairs(Map<String, String> map) {
    String[] out = new String[${size}];
    int i = 0;
    for (String key : map.keySet()) { ${body} }
    return out;
  }`);

  it('when a loop stores in each of them', () => {
    expect(filled('map.size()', 'out[i++] = key;')).toContain('): Array<String> {');
    expect(filled('map.size() * 2', 'out[i] = key; out[i + 1] = key; i += 2;')).toContain(
      '): Array<String> {',
    );
  });

  it('but not when the loop may skip one', () => {
    expect(filled('map.size() + 1', 'out[i++] = key;')).toContain('): Array<String?> {');
    expect(filled('map.size()', 'if (key.isEmpty()) continue; out[i++] = key;')).toContain(
      '): Array<String?> {',
    );
  });

  it('when toArray fills a sample of the right size', () => {
    const kotlin = kotlinOf(
      'String[] all(List<String> list) { return list.toArray(new String[list.size()]); }',
    );
    expect(kotlin).toContain('): Array<String> {');
  });
});

it('an override takes no null where the JDK forbids one', () => {
  const { kotlin } = convertOne(`class A extends java.io.OutputStream {
    @Override public void write(int b) {}
    @Override public void write(byte[] bytes, int from, int count) { for (int i = 0; i < count; i++) write(bytes[from + i]); }
  }`);
  expect(kotlin).toContain('bytes: ByteArray,');
});

it('a setter takes the null that its getter can give', () => {
  const kotlin = kotlinOf(
    `
    private String name;
    String getName() { return name; }
    void setName(String name) { System.out.println("set"); this.name = name; }`,
    { idioms: true },
  );
  expect(kotlin).toMatch(/var name: String\? = null\s+set\(value\)/);
});

it('a name picks an overload where a cast would', () => {
  const kotlin = kotlinOf(
    `
    void show(String text) {}
    void show(Integer number) {}
    void run() { show((String) null); show((Integer) null); }`,
    { idioms: true },
  );
  expect(kotlin).toContain('show(text = null)');
});

it('the getter of a late field asserts it when nearly all of many callers would', () => {
  const getter = (count: number) =>
    kotlinOf(`
    private List<String> items;
    void open() { items = new ArrayList<>(); }
    List<String> items() { return items; }
    void log() { System.out.println(items()); }
    ${Array.from({ length: count }, (_, n) => `int size${n}() { return items().size(); }`).join('\n')}`);
  expect(getter(10)).toContain('fun items(): List<String> {');
  expect(getter(3)).toContain('fun items(): List<String>? {');
});

describe('null-marked code is believed, with a note', () => {
  const marked = (members: string) =>
    convertOne(`@org.jspecify.annotations.NullMarked class A {
    private String text;
    void open() { if (text == null) text = "a"; }
    ${members}
  }`);

  it('where most callers dereference a result', () => {
    const { kotlin, notes } = marked(`String current() { return text; }
      int a() { return current().length() + current().indexOf('a'); }
      void b() { System.out.println(current()); }`);
    expect(kotlin).toContain('fun current(): String {');
    expect(notes).toMatchObject([
      { line: 4, message: expect.stringMatching(/most callers of current/) },
    ]);
  });

  it('where a field is copied to a final one', () => {
    const { kotlin, notes } = marked(
      'static class Copy { final String own; Copy(A a) { own = a.text; } }',
    );
    expect(kotlin).toContain('own = a.text!!');
    expect(notes).toHaveLength(1);
  });

  it('after an assertion', () => {
    const { kotlin, notes } = marked('String sure() { assert text != null; return text; }');
    expect(kotlin).toContain('fun sure(): String {');
    expect(notes).toHaveLength(1);
  });
});
