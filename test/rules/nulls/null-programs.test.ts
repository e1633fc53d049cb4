import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { RULES } from '../../../src/rules/registry.js';
import { temporaryFolder } from '../../support/folders.js';
import { compile, describeWithJdk, formatMessages, requireJdk } from '../../support/jvm.js';
import { nullProgram } from './null-programs.js';
import { rewritten } from '../tester.js';

// For a longer run: KTIFY_SEED=7 KTIFY_METHODS=500 npx vitest run null-programs
const seed = Number(process.env.KTIFY_SEED ?? 1);
const methods = Number(process.env.KTIFY_METHODS ?? 60);

describeWithJdk('random null-handling code', () => {
  const folder = temporaryFolder();

  it('compiles and behaves the same after the rules', async () => {
    const before = nullProgram('before', seed, methods);
    const rules = RULES.filter(({ isOffByDefault }) => !isOffByDefault);
    const after = rewritten(nullProgram('after', seed, methods), rules);
    expect(after.split('!!').length).toBeLessThan(before.split('!!').length * 0.7);
    writeFileSync(join(folder, 'Before.kt'), before);
    writeFileSync(join(folder, 'After.kt'), after);

    const { errors, classpath } = await compile({ sources: [folder], out: join(folder, 'out') });
    expect(formatMessages(errors)).toBe('');
    const run = (main: string) =>
      execFileSync(requireJdk().java, ['-cp', classpath.join(delimiter), main], {
        encoding: 'utf8',
      });
    expect(run('after.AfterKt')).toBe(run('before.BeforeKt'));
  });
});
