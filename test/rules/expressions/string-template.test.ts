import { describe } from 'vitest';
import { stringTemplate } from '../../../src/rules/expressions/string-template/rule.js';
import { ruleTester } from '../tester.js';

describe('string-template', () => {
  const rule = ruleTester(stringTemplate);

  rule.fixes(
    'merges operands',
    `fun f(a: String, n: Int) = a + ':' + (n + 1) + "x" + a + "y"`,
    `fun f(a: String, n: Int) = "$a:\${n + 1}x\${a}y"`,
  );

  rule.fixes('keeps a dollar sign plain', 'fun f() = "$" + "a"', 'fun f() = "\\$a"');

  rule.fixes(
    'keeps the lines of a text',
    'fun f(a: Int) = "a: " + a + "\\n" + "b"',
    'fun f(a: Int) = "a: $a\\n" + "b"',
  );

  rule.fixes(
    'leaves an intricate operand outside',
    'fun f(n: Int) = "n: " + n + (if (n > 1) "s" else "")',
    'fun f(n: Int) = "n: $n" + (if (n > 1) "s" else "")',
  );

  rule.fixes(
    'uses buildString',
    `
    fun f(xs: List<Int>): String {
        val sb = StringBuilder()
        for (x in xs) sb.append(x)
        return sb.toString()
    }`,
    'fun f(xs: List<Int>): String { return buildString { for (x in xs) append(x) } }',
  );

  rule.fixes(
    'names the builder where a local hides its member',
    `
    fun f(length: Int): String {
        val sb = StringBuilder()
        sb.append(sb.length + length)
        return sb.toString()
    }`,
    'fun f(length: Int): String { return buildString { append(this.length + length) } }',
  );

  rule.ignores(
    'leaves a builder that would capture a name',
    `
    class A(val length: Int) {
        fun f(): String {
            val sb = StringBuilder()
            sb.append(length)
            return sb.toString()
        }
    }`,
  );

  rule.ignores('leaves the plus of a list', 'fun f(l: List<String>) = l + "a" + "b"');

  rule.ignores('leaves numbers', 'fun f(a: Int) = a + 1 + 2');

  rule.fixes(
    'merges the appends of buildString',
    'fun f(n: Int): String { val sb = StringBuilder("n: "); sb.append(n); return sb.toString() }',
    'fun f(n: Int): String { return buildString { append("n: $n") } }',
  );

  rule.fixes(
    'fills a plain format',
    'fun f(s: String?, n: Int) = "%s: %s.".format(s, n)',
    'fun f(s: String?, n: Int) = "$s: $n."',
  );

  rule.ignores(
    'leaves a format that depends on the locale',
    'fun f(s: String, n: Int) = "%s: %d".format(s, n)',
  );
});
