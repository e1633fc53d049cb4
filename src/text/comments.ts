/** One comment. Its identity is how passes check that none was lost, so never copy one. */
export interface Comment {
  readonly style: 'line' | 'block' | 'doc';
  /** With its delimiters and `\n` line ends. Later lines keep their source indentation. */
  text: string;
  readonly start: number;
  readonly end: number;
  /** The 0-based column at which it began, to re-indent its later lines. */
  readonly column: number;
  /** Nothing but white space precedes it on its line. */
  readonly startsLine: boolean;
  /** Nothing but white space follows it on its line. */
  readonly endsLine: boolean;
  readonly blankLineBefore: boolean;
  readonly blankLineAfter: boolean;
  /** The comments, at any remove, whose text a rule has merged into this one. They are not lost. */
  readonly absorbed?: readonly Comment[];
}

/** What a tree node keeps of the author's layout. */
export interface Trivia {
  leading?: Comment[];
  trailing?: Comment[];
  /** Comments inside a block, body or argument list that follow its last child, or have none. */
  dangling?: Comment[];
  /** A blank line stood above this statement or member (above its leading comments, if any). */
  blankLineBefore?: boolean;
}
