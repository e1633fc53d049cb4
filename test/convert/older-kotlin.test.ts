import { expect, it } from 'vitest';
import { convertSources } from '../../src/convert/convert.js';
import { parseKotlin } from '../../src/kotlin/parser/parse.js';
import { containsNode } from '../../src/kotlin/walk.js';
import { SourceFile } from '../../src/text/source-file.js';
import { describeWithJdk, formatMessages, runCases } from '../support/jvm.js';

// The guards need Java 21, so this is no fixture program.
const JAVA = `
package NAME;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;

public class Main {
    private static final Object LOCK = new Object();

    static int countUntilStop(List<String> texts) throws IOException {
        int count = 0;
        // An empty text does not count.
        for (String text : texts) {
            if (text.startsWith("#")) continue;
            try (BufferedReader reader = new BufferedReader(new StringReader(text))) {
                String line = reader.readLine();
                if (line == null) continue;
                if (line.equals("stop")) break;
            }
            count++;
        }
        return count;
    }

    static String walk(int[][] rows) {
        StringBuilder seen = new StringBuilder();
        rows:
        for (int[] row : rows) {
            for (int cell : row) {
                if (cell == 9) break rows;
                synchronized (LOCK) {
                    if (cell == 0) break;
                    if (cell < 0) continue rows;
                    seen.append(cell);
                }
            }
            seen.append('|');
        }
        return seen.toString();
    }

    static String describe(Object value) {
        return switch (value) {
            case String text when text.isEmpty() -> "empty";
            case String text -> "text of " + text.length();
            case Integer number when number < 0 -> "negative";
            default -> "other";
        };
    }

    static void report(List<Object> values) {
        for (int i = 0; i < values.size(); i++) {
            switch (values.get(i)) {
                case Integer number when number > 1 -> {
                    continue;
                }
                case Integer number -> System.out.println("small " + number);
                default -> {}
            }
            System.out.println("seen " + i);
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.println(countUntilStop(List.of("a", "", "#", "b", "stop", "c")));
        System.out.println(walk(new int[][] {{1, 2}, {3, 0, 4}, {5, -1, 6}, {7, 9}, {8}}));
        for (Object value : List.of("", "ab", -1, 1)) System.out.println(describe(value));
        report(List.of(1, 2, "x"));
    }
}
`;
const PRINTED = [
  '2',
  '12|3|57',
  'empty',
  'text of 2',
  'negative',
  'other',
  'small 1',
  'seen 0',
  'seen 2',
  '',
];

function kotlinFor(kotlinVersion: string, idioms: boolean) {
  const source = new SourceFile('Main.java', JAVA.replace('NAME', idioms ? 'idioms' : 'plain'));
  const [file] = convertSources({ sources: [source], kotlinVersion, idioms }).files;
  if (file.status !== 'converted') throw new Error(JSON.stringify(file));
  return file.kotlin;
}

function newerFeaturesIn(kotlin: string) {
  const file = parseKotlin(new SourceFile('Main.kt', kotlin));
  const leaps = /\b(use|run|synchronized\(\w+\)) (\w+@)?\{[^{}]*\b(break|continue)\b/.test(kotlin);
  return {
    leaps,
    guards: containsNode(file, (node) => node.kind === 'WhenBranch' && !!node.guard),
  };
}

it('writes guards and jumps out of lambdas only from 2.2 on', () => {
  expect(newerFeaturesIn(kotlinFor('2.2.0', true))).toEqual({ leaps: true, guards: true });
  expect(newerFeaturesIn(kotlinFor('2.1.20', true))).toEqual({ leaps: false, guards: false });
  expect(kotlinFor('2.0.21', true)).toMatch(/\/\/ An empty text does not count.\n +run loop@ ?\{/);
});

describeWithJdk('Kotlin for 2.0', () => {
  it('does what the Java does', async () => {
    const cases = [true, false].map((idioms) => ({
      files: { 'Main.kt': kotlinFor('2.0.21', idioms) },
      mainClass: `${idioms ? 'idioms' : 'plain'}.Main`,
    }));
    for (const { errors, run } of await runCases(cases)) {
      expect(formatMessages(errors)).toBe('');
      expect(run?.stdout.split('\n')).toEqual(PRINTED);
    }
  });
});
