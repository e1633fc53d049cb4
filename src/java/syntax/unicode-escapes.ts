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

export function originalOffset({ origins }: Unescaped, offset: number): number {
  return origins?.[offset] ?? offset;
}
