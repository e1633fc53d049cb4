/** Text with each `\uXXXX` replaced, as Java does before it looks for tokens. */
export interface Unescaped {
  readonly text: string;
  /** The original offset of each character, and of the end. Absent when nothing was replaced. */
  readonly origins?: Int32Array;
}

// A pair of backslashes is matched first, because its second one begins no escape.
const ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;

export function translateUnicodeEscapes(original: string): Unescaped {
  if (!original.includes('\\u')) return { text: original };
  const origins = new Int32Array(original.length + 1);
  let length = 0;
  let next = 0;
  const text = original.replace(ESCAPE, (escape, digits: string | undefined, offset: number) => {
    if (digits === undefined) return escape;
    while (next <= offset) origins[length++] = next++;
    next = offset + escape.length;
    return String.fromCharCode(parseInt(digits, 16));
  });
  while (next <= original.length) origins[length++] = next++;
  return { text, origins };
}

const WORD_WITH_ESCAPES = /\\\\|(?:\p{L}|\\u+[0-9a-fA-F]{4})+/gu;

/**
 * Kotlin reads no escapes in a comment, so a word that has some gets its letters. An escape that
 * stands alone, or is no letter, is what the comment is about, and stays.
 */
export function spellLetters(comment: string): string {
  if (!comment.includes('\\u')) return comment;
  return comment.replace(WORD_WITH_ESCAPES, (word) => {
    const { text } = translateUnicodeEscapes(word);
    return /^\p{L}(?:[\p{L}\p{M}]|(?![\p{ASCII}])\p{P})+$/u.test(text) ? text : word;
  });
}

export function originalOffset({ origins }: Unescaped, offset: number): number {
  return origins?.[offset] ?? offset;
}
