import { expect, it } from 'vitest';
import { Random } from '../../../bench/fuzz/random.js';
import { FormatError } from '../../../src/java/classfile/bytes.js';
import { MAX_CLASS_SIZE } from '../../../src/java/classfile/containers.js';
import { readClass } from '../../../src/java/classfile/reader.js';
import { ZipArchive } from '../../../src/java/classfile/zip.js';
import { stdlibClass, stdlibClassNames, zip } from './archives.js';

const ROUNDS = 1000;

function mutate(original: Buffer, random: Random) {
  const bytes = Buffer.from(original);
  random.times(1, 4, () => {
    bytes[random.below(bytes.length)] = random.pick([0, 0xff, 0x7f, random.below(256)]);
  });
  return random.chance(10) ? bytes.subarray(0, random.below(bytes.length)) : bytes;
}

/** Any error but a `FormatError` fails the test. */
function countRejections(original: Buffer, read: (bytes: Buffer) => unknown) {
  const random = new Random(1);
  let rejections = 0;
  for (let round = 0; round < ROUNDS; round++) {
    try {
      read(mutate(original, random));
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      rejections++;
    }
  }
  return rejections;
}

it('reads every class of kotlin-stdlib', () => {
  const names = stdlibClassNames().filter((name) => name.startsWith('kotlin/'));
  expect(names.length).toBeGreaterThan(500);
  expect(names.map((name) => readClass(stdlibClass(name)).name)).toEqual(names);
});

it.each(['kotlin/text/Regex', 'kotlin/collections/AbstractMap', 'kotlin/Deprecated'])(
  'reads or rejects each mutation of %s',
  (name) => {
    const rejections = countRejections(stdlibClass(name), readClass);
    expect(rejections).toBeGreaterThan(0);
    expect(rejections).toBeLessThan(ROUNDS);
  },
);

it.each([false, true])('reads or rejects each mutation of a jar (zip64: %s)', (zip64) => {
  const jar = zip({ a: Buffer.from('one'), b: Buffer.from('two'.repeat(50)) }, { zip64 });
  const rejections = countRejections(jar, (bytes) => {
    const archive = ZipArchive.of(bytes);
    for (const name of archive.names()) archive.read(name, MAX_CLASS_SIZE);
  });
  expect(rejections).toBeGreaterThan(0);
  expect(rejections).toBeLessThan(ROUNDS);
});
