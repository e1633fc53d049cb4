// The rules' metadata as text for the terminal, and as the page docs/rules.md.
import type { Example, Rule } from './engine/index.js';

function sections(rules: readonly Rule[]): [title: string, rules: Rule[]][] {
  const sorted = [...rules].sort((a, b) => a.id.localeCompare(b.id, 'en'));
  return [
    ['Idioms (convert and lint)', sorted.filter((rule) => !rule.isPitfall)],
    ['Pitfalls (lint)', sorted.filter((rule) => rule.isPitfall)],
  ];
}

function summaryOf(rule: Rule): string {
  return rule.isOffByDefault ? `${rule.summary} Off by default.` : rule.summary;
}

function describe(rule: Rule, showCode: (code: string) => string): string[] {
  const reason = rule.unsafeWhen
    ?.replace(/\.$/, '')
    .replace(/^[A-Z](?![A-Z])/, (c) => c.toLowerCase());
  const show = ({ before, after, unsafe, assumes }: Example): string[] =>
    after === undefined
      ? ['Reported:', showCode(before)]
      : [
          'Before:',
          showCode(before),
          assumes
            ? `After, with \`--assume ${assumes}\`:`
            : unsafe
              ? 'After, with `--unsafe`:'
              : 'After:',
          showCode(after),
        ];
  return [
    summaryOf(rule),
    ...(reason ? [`Not safe when ${reason}.`] : []),
    ...rule.examples.flatMap(show),
  ];
}

const paragraphs = (parts: readonly string[]): string => `${parts.join('\n\n')}\n`;

export function listRules(rules: readonly Rule[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lists = sections(rules).map(([title, members]) =>
    [title, ...members.map((rule) => `  ${rule.id.padEnd(width)}  ${summaryOf(rule)}`)].join('\n'),
  );
  return paragraphs([...lists, '"ktify rules ID" explains one.']);
}

export function explainRule(rule: Rule): string {
  const indent = (code: string): string => code.trim().replace(/^(?=.)/gm, '    ');
  return paragraphs([rule.id, ...describe(rule, indent)]);
}

export function ruleReference(rules: readonly Rule[]): string {
  const fence = (code: string): string => ['```kotlin', code.trim(), '```'].join('\n');
  const row = (rule: Rule): string =>
    `| [\`${rule.id}\`](#${rule.id}) | ${summaryOf(rule).replaceAll('|', '\\|')} |`;
  return paragraphs([
    '# Rules',
    '<!-- Generated from src/rules by `npm run docs:rules`. -->',
    'A fix is safe when ktify can prove that behaviour and callers are unaffected. Any other fix ' +
      'is shown as a suggestion, with the reason, and `--unsafe` applies it. One that names an ' +
      '[assumption](assumptions.md) needs only `--assume`. `--enable` and ' +
      '`--disable` take rule ids. `ktify rules ID` prints a section of this page.',
    ...sections(rules).flatMap(([title, members]) => [
      `## ${title}`,
      ['| Rule | What it does |', '| --- | --- |', ...members.map(row)].join('\n'),
      ...members.flatMap((rule) => [`### ${rule.id}`, ...describe(rule, fence)]),
    ]),
  ]);
}
