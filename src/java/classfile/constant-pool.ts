import type { Constant } from '../model/types.js';
import { type ByteReader, FormatError } from './bytes.js';

const UTF8 = 1;
const INTEGER = 3;
const FLOAT = 4;
const LONG = 5;
const DOUBLE = 6;
const CLASS = 7;
const STRING = 8;
const FIELD = 9;
const METHOD = 10;
const INTERFACE_METHOD = 11;
const NAME_AND_TYPE = 12;
const INVOKE_DYNAMIC = 18;

/** The size of an entry after its tag, by tag. Text has a size of its own. */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export interface MemberReference {
  /** Absent for an `invokedynamic` call site. */
  readonly owner?: string;
  readonly name: string;
  readonly descriptor: string;
}

/** Finds the entries at once and decodes each when it is asked for. */
export class ConstantPool {
  private readonly bytes: Buffer;
  private readonly tags: Uint8Array;
  private readonly offsets: Uint32Array;
  private readonly texts = new Map<number, string>();

  constructor(reader: ByteReader) {
    const count = reader.u2();
    this.bytes = reader.bytes;
    this.tags = new Uint8Array(count);
    this.offsets = new Uint32Array(count);
    for (let index = 1; index < count; index++) {
      const tag = reader.u1();
      this.tags[index] = tag;
      this.offsets[index] = reader.position;
      const size = tag === UTF8 ? reader.u2() : ENTRY_SIZES[tag];
      if (!size && tag !== UTF8) throw new FormatError(`constant ${index} has unknown tag ${tag}`);
      reader.skip(size ?? 0);
      if (tag === LONG || tag === DOUBLE) index++;
    }
  }

  text(index: number): string {
    let text = this.texts.get(index);
    if (text === undefined) {
      const start = this.offset(index, UTF8) + 2;
      text = decodeModifiedUtf8(this.bytes, start, start + this.bytes.readUInt16BE(start - 2));
      this.texts.set(index, text);
    }
    return text;
  }

  className(index: number): string {
    return this.text(this.bytes.readUInt16BE(this.offset(index, CLASS)));
  }

  member(index: number): MemberReference {
    const at = this.offset(index, FIELD, METHOD, INTERFACE_METHOD, INVOKE_DYNAMIC);
    const nameAndType = this.offset(this.bytes.readUInt16BE(at + 2), NAME_AND_TYPE);
    const isDynamic = this.tags[index] === INVOKE_DYNAMIC;
    return {
      owner: isDynamic ? undefined : this.className(this.bytes.readUInt16BE(at)),
      name: this.text(this.bytes.readUInt16BE(nameAndType)),
      descriptor: this.text(this.bytes.readUInt16BE(nameAndType + 2)),
    };
  }

  constant(index: number): Constant {
    const at = this.offset(index, INTEGER, FLOAT, LONG, DOUBLE, STRING);
    switch (this.tags[index]) {
      case INTEGER:
        return this.bytes.readInt32BE(at);
      case FLOAT:
        return this.bytes.readFloatBE(at);
      case LONG:
        return this.bytes.readBigInt64BE(at);
      case DOUBLE:
        return this.bytes.readDoubleBE(at);
      default:
        return this.text(this.bytes.readUInt16BE(at));
    }
  }

  private offset(index: number, ...tags: number[]): number {
    const offset = this.offsets[index];
    if (offset === undefined || !tags.includes(this.tags[index] ?? 0)) {
      throw new FormatError(`constant ${index} is missing or of the wrong kind`);
    }
    return offset;
  }
}

/** The JVM's encoding writes each UTF-16 unit by itself, and NUL in two bytes. */
function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  const raw = bytes.toString('latin1', start, end);
  return raw.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (sequence) => {
    let unit = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
    for (let at = 1; at < sequence.length; at++) {
      unit = (unit << 6) | (sequence.charCodeAt(at) & 0x3f);
    }
    return String.fromCharCode(unit);
  });
}
