// A whole program of several files, in a package of its own.
import { Random } from '../random.js';
import { Classes } from './classes.js';
import { Expressions } from './expressions.js';
import { statements } from './statements.js';
import { Types } from './types.js';

export interface Program {
  readonly number: number;
  readonly mainClass: string;
  /** Java text by relative path. */
  readonly files: Readonly<Record<string, string>>;
  /** The files that a mixed run leaves as Java. */
  readonly staying: readonly string[];
}

/** Stays Java. It prints each value with its class. */
export const SHARED_FILES = {
  'log/Log.java': `package log;

import java.util.Arrays;

public class Log {
    private static int count;

    public static void start() { count = 0; }
    public static int next() { return count++; }
    public static void show(Object value) { System.out.println(describe(value)); }

    public static String describe(Object value) {
        if (value == null) return "null";
        if (value instanceof Enum) return value.toString();
        if (value.getClass().isArray()) return Arrays.deepToString(new Object[] {value});
        return value.getClass().getSimpleName() + " " + value.toString().replaceAll("@[0-9a-f]+", "");
    }
}
`,
};

const BOX = [
  'private T value;',
  'public Box(T value) {\nthis.value = value;\n}',
  'public T get() {\nreturn value;\n}',
  'public void set(T value) {\nthis.value = value;\n}',
  'public <R> Box<R> map(Function<? super T, ? extends R> change) {\nreturn new Box<>(change.apply(value));\n}',
  '@Override public String toString() {\nreturn "box " + Log.describe(value);\n}',
];

const TOOLS = [
  'public static <T> T same(T value) {\nreturn value;\n}',
  'public static <T> T either(boolean isFirst, T first, T second) {\nreturn isFirst ? first : second;\n}',
  'public static <T> T orElse(T value, T other) {\nreturn value != null ? value : other;\n}',
  'public static <T> T first(List<? extends T> items) {\nreturn items.get(0);\n}',
  '@SafeVarargs public static <T> List<T> listOf(T... items) {\nreturn new ArrayList<>(Arrays.asList(items));\n}',
];

const IMPORTS = [
  'java.util.ArrayList',
  'java.util.Arrays',
  'java.util.List',
  'java.util.function.Function',
  'java.util.function.Supplier',
  'log.Log',
];

/** The same seed and number always give the same program. */
export function generateProgram(seed: number, number: number): Program {
  const random = new Random(seed, number);
  const make = new Expressions(random, new Types(random));
  const classes = new Classes(make);
  classes.add('Box', 'public class Box<T>', BOX);
  classes.add('Pair', 'public record Pair<A, B>(A left, B right)', []);
  classes.add('Tools', 'public final class Tools', TOOLS);
  if (random.chance(35)) classes.records();
  if (random.chance(25)) classes.enumeration();
  if (random.chance(60)) classes.overloads();
  if (random.chance(60)) classes.hierarchy();
  const [lines] = statements(make, classes.scope, 4 + random.below(3));
  classes.add('Main', 'public class Main', [
    ['public static void main(String[] args) {', 'Log.start();', ...lines, '}'].join('\n'),
  ]);

  const name = `p${number}`;
  const files = [...classes.sources].map(([className, source]) => {
    const imports = IMPORTS.filter((each) =>
      new RegExp(`\\b${each.split('.').at(-1)}\\b`).test(source),
    );
    return [
      `${name}/${className}.java`,
      `package ${name};\n\n${imports.map((each) => `import ${each};\n`).join('')}\n${indent(source)}`,
    ] as const;
  });
  const staying = files.map(([path]) => path).filter(() => random.chance(40));
  return { number, mainClass: `${name}.Main`, files: Object.fromEntries(files), staying };
}

function indent(source: string): string {
  let depth = 0;
  const lines = source.split('\n').map((line) => {
    if (line.startsWith('}')) depth--;
    const indented = line && '    '.repeat(depth) + line;
    if (line.endsWith('{')) depth++;
    return indented;
  });
  return lines.join('\n');
}
