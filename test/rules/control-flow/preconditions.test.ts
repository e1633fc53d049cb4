import { describe } from 'vitest';
import { preconditions } from '../../../src/rules/control-flow/preconditions.js';
import { ruleTester } from '../tester.js';

describe('preconditions', () => {
  const rule = ruleTester(preconditions);

  rule.fixes(
    'turns the condition round',
    'fun f(n: Int) { if (n < 0 || n > 9) throw IllegalArgumentException("n") }',
    'fun f(n: Int) { require(n >= 0 && n <= 9) { "n" } }',
  );

  rule.ignores(
    'leaves a comparison that has no opposite because of NaN',
    'fun f(x: Double) { if (x < 0.0) throw IllegalArgumentException("x") }',
  );

  rule.fixes(
    'uses requireNotNull',
    'fun f(s: String?) { if (s == null) throw IllegalArgumentException("s") }',
    'fun f(s: String?) { requireNotNull(s) { "s" } }',
  );

  rule.fixes(
    'uses error',
    'fun f() { throw IllegalStateException("no") }',
    'fun f() { error("no") }',
  );

  rule.ignores(
    'leaves an exception with no message',
    'fun f(b: Boolean) { if (b) throw IllegalArgumentException() }',
  );

  rule.ignores(
    'leaves another exception',
    'fun f(b: Boolean) { if (b) throw NumberFormatException("b") }',
  );

  rule.ignores(
    'leaves a message that needs the smart cast',
    'fun f(s: String?) { if (s != null) throw IllegalArgumentException(s.trim()) }',
  );

  rule.ignores(
    'leaves a name that a member hides',
    `
    class Log {
        fun error(text: String) {}
        fun f() { throw IllegalStateException("no") }
    }`,
  );

  rule.fixes(
    'uses the opposite test of emptiness',
    'fun f(l: List<Int>) { if (l.isNotEmpty()) throw IllegalArgumentException("l") }',
    'fun f(l: List<Int>) { require(l.isEmpty()) { "l" } }',
  );
});
