import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { listFiles, REPOSITORY } from '../../bench/jvm/files.js';
import { convertSources } from '../../src/convert/convert.js';
import { SourceFile } from '../../src/text/source-file.js';

const PROGRAMS = ['java_callers', 'nullness', 'singletons'];
const REFUSED = 'class Refused { Refused(int x) { x++; this(); } Refused() {} }';

function read(part: string) {
  return PROGRAMS.flatMap((name) =>
    listFiles(join(REPOSITORY, 'fixtures/programs', name, part), /\.(java|kt)$/),
  ).map((path) => new SourceFile(path, readFileSync(path, 'utf8')));
}

function convertIn(arrange: (files: SourceFile[]) => SourceFile[]) {
  const sources = arrange([...read('src'), new SourceFile('Refused.java', REFUSED)]);
  const { files, ...rest } = convertSources({ sources, context: arrange(read('stay')) });
  return { ...rest, files: new Map(files.map((file) => [file.source.path, file])) };
}

it('gives the same result whatever the order of the files', () => {
  const expected = convertIn((files) => files);
  const statuses = [...expected.files.values()].map(({ status }) => status);
  expect(new Set(statuses)).toEqual(new Set(['converted', 'failed']));
  expect(convertIn((files) => files.toReversed())).toEqual(expected);
  const bySize = (a: SourceFile, b: SourceFile) => a.text.length - b.text.length;
  expect(convertIn((files) => files.toSorted(bySize))).toEqual(expected);
}, 60_000);
