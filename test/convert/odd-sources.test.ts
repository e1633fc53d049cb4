import { expect, it } from 'vitest';
import { convertSources } from '../../src/convert/convert.js';
import { SourceFile } from '../../src/text/source-file.js';

it('warns of a class that two files declare, and converts both', () => {
  const sources = ['a', 'b'].map(
    (name) => new SourceFile(`${name}/A.java`, 'package p;\nclass A {}'),
  );
  const { files, warnings } = convertSources({ sources });
  expect(files.map(({ status }) => status)).toEqual(['converted', 'converted']);
  expect(warnings).toMatchObject([
    { file: 'b/A.java', line: 2, message: expect.stringContaining('also declared in a/A.java') },
  ]);
});

it('spells out the escaped words of a comment, and keeps an escape that it is about', () => {
  const text = String.raw`class A { /* r\u00e9sum\u00e9 \u4e16\u754c '\u00e9' a\u0020b C:\\u00e9x */ }`;
  const [file] = convertSources({ sources: [new SourceFile('A.java', text)] }).files;
  expect(file).toMatchObject({
    kotlin: expect.stringContaining(String.raw`résumé 世界 '\u00e9' a\u0020b C:\\u00e9x`),
  });
});
