import { deflateRawSync } from 'node:zlib';
import { KOTLIN_STDLIB } from '../../../bench/jvm/server.js';
import { MAX_CLASS_SIZE } from '../../../src/java/classfile/containers.js';
import { ZipArchive } from '../../../src/java/classfile/zip.js';

const stdlib = ZipArchive.open(KOTLIN_STDLIB);

/** Real class files that need no JDK. */
export function stdlibClass(name: string) {
  return stdlib.read(`${name}.class`, MAX_CLASS_SIZE) as Buffer;
}

export function stdlibClassNames() {
  return [...stdlib.names()]
    .filter((name) => name.endsWith('.class'))
    .map((name) => name.slice(0, -6));
}

/** Little-endian fields, each given as its size and its value. */
function fields(...values: [size: number, value: number][]) {
  return Buffer.concat(
    values.map(([size, value]) => {
      const field = Buffer.alloc(size);
      field.writeUIntLE(value, 0, Math.min(size, 6));
      return field;
    }),
  );
}

/** A zip file with no checksums. `statedSize` makes its directory lie. */
export function zip(
  entries: Record<string, Buffer>,
  { statedSize, zip64 }: { statedSize?: number; zip64?: boolean } = {},
) {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, content] of Object.entries(entries)) {
    const name = Buffer.from(path);
    const packed = deflateRawSync(content);
    const extra = zip64 ? fields([2, 1], [2, 8], [8, body.length]) : Buffer.alloc(0);
    const sizes = fields([4, packed.length], [4, statedSize ?? content.length], [2, name.length]);
    const common = Buffer.concat([fields([4, 0], [2, 8], [8, 0]), sizes]);
    const place = fields([2, extra.length], [10, 0], [4, zip64 ? 0xffffffff : body.length]);
    directory = Buffer.concat([
      directory,
      fields([4, 0x02014b50], [2, 0]),
      common,
      place,
      name,
      extra,
    ]);
    body = Buffer.concat([body, fields([4, 0x04034b50]), common, fields([2, 0]), name, packed]);
  }
  const end = zip64
    ? fields([4, 0x06064b50], [36, 0], [8, directory.length], [8, body.length], [20, 0])
    : Buffer.alloc(0);
  const start = zip64 ? 0xffffffff : body.length;
  const last = fields([4, 0x06054b50], [8, 0], [4, directory.length], [4, start], [2, 0]);
  return Buffer.concat([body, directory, end, last]);
}
