import { expect, it } from 'vitest';
import { markdownReport, MAX_MARKDOWN_BYTES } from '../../../src/report/migration/markdown.js';
import { hunks } from '../../../src/report/patch.js';
import { MARKUP, sampleFile, sampleReport } from './sample.js';

it('keeps source text and file names as text', () => {
  const markdown = markdownReport(
    sampleReport([sampleFile(`${MARKUP}\n# a.java`, MARKUP)], MARKUP),
  );
  const outsideFences = markdown.replace(/^(`{3,})diff\n[^]*?^\1$/gm, '');
  expect(markdown).toContain(`+val a = "${MARKUP}"`);
  expect(outsideFences).not.toMatch(/<img|<\/td>|```|\*a\*|^# a/m);
  expect(outsideFences.replace(/<code>.*?<\/code>/g, '')).not.toContain('@someone');
});

it('stays within the size of a comment, and says what it left out', () => {
  const files = Array.from({ length: 1000 }, (_, index) => sampleFile(`Café${index}.java`));
  const markdown = markdownReport(sampleReport(files));
  const shown = markdown.match(/<\/details>/g)!.length;
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(MAX_MARKDOWN_BYTES);
  expect(shown).toBeGreaterThan(100);
  expect(markdown).toContain(`_${1000 - shown} more did not fit`);
  expect(markdown).toContain('**prefer-val**');
});

it('replaces the whole text when too many lines differ', () => {
  const lines = hunks('a\n'.repeat(1500), 'b\n'.repeat(1500).trimEnd());
  expect([lines[0], lines.length, lines.at(-1)]).toEqual([
    '@@ -1,1500 +1,1500 @@',
    3002,
    '\\ No newline at end of file',
  ]);
});
