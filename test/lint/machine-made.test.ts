// Kotlin in the shape that IntelliJ's converter leaves, and random code that handles null.
import { expect, it } from 'vitest';
import { Random } from '../../bench/fuzz/random.js';
import { checkLayouts } from '../../bench/lint/layouts.js';
import { lintSources } from '../../src/lint/lint-sources.js';
import { SourceFile } from '../../src/text/source-file.js';
import { nullProgram } from '../rules/nulls/null-programs.js';
import { describeWithJdk, formatMessages, runCases } from '../support/jvm.js';

const MACHINE_MADE = `import java.util.*

class Book(var title: String?, var author: String?)

class Shelf private constructor() {
    private var books: MutableList<Book?>? = null
    fun getBooks(): List<Book?>? {
        return books
    }

    val captions: List<String?>
        get() {
            val lines: MutableList<String?> = ArrayList(books!!.size)
            for (book in books!!) {
                var line: String
                line = if (book!!.author != null) {
                    if (book!!.title != null) {
                        book!!.title + " by " + book!!.author
                    } else {
                        book!!.author!!
                    }
                } else if (book!!.title != null) {
                    book!!.title!!
                } else {
                    "Untitled"
                }
                lines.add(line)
            }
            return lines
        }

    companion object {
        private var INSTANCE: Shelf? = null
        val instance: Shelf?
            get() {
                if (INSTANCE == null) {
                    synchronized(Shelf::class.java) {
                        if (INSTANCE == null) {
                            INSTANCE = Shelf()
                        }
                    }
                }
                return INSTANCE
            }
    }

    // Private, so that there is one shelf.
    init {
        val book1 = Book("Tides", "")
        val book2 = Book("Maps", null)
        books = ArrayList()
        books!!.add(book1)
        books!!.add(book2)
    }
}
`;

const PROGRAM = `${MACHINE_MADE}\nfun main() = print(Shelf.instance!!.captions)\n`;

// For a longer run: KTIFY_SEED=7 KTIFY_METHODS=500 npx vitest run machine-made
const seed = Number(process.env.KTIFY_SEED ?? 2);
const methods = Number(process.env.KTIFY_METHODS ?? 30);

function fixed(text: string, unsafe: boolean) {
  const result = lintSources([new SourceFile('Main.kt', text)], { fix: true, unsafe });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result.fixed[0]?.text ?? text;
}

async function outputsOf(...programs: string[]) {
  const results = await runCases(
    programs.map((text, index) => ({
      files: { 'Main.kt': `package p${index}\n${text}` },
      mainClass: `p${index}.Main`,
    })),
  );
  expect(formatMessages(results.flatMap(({ errors }) => errors))).toBe('');
  return results.map(({ run }) => run);
}

it.each(['!!.add', '?.add'])('loses its !! and becomes an object, with %s', (add) => {
  const text = fixed(PROGRAM.replaceAll('!!.add', add), true);
  expect(text).toContain('object Shelf {');
  expect(text).toContain('// Private, so that there is one shelf.');
  expect(text).not.toContain('!!');
  expect(fixed(text, true)).toBe(text);
});

it('gets the same fixes in any layout', () => {
  const outcomes = [PROGRAM, nullProgram('p', seed, 4)].map((text) =>
    checkLayouts(new SourceFile('Main.kt', text), new Random(seed)),
  );
  expect(outcomes.flatMap(({ faults }) => faults)).toEqual([]);
  for (const { compared } of outcomes) expect(compared).toBeGreaterThan(10);
});

describeWithJdk('fixed Kotlin', () => {
  it('compiles and prints the same', async () => {
    const random = nullProgram('p', seed, methods).replace(/^package p\n/m, '');
    const [before, after, ...shelves] = await outputsOf(
      random,
      fixed(random, false),
      PROGRAM,
      fixed(PROGRAM, false),
      fixed(PROGRAM, true),
    );
    expect(before?.stdout).toMatch(/\S/);
    expect(after).toEqual(before);
    expect(shelves).toEqual(Array(3).fill({ stdout: '[Tides by , Maps]' }));
  });
});
