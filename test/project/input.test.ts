import { symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { editorConfigFor } from '../../src/project/editorconfig.js';
import { findSources } from '../../src/project/find-sources.js';
import { decodeInput, MAX_FILE_BYTES, readInput } from '../../src/project/input.js';
import { saveLike } from '../../src/project/save-like.js';
import { treePaths } from '../../src/commands/convert/write-tree.js';
import { type Sandbox, sandboxes } from '../support/sandbox.js';

const sandbox = sandboxes();
const TEXT = 'a = "é€"\nb\nc\n';
const failure = (work: () => unknown) => {
  try {
    return work();
  } catch (error) {
    return (error as { diagnostic: unknown }).diagnostic;
  }
};

describe('reading', () => {
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['mixed line ends', Buffer.from(TEXT.replace('\n', '\r\n'))],
    ['a closing Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
  ])('cleans %s, and saves it the same way', (_, bytes) => {
    const input = decodeInput('A.java', bytes);
    expect(input.source.text).toBe(TEXT);
    const edited = bytes.map((byte) => (byte === 0x62 ? 0x7a : byte));
    expect(saveLike(input, TEXT.replace('b', 'z'))).toEqual(edited);
  });

  const legacy = Buffer.from('a\n "\xe9\x80"', 'latin1');

  it('names the place and the flag for an undeclared legacy encoding', () => {
    expect(failure(() => readInput(sandbox({ 'A.java': legacy }).path('A.java')))).toMatchObject({
      line: 2,
      column: 3,
      message: 'The file is not valid UTF-8',
      advice: expect.stringContaining('--encoding'),
    });
  });

  it('takes the encoding from the flag, then the build, then .editorconfig', () => {
    const path = sandbox({ 'A.java': legacy, '.editorconfig': '[*]\ncharset = latin1' }).path(
      'A.java',
    );
    const buildEncoding = () => 'Cp1252';
    expect(readInput(path).source.text).toBe('a\n "é\x80"');
    expect(readInput(path, { buildEncoding }).source.text).toBe('a\n "é€"');
    expect(readInput(path, { buildEncoding, encoding: 'windows-1251' }).source.text).toBe(
      'a\n "йЂ"',
    );
  });

  it('doubts a legacy encoding that is declared for a file in UTF-8', () => {
    const doubt = (bytes: Buffer) => decodeInput('A.java', bytes, { encoding: 'latin1' }).doubt;
    expect(doubt(Buffer.from(TEXT))).toMatchObject({ line: 1, column: 6 });
    expect([doubt(legacy), doubt(Buffer.from('a'))]).toEqual([undefined, undefined]);
  });

  it('refuses a file that is too large or cannot be read', () => {
    expect(() => decodeInput('A.java', Buffer.alloc(MAX_FILE_BYTES + 1))).toThrow(
      'larger than 16 MB',
    );
    expect(() => readInput(sandbox().root)).toThrow('Cannot read the file: it is a folder');
  });
});

it('reads .editorconfig, where the nearest file and the last section win', () => {
  const box = sandbox({
    '.editorconfig':
      'root = true\n[*]\nindent_size = 8\nmax_line_length = 80\n[*.{kt,kts}]\nindent_size = 2',
    'a/.editorconfig': '[b/**.kt]\r\nmax_line_length = 140',
  });
  expect(editorConfigFor(box.path('a/b/c/D.kt'))).toMatchObject({ indent: 2, lineWidth: 140 });
  expect(editorConfigFor(box.path('a/D.java'))).toMatchObject({ indent: 8, lineWidth: 80 });
});

describe('finding sources', () => {
  const found = (box: Sandbox, folder = '.', warn?: (message: string) => void) =>
    findSources([box.path(folder)], ['.java'], warn).map(({ path }) => relative(box.root, path));

  it('skips build output and what git ignores, but not a package called build', () => {
    const box = sandbox({
      'pom.xml': '',
      '.gitignore': 'generated/\n*Gen.java',
      'target/A.java': '',
      'src/build/B.java': '',
      'src/generated/C.java': '',
      'src/DGen.java': '',
      'src/kept/.gitignore': '!EGen.java',
      'src/kept/EGen.java': '',
    }).commit();
    expect(found(box)).toEqual(['src/build/B.java', 'src/kept/EGen.java']);
    expect(found(box, 'src')).toEqual(found(box));
    expect(found(box, 'src/generated')).toEqual(['src/generated/C.java']);
  });

  it('survives loops of links, and reports a broken one', () => {
    const box = sandbox({ 'src/A.java': '' });
    symlinkSync('..', box.path('src/up'));
    symlinkSync('src', box.path('alias'));
    symlinkSync('Loop.java', box.path('Loop.java'));
    const warnings: string[] = [];
    expect(found(box, '.', (message) => warnings.push(message))).toEqual(['src/A.java']);
    expect(warnings).toEqual([
      expect.stringContaining('Loop.java: its symbolic links form a loop'),
    ]);
  });
});

it('places files under --out so that no two clash', () => {
  const places = (...files: [string, string?][]) => [
    ...treePaths(
      files.map(([path, folder]) => ({ path, folder })),
      'out',
    ).values(),
  ];
  expect(places(['a/p/A.java', 'a'], ['b/p/B.java', 'b'])).toEqual(['out/p/A.kt', 'out/p/B.kt']);
  expect(places(['a/p/A.java', 'a'], ['b/p/A.java', 'b'])).toEqual([
    'out/a/p/A.kt',
    'out/b/p/A.kt',
  ]);
  expect(places(['../x/A.java'], ['../x/y/A.java'])).toEqual(['out/A.kt', 'out/y/A.kt']);
});
