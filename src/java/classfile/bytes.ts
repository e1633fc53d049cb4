/** The bytes are not a class file or an archive that can be read. */
export class FormatError extends Error {}

/** Reads the big-endian values of a class file, and refuses to pass its end. */
export class ByteReader {
  position = 0;

  constructor(readonly bytes: Buffer) {}

  u1(): number {
    return this.bytes.readUInt8(this.skip(1));
  }

  u2(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  s2(): number {
    return this.bytes.readInt16BE(this.skip(2));
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  s4(): number {
    return this.bytes.readInt32BE(this.skip(4));
  }

  take(length: number): Buffer {
    const start = this.skip(length);
    return this.bytes.subarray(start, start + length);
  }

  /** Returns the position before the skip. */
  skip(length: number): number {
    const start = this.position;
    if (length < 0 || start + length > this.bytes.length) throw new FormatError('it is cut short');
    this.position += length;
    return start;
  }

  /** A table that starts with its two-byte length. */
  list<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u2(); count > 0; count--) items.push(readItem());
    return items;
  }
}
