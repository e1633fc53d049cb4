import { inlineVariable } from '../../../src/rules/control-flow/inline-variable.js';
import { smartCast } from '../../../src/rules/nulls/smart-cast.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(inlineVariable, smartCast);

t.fixes('a thrown value', 'fun f() { val e = Error(); throw e }', 'fun f() { throw Error() }');
t.fixes(
  'a value that was named to be tested',
  'fun g(): String? = null\nfun f(): String { val s: String? = g(); return s ?: "" }',
  'fun g(): String? = null\nfun f(): String { return g() ?: "" }',
);
t.fixes(
  'another name for a smart-cast value',
  'fun f(x: Any) { if (x is String) { val s: String = x as String; println(s.length + s.length) } }',
  'fun f(x: Any) { if (x is String) { println(x.length + x.length) } }',
);
t.ignores('a statement in between', 'fun f(): String { val s = readln(); println(); return s }');
t.ignores('a type that shapes the value', 'fun f(): Any { val n: Long = 1; return n }');
t.ignores('an annotation', 'fun f(): String { @Suppress("X") val s = readln(); return s }');
t.ignores(
  'an effect that would come first',
  'fun f(): String { val s = readlnOrNull(); return readln() + (s ?: "") }',
);

t.fixes(
  'a name that only repeats its value',
  `fun readData(): String = ""
fun f(out: StringBuilder) {
    val data = readData()
    out.append(data)
}`,
  `fun readData(): String = ""
fun f(out: StringBuilder) {
    out.append(readData())
}`,
);
t.ignores(
  'a value that would move past another effect',
  `fun readData(): String = ""
fun target(): StringBuilder = StringBuilder(readData())
fun f() {
    val data = readData()
    target().append(data)
}`,
);
