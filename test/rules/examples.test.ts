import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collectFindings } from '../../src/rules/engine/collect.js';
import { RULES } from '../../src/rules/registry.js';
import { temporaryFolder } from '../support/folders.js';
import { compile, describeWithJdk, formatMessages } from '../support/jvm.js';
import { FLOW_CASES } from '../kotlin/flow/flow-cases.js';
import { dedent, parse, print, rewritten } from './tester.js';

describe.each(RULES)('the examples of $id', (rule) => {
  it('show what it does', () => {
    expect(rule.examples).not.toEqual([]);
    const mode = rule.isPitfall ? 'lint' : 'convert';
    for (const { before, after, unsafe, assumes } of rule.examples) {
      if (after === undefined) {
        const { findings } = collectFindings(parse(before), { rules: [rule], enable: [rule.id] });
        expect(findings).not.toEqual([]);
      } else {
        expect(rewritten(before, [rule], { mode, unsafe, assume: assumes && [assumes] })).toBe(
          print(parse(after)),
        );
      }
    }
  });
});

/** Compiles each snippet in a package of its own. */
function compileSnippets(folder: string, snippets: readonly [name: string, code: string][]) {
  for (const [name, code] of snippets) {
    const id = name.replace(/\W/g, '_');
    const body = dedent(code).replace(/^package .*$/m, '');
    const text = body.replace(/^((?:@file:.*\n)*)/, `$1package example_${id}\n`);
    writeFileSync(join(folder, `${id}.kt`), text);
  }
  return compile({ sources: [folder], out: join(folder, 'out') });
}

describeWithJdk('kotlinc', () => {
  const [examplesFolder, flowFolder] = [temporaryFolder(), temporaryFolder()];

  it('compiles every example', async () => {
    const snippets = RULES.flatMap(({ id, examples }) =>
      examples.flatMap(({ before, after = before }, i): [string, string][] => [
        [`${id} ${i} before`, before],
        [`${id} ${i} after`, after],
      ]),
    );
    const { errors } = await compileSnippets(examplesFolder, snippets);
    expect(formatMessages(errors)).toBe('');
  });

  it('agrees with the flow analysis on which assertions are needed', async () => {
    const snippets = Object.entries(FLOW_CASES).map(([name, code]): [string, string] => [
      name,
      code.replaceAll('¡', ''),
    ]);
    const { errors, warnings } = await compileSnippets(flowFolder, snippets);
    const needless = warnings.filter(({ kind }) => kind === 'UNNECESSARY_NOT_NULL_ASSERTION');
    expect(formatMessages([...errors, ...needless])).toBe('');
  });
});
