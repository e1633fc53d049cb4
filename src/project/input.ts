// The one place where source files are read, for every command.
import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Diagnostic } from '../text/diagnostic.js';
import { SourceFile } from '../text/source-file.js';
import { editorConfigFor } from './editorconfig.js';
import { decode, isKnownEncoding } from './encoding.js';
import { CommandError, errorCode, InputError, reasonFor } from './errors.js';

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

export type LineEnd = '\n' | '\r\n' | '\r';

/** A file's clean text, and how it was saved. */
export interface Input {
  readonly source: SourceFile;
  readonly bytes: Buffer;
  readonly encoding: string;
  /** The most frequent one. */
  readonly lineEnd: LineEnd;
  /** Why its declared encoding may be the wrong one. */
  readonly doubt?: Diagnostic;
}

export interface ReadOptions {
  /** From `--encoding`. */
  readonly encoding?: string;
  /** What the build declares for a file; it comes before `.editorconfig`. */
  readonly buildEncoding?: (path: string) => string | undefined;
  /** By default its name says so. */
  readonly isKotlin?: boolean;
}

/** Throws an `InputError` if the file cannot be read or decoded. */
export function readInput(path: string, options: ReadOptions = {}): Input {
  let bytes: Buffer | undefined;
  try {
    bytes = readWithinLimit(path);
  } catch (error) {
    // Node spells such a name with U+FFFD, and cannot open it under that spelling.
    const isMisspelt = errorCode(error) === 'ENOENT' && path.includes('\ufffd');
    const reason = isMisspelt ? 'its name is not valid UTF-8' : reasonFor(error);
    throw fileError(path, `Cannot read the file: ${reason}`);
  }
  if (!bytes) throw tooLarge(path);
  return decodeInput(path, bytes, options);
}

/** Undefined for a file that is too large. A pipe or a device might never end. */
export function readWithinLimit(path: string): Buffer | undefined {
  const stats = statSync(path);
  if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is not a regular file');
  return stats.size <= MAX_FILE_BYTES ? readFileSync(path) : undefined;
}

/** A file in an unknown encoding still tells what it declares and calls. Never write this text. */
export function readRoughly(path: string): string | undefined {
  try {
    const bytes = readWithinLimit(path);
    return bytes && cleanText(decode(bytes, () => 'utf-8').text.replaceAll('\ufffd', '_'));
  } catch {
    return undefined;
  }
}

/** A settings file: UTF-8, or the UTF-16 that PowerShell's `>` writes. */
export function readMarked(path: string): string {
  return decode(readFileSync(path), () => 'utf-8').text.replace(/^\ufeff/, '');
}

export function readStandardInput(): Promise<Buffer> {
  return buffer(process.stdin);
}

/** For bytes from standard input or git. Throws an `InputError` if they cannot be decoded. */
export function decodeInput(path: string, bytes: Buffer, options: ReadOptions = {}): Input {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(path);
  // kotlinc reads only UTF-8, so Kotlin is that if it can be, whatever its project's Java is.
  const isKotlin = options.isKotlin ?? /\.kts?$/.test(path);
  const { text, encoding, invalidAt } = decode(bytes, () =>
    isKotlin && isUtf8(bytes) ? 'utf-8' : declaredEncoding(path, options),
  );
  if (invalidAt !== undefined) {
    const before = cleanText(text.slice(0, invalidAt));
    throw new InputError({
      file: path,
      ...new SourceFile(path, before).position(before.length),
      message: `The file is not valid ${encoding.toUpperCase()}`,
      advice: 'Name its encoding with --encoding, such as --encoding windows-1252.',
    });
  }
  const source = new SourceFile(path, cleanText(text));
  const isDoubtful = !/^utf/i.test(encoding) && !isAscii(bytes) && isUtf8(bytes);
  const doubt = isDoubtful ? doubtAbout(source, encoding) : undefined;
  return { source, bytes, encoding, lineEnd: lineEndOf(text), doubt };
}

/** Text in a legacy encoding is hardly ever valid UTF-8 by chance. */
function doubtAbout(source: SourceFile, encoding: string): Diagnostic {
  return source.diagnostic(
    Math.max(0, source.text.search(/\P{ASCII}/u)),
    `The file looks like UTF-8, and is read as ${encoding}, as declared.`,
    'If its text comes out garbled, convert this file with --encoding utf-8.',
  );
}

/** Without a byte-order mark or a closing Ctrl-Z, and with `\n` line ends. */
export function cleanText(text: string): string {
  const mark = text.lastIndexOf('\x1a');
  const end = mark >= 0 && text.slice(mark + 1).trim() === '' ? mark : text.length;
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, end).replace(/\r\n?/g, '\n');
}

export function checkEncodingName(name: string | undefined): void {
  if (name === undefined || isKnownEncoding(name)) return;
  throw new CommandError(`Unknown encoding '${name}'. Try a name such as windows-1252 or GBK.`);
}

function declaredEncoding(path: string, options: ReadOptions): string | undefined {
  const name = options.encoding ?? options.buildEncoding?.(path) ?? editorConfigFor(path).charset;
  if (name === undefined || isKnownEncoding(name)) return name;
  throw fileError(path, `Its declared encoding '${name}' is unknown`, 'Name one with --encoding.');
}

export function lineEndOf(text: string): LineEnd {
  if (!text.includes('\r')) return '\n';
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts[end as LineEnd]++;
  const ends: LineEnd[] = ['\n', '\r\n', '\r'];
  return ends.reduce((best, end) => (counts[end] > counts[best] ? end : best));
}

function tooLarge(path: string): InputError {
  return fileError(path, `The file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`, 'Split it.');
}

function fileError(file: string, message: string, advice?: string): InputError {
  return new InputError({ file, line: 1, column: 1, message, advice });
}
