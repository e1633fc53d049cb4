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

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

const INDENTATION = /[ \t]*/y;

/** The white space that begins the line of this offset. */
export function indentationAt(text: string, offset: number): string {
  INDENTATION.lastIndex = lineStartAt(text, offset);
  return INDENTATION.exec(text)?.[0] ?? '';
}
