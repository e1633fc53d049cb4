export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The part of `text` from `start` to `end`, with edits that do not overlap applied. */
export function applyEdits(
  text: string,
  edits: readonly TextEdit[],
  start = 0,
  end = text.length,
): string {
  const pieces: string[] = [];
  let at = start;
  for (const edit of sortEdits(edits)) {
    pieces.push(text.slice(at, edit.start), edit.text);
    at = edit.end;
  }
  return pieces.join('') + text.slice(at, end);
}

export function sortEdits(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Only generated code has longer lines. They are shown in part, and take many fixes at once. */
export const LONG_LINE = 1000;

/** The latest long line, which is not searched again for each of its findings. */
let longLine = { text: '', start: 0, end: -1 };

export function lineAt(text: string, offset: number): { start: number; end: number } {
  if (longLine.start <= offset && offset <= longLine.end && longLine.text === text) return longLine;
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const next = text.indexOf('\n', offset);
  const end = next < 0 ? text.length : next;
  if (end - start > LONG_LINE) longLine = { text, start, end };
  return { start, end };
}

export function lineStartAt(text: string, offset: number): number {
  return lineAt(text, offset).start;
}

export function lineEndAt(text: string, offset: number): number {
  return lineAt(text, offset).end;
}

const INDENTATION = /[ \t]*/y;

/** The white space that begins the line of this offset. */
export function indentationAt(text: string, offset: number): string {
  INDENTATION.lastIndex = lineStartAt(text, offset);
  return INDENTATION.exec(text)?.[0] ?? '';
}
