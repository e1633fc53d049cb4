import { describe, expect, it } from 'vitest';
import { printFile } from '../../../src/kotlin/printer/print.js';
import { lines, parse } from './support.js';

/** The text is in the printer's style for 50 columns, so printing it again changes nothing. */
function keeps(name: string, text: string) {
  it(name, () => {
    const expected = `${lines(text)}\n`;
    expect(printFile(parse(expected), { lineWidth: 50 })).toBe(expected);
  });
}

function formats(name: string, before: string, after: string) {
  it(name, () => {
    expect(printFile(parse(before), { lineWidth: 50 })).toBe(`${lines(after)}\n`);
  });
}

describe('declarations', () => {
  formats(
    'puts a comment above a body after it, if all fits on one line',
    'fun size(): Int =\n    // Always empty.\n    0',
    'fun size(): Int = 0 // Always empty.',
  );

  keeps(
    'leaves a directive above the body',
    `
    fun size(): Int =
        //noinspection Zero
        0`,
  );

  keeps(
    'leaves a longer comment above the body',
    `
    fun size(): Int =
        // Nothing can be added to this kind of list.
        0`,
  );

  formats(
    'wraps a signature and sorts modifiers',
    'override protected fun send(address: String, body: ByteArray): Int = 0',
    `
    protected override fun send(
        address: String,
        body: ByteArray,
    ): Int = 0`,
  );
  formats(
    'puts several supertypes under each other and drops an empty body',
    'class A(val n: Int) : B(), C {}',
    `
    class A(val n: Int) :
        B(),
        C`,
  );
  formats(
    'ends the entries of an enum that has members',
    'enum class E(val n: Int) { A(1), B(2); fun f() {} }',
    `
    enum class E(val n: Int) {
        A(1),
        B(2),
        ;

        fun f() {}
    }`,
  );
  keeps('leaves an inferred type argument bare', 'val v = f<Int, _>()');
  keeps('writes a where clause', 'fun <T> f(t: T) where T : A, T : B {}');
  keeps(
    'keeps a constructor from joining the class before it',
    `
    class A {
        class B;

        constructor()
    }`,
  );
  keeps(
    'quotes keywords and odd names',
    'package a.`in`\n\nimport b.`object`.C\n\nval `a b`: b.`is`.D = `val`.`_`',
  );
});

describe('expressions', () => {
  formats(
    'breaks a chain at each call',
    'val n = students.filter { it.isActive }.map { it.age }.sorted().first()',
    `
    val n = students
        .filter { it.isActive }
        .map { it.age }
        .sorted()
        .first()`,
  );
  formats(
    'moves a value to the next line if it fits there',
    'val greetingForGuests = translate("Welcome", language)',
    `
    val greetingForGuests =
        translate("Welcome", language)`,
  );
  formats(
    'breaks after an operator and adds the braces that it then needs',
    'fun f() { if (firstCondition && secondCondition && thirdCondition) return }',
    `
    fun f() {
        if (firstCondition &&
            secondCondition &&
            thirdCondition
        ) {
            return
        }
    }`,
  );
  formats(
    'gives a condition that only just overflows a line of its own',
    'fun f() { while (aConditionOfSomeLength && anotherOne12) { g() } }',
    `
    fun f() {
        while (
            aConditionOfSomeLength && anotherOne12
        ) {
            g()
        }
    }`,
  );
  formats(
    'packs a table of constants',
    `val t = intArrayOf(${Array.from({ length: 14 }, (_, n) => n + 100).join(', ')})`,
    `
    val t = intArrayOf(
        100, 101, 102, 103, 104, 105, 106, 107, 108,
        109, 110, 111, 112, 113,
    )`,
  );
  formats(
    'spaces the branches of a when if one is tall',
    'val x = when (n) { 1, 2 -> { a(); b() } else -> c() }',
    `
    val x = when (n) {
        1, 2 -> {
            a()
            b()
        }

        else -> c()
    }`,
  );
  keeps(
    'keeps a lambda from joining the call before it',
    `
    fun f() {
        g();
        { 1 }()
    }`,
  );
  formats(
    'indents the lines of a trimmed raw string',
    'val s = """\na \n  b\n\nc\n""".trimIndent()',
    'val s = """\n    a \n      b\n\n    c\n    """.trimIndent()',
  );
});

describe('comments', () => {
  keeps(
    'stay above, beside and inside',
    `
    // Header

    /** Doc. */
    class A {
        val a = 1 // beside

        // above
        fun f(
            a: Int, // first
            b: Int,
        ) {
            g(/* flag */ true)
            items
                // only these
                .filter { it > 0 }
                .sum()
            // last
        }
    }`,
  );
  formats(
    'move into the branch that they describe',
    'fun f() { if (a) {\nb()\n}\n// otherwise\nelse { c() } }',
    `
    fun f() {
        if (a) {
            b()
        } else {
            // otherwise
            c()
        }
    }`,
  );
  formats(
    'are indented again',
    'class A {\n          /*\n           * Text.\n           */\n          val a = 1\n}',
    `
    class A {
        /*
         * Text.
         */
        val a = 1
    }`,
  );
});
