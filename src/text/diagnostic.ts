/** A message about a place in a file. Lines and columns count from 1. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** What the user can do about it. */
  readonly advice?: string;
  /** The text of the line, for a code frame. */
  readonly sourceLine?: string;
}

/** Thrown for input that cannot be handled; `offset` is into the file's text. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly advice?: string,
  ) {
    super(message);
  }
}
