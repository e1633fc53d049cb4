import { describe } from 'vitest';
import { expressionBody } from '../../../src/rules/control-flow/expression-body.js';
import { ruleTester } from '../tester.js';

describe('expression-body', () => {
  const rule = ruleTester(expressionBody);

  rule.fixes('takes a returned value', 'fun f(): Int { return 1 }', 'fun f(): Int = 1');

  rule.fixes('takes a getter', 'val x: Int get() { return 1 }', 'val x: Int get() = 1');

  rule.fixes(
    'keeps a throwing function Unit',
    'fun f() { throw Error() }',
    'fun f(): Unit = throw Error()',
  );

  rule.ignores(
    'leaves a value that itself returns',
    'fun f(x: Int?): Int { return x ?: return 0 }',
  );

  rule.lint.ignores(
    'leaves a commented return',
    `
    fun f(): Int {
        // why
        return 1
    }`,
  );

  rule.lint.ignores(
    'leaves a long hand-written one',
    'fun f(a: Int): Int { return maxOf(a + 1, a * 2, a - 3, a / 4, a % 5) }',
  );

  rule.fixes(
    'a function that only forwards an action',
    'interface Door { fun close() }\nclass House(val door: Door) { fun close() { door.close() } }',
    'interface Door { fun close() }\nclass House(val door: Door) { fun close() = door.close() }',
  );
  rule.ignores(
    'one that forwards to itself',
    'class Link(val next: Link) { fun close() { next.close() } }',
  );

  rule.fixes(
    'keeps a comment above a short value',
    'fun f(): Int {\n    // why\n    return 1\n}',
    'fun f(): Int =\n    // why\n    1',
  );
});
