import { describe, expect, it } from 'vitest';
import type * as K from '../../../src/kotlin/ast.js';
import { bindFiles } from '../../../src/kotlin/binder/bind.js';
import { parseKotlin } from '../../../src/kotlin/parser/parse.js';
import type { KotlinSymbol } from '../../../src/kotlin/symbols.js';
import { isExpr, walk } from '../../../src/kotlin/walk.js';
import { SourceFile } from '../../../src/text/source-file.js';

/** Binds the files, and returns the outermost node that stands between « and » in the first. */
function marked(code: string, ...others: string[]) {
  const [start, end] = [code.indexOf('«'), code.indexOf('»') - 1];
  const texts = [code.replace(/[«»]/g, ''), ...others];
  const files = texts.map((text, index) => parseKotlin(new SourceFile(`${index}.kt`, text)));
  bindFiles(files);
  let found: K.Node | undefined;
  walk(files[0]!, (node) => {
    if (node.start === start && node.end === end && !['File', 'Argument'].includes(node.kind))
      found ??= node;
  });
  return found!;
}

function show(type: K.Type | undefined): string {
  if (type?.kind !== 'NamedType') return type?.kind ?? 'unknown';
  const args = type.args.map(({ typeRef }) => show(typeRef)).join(', ');
  return `${type.name}${args && `<${args}>`}${type.platform ? '!' : ''}${type.nullable ? '?' : ''}`;
}

function symbolOf(code: string, ...others: string[]) {
  const node = marked(code, ...others);
  return ((node.kind === 'Call' ? node.callee : node) as { symbol?: KotlinSymbol }).symbol;
}

describe('types', () => {
  const typeOf = (code: string) => {
    const node = marked(code);
    return show(isExpr(node) ? node.type : undefined);
  };

  it.each([
    ['1 + 2L', 'Long'],
    ['text?.length', 'Int?'],
    ['text ?: return', 'String'],
    ['names.map { it.length }', 'List<Int>'],
    ['names.firstOrNull()', 'String?'],
    ['names.associateWith { it.length }["a"]', 'Int?'],
    ['listOf(text, "a").filterNotNull()', 'List<String>'],
    ['mapOf("a" to 1).entries.first().value', 'Int'],
    ['ArrayList<String>().apply { add("a") }', 'ArrayList<String>'],
    ['emptyList()', 'List<<unknown>>'],
    ['if (names.isEmpty()) null else 1', 'Int?'],
    ['if (names.isEmpty()) "a" else 1', 'unknown'],
    ['java.io.File("a").name', 'String!'],
    ['System.getProperty("a")', 'String!?'],
    ['Math.max(1, 2L)', 'Long'],
    ['mystery().length', 'unknown'],
    ['names.map { if (it == "") return@map null; it }', 'List<<unknown>>'],
  ])('%s is %s', (expression, expected) => {
    expect(typeOf(`fun f(text: String?, names: List<String>) { «${expression}» }`)).toBe(expected);
  });

  it.each([
    ['val a = «b»\nval b = c()\nfun c() = 1', 'Int'],
    ['val a by lazy { "a" }\nval b = «a»', 'String'],
    ['fun f(vararg a: Int) = «a»', 'IntArray'],
    ['fun f(m: Map<String, Long>) { for ((_, v) in m) «v» }', 'Long'],
    ['typealias Maybe<T> = T?\nfun f(a: Maybe<Int>) = «a»', 'Int?'],
    ['enum class E { A }\nval a = «E.valueOf("A")»', 'E'],
    ['val a = «b»\nval b = a', 'unknown'],
    ['fun f(a: Any) { if (a is String) { val b = a; «b» } }', 'unknown'],
  ])('%j', (code, expected) => expect(typeOf(code)).toBe(expected));

  it('takes long chains and cyclic classes', () => {
    expect(typeOf(`val a = «"a"${' + 1'.repeat(5000)}»`)).toBe('String');
    expect(typeOf(`val a = «"a"${'.trim()'.repeat(2000)}»`)).toBe('String');
    expect(typeOf(`val a = «${'if (true) 1 else '.repeat(3000)}2»`)).toBe('Int');
    expect(typeOf('class A : B()\nclass B : A()\nval a = «A().b»')).toBe('unknown');
  });
});

describe('symbols', () => {
  it.each([
    ['fun f(a: String) = «a.length»', 'kotlin.String.length'],
    ['fun f(a: String) = «a.substring(1)»', 'kotlin.text.substring'],
    ['fun f(a: MutableMap<Int, Int>) = «a[1]»', 'kotlin.collections.Map.get'],
    ['val a = «Math.max(1, 2)»', 'java.lang.Math.max'],
    ['val a = «ArrayList<Int>()»', 'java.util.ArrayList.<init>'],
    ['import java.util.*\nval a: «List<Int>» = f()', 'kotlin.collections.List'],
    ['package p\nclass A { fun f() = «b»; companion object { val b = 1 } }', 'p.A.b'],
    ['class A(val n: Int)\nclass B(val n: Int) { fun f(a: A) = with(a) { «n» } }', 'A.n'],
    ['class A(val n: Int)\nclass B(val n: Int) { fun f(a: A) = a.let { «n» } }', 'B.n'],
    ['open class A { private val n = 1 }\nval n = 2\nclass B : A() { val m = «n» }', 'n'],
    ['fun f(a: Any) = if (a is String) «a.length» else 0', 'kotlin.String.length'],
    ['class A : Unknown() { val b = «listOf(1)» }', 'kotlin.collections.listOf'],
    ['class A(val n: Int) { fun f(v: View) = v.setOnClickListener { «n» } }', 'A.n'],
  ])('%j', (code, expected) => expect(symbolOf(code)?.qualifiedName).toBe(expected));

  it.each([
    'class A(val n: Int) { fun f() = mystery { «n» } }',
    'fun g() = 1\nclass A : Unknown() { val b = «g()» }',
    'fun g(a: Int) = 1\nfun g(a: String) = 2\nval b = «g(mystery)»',
    'import other.listOf\nval a = «listOf(1)»',
    'fun f(a: List<Int>) = a.map { mystery { «it» } }',
  ])('leaves %j unresolved', (code) => expect(symbolOf(code)).toBeUndefined());

  it('picks the most specific overload, in another file', () => {
    const call = marked(
      'import q.g\nval a = «g("a")»',
      'package q\nfun g(a: Any) = 1\nfun g(a: String) = 2L',
    );
    expect(show((call as K.Call).type)).toBe('Long');
  });

  it('lets a local outrank the members of a receiver', () => {
    expect(symbolOf('fun f(length: Int) = "a".run { «length» }')?.kind).toBe('parameter');
  });

  it('marks a cast that may select an overload', () => {
    const code = 'fun g(a: Any) {}\nfun f(a: Int) = g(«a as Any»)';
    expect(marked(code)).toMatchObject({ isUpcast: false });
    expect(marked(code, 'fun g(a: Int) {}')).toMatchObject({ isUpcast: true });
  });

  it('lists what a member overrides', () => {
    const code =
      'interface I<T> { fun f(a: T); fun f(a: T, b: T) }\nabstract class A : I<Int> { «override fun f(a: Int) {}» }';
    expect(symbolOf(code)).toMatchObject({
      supers: [{ qualifiedName: 'I.f' }],
      hasUnknownSupers: false,
    });
    expect(symbolOf('class A : Unknown() { «override fun f() {}» }')?.hasUnknownSupers).toBe(true);
  });
});

describe('outside uses', () => {
  it.each([
    ['class A { «private var a = 1» }', undefined],
    ['private class A { «var a = 1» }', undefined],
    ['class A { «var a = 1» }', { java: true, kotlin: true, written: true }],
    ['open class A { «open fun f() {}» }', { java: true, kotlin: true, overridden: true }],
    [
      'class A { «private var a = 1»; fun f() = mystery { a = 2 } }',
      { kotlin: true, written: true },
    ],
    ['class A { «@Inject private var a = 1» }', { reflective: true, written: true }],
    ['class A : java.io.Serializable { «private val a = 1» }', { reflective: true }],
  ])('%j', (code, expected) => expect(symbolOf(code)?.outside).toEqual(expected));
});
