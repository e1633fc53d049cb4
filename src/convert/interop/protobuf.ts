// The part of the Protocol Buffers wire format that Kotlin's metadata uses: varints and messages.
import { FormatError } from '../../java/classfile/bytes.js';

const VARINT = 0;
const DELIMITED = 2;

export class Message {
  private readonly fields = new Map<number, (number | Uint8Array)[]>();

  constructor(bytes: Uint8Array) {
    for (const input = new Input(bytes); !input.isAtEnd();) {
      const tag = input.varint();
      if ((tag & 7) !== VARINT && (tag & 7) !== DELIMITED)
        throw new FormatError('its Kotlin metadata is damaged');
      const values = this.fields.get(tag >>> 3) ?? [];
      values.push((tag & 7) === VARINT ? input.varint() : input.delimited());
      this.fields.set(tag >>> 3, values);
    }
  }

  /** A message that is preceded by its length, and the one that takes up the rest. */
  static pair(bytes: Uint8Array): [Message, Message] {
    const input = new Input(bytes);
    return [new Message(input.delimited()), new Message(input.rest())];
  }

  number(field: number): number | undefined {
    return this.fields.get(field)?.find((value) => typeof value === 'number');
  }

  messages(field: number): Message[] {
    const values = this.fields.get(field) ?? [];
    return values.flatMap((value) => (typeof value === 'number' ? [] : new Message(value)));
  }

  message(field: number): Message | undefined {
    return this.messages(field)[0];
  }
}

class Input {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  isAtEnd(): boolean {
    return this.at >= this.bytes.length;
  }

  /** The low 32 bits, unsigned. */
  varint(): number {
    let value = 0;
    for (let shift = 0; !this.isAtEnd(); shift += 7) {
      const byte = this.bytes[this.at++] ?? 0;
      if (shift < 32) value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value >>> 0;
  }

  delimited(): Uint8Array {
    const length = this.varint();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.at);
  }
}
