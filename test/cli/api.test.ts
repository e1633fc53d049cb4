import { expect, it } from 'vitest';
import { CommandError, convert, lint } from '../../src/index.js';
import { sandboxes } from '../support/sandbox.js';
import { ACCENTED_KOTLIN, greeter } from './ktify.js';

const sandbox = sandboxes();

it('converts files in memory', async () => {
  const { files } = await convert([
    { path: 'A.java', text: greeter('A') },
    { path: 'B.java', text: 'class {' },
  ]);
  expect(files).toMatchObject([
    { file: 'A.java', kotlin: expect.stringContaining('fun greet()') },
    { file: 'B.java', status: 'failed', errors: [{ line: 1, column: 7 }] },
  ]);
});

it('returns the fixed text, and leaves the file alone', async () => {
  const box = sandbox({ 'a.kt': ACCENTED_KOTLIN });
  const { fixed } = await lint([box.root], { fix: true });
  expect(fixed).toMatchObject([{ text: expect.stringContaining('val one') }]);
  expect(box.read('a.kt')).toBe(ACCENTED_KOTLIN);
});

it('rejects when it cannot run', async () => {
  await expect(convert([sandbox().path('absent')])).rejects.toBeInstanceOf(CommandError);
});
