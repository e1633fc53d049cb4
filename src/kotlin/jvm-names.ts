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
  return suffix.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (run) => run.toLowerCase());
}
