import { expect, it } from 'vitest';
import { lintSources, type SourceOptions } from '../../src/lint/lint-sources.js';
import { formatLintResult } from '../../src/report/lint/formats.js';
import type { Rule } from '../../src/rules/engine/index.js';
import { Chalk } from 'chalk';
import { SourceFile } from '../../src/text/source-file.js';

const lint = (texts: string[], options: SourceOptions = {}) =>
  lintSources(
    texts.map((text, index) => new SourceFile(`File${index}.kt`, text)),
    options,
  );

it('fixes 2,000 else-ifs, 5,000 concatenated strings and a chain of 500 calls', () => {
  const branches = Array.from({ length: 2000 }, (_, i) => `if (n == ${i}) return ${i}`);
  const texts = [
    `fun a(n: Int): Int {\n${branches.join('\nelse ')}\nreturn -1\n}\n`,
    `fun b(s: String) = s!!${' + "a" + s'.repeat(2500)}\n`,
    `fun c(s: StringBuilder) = s!!${'.append(1)'.repeat(500)}\n`,
  ];
  const { fixed, errors, warnings } = lint(texts, { fix: true });
  expect([...errors, ...warnings]).toEqual([]);
  const [chain, ...others] = fixed.map(({ text }) => text);
  expect(chain).toContain('1999 ->');
  expect(others).toEqual(texts.slice(1).map((text) => text.replace('!!', '')));
});

it('fixes more findings on one line than it has passes, and prints that line in part', () => {
  const text = `fun f(s: String) = 1${' + s!!.length'.repeat(600)}\n`;
  expect(lint([text], { fix: true }).fixed[0]?.text).toBe(text.replaceAll('!!', ''));
  const json = formatLintResult(lint([text]), 'json', new Chalk());
  expect(JSON.parse(json).findings[599].sourceLine).toBe(text.slice(0, 1000));
});

it('lints two classes of one name', () => {
  const text = 'package p\nclass A { fun f(): Int { var n = 1; return n + n } }\n';
  const { findings, warnings } = lint([text, text]);
  expect(warnings).toEqual([]);
  expect(findings.map(({ rule }) => rule)).toEqual(['prefer-val', 'prefer-val']);
});

it('tells where a rule fails, and goes on', () => {
  const faulty: Rule = {
    id: 'faulty',
    summary: '',
    examples: [],
    phase: 'statements',
    visitors: {
      Name(node, { report }) {
        if (node.name === 'boom') throw new Error('A fault');
        report({ node, message: 'Seen.' });
      },
    },
  };
  const { findings, warnings } = lint(['\nval a = boom', 'val b = c'], { rules: [faulty] });
  expect(findings).toMatchObject([{ file: 'File1.kt' }]);
  expect(warnings).toMatchObject([
    { file: 'File0.kt', line: 2, column: 9, message: expect.stringContaining('A fault') },
  ]);
});
