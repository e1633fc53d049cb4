import { ByteReader } from './bytes.js';
import type { ConstantPool } from './constant-pool.js';

/** The attributes of a class or member, unparsed until one is asked for. */
export class Attributes {
  private readonly contents = new Map<string, Buffer>();

  constructor(reader: ByteReader, pool: ConstantPool) {
    reader.list(() => this.contents.set(pool.text(reader.u2()), reader.take(reader.u4())));
  }

  read<T>(name: string, parse: (reader: ByteReader) => T): T | undefined {
    const content = this.contents.get(name);
    return content && parse(new ByteReader(content));
  }

  /** An attribute that is one table. */
  list<T>(name: string, readItem: (reader: ByteReader) => T): T[] | undefined {
    return this.read(name, (reader) => reader.list(() => readItem(reader)));
  }
}
