import { describe } from 'vitest';
import { extensionFunction } from '../../../src/rules/declarations/extension-function.js';
import { ruleTester } from '../tester.js';

describe('extension-function', () => {
  const t = ruleTester(extensionFunction);

  t.fixes(
    'a getter of one parameter into an extension property',
    `
    class Person(val first: String)
    object People {
        const val NOBODY = ""
        fun getGreeting(person: Person): String = "Hi " + person.first
    }
    fun greet(person: Person) = People.getGreeting(person)`,
    `
    class Person(val first: String)
    object People {
        const val NOBODY = ""
    }

    val Person.greeting: String get() = "Hi " + this.first
    fun greet(person: Person) = person.greeting`,
  );

  t.suggests(
    'a receiver that may be null',
    `
    object Texts { fun orDash(text: String?): String = text ?: "-" }`,
    `
    fun String?.orDash(): String = this ?: "-"`,
  );

  t.ignores(
    'a name that a member has',
    `
    class Person { fun greet() = 1 }
    object People { fun greet(person: Person) = 2 }`,
  );

  t.ignores(
    'a factory, and a helper that calls a private constructor',
    `
    class Url private constructor(val text: String) {
        companion object {
            fun parse(text: String): Url = Url(text)
            fun width(text: String): Int = Url(text).text.length
        }
    }`,
  );

  t.ignores(
    'a helper that needs its object',
    `
    object Texts {
        private val mark = "!"
        fun shout(text: String) = text + mark
    }`,
  );
});
