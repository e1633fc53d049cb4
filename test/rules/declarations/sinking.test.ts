import { describe } from 'vitest';
import { joinDeclaration } from '../../../src/rules/declarations/join-declaration/rule.js';
import { ruleTester } from '../tester.js';

describe('join-declaration, moving the declaration', () => {
  const t = ruleTester(joinDeclaration);

  t.fixes(
    'moves a declaration below the check that its value must follow',
    `
    class Port(text: String) {
        /** The number. */
        val number: Int
        init {
            println(text)
            number = text.toInt()
        }
    }`,
    `
    class Port(text: String) {

        init { println(text) }

        /** The number. */
        val number: Int = text.toInt()
    }`,
  );

  t.ignores(
    'a value that needs a local of the block',
    `
    class Port(text: String) {
        val number: Int
        init {
            val digits = text.trim()
            println(digits)
            number = digits.toInt()
        }
    }`,
  );

  t.ignores(
    'a value that needs a smart cast of the block',
    `
    class Port(text: String?) {
        val size: Int
        init {
            if (text == null) throw IllegalStateException()
            size = text.length
        }
    }`,
  );
});
