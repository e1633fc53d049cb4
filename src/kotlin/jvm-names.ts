// How Kotlin's names and the JVM's correspond.

/** By the name of each Kotlin primitive. */
export const PRIMITIVE_DESCRIPTORS: Readonly<Record<string, string>> = {
  Boolean: 'Z',
  Byte: 'B',
  Short: 'S',
  Char: 'C',
  Int: 'I',
  Long: 'J',
  Float: 'F',
  Double: 'D',
};

/** The property that Kotlin makes of a Java getter, from what follows `get`: `URLPath` is `urlPath`. */
export function syntheticPropertyName(suffix: string): string {
  // Of a run of capitals the last begins the next word, whatever follows it: `ISO3` gives `isO3`.
  return suffix.replace(/^(?:[A-Z]+$|[A-Z]+(?=[A-Z])|[A-Z])/, (run) => run.toLowerCase());
}
