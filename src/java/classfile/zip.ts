// Random access to a zip file. Only its directory is held in memory, and no file stays open.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { FormatError } from './bytes.js';

const END_MARK = Buffer.from('PK\x05\x06', 'latin1');
const END_SIZE = 22;
const MAX_COMMENT_SIZE = 0xffff;
const ZIP64_END_MARK = 0x06064b50;
/** The zip64 end record and its locator, which come just before the end record. */
const ZIP64_END_SIZE = 56 + 20;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const DIRECTORY_MARK = 0x02014b50;
const DIRECTORY_HEADER_SIZE = 46;
const LOCAL_MARK = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;
const STORED = 0;
const DEFLATED = 8;
const MEGABYTE = 1024 * 1024;

export class ZipArchive {
  private readonly directory: Buffer;
  /** The bytes before the archive proper, such as a launch script. */
  private readonly prefixSize: number;
  private readonly headers = new Map<string, number>();

  static open(path: string): ZipArchive {
    return new ZipArchive(statSync(path).size, (start, length) => readRange(path, start, length));
  }

  static of(bytes: Buffer): ZipArchive {
    return new ZipArchive(bytes.length, (start, length) => bytes.subarray(start, start + length));
  }

  private constructor(
    private readonly size: number,
    private readonly readBytes: (start: number, length: number) => Buffer,
  ) {
    const { end, length, statedStart } = this.locateDirectory();
    this.directory = this.range(end - length, length);
    this.prefixSize = end - length - statedStart;
    for (let at = 0; at < length; at = this.addEntry(at));
  }

  names(): Iterable<string> {
    return this.headers.keys();
  }

  /** An entry's content, which must not be larger than `limit` bytes. */
  read(name: string, limit: number): Buffer | undefined {
    const header = this.headers.get(name);
    if (header === undefined) return undefined;
    const [size = 0, packedSize = 0, offset = 0] = this.sizesAndOffset(header);
    if (Math.max(size, packedSize) > limit) {
      throw new FormatError(`it is larger than the limit of ${limit / MEGABYTE} MB`);
    }
    const local = this.range(this.prefixSize + offset, LOCAL_HEADER_SIZE);
    if (local.readUInt32LE(0) !== LOCAL_MARK) throw new FormatError('its header is damaged');
    const headerSize = LOCAL_HEADER_SIZE + local.readUInt16LE(26) + local.readUInt16LE(28);
    const packed = this.range(this.prefixSize + offset + headerSize, packedSize);
    const method = this.directory.readUInt16LE(header + 10);
    if (method === STORED) return packed;
    if (method === DEFLATED) return inflate(packed, size);
    throw new FormatError(`it uses the unsupported compression method ${method}`);
  }

  private locateDirectory(): { end: number; length: number; statedStart: number } {
    const tailStart = Math.max(0, this.size - END_SIZE - MAX_COMMENT_SIZE - ZIP64_END_SIZE);
    const tail = this.range(tailStart, this.size - tailStart);
    const at = tail.length < END_SIZE ? -1 : tail.lastIndexOf(END_MARK, tail.length - END_SIZE);
    if (at < 0) throw new FormatError('it is not a zip file, or it is cut short');
    const zip64 = at - ZIP64_END_SIZE;
    if (zip64 >= 0 && tail.readUInt32LE(zip64) === ZIP64_END_MARK) {
      return {
        end: tailStart + zip64,
        length: Number(tail.readBigUInt64LE(zip64 + 40)),
        statedStart: Number(tail.readBigUInt64LE(zip64 + 48)),
      };
    }
    const length = tail.readUInt32LE(at + 12);
    return { end: tailStart + at, length, statedStart: tail.readUInt32LE(at + 16) };
  }

  /** Returns the position of the next header. */
  private addEntry(at: number): number {
    const { directory } = this;
    const nameStart = at + DIRECTORY_HEADER_SIZE;
    if (nameStart <= directory.length && directory.readUInt32LE(at) === DIRECTORY_MARK) {
      const nameEnd = nameStart + directory.readUInt16LE(at + 28);
      const next = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
      this.headers.set(directory.toString('utf8', nameStart, nameEnd), at);
      if (next <= directory.length) return next;
    }
    throw new FormatError('its directory is damaged');
  }

  private sizesAndOffset(header: number): number[] {
    const { directory } = this;
    let at = header + DIRECTORY_HEADER_SIZE + directory.readUInt16LE(header + 28);
    const end = at + directory.readUInt16LE(header + 30);
    while (at + 4 <= end && directory.readUInt16LE(at) !== ZIP64_FIELD) {
      at += 4 + directory.readUInt16LE(at + 2);
    }
    at += 4;
    return [24, 20, 42].map((field) => {
      const value = directory.readUInt32LE(header + field);
      if (value !== IN_ZIP64_FIELD || at + 8 > end) return value;
      at += 8;
      return Number(directory.readBigUInt64LE(at - 8));
    });
  }

  private range(start: number, length: number): Buffer {
    if (start < 0 || start + length > this.size) throw new FormatError('it is cut short');
    return this.readBytes(start, length);
  }
}

function inflate(packed: Buffer, statedSize: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: Math.max(1, statedSize) });
  } catch (error) {
    if (!(error instanceof RangeError)) throw new FormatError('its compressed data is damaged');
    throw new FormatError(`it inflates past its stated size of ${statedSize} bytes`);
  }
}

function readRange(path: string, start: number, length: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(length);
    readSync(file, bytes, 0, length, start);
    return bytes;
  } finally {
    closeSync(file);
  }
}
