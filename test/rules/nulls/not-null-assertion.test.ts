import { elvis } from '../../../src/rules/nulls/elvis.js';
import { notNullAssertion } from '../../../src/rules/nulls/not-null-assertion/rule.js';
import { redundantNotNull } from '../../../src/rules/nulls/redundant-not-null/rule.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(notNullAssertion, elvis);
const inClass = (body: string) => `
class A(private var log: StringBuilder?) {
    fun reset() { log = null }
    fun show(text: CharSequence) { println(text) }
    fun f(hook: () -> Unit) { ${body} }
}`;
const fixes = (name: string, before: string, after: string) =>
  t.fixes(name, inClass(before), inClass(after));

fixes(
  'a guard',
  'if (log == null) return; show(log!!); show(log!!)',
  'val log = log ?: return; show(log); show(log)',
);
fixes('one guarded use', 'if (log != null) show(log!!)', 'log?.let { show(it) }');
fixes(
  'a write after the last use',
  'if (log != null) { show(log!!); log = null }',
  'val log = log; if (log != null) { show(log); this.log = null }',
);
fixes('repeated assertions', 'show(log!!); show(log!!)', 'val log = log!!; show(log); show(log)');
fixes(
  'a value just stored',
  'log = StringBuilder(); show(log!!)',
  'val log: StringBuilder = StringBuilder(); this.log = log; show(log)',
);
fixes(
  'a value made on demand',
  'if (log == null) log = StringBuilder(); show(log!!)',
  'val log: StringBuilder = log ?: StringBuilder().also { log = it }; show(log)',
);
t.suggests(
  'a call that writes the property',
  inClass('if (log == null) return; reset(); show(log!!)'),
  inClass('val log = log ?: return; reset(); show(log)'),
);
t.suggests(
  'a call to unknown code',
  inClass('if (log == null) return; hook(); show(log!!)'),
  inClass('val log = log ?: return; hook(); show(log)'),
);
t.ignores('a write in between', inClass('if (log == null) return; log = null; show(log!!)'));
t.ignores(
  'a loop that writes',
  inClass('if (log == null) return; while (true) { show(log!!); log = null }'),
);
t.ignores('code that runs later', inClass('if (log == null) return; Runnable { show(log!!) }'));
t.reports('any other assertion', 'fun f(s: String?) = s!!.length', /throws/);
t.fixes(
  'a value made on demand whose type comes from the property',
  `class A(private var xs: MutableList<Int>?) {
       fun f() { if (xs == null) xs = mutableListOf(); xs!!.add(1) }
   }`,
  `class A(private var xs: MutableList<Int>?) {
       fun f() { val xs: MutableList<Int> = xs ?: mutableListOf<Int>().also { xs = it }; xs.add(1) }
   }`,
);

t.fixes(
  'a function that only returns a property',
  `class R(private val content: String?) { fun body(): String? = content }
   fun f(r: R) = run { if (r.body() == null) return@run; println(r.body()!!.length) }`,
  `class R(private val content: String?) { fun body(): String? = content }
   fun f(r: R) = run { val content = r.body() ?: return@run; println(content.length) }`,
);

const proving = ruleTester(notNullAssertion, redundantNotNull);
const HELPERS = `
fun size(text: String?): Int = text?.length ?: 0
fun isShort(text: String?): Boolean { val n = size(text); if (n < 2) return true; return n == 3 }
fun isEmpty(text: String?): Boolean = text.isNullOrEmpty()
fun hasText(text: String?): Boolean = !isEmpty(text)
fun isLogged(text: String?): Boolean { println(text); return text == null }
`;
proving.fixes(
  'a helper that is a standard test',
  `${HELPERS}fun f(s: String?) = if (hasText(s)) s!!.length else 0`,
  `${HELPERS}fun f(s: String?) = if (!s.isNullOrEmpty()) s.length else 0`,
);
proving.fixes(
  'a helper that hides a test for null',
  `${HELPERS}fun f(s: String?) = if (isShort(s)) 0 else s!!.length`,
  `${HELPERS}fun f(s: String?) = if (s == null || isShort(s)) 0 else s.length`,
);
proving.ignores(
  'a helper that proves nothing here',
  `${HELPERS}fun f(s: String?) = if (isShort(s)) s!!.length else 0`,
);
proving.ignores(
  'a helper with an effect',
  `${HELPERS}fun f(s: String?) = if (isLogged(s)) 0 else s!!.length`,
);
proving.fixes(
  'asserts where the value is declared',
  'fun g(): String? = null\nfun f() { val s: String? = g(); println(s!!.length); println(s) }',
  'fun g(): String? = null\nfun f() { val s: String = g()!!; println(s.length); println(s) }',
);
t.suggests(
  'a library call that is handed a callback',
  inClass('if (log == null) return; run(hook); show(log!!)'),
  inClass('val log = log ?: return; run(hook); show(log)'),
);
proving.fixes(
  'asserts by the cast that gives the value',
  'fun f(x: Any?, n: Int) { val s = x as String?; val m = n + 1; println(s!!.length + m) }',
  'fun f(x: Any?, n: Int) { val s = x as String; val m = n + 1; println(s.length + m) }',
);
proving.ignores(
  'an assertion that may not be reached',
  'fun f(x: Any?, c: Boolean) { val s = x as String?; if (c) return; println(s!!.length) }',
);

t.lint.fixes(
  'repeated assertions in hand-written code',
  inClass('show(log!!); show(log!!)'),
  inClass('val log = log!!; show(log); show(log)'),
);
t.lint.suggests(
  'repeated assertions around unknown code',
  inClass('show(log!!); hook(); show(log!!)'),
  inClass('val log = log!!; show(log); hook(); show(log)'),
);

t.lint.fixes(
  'a value that is made on demand and returned',
  'class A(private var s: String?) { fun f(): String { if (s == null) s = "a"; return s!! } }',
  'class A(private var s: String?) { fun f(): String { return s ?: "a".also { s = it } } }',
);
t.reports('one assertion of a value just stored', inClass('log = StringBuilder(); show(log!!)'));

const overValues = (body: string) =>
  `fun f(m: Map<String, Int>, xs: List<Int>, gaps: List<Int?>, s: String, x: Any) = ${body}`;
for (const [before, after] of [
  ['m[s]!!', 'm.getValue(s)'],
  ['xs.firstOrNull()!!', 'xs.first()'],
  ['xs.find { it > 1 }!! + 1', 'xs.first { it > 1 } + 1'],
  ['s.toIntOrNull()!!', 's.toInt()'],
  ['(x as? String)!!.length', '(x as String).length'],
] as const) {
  t.lint.suggests(before, overValues(before), overValues(after));
}
t.reports('a key of another type', overValues('m[x]!!'), /throws/);
t.reports('an element that may be null itself', overValues('gaps.firstOrNull()!!'), /returns null/);
t.reports('advice on a parameter', 'fun f(s: String?) = s!!', /Make the parameter non-null/);
t.reports('advice on an element', overValues('gaps[0]!!'), /element type/);
t.reports('advice on a Java value', 'val zone = java.util.TimeZone.getDefault()!!', /Java gives/);
t.reports('advice on a safe call', 'fun f(s: String?) = s?.length!!', /lets through/);

t.lint.fixes(
  'a private parameter that is never given null',
  'private fun size(s: String?) = s!!.length + s.length\nval n = size("a") + size(s = "b")',
  'private fun size(s: String) = s.length + s.length\nval n = size("a") + size(s = "b")',
);
t.lint.fixes(
  'a private result that is never null',
  'private fun name(): String? { return "a" }\nval n = name()!!.length',
  'private fun name(): String { return "a" }\nval n = name().length',
);
for (const code of [
  'private fun size(s: String?) = s!!.length\nfun f(s: String?) = size(s)',
  'private fun size(s: String? = null) = s!!.length\nval n = size("a")',
  'private fun size(s: String?) = s!!.length\nval n = size("a")\nval f = ::size',
  'private fun size(s: String?): Int { var t = s; t = null; return s!!.length }\nval n = size("a")',
  'private fun name(c: Boolean): String? { if (c) return null; return "a" }\nval n = name(true)!!',
]) {
  t.reports(code, code, /throws/);
}
