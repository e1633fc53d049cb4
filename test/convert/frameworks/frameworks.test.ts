import { describe, expect, it } from 'vitest';
import { convertOne, refusalOf } from '../convert-text.js';

describe('with no classpath', () => {
  it('keeps the nulls that Android passes, and sets fields late', () => {
    const { kotlin } = convertOne(`
      import android.app.Activity;
      import android.os.Bundle;
      import android.view.Menu;
      import android.widget.TextView;
      public class A extends Activity {
        private TextView title;
        @Override protected void onCreate(Bundle state) { super.onCreate(state); title = findViewById(1); }
        @Override public boolean onCreateOptionsMenu(Menu menu) { title.setText("x"); return true; }
      }`);
    expect(kotlin).toContain('private lateinit var title: TextView');
    expect(kotlin).toContain('override fun onCreate(state: Bundle?)');
    expect(kotlin).toContain('onCreateOptionsMenu(menu: Menu)');
  });

  it('gives JUnit the JVM shapes that it looks for', () => {
    const { kotlin } = convertOne(`
      import org.junit.BeforeClass;
      import org.junit.Rule;
      import org.junit.rules.TemporaryFolder;
      import org.mockito.Mock;
      public class A {
        @Rule public final TemporaryFolder folder = new TemporaryFolder();
        @Mock private Runnable task;
        @BeforeClass public static void prepare() {}
      }`);
    expect(kotlin).toMatch(/@Rule\s+@JvmField\s+val folder/);
    expect(kotlin).toMatch(/@BeforeClass\s+@JvmStatic\s+fun prepare/);
    expect(kotlin).toContain('lateinit var task: Runnable');
  });

  it('keeps a class open unless its annotation is known to ask for no proxy', () => {
    const service = (from: string) =>
      convertOne(
        `import ${from}.Transactional; public class A { @Transactional public void save() {} }`,
      ).kotlin;
    expect(service('org.springframework.transaction.annotation')).toMatch(
      /open class A[^]*open fun save/,
    );
    expect(service('com.example')).toContain('open class A');
    expect(service('com.google.errorprone.annotations')).not.toContain('open');
  });

  it('lets a serializer leave fields out', () => {
    const { kotlin } = convertOne(`
      import com.google.gson.annotations.SerializedName;
      public class A { @SerializedName("n") private final String name; A(String name) { this.name = name; } }`);
    expect(kotlin).toContain('val name: String?');
  });
});

const idiomatic = (java: string, options: Parameters<typeof convertOne>[1] = {}) =>
  convertOne(java, { idioms: true, ...options }).kotlin;

describe('Android', () => {
  const activity = (members: string) => `
    import android.app.Activity;
    import android.os.Bundle;
    import android.view.View;
    import android.widget.*;
    public class A extends Activity { ${members} }`;

  it('sets late only what onCreate always sets, itself or through a helper', () => {
    const { kotlin } = convertOne(
      activity(`
        private Button send;
        private String draft;
        @Override protected void onCreate(Bundle state) { findViews(); if (state != null) draft = "x"; }
        private void findViews() { send = findViewById(1); }`),
    );
    expect(kotlin).toContain('lateinit var send: Button');
    expect(kotlin).toContain('var draft: String? = null');
  });

  it('writes listeners as lambdas, and accessors as properties', () => {
    const kotlin = idiomatic(
      activity(`void f(TextView label, EditText input) {
        label.setOnClickListener(new View.OnClickListener() {
          @Override public void onClick(View view) { view.setVisibility(View.GONE); }
        });
        label.setText("a");
        input.setText("b");
      }`),
    );
    expect(kotlin).toContain('label.setOnClickListener { it.visibility = View.GONE }');
    expect(kotlin).toContain('label.text = "a"');
    expect(kotlin).toContain('input.setText("b")');
  });

  it('tells findViewById its type', () => {
    const { kotlin } = convertOne(
      activity('Object f() { findViewById(1).invalidate(); return (Button) findViewById(2); }'),
    );
    expect(kotlin).toContain('findViewById<View>(1).invalidate()');
    expect(kotlin).toContain('return findViewById<Button>(2)');
  });

  it('does not spread a constant that the build generates', () => {
    const { kotlin } = convertOne(
      activity('String f() { return String.format("%s", BuildConfig.NAME); }'),
    );
    expect(kotlin).toContain('"%s", BuildConfig.NAME)');
  });

  it('widens the numbers that a canvas takes', () => {
    const { kotlin } = convertOne(
      activity('void f(android.graphics.Canvas c, int x) { c.translate(x, 0); }'),
    );
    expect(kotlin).toContain('c.translate(x.toFloat(), 0f)');
  });

  it('knows the results that the SDK declares nullable', () => {
    const { kotlin } = convertOne(
      activity('void f() { String a = getIntent().getStringExtra("a"); }'),
    );
    expect(kotlin).toContain('a: String? =');
  });

  it('keeps the R of the app apart from that of the platform', () => {
    const context = { 'R.java': 'package android; public class R { public static int ok; }' };
    const { kotlin } = convertOne('class A { int f() { return android.R.ok + R.id.b; } }', {
      context,
    });
    expect(kotlin).toContain('android.R.ok + R.id.b');
  });

  it('keeps the constructors that an inflater calls', () => {
    const kotlin = idiomatic(`
      import android.content.Context;
      import android.util.AttributeSet;
      public class A extends android.view.View {
        public A(Context context, AttributeSet attrs) { this(context, attrs, 0); }
        public A(Context context, AttributeSet attrs, int style) { super(context, attrs, style); }
      }`);
    expect(kotlin).toContain('@JvmOverloads constructor(context: Context, attrs: AttributeSet?,');
  });

  it('keeps what the XML names', () => {
    const handler = activity(
      'public void save(View view) { save(view, true); } public void save(View view, boolean all) {}',
    );
    expect(idiomatic(handler)).not.toContain('fun save(view: View)');
    expect(idiomatic(handler, { facts: { namedMethods: new Set(['save']) } })).toContain(
      'fun save(view: View)',
    );
    const theme = 'package app; public class A { public static int accent() { return 1; } }';
    expect(idiomatic(theme, { facts: { namedClasses: new Set(['.A']) } })).toContain('class A');
  });
});

describe('Mockito', () => {
  const context = { 'B.java': 'class B {}' };
  const test = (statement: string) =>
    convertOne(
      `import static org.mockito.ArgumentMatchers.any;
      import static org.mockito.Mockito.never;
      import static org.mockito.Mockito.verify;
      public class A { void send(B mail) {} void count(Long id) {} void test(A mock) { ${statement} } }`,
      { context },
    ).kotlin;

  it('passes a matcher without making the parameter nullable', () => {
    const kotlin = test('verify(mock, never()).send(any());');
    expect(kotlin).toContain('fun send(mail: B)');
    expect(kotlin).toContain('.send(matching(any()))');
    expect(kotlin).toContain('private fun <T> matching(');
    expect(kotlin).toContain('import org.mockito.Mockito.never');
  });

  it('leaves a class as Java whose statics are mocked', () => {
    const java =
      'class A { static void f() {} void test() { org.mockito.Mockito.mockStatic(A.class); } }';
    expect(refusalOf(java).message).toContain('mocks the static methods of A');
  });

  it('keeps a box for a matcher that gives null', () => {
    expect(test('mock.count(any());')).toContain('fun count(id: Long?)');
  });
});

describe('Spring', () => {
  const IMPORTS = [
    'stereotype',
    'web.bind.annotation',
    'beans.factory.annotation',
    'transaction.annotation',
  ]
    .map((name) => `import org.springframework.${name}.*;`)
    .join('');
  const kotlinOf = (java: string, options = {}) => idiomatic(IMPORTS + java, options);

  it('makes nullable exactly the optional values', () => {
    const kotlin = kotlinOf(`@RestController public class A {
      @Autowired(required = false) private Runnable bell;
      @Value("\${name}") private String name;
      @GetMapping(path = "/") public String echo(
          @RequestParam String a, @RequestParam(required = false) String b, String c) {
        return a == null ? name : b + c + bell;
      }
    }`);
    expect(kotlin).toContain('var bell: Runnable? = null');
    expect(kotlin).toMatch(/@Value\("\\\$\{name}"\)\s+private lateinit var name/);
    expect(kotlin).toMatch(/a: String,[^]*b: String\?,\s*c: String\?/);
    expect(kotlin).toContain('path = ["/"]');
  });

  it.each([
    [
      'an interface',
      'interface B { @Transactional void f(); } @Service class A implements B { public void f() {} }',
    ],
    ['a meta-annotation', '@Transactional @interface Unit {} @Unit class A {}'],
    ['an aspect', '@org.aspectj.lang.annotation.Aspect class B {} @Service class A {}'],
    ["a library's advice", '@Service class A { @io.metrics.Timed void f() {} }'],
  ])('opens a bean that is proxied for %s', (_, java) => {
    expect(kotlinOf(java)).toContain('open class A');
  });

  it('leaves a plain bean and a transactional test final', () => {
    const java = '@Service class A {} class B { @org.junit.Test @Transactional void f() {} }';
    expect(kotlinOf(java)).not.toContain('open');
  });

  it('leaves it to the all-open plugin, and writes final where that must not apply', () => {
    const facts = { allOpen: new Map([['A.java', ['Transactional']]]) };
    const kotlin = kotlinOf(
      '@Transactional public class A { public void f() {} public final void g() {} }',
      { facts },
    );
    expect(kotlin).not.toContain('open');
    expect(kotlin).toContain('final fun g()');
  });

  it('calls a public setter whose getter is protected', () => {
    const context = {
      'B.java':
        'public class B { protected int getSize() { return 0; } public void setSize(int size) {} }',
    };
    expect(idiomatic('class A { void f(B b) { b.setSize(1); } }', { context })).toContain(
      'b.setSize(1)',
    );
  });

  it('keeps the name of a field that a test sets by name', () => {
    const members = 'private int mSize; public int getSize() { return mSize; }';
    expect(idiomatic(`class A { ${members} }`)).not.toContain('mSize');
    const test = 'void test() { ReflectionTestUtils.setField(this, "mSize", 1); }';
    expect(idiomatic(`class A { ${members} ${test} }`)).toMatch(/va[lr] mSize/);
  });

  it('keeps the id of a repository non-null for a caller in Java', () => {
    const java = `import org.springframework.data.repository.CrudRepository;
      public interface A extends CrudRepository<String, Long> { java.util.Optional<String> findById(Long id); }`;
    const context = {
      'B.java':
        'class B { Object f(A all) { Long id = null; all.deleteById(id); return all.findById(1L); } }',
    };
    expect(convertOne(java, { context }).kotlin).toMatch(
      /<String, Long> \{\s+override fun findById\(id: Long\)/,
    );
  });

  it('knows what a repository returns', () => {
    const kotlin = idiomatic(`
      import org.springframework.data.jpa.repository.JpaRepository;
      public class A {
        private String name;
        public String getName() { return name; }
        interface All extends JpaRepository<A, Long> { A findByName(String name); long getTotal(); }
        static String f(All all) { return all.findById(1L).get().getName(); }
      }`);
    expect(kotlin).toContain('fun findByName(name: String): A?');
    expect(kotlin).toContain('fun getTotal()');
    expect(kotlin).toContain('.get().name');
  });
});

describe('JPA and Bean Validation', () => {
  it('makes open properties of an entity, and no data class', () => {
    const kotlin = idiomatic(`
      import jakarta.persistence.*;
      import jakarta.validation.constraints.*;
      import java.util.*;
      @Entity public class A {
        @Id private Long id;
        @NotNull @OneToMany(cascade = CascadeType.ALL) private List<A> parts = new ArrayList<>();
        public Long getId() { return id; }
        public List<A> getParts() { return parts; }
        public boolean isNew() { return id == null; }
      }`);
    expect(kotlin).toMatch(/open class A \{[^]*open var id: Long\? = null\s+protected set/);
    expect(kotlin).toMatch(
      /NotNull\s+@\S*OneToMany\(cascade = \[CascadeType.ALL]\)\s+open var parts/,
    );
  });

  it('keeps the constraints of type arguments and of record components', () => {
    const { kotlin, notes } = convertOne(`
      import jakarta.validation.constraints.NotBlank;
      public record A(@NotBlank String name, java.util.List<@NotBlank String> tags) {}`);
    expect(kotlin).toContain('@field:NotBlank val name');
    expect(kotlin).toContain('List<@NotBlank String>');
    expect(notes[0].message).toContain('-Xemit-jvm-type-annotations');
  });

  it('keeps the constraints of a record whose constructor is written out', () => {
    const { kotlin } = convertOne(`
      import jakarta.validation.constraints.NotBlank;
      public record A(@NotBlank String name) { public A(String name) { this.name = name.trim(); } }`);
    expect(kotlin).toMatch(/@field:NotBlank\s+val name/);
  });

  it('keeps a query in a text block constant', () => {
    const kotlin = idiomatic('interface A { @jpa.Query("""\n  select a\n  from A a""") int f(); }');
    expect(kotlin).toContain('select a\\n');
    expect(kotlin).not.toContain('trimIndent');
  });

  it('hands a validator null', () => {
    const { kotlin } = convertOne(`
      import jakarta.validation.*;
      public class A implements ConstraintValidator<Deprecated, String> {
        @Override public boolean isValid(String text, ConstraintValidatorContext context) { return true; }
      }`);
    expect(kotlin).toContain('isValid(text: String?, context: ConstraintValidatorContext)');
  });
});

describe('injection', () => {
  it('keeps exact signatures, and puts a qualifier on the field', () => {
    const kotlin = idiomatic(`
      import java.util.*;
      import javax.inject.Inject;
      import javax.inject.Named;
      public class A {
        @Inject @Named("all") List<Runnable> all;
        private final Set<Runnable> tasks;
        @Inject A(Set<Runnable> tasks) { this.tasks = tasks; }
      }`);
    expect(kotlin).toContain('@field:Named("all")');
    expect(kotlin).toContain('var all: List<@JvmSuppressWildcards Runnable>');
    expect(kotlin).toContain('val tasks: Set<@JvmSuppressWildcards Runnable>');
  });
});

describe('serializers', () => {
  const withUse = (use: string) =>
    idiomatic(`
      import com.google.gson.reflect.TypeToken;
      public class A {
        static class B { private final String mName; int mark; B(String name) { mName = name; } public String getName() { return mName; } }
        static String json(com.google.gson.Gson gson, Object value) { return gson.toJson(value); }
        Object f(com.google.gson.Gson gson) { return ${use}; }
      }`);

  it('keeps the names of what reaches one through a helper', () => {
    expect(withUse('new B("b")')).not.toContain('mName');
    expect(withUse('json(gson, new B("b"))')).toContain('val mName: String)');
  });

  it('lets the fields of what a type token names be missing', () => {
    expect(withUse('new TypeToken<java.util.List<B>>() {}')).toContain('val name: String?');
  });

  it("keeps the JSON name of a flag under Jackson's Kotlin module", () => {
    const java = `import com.fasterxml.jackson.annotation.*;
      public class A { @JsonProperty("on") boolean lit; public boolean isLit() { return lit; } public boolean isNew() { return true; } }`;
    const context = {
      'JsonProperty.java':
        'package com.fasterxml.jackson.annotation; public @interface JsonProperty { String value(); }',
    };
    const module = {
      'KotlinModule.java': 'package tools.jackson.module.kotlin; class KotlinModule {}',
    };
    expect(convertOne(java, { context }).kotlin).not.toContain('"new"');
    const { kotlin } = convertOne(java, { context: { ...context, ...module } });
    expect(kotlin).toMatch(
      /@JsonProperty\("on"\)\s+fun isLit[^]*@JsonProperty\("new"\)\s+fun isNew/,
    );
  });

  it('hides the getter of a field with package access', () => {
    const { kotlin } = convertOne(
      'import com.fasterxml.jackson.annotation.*; class A { @JsonProperty private int a; int mark, own; } class B { int f(A a) { return a.mark; } }',
    );
    expect(kotlin).toMatch(/@get:JvmName\("mark"\)\s+var mark/);
    expect(kotlin).toContain('private var own');
  });
});
