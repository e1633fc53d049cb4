import { format } from 'prettier';
import { expect, it } from 'vitest';
import { elvis } from '../../src/rules/nulls/elvis.js';
import { explainRule, listRules, ruleReference } from '../../src/rules/reference.js';
import { RULES } from '../../src/rules/registry.js';

it('docs/rules.md is current (npm run docs:rules)', async () => {
  const page = await format(ruleReference(RULES), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../docs/rules.md');
});

it('lists every rule once', () => {
  const listed = [...listRules(RULES).matchAll(/^ {2}(\S+)/gm)].map((match) => match[1]);
  expect(listed.sort()).toEqual([...new Set(RULES.map(({ id }) => id))].sort());
});

it('explains a rule with its limits and examples', () => {
  expect(explainRule(elvis)).toMatch(
    /^elvis\n.*Not safe when the.*Before:.*After:.* {4}fun label/s,
  );
});
