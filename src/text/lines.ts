// Lines as they are compared across edits: indentation and spacing do not count.

export function plainLine(line: string): string {
  return line.trim().replace(/\s+/g, ' ');
}

export function plainLines(text: string): string[] {
  return text.split('\n').map(plainLine);
}

/** Of the records of files that are gone, the one that a renamed file with these lines continues. */
export function likeliestOrigin<Known extends readonly string[]>(
  lines: readonly string[],
  candidates: Iterable<Known>,
): Known | undefined {
  const present = new Set(lines);
  let best: { known: Known; shared: number } | undefined;
  for (const known of candidates) {
    const telling = known.filter((line) => /\w/.test(line));
    const shared = telling.filter((line) => present.has(line)).length;
    if (shared * 2 >= telling.length && shared > (best?.shared ?? 0)) best = { known, shared };
  }
  return best?.known;
}
