// Bytes to text and back. A wrong guess would garble strings silently, so nothing is guessed.
import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

// Its tables are large and most runs see only UTF-8, so it loads on demand.
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

export interface Decoded {
  /** With the byte-order mark, if there is one. */
  readonly text: string;
  readonly encoding: string;
  /** The offset in `text` of the first bytes that are not valid in the encoding. */
  readonly invalidAt?: number;
}

const isUtf8Name = (name: string): boolean => /^utf-?8(-bom)?$/i.test(name);

export function isKnownEncoding(name: string): boolean {
  return isUtf8Name(name) || iconv().encodingExists(name);
}

/** A byte-order mark wins over `declared`, which is asked for only if the bytes are not ASCII. */
export function decode(bytes: Buffer, declared: () => string | undefined): Decoded {
  const encoding = markedEncoding(bytes) ?? (isAscii(bytes) ? undefined : declared()) ?? 'utf-8';
  if (isUtf8Name(encoding) && isUtf8(bytes)) return { text: bytes.toString(), encoding: 'utf-8' };
  const text = isUtf8Name(encoding)
    ? bytes.toString()
    : iconv().decode(bytes, encoding, { stripBOM: false });
  const replaced = text.indexOf('\ufffd');
  if (/^utf-?(16|32)/i.test(encoding)) {
    return { text, encoding, invalidAt: bytes.length % 2 === 0 ? undefined : text.length };
  }
  return { text, encoding, invalidAt: replaced < 0 ? undefined : replaced };
}

/** Undefined if the encoding lacks one of the characters. */
export function encode(text: string, encoding: string): Buffer | undefined {
  if (isUtf8Name(encoding)) return Buffer.from(text);
  const bytes = iconv().encode(text, encoding, { addBOM: false });
  return iconv().decode(bytes, encoding, { stripBOM: false }) === text ? bytes : undefined;
}

/** Source code begins with ASCII, so its zero bytes give away UTF-16 and UTF-32 with no mark. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^efbbbf/, 'utf-8'],
  [/^(fffe0000|(?!00)..000000)/, 'utf-32le'],
  [/^(0000feff|000000(?!00))/, 'utf-32be'],
  [/^(fffe|(?!00)..00(?!00)..00)/, 'utf-16le'],
  [/^(feff|00(?!00)..00(?!00))/, 'utf-16be'],
];

function markedEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}
