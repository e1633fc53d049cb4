// Rewords java-parser's errors, which give the position only inside their message.
import { SourceError } from '../../text/diagnostic.js';

const WORD_OR_SIGN = /^(?:[\p{L}\p{N}_$]+|"[^"\n]{0,20}"?|[^])/u;

/** The error at its offset in `code`, or undefined if java-parser did not throw it. */
export function toSourceError(error: Error, code: string): SourceError | undefined {
  const report = /(lexing|parsing) errors detected in line: (\w+), column: (\w+)/.exec(
    error.message,
  );
  if (!report) return undefined;
  const offset = offsetOf(code, Number(report[2]), Number(report[3]));
  const found = WORD_OR_SIGN.exec(code.slice(offset, offset + 100))?.[0];
  if (found === undefined) return new SourceError('The file ends too early', code.length - 1);
  if (report[1] === 'lexing') {
    const point = (found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return new SourceError(`The character '${found}' (U+${point}) is not allowed here`, offset);
  }
  const expected = /Expecting(?: token of type)? --> (.+?) <--/.exec(error.message)?.[1];
  if (!expected) return new SourceError(`Unexpected '${found}'`, offset);
  const wanted = expected === 'Identifier' ? 'a name' : expected;
  return new SourceError(`Expected ${wanted} but found '${found}'`, offset);
}

function offsetOf(code: string, line: number, column: number): number {
  if (Number.isNaN(line)) return code.length;
  let lineStart = 0;
  for (let current = 1; current < line; current++) lineStart = code.indexOf('\n', lineStart) + 1;
  return lineStart + column - 1;
}
