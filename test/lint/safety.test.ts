// Code that a fix would break. Each case has a twin without the hazard, which `--fix` does change.
import { describe, expect, it } from 'vitest';
import { lintSources, type SourceOptions } from '../../src/lint/lint-sources.js';
import { SourceFile } from '../../src/text/source-file.js';

function fixCount(rule: string, text: string, options: SourceOptions = {}) {
  const result = lintSources([new SourceFile('A.kt', text)], { fix: true, ...options });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result.fixCounts[rule] ?? 0;
}

/** `hazards` and `harmless` each fill the one gap in the code. */
function cases(
  rule: string,
  code: (gap: string) => string,
  harmless: string[],
  hazards: string[],
  options?: SourceOptions,
) {
  it.each(harmless)('fixes beside `%s`', (gap) =>
    expect(fixCount(rule, code(gap), options)).toBeGreaterThan(0),
  );
  it.each(hazards)('does not fix beside `%s`', (gap) =>
    expect(fixCount(rule, code(gap), options)).toBe(0),
  );
}

describe('a copy of a property', () => {
  const code = (step: string) => `import kotlin.properties.Delegates
class Pen(val onMove: () -> Unit, val hooks: List<() -> Unit>, val ticks: Sequence<Int>, val view: lib.View) {
    private var ink: String? = null
    private var watched by Delegates.observable(0) { _, _, _ -> ink = null }
    private var width = 0
    fun drain() { ink = null }
    fun fill() { ink = "blue" }
    operator fun minusAssign(amount: Int) = drain()
    operator fun contains(text: String): Boolean { drain(); return true }
    suspend fun pause() {}
    suspend fun draw() {
        if (ink != null) {
            ${step}
            println(ink!!.length)
        }
    }
}`;
  cases(
    'not-null-assertion',
    code,
    ['width += hooks.size', 'for (hook in hooks) width++'],
    [
      'onMove()',
      'hooks[0]()',
      'ticks.count()',
      'for (tick in ticks) width++',
      'this -= 1',
      'println("a" in this)',
      'pause()',
      'watched = 1',
      'view.title = "a"',
    ],
  );
});

describe('a loop over the elements', () => {
  const code = (
    step: string,
  ) => `class Queue(val jobs: MutableList<String>, val onJob: (String) -> Unit) {
    private fun retry(job: String) { jobs.add(job) }
    private fun show(job: String) = println(job)
    fun run(all: List<String>) {
        for (i in all.indices) ${step}(all[i])
    }
}`;
  cases('range-loop', code, ['show'], ['retry', 'onJob']);
});

describe('an exposed class keeps its shape', () => {
  const code = (gap: string) => `import lib.Stored
${gap.startsWith('@') ? gap : ''}
class Card {
    private var title: String? = null
    fun name(text: String) { title = text }
    fun width() = title!!.length
}
class Deck(val cards: List<Card>)
${gap.startsWith('@') ? '' : gap}`;
  const hazards = [
    '@Stored',
    '@Parcelize',
    'fun read(text: String) = mapper.readValue(text, Card::class.java)',
    'fun read(text: String) = mapper.readValue<Deck>(text)',
    'fun write(deck: Deck) = gson.toJson(deck)',
    'val type = object : TypeToken<List<Card>>() {}.type',
    'interface Api { @GET("deck") fun deck(): Call<Deck> }',
  ];
  cases('lateinit', code, ['@Singleton', 'val tag = Card::class.java.simpleName'], hazards, {
    unsafe: true,
  });

  it('follows the config', () => {
    expect(fixCount('lateinit', code('@Stored'), { exposure: { inert: ['lib'] } })).toBe(1);
    expect(
      fixCount('lateinit', code('@Stored'), {
        exposure: { inert: ['lib'], exposing: ['lib.Stored'] },
      }),
    ).toBe(0);
    expect(fixCount('lateinit', code(''), { exposure: { exposing: ['Deck'] } })).toBe(0);
  });
});

describe('lateinit', () => {
  const code = (member: string) => `fun log(value: Any?) = println("any")
fun log(value: String) = println("text")
class Job {
    private var name: String? = null
    fun start(text: String) { name = text }
    fun size() = name!!.length
    ${member}
}`;
  cases(
    'lateinit',
    code,
    ['fun safely() = try { size() } catch (e: Exception) { 0 }'],
    [
      'fun safely() = try { size() } catch (e: NullPointerException) { 0 }',
      'fun load() { name = System.getenv("JOB") }',
      'fun reset() { name = "a"; log(name) }',
      '@Suppress("ktify") fun first() = name!![0]',
    ],
  );
});

describe('a narrower type', () => {
  const code = (overload: string) => `fun show(value: Any) = println(value)
${overload}
class Box(value: Any) {
    private var content: Any = value
    fun open() { if (content is Int) show(content) }
}`;
  cases('prefer-val', code, [''], ['fun show(value: Int) = println(-value)']);
});

describe('lazy', () => {
  const code = (gap: string) => `abstract class Base { abstract fun text(): String
    ${gap.startsWith('init') ? gap : ''} }
class Label : Base() {
    private var cache: String? = null
    ${gap.startsWith('init') ? '' : gap} private fun compute(): String {
        if (cache == null) cache = "a".repeat(3)
        return cache!!
    }
    override fun text() = compute()
}`;
  cases(
    'lazy',
    code,
    ['init { println() }'],
    ['init { text() }', '@Composable', 'fun getCache() = 1\n'],
  );
});

describe('a lambda for an object', () => {
  const code = (body: string) => `fun watch(all: MutableSet<Runnable>, name: String) {
    all.add(object : Runnable { override fun run() { ${body} } })
}`;
  cases('lambda', code, ['println(name)'], ['println()']);
});

describe('a data class', () => {
  const code = (member: string) => `class Key(val secret: String) {
    override fun equals(other: Any?) = other is Key && secret == other.secret
    override fun hashCode() = secret.hashCode()
    ${member}
}`;
  cases('data-class', code, ['override fun toString() = "Key"'], ['']);
});

describe('a variable that checks a Java value', () => {
  const code = (type: string) =>
    `fun user(): ${type} {\n    val name: String = System.getenv("USER")\n    return name\n}`;
  cases('inline-variable', code, ['String'], ['String?']);
});

describe('the `else` of a `when`', () => {
  const code = (modifier: string) => `${modifier} enum class Side { LEFT, RIGHT }
fun sign(side: Side) = when (side) {\n    Side.LEFT -> -1\n    Side.RIGHT -> 1\n    else -> 0\n}`;
  cases('when', code, [''], ['expect']);
});

describe('a joined declaration', () => {
  const code = (body: string) => `open class Base { ${body}\n open fun reset() {} }
class Tally : Base() {
    var total: Int
    init { total = 0 }
    override fun reset() { total = 1 }
}`;
  cases('join-declaration', code, [''], ['init { reset() }']);
});

describe('a cast that Kotlin has already made', () => {
  const code = (type: string) => `fun test(value: ${type}): Boolean {
    println(value as CharSequence)
    return (value as CharSequence) is StringBuilder
}`;
  cases('smart-cast', code, ['Any'], ['String']);
});
