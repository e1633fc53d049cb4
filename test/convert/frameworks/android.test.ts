import { describe, expect, it } from 'vitest';
import { FRAMEWORKS } from '../../../src/convert/frameworks/registry.js';
import { readSketches } from '../../../src/convert/frameworks/sketches/notation.js';
import { convertAll, convertOne } from '../convert-text.js';

const kotlinOf = (java: string, options?: Parameters<typeof convertOne>[1]) =>
  convertOne(java, { idioms: true, ...options }).kotlin;

describe('a sketch', () => {
  it('is read into JVM signatures with their nullness', () => {
    const info = readSketches(`
      import a.b: View
      package c
      abstract class List.Row<T!> : View
        protected static <V : View> find(int, String...!): V?; val tags: java.util.Map<String, out T[]>
    `).get('c/List$Row')!();
    expect(info).toMatchObject({ superName: 'a/b/View', outerName: 'c/List' });
    expect(info.marks?.nonNull).toEqual(new Set(['b0']));
    expect(info.fields[0].signature).toBe('Ljava/util/Map<Ljava/lang/String;+[TT;>;');
    expect(info.methods[0]).toMatchObject({
      signature: '<V:La/b/View;>(I[Ljava/lang/String;)TV;',
      annotations: [{ name: 'androidx.annotation.Nullable' }],
      parameterAnnotations: [[], [{ name: 'androidx.annotation.NonNull' }]],
    });
  });

  it('of every table names only classes that it declares or imports', () => {
    const infos = FRAMEWORKS.flatMap(({ sketches = '' }) => [
      ...readSketches(sketches).values(),
    ]).map((read) => read());
    const signatures = infos
      .flatMap((each) => [each, ...each.methods, ...each.fields])
      .map((each) => each.signature);
    expect([...new Set(signatures.join().match(/(?<=Ljava\/lang\/)\w+/g))].sort()).toEqual([
      'CharSequence',
      'Class',
      'ClassLoader',
      'Iterable',
      'Object',
      'String',
      'Throwable',
    ]);
  });
});

describe('with no jars', () => {
  it('knows fragments and preferences', () => {
    const kotlin = kotlinOf(`import androidx.preference.PreferenceFragmentCompat;
      public class A extends PreferenceFragmentCompat {
        @Override public void onCreatePreferences(android.os.Bundle state, String root) {
          findPreference("sync").setEnabled(getArguments().getBoolean("on")); } }`);
    expect(kotlin).toMatch(/Bundle\?, root: String\?/);
    expect(kotlin).toContain(
      'findPreference<Preference>("sync")!!.isEnabled = requireArguments().getBoolean("on")',
    );
  });

  it('knows a listener that is a class', () => {
    const java = `import androidx.recyclerview.widget.RecyclerView;
      class A { void f(RecyclerView list) { list.addOnScrollListener(new RecyclerView.OnScrollListener() {}); } }`;
    expect(kotlinOf(java)).toContain('object : RecyclerView.OnScrollListener()');
  });

  it('types the lambdas of RxJava, whose type arguments are never nullable', () => {
    const kotlin = kotlinOf(`import io.reactivex.rxjava3.core.Single; import java.util.List;
      class A { List<String> rows;
        Single<List<String>> load() { return Single.fromCallable(() -> rows); }
        void show() { load().subscribe(all -> System.out.println(all.size()), e -> System.out.println(e.getMessage())); } }`);
    expect(kotlin).toMatch(/Single<List<String>>[^]*rows!![^]*all\.size\)[^]*e\.message/);
  });

  it('lists the lines that rest on a guess, and only the packages that converted files miss', () => {
    const { files, warnings } = convertAll(
      {
        'A.java': 'import lib.Dial;\nclass A {\n int f(Dial d) {\n return d.turn(); } }',
        'B.java': 'class B {}',
      },
      { context: { 'C.java': 'import other.Knob; class C { Knob k; }' } },
    );
    expect(files.map((file) => file.status === 'converted' && file.guesses)).toEqual([[4], []]);
    expect(warnings.map(({ missingPackage }) => missingPackage)).toEqual(['lib']);
  });
});

describe('android-idiom', () => {
  const fragment = (code: string) =>
    kotlinOf(
      `import android.text.TextUtils; public class A extends androidx.fragment.app.Fragment { ${code} }`,
    );

  it('keeps a `!!` whose exception is caught', () => {
    const code =
      'int f() { try { return getActivity().hashCode(); } catch (NullPointerException e) { return 0; } }';
    expect(fragment(code)).toContain('activity!!');
  });

  it('shows Kotlin the null test in TextUtils.isEmpty', () => {
    const kotlin = fragment(
      'int f() { String tag = getTag(); if (TextUtils.isEmpty(tag)) return 0; return tag.length(); }',
    );
    expect(kotlin).toContain('isNullOrEmpty()');
    expect(kotlin).not.toContain('!!');
  });
});

describe('a field that is tested for null', () => {
  const screen = (value: string, more = '') =>
    kotlinOf(`public class A { private StringBuilder log;
      void open() { log = ${value}; } void a() { log.append(1); } void b() { log.append(2); } void c() { log.append(3); }
      void close() { if (log != null) System.out.println(log); } ${more} }`);

  it('is lateinit if it is never set to null', () => {
    expect(screen('new StringBuilder()')).toMatch(
      /lateinit var log[^]*if \(::log\.isInitialized\)/,
    );
  });

  it('stays nullable if Java may give it null, or it is passed on untested', () => {
    expect(screen('lib.Logs.find()')).not.toContain('lateinit');
    expect(screen('new StringBuilder()', 'void d() { System.out.println(log); }')).not.toContain(
      'lateinit',
    );
  });
});

it('gives the versions of a class in two flavors one shape', () => {
  const ads = (result: string) =>
    `package a; public class Ads { public static String banner(String user) { return ${result}; } }`;
  const { files, warnings } = convertAll(
    { 'src/free/java/a/Ads.java': ads('user'), 'src/paid/java/a/Ads.java': ads('null') },
    {
      idioms: true,
      context: {
        'src/main/java/a/Home.java': 'package a; class Home { String s = Ads.banner("me"); }',
      },
    },
  );
  for (const file of files)
    expect(file.status === 'converted' && file.kotlin).toMatch(
      /@JvmStatic\s+fun banner\(user: String\): String\?/,
    );
  expect(warnings).toEqual([]);
});
