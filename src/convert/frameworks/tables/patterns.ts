export const words = (text: string): string[] => text.trim().split(/\s+/);

/**
 * Matches each qualified name in the text, and all that lies inside it. A `*` stands for any part
 * of one name, and `(a|b)` for either. A name that starts with `!` is an exception.
 */
export function within(text: string): RegExp {
  const pattern = (names: readonly string[]): string =>
    `(?:${names.map((name) => name.replaceAll('.', '\\.').replaceAll('*', '[^.]*')).join('|')})(?:\\.|$)`;
  const exceptions = words(text).flatMap((name) => (name.startsWith('!') ? name.slice(1) : []));
  const names = words(text).filter((name) => !name.startsWith('!'));
  return new RegExp(
    `^${exceptions.length > 0 ? `(?!${pattern(exceptions)})` : ''}${pattern(names)}`,
  );
}
