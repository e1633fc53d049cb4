// Patches that `git apply` takes. They are made of bytes, since the old file may have any encoding.
import { structuredPatch } from 'diff';

export interface FileChange {
  /** With slashes, from the top of the repository. */
  readonly oldPath: string;
  readonly newPath: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

export function gitPatch({ oldPath, newPath, before, after }: FileChange): Buffer {
  const [a, b] = [quote(`a/${oldPath}`), quote(`b/${newPath}`)];
  const body = hunks(before.toString('latin1'), after.toString('latin1'));
  const lines = [`diff --git ${a} ${b}`];
  if (oldPath !== newPath)
    lines.push(`rename from ${quote(oldPath)}`, `rename to ${quote(newPath)}`);
  if (body.length > 0) lines.push(`--- ${terminated(a)}`, `+++ ${terminated(b)}`);
  return Buffer.from(`${[...lines, ...body].join('\n')}\n`, 'latin1');
}

/** The search is quadratic in the number of changed lines; past this, the whole text is replaced. */
const MAX_EDITS = 2000;

/** The lines of a unified diff, from its first `@@`. */
export function hunks(before: string, after: string): string[] {
  const options = { context: 3, maxEditLength: MAX_EDITS };
  const patch = structuredPatch('', '', before, after, undefined, undefined, options);
  if (!patch) {
    const [removed, added] = [wholeText('-', before), wholeText('+', after)];
    return [
      `@@ -${range(1, removed.count)} +${range(1, added.count)} @@`,
      ...removed.lines,
      ...added.lines,
    ];
  }
  return patch.hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
}

function range(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`;
}

function wholeText(sign: string, text: string): { lines: string[]; count: number } {
  const lines = text.split('\n').map((line) => sign + line);
  if (lines.at(-1) === sign) return { lines: lines.slice(0, -1), count: lines.length - 1 };
  return { lines: [...lines, '\\ No newline at end of file'], count: lines.length };
}

/** Git's quoting: octal for each byte that is not plain ASCII. */
function quote(path: string): string {
  const escaped = Buffer.from(path)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === path ? path : `"${escaped}"`;
}

/** A tab tells where a name with spaces ends. */
function terminated(name: string): string {
  return name.includes(' ') ? `${name}\t` : name;
}
