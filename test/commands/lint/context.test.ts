import { describe, expect, it } from 'vitest';
import { runLint } from '../../../src/commands/lint/lint.js';
import { Outline } from '../../../src/lint/outline.js';
import { type Files, sandboxes } from '../../support/sandbox.js';

const sandbox = sandboxes();
const APPLICATION = { 'build.gradle': "plugins { id 'com.android.application' }\n" };

async function fixed(files: Files, unsafe = false) {
  const box = sandbox(files);
  const { result } = await runLint([box.root], { fix: true, unsafe });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return box;
}

describe('the rest of the module', () => {
  const files = {
    'settings.gradle': '',
    'core/src/shop/Item.kt':
      'package shop\n\nclass Item(var tag: String?) {\n    private var size = 1\n    fun getSize() = size\n    fun grow() { size++ }\n}\n',
    'core/src/shop/Checks.kt':
      'package shop\n\nfun check(ok: Boolean, text: () -> String) = println(text())\n',
    'app/src/ui/Show.kt':
      'package ui\n\nimport shop.Item\n\nfun show(item: Item) {\n    if (item.tag != null) println(item.tag!!.length + item.getSize())\n}\n',
    'app/src/shop/Order.kt':
      'package shop\n\nfun order(count: Int) {\n    if (count < 0) throw IllegalStateException("negative")\n    println(count)\n}\n',
  };

  it('gives a file the same findings however it is named', async () => {
    const box = sandbox(files);
    const whole = (await runLint([box.root])).result;
    expect(whole.findings.filter(({ fix }) => fix).map(({ rule }) => rule)).toEqual([
      'not-null-assertion',
      'property',
    ]);
    for (const file of whole.files) {
      const { findings } = (await runLint([file])).result;
      expect(findings).toEqual(whole.findings.filter((each) => each.file === file));
    }
  });

  it('is never written, so a fix that needs that is left out', async () => {
    const box = sandbox(files);
    const { result } = await runLint([box.path('core')], { fix: true, unsafe: true });
    expect(result.fixed).toEqual([]);
    expect(result.warnings[0].message).toMatch(/not applied, since it also changes .*Show\.kt/);
  });

  it.each([
    'fun found() = 1',
    'fun <T : Comparable<T>> List<T>.found() = 1',
    'val (() -> Unit)?.found get() = 1',
    'fun <\n  A,\n  B,\n> found() = 1',
    'fun interface found',
    'typealias `found` = Int',
  ])('is searched for the name in `%s`', (text) => {
    expect([
      new Outline(text).declares('found'),
      new Outline('val a = found()').declares('found'),
    ]).toEqual([true, false]);
  });
});

describe("the project's Java", () => {
  const java = (members: string) => ({
    'src/p/User.java': `package p;\npublic class User {\n${members}\n}\n`,
  });
  const kotlin = (code: string) => ({ 'src/p/Use.kt': `package p\n\n${code}\n` });
  const GET_NAME = 'public String getName() { return ""; }';

  it.each([
    [GET_NAME, 'println(user.getName())', 'println(user.name)'],
    [`${GET_NAME} public void setName(String n) {}`, 'user.setName("a")', 'user.name = "a"'],
    [`${GET_NAME} public void setName(int id) {}`, 'user.setName(1)', 'user.setName(1)'],
    [`${GET_NAME} public String name;`, 'println(user.getName())', 'println(user.getName())'],
    [`@NonNull ${GET_NAME}`, 'println(user.name!!.length)', 'println(user.name.length)'],
    [`@Nullable ${GET_NAME}`, 'println(user.name!!.length)', 'println(user.name!!.length)'],
    [
      'public interface Visitor { void visit(User u); } public void accept(Visitor v) {} public int id;',
      'user.accept { other: User? -> println(other!!.id) }',
      'user.accept { other -> println(other.id) }',
    ],
  ])('with `%s` makes `%s` into `%s`', async (members, before, after) => {
    const box = await fixed({
      ...java(members),
      ...kotlin(`fun use(user: User) {\n    ${before}\n    println()\n}`),
    });
    expect(box.read('src/p/Use.kt')).toContain(after);
  });

  it('keeps the `@Throws` that it needs, and so does a library', async () => {
    const code = kotlin(
      ['load', 'save'].map((name) => `@Throws(Exception::class)\nfun ${name}() {}`).join('\n\n'),
    );
    const caller = java('void run() throws Exception { UseKt.load(); }');
    const throwsIn = async (build: Files) =>
      (await fixed({ ...build, ...code, ...caller }, true))
        .read('src/p/Use.kt')
        .match(/(?<=class\)\nfun )\w+/g);
    expect(await throwsIn(APPLICATION)).toEqual(['load']);
    expect(await throwsIn({ 'build.gradle': '' })).toEqual(['load', 'save']);
  });
});

describe('in an application, --unsafe', () => {
  const fixedText = async (text: string) =>
    (await fixed({ ...APPLICATION, 'A.kt': text }, true)).read('A.kt');

  it('reads a view binding through one getter', async () => {
    const text = await fixedText(`import app.databinding.PageBinding

class Page : Fragment() {
    private var binding: PageBinding? = null

    override fun onCreateView(inflater: LayoutInflater): View {
        binding = PageBinding.inflate(inflater)
        binding!!.list.post { binding!!.list.scrollTo(0, 0) }
        return binding!!.root
    }

    override fun onDestroyView() {
        binding = null
    }
}
`);
    expect(text.match(/.*!!.*/g)).toEqual([expect.stringContaining('get() = _binding!!')]);
    expect(text).toContain('_binding = null');
  });

  it('drops the `?` that no caller and no `return` needs', async () => {
    const text = await fixedText(`class Store(private val name: String?) {
    fun size() = name!!.length
}

private var shared: Store? = null

fun store(): Store? {
    if (shared == null) shared = Store("main")
    return shared
}

fun total(value: Any?): Int {
    val own = store()
    return own!!.size() + (value as String?)!!.length
}
`);
    expect(text).not.toContain('!!');
  });
});
