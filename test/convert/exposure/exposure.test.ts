import { describe, expect, it } from 'vitest';
import { convertAll, convertOne, refusalOf } from '../convert-text.js';

type Options = Parameters<typeof convertOne>[1];

const kotlinOf = (java: string, options?: Options) =>
  convertOne(java, { idioms: true, ...options }).kotlin;

/** The respects that a declaration keeps, such as `A.count`. */
const kept = (java: string, declaration: string, options?: Options) =>
  convertOne(java, options)
    .exposed.filter((each) => each.declaration === declaration && !each.parameter)
    .flatMap(({ reasons }) => reasons.flatMap(({ respects }) => respects));

const resource = (kind: string, text: string) =>
  ({ facts: { resources: [{ path: 'some.file', kind, text }] } }) as Options;

describe('an annotation', () => {
  const HANDLER = `import lib.On; public class A {
    @On void changed(Integer count, String why) throws java.io.IOException { System.out.println(why); } }`;

  it('that nothing is known of keeps a method as javac made it, and open to null', () => {
    const kotlin = kotlinOf(HANDLER);
    expect(kotlin).toContain('open class A');
    expect(kotlin).toMatch(
      /@Throws\(IOException::class\)\s+open fun changed\(count: Int\?, why: String\?\)/,
    );
  });

  it('is given as the reason', () => {
    const method = convertOne(HANDLER).exposed.find(({ declaration }) =>
      declaration.includes('changed'),
    );
    expect(method).toMatchObject({
      declaration: 'A.changed(java.lang.Integer,java.lang.String)',
      line: 2,
    });
    expect(method?.reasons[0].because).toBe('it has @On');
  });

  it('exposes nothing if the config calls it or its package inert, unless a longer entry does not', () => {
    const under = (exposure: object) => convertOne(HANDLER, { facts: { exposure } }).exposed;
    expect(under({ inert: ['lib'] })).toEqual([]);
    expect(under({ inert: ['lib.On'], exposing: ['lib.*'] })).toEqual([]);
    expect(under({ inert: ['lib'], exposing: ['lib.On'] })).not.toEqual([]);
    expect(under({ inert: ['li'] })).not.toEqual([]);
  });

  it('exposes nothing if it is a marker, or the project keeps it out of run time', () => {
    const marker =
      'import com.google.common.annotations.VisibleForTesting; class A { @VisibleForTesting int n; }';
    expect(convertOne(marker).exposed).toEqual([]);
    expect(convertOne('class A { @interface Slow {} @Slow void f() {} }').exposed).toEqual([]);
  });

  it('is as unknown as those that it carries', () => {
    const java = 'class A { @lib.Binding @interface Timed {} @Timed public void work() {} }';
    expect(kotlinOf(java)).toContain('open fun work');
  });

  it('on a class keeps its public fields as writable fields', () => {
    expect(kotlinOf('@lib.Stored public class A { public boolean isDone; }')).toMatch(
      /@JvmField\s+var isDone/,
    );
  });

  it('on a field exposes the class of its value, but not all that implement its interface', () => {
    const java = (type: string) => `class A { @lib.Set ${type} part;
      interface Part {} static class Gear implements Part { public int teeth; } }`;
    expect(kept(java('Gear'), 'A$Gear.teeth')).toContain('form');
    expect(kept(java('Part'), 'A$Gear.teeth')).toEqual([]);
  });

  it('on the parameter of a setter stays there', () => {
    const java = `public class A { private String to = "";
      public String getTo() { return to; } public void setTo(@lib.Pick String to) { this.to = to; } }`;
    expect(kotlinOf(java)).toMatch(/@setparam:(lib\.)?Pick\s+(open )?var to/);
  });

  it('keeps a method that a data class would generate', () => {
    const java = `public final class A { @interface Seen {} private final int n; public A(int n) { this.n = n; }
      @Override public boolean equals(Object o) { return o instanceof A a && n == a.n; }
      @Seen @Override public int hashCode() { return n; } }`;
    expect(kotlinOf(java)).toMatch(/@Seen\s+override fun hashCode/);
  });
});

describe("a library's supertype", () => {
  const MODEL = (from: string) => `import ${from}.Model; public class A extends Model {
    private String mName; public String getName() { return mName; } }`;

  it('keeps the class open, and the names of its fields', () => {
    expect(kotlinOf(MODEL('lib'))).toMatch(/open class A[^]*private var mName/);
  });

  it('costs nothing where a table describes it', () => {
    expect(kotlinOf(MODEL('android.app'))).not.toMatch(/open|mName/);
  });

  it('fills in the classes among its type arguments', () => {
    const java = 'class A extends lib.Dao<A.Row> { static class Row { public int total; } }';
    expect(kept(java, 'A$Row.total')).toEqual(['name', 'form', 'writable']);
  });
});

describe('a class that reaches a library', () => {
  const BEAN = `public static class Bean { private Integer age = 1; private Part part = new Part();
      public Integer getAge() { return age; } public void setAge(Integer age) { this.age = age; }
      public String getURL() { return ""; } }
    public static class Part { public boolean isSpare; }`;
  const reaching = (code: string) =>
    `import lib.Mapper; import java.util.*; public class A { ${BEAN} ${code} }`;

  it('as a Class keeps its boxes and names, and those of what it holds', () => {
    const kotlin = kotlinOf(
      reaching('void f() throws Exception { java.beans.Introspector.getBeanInfo(Bean.class); }'),
    );
    expect(kotlin).toMatch(/var age: Int\?[^]*getURL[^]*@JvmField\s+var isSpare/);
  });

  it('is followed through wrappers, fields and maps', () => {
    for (const code of [
      '<T> void read(Class<T> type) { Mapper.read(type); } void f() { read(Bean.class); }',
      'Object held; void f() { held = new Bean(); } void g() { Mapper.write(held); }',
      'void f() { Map<String, Object> m = new HashMap<>(); m.put("k", List.of(new Bean())); Mapper.write(m); }',
      'void f() { Bean bean = (Bean) Mapper.load(); }',
    ])
      expect(kept(reaching(code), 'A$Part.isSpare')).toContain('form');
  });

  it('is not exposed by a logger, an assertion or a collection', () => {
    const java = `import org.slf4j.*; import static org.junit.Assert.assertEquals;
      class A { public int n; static final Logger LOG = LoggerFactory.getLogger(A.class);
        void f() { LOG.info("{}", this); assertEquals(this, this); java.util.List.of(this); } }`;
    expect(convertOne(java).exposed).toEqual([]);
  });

  it('stays Java if that is reflective Moshi', () => {
    const java = (more: string) => `import com.squareup.moshi.Moshi; class A { String title;
      void f(Moshi moshi) { moshi.adapter(A.class); ${more} } }`;
    expect(refusalOf(java('')).message).toContain('Moshi reads A by reflection');
    expect(kotlinOf(java('new KotlinJsonAdapterFactory();'))).toContain('class A');
  });

  it('keeps a public field whose getter would give Jackson another key', () => {
    const java = `import com.fasterxml.jackson.annotation.JsonInclude;
      @JsonInclude public class A { public boolean isLate; public boolean early; }`;
    expect(kotlinOf(java)).toMatch(/@JvmField\s+var isLate = false\s+var early/);
  });
});

describe('a name', () => {
  const GAUGE =
    'package p; public class A { private boolean shut; public boolean isShut() { return shut; } public static int twice(int n) { return 2 * n; } public String label; }';

  it('that is looked up stays', () => {
    const java = `public class A { private boolean shut; public boolean isShut() { return shut; }
      Object f() throws Exception { return A.class.getDeclaredField("shut"); } }`;
    expect(kotlinOf(java)).toContain('private var shut');
  });

  it("that is looked up in another's class says nothing of ours", () => {
    const java = `public class A { public static void get() {}
      Object f() throws Exception { Class<?> c = Class.forName("x.Other"); return c.getMethod("get"); } }`;
    expect(convertOne(java).exposed).toEqual([]);
  });

  it('of a property keeps its accessors unmangled', () => {
    const java =
      'public class A { void setGlow(float g) {} void f() { lib.Animator.of("glow"); } }';
    expect(kotlinOf(java)).toMatch(/\n {4}fun setGlow/);
  });

  it('in a resource counts beside the name of its class', () => {
    expect(
      kept(GAUGE, 'p.A.label', resource('other', '<form controller="p.A" id="label"/>')),
    ).toContain('form');
    expect(kept(GAUGE, 'p.A.label', resource('other', '<form title="A" id="label"/>'))).toEqual([]);
  });

  it('in Groovy keeps a static method static', () => {
    expect(kotlinOf(GAUGE, resource('code', 'assert A.twice(2) == 4'))).toMatch(
      /@JvmStatic\s+fun twice/,
    );
  });

  it('in a keep rule may have wildcards', () => {
    expect(
      kept(GAUGE, 'p.A.shut', resource('keepRules', '-keep class p.** { <fields>; }')),
    ).toContain('name');
    expect(kept(GAUGE, 'p.A.shut', resource('keepRules', '-keep class q.** { *; }'))).toEqual([]);
  });

  it('that JUnit looks for stays static', () => {
    const java =
      'import junit.framework.*; public class A { public static Test suite() { return null; } }';
    expect(kotlinOf(java)).toMatch(/@JvmStatic\s+fun suite/);
  });
});

describe('code that is not in the sources', () => {
  it('may reach every member of a class with native methods', () => {
    const kotlin =
      kotlinOf(`public class A { private long mPeer; public long getPeer() { return mPeer; }
      native int step(); static void fail(int code) {} }`);
    expect(kotlin).toMatch(/private var mPeer[^]*\n {4}external fun step[^]*@JvmStatic\s+fun fail/);
  });

  it('may return null and throw from an interface that nothing implements', () => {
    const kotlin =
      kotlinOf(`public interface A { String find(String key) throws java.io.IOException;
      java.util.Optional<String> first(); }`);
    expect(kotlin).toMatch(/@Throws\(IOException::class\)\s+fun find\(key: String\): String\?/);
    expect(kotlin).toContain('fun first(): Optional<String>\n');
  });

  it('may stand in for an implementation, so a null test of its result stays', () => {
    const java = `public class A { interface Names { String of(int id); }
      static class Fixed implements Names { public String of(int id) { return "x"; } }
      int f(Names names) { String name = names.of(1); if (name == null) return 404; return 200; } }`;
    expect(kotlinOf(java)).toContain('404');
  });

  it('keeps the wildcards out of a parameter whose type it reads', () => {
    const java = 'public interface A { @lib.Post void send(java.util.Map<String, Object> form); }';
    expect(kotlinOf(java)).toContain('Map<String, @JvmSuppressWildcards Any>');
    expect(kotlinOf(java.replace('Object', 'Class<?>'))).toContain(
      '@JvmSuppressWildcards Class<*>',
    );
  });

  it('may give null from a look-up with a null default', () => {
    const java =
      'class A { void f(lib.Settings s) { show(s.getString("k", null)); } void show(String t) { System.out.println(t); } }';
    expect(kotlinOf(java)).toContain('show(t: String?)');
  });

  it('keeps a cast to its types', () => {
    const java = 'class A { void f(java.io.Reader r) { lib.Labels.of((lib.Tape) r); } }';
    expect(kotlinOf(java)).toMatch(/r as (lib\.)?Tape/);
  });

  it('does not stop a getter of the same name from being a property', () => {
    const java = `public class A { private String title = ""; public String getTitle() { return title; }
      void copy(gen.Dto dto) { title = dto.getTitle(); } }`;
    expect(kotlinOf(java)).toMatch(/var title[^]*dto\.getTitle\(\)/);
  });
});

describe('a serializable class', () => {
  it('gets a serialVersionUID, unless it has one or is only an exception', () => {
    expect(kotlinOf('class A implements java.io.Serializable {}')).toContain(
      'const val serialVersionUID',
    );
    expect(
      kotlinOf(
        'class A implements java.io.Serializable { static final long serialVersionUID = 1L; }',
      ).match(/serialVersionUID/g),
    ).toHaveLength(1);
    expect(kotlinOf('class A extends RuntimeException {}')).not.toContain('serialVersionUID');
  });

  it('gets one as an exception that is written to a stream', () => {
    const java = `class A extends RuntimeException {
      void save(java.io.ObjectOutputStream out) throws Exception { out.writeObject(this); } }`;
    expect(kotlinOf(java)).toContain('serialVersionUID');
  });

  it('gets a note where Kotlin has no place for it', () => {
    const { notes } = convertOne('class A { class B implements java.io.Serializable {} }');
    expect(notes[0].message).toContain('Instances that the Java stored cannot be read');
  });
});

it('keeps all of a file that is converted with full caution, and nothing of another', () => {
  const texts = (name: string) =>
    `public class ${name} { public int n; public static String f(String s) { return s; } }`;
  const { files } = convertAll(
    { 'A.java': texts('A'), 'B.java': texts('B') },
    { facts: { fullyExposed: new Set(['A.java']) } },
  );
  const [a, b] = files.map((file) => (file.status === 'converted' ? file.kotlin : ''));
  expect(a).toMatch(/open class A[^]*@JvmField[^]*@JvmStatic\s+fun f\(s: String\?\)/);
  expect(b).not.toMatch(/open|@Jvm|\?/);
});
