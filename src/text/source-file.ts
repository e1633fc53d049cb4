import type { Diagnostic } from './diagnostic.js';

/** Decoded text with `\n` line ends and no byte-order mark. */
export class SourceFile {
  private lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** The 1-based line and column of an offset. */
  position(offset: number): { line: number; column: number } {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  diagnostic(offset: number, message: string, advice?: string): Diagnostic {
    const { line, column } = this.position(offset);
    const lineStart = offset - column + 1;
    const lineEnd = this.text.indexOf('\n', lineStart);
    const sourceLine = this.text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd);
    return { file: this.path, line, column, message, advice, sourceLine };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}
