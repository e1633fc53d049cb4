import { diffArrays } from 'diff';
import { decode, encode } from './encoding.js';
import { InputError } from './errors.js';
import type { Input } from './input.js';

/**
 * The bytes of an edited text, saved as its file was: the same encoding, byte-order mark, closing
 * Ctrl-Z and line ends. Throws an `InputError` if the encoding lacks one of its characters.
 */
export function saveLike(input: Input, edited: string): Buffer {
  const original = decode(input.bytes, () => input.encoding).text;
  const mark = original.startsWith('\ufeff') ? '\ufeff' : '';
  const ctrlZ = original.trimEnd().endsWith('\x1a')
    ? original.lastIndexOf('\x1a')
    : original.length;
  const ends = original.slice(0, ctrlZ).match(/\r\n?|\n/g) ?? [];
  const body = ends.every((end) => end === input.lineEnd)
    ? edited.replaceAll('\n', input.lineEnd)
    : withMixedLineEnds(input, ends, edited);
  const bytes = encode(mark + body + original.slice(ctrlZ), input.encoding);
  if (bytes) return bytes;
  const message = `The new text cannot be saved as ${input.encoding}`;
  throw new InputError({ file: input.source.path, line: 1, column: 1, message });
}

/** Each unchanged line keeps its own end. */
function withMixedLineEnds(input: Input, ends: readonly string[], edited: string): string {
  const pieces: string[] = [];
  let oldLine = 0;
  for (const change of diffArrays(input.source.text.split('\n'), edited.split('\n'))) {
    for (const line of change.value) {
      const end = change.added ? undefined : ends[oldLine++];
      if (!change.removed) pieces.push(line, end ?? input.lineEnd);
    }
  }
  return pieces.slice(0, -1).join('');
}
