import { describe } from 'vitest';
import { defaultArguments } from '../../../src/rules/declarations/default-arguments/rule.js';
import { ruleTester } from '../tester.js';

describe('default-arguments', () => {
  const t = ruleTester(defaultArguments);

  t.fixes(
    'a chain of overloads',
    `
    class Pad {
        fun pad(s: String): String = pad(s, s.length + 1)
        fun pad(text: String, width: Int): String = pad(text, width, ' ')
        fun pad(text: String, width: Int, filler: Char): String = text.padEnd(width, filler)
    }`,
    `
    class Pad {
        fun pad(text: String, width: Int = text.length + 1, filler: Char = ' '): String = text.padEnd(width, filler)
    }`,
  );

  t.fixes(
    'says which part of the documentation is about the default',
    `
    class Door {
        /** Opens it fully. */
        fun open(): Int = open(90)
        /** Opens it by an angle. */
        fun open(degrees: Int): Int = degrees
    }`,
    `
    class Door {
        /**
         * Opens it by an angle.
         *
         * Without [degrees]: Opens it fully.
         */
        fun open(degrees: Int = 90): Int = degrees
    }`,
  );

  t.fixes(
    'telescoping constructors',
    `
    class Tab(val title: String, val pinned: Boolean) {
        constructor(title: String) : this(title, false)
        constructor() : this("new")
    }`,
    `
    class Tab(val title: String = "new", val pinned: Boolean = false)`,
  );

  t.fixes(
    'leaves an overload that gives another value than the default',
    `
    class Log {
        fun log(): Int = log("a", 2)
        fun log(text: String): Int = log(text, 1)
        fun log(text: String, level: Int): Int = level
    }`,
    `
    class Log {
        fun log(): Int = log("a", 2)
        fun log(text: String, level: Int = 1): Int = level
    }`,
  );

  t.ignores(
    'a value that holds for one type argument only',
    `
    class Pick {
        fun <T> pick(key: String): List<T> = pick(key, emptyList())
        fun <T> pick(key: String, fallback: List<T>): List<T> = fallback
    }`,
  );

  t.ignores(
    'the abstract method of a fun interface',
    `
    fun interface Sink {
        fun send(times: Int): Int
        fun send(): Int = send(1)
    }`,
  );

  t.ignores(
    'a value that needs a parameter to be non-null',
    `
    class Pad {
        fun pad(text: String): Int = pad(text, text.length)
        fun pad(text: String?, width: Int): Int = width
    }`,
  );

  t.ignores(
    'a constructor that does more',
    `
    class Tab(val title: String) { constructor() : this("new") { println("made") } }`,
  );

  t.ignores(
    'an overload that is overridden',
    `
    open class Sink {
        open fun send(): Int = send(1)
        fun send(times: Int): Int = times
    }
    class Quiet : Sink() { override fun send(): Int = 0 }`,
  );

  t.ignores(
    'an overload that reorders its arguments',
    `
    class Join {
        fun join(a: String, b: String): String = join(b, a, ",")
        fun join(a: String, b: String, with: String): String = a + with + b
    }`,
  );

  t.ignores(
    'a value that a parameter would capture',
    `
    class Retry(val limit: Int) {
        fun run(): Int = run(limit)
        fun run(limit: Int): Int = limit
    }`,
  );

  t.ignores(
    'an overload that is called on super',
    `
    open class Sink {
        fun send(): Int = send(1)
        fun send(times: Int): Int = times
    }
    class Loud : Sink() { fun twice() = super.send() }`,
  );
});
