// Adds the imports that fixes need, and removes the ones that they leave unused.
import type * as K from '../../kotlin/ast.js';
import { compareImports } from '../../kotlin/imports.js';
import { printNode } from '../../kotlin/printer/print.js';
import { applyEdits, lineEndAt, lineStartAt, type TextEdit } from './text-edits.js';

export function importedName({ path, alias }: K.Import): string {
  return alias ?? path.slice(path.lastIndexOf('.') + 1);
}

export function importEdits(file: K.File, text: string, paths: Iterable<string>): TextEdit[] {
  const imports = [...new Set(paths)]
    .map((path): K.Import => ({ kind: 'Import', path }))
    .sort(compareImports);
  if (imports.length === 0) return [];
  const last = file.imports.at(-1);
  if (!last) return [firstImports(file, text, imports.map((node) => printNode(node)).join('\n'))];
  return imports.map((node) => {
    const next = file.imports.find((present) => compareImports(node, present) < 0);
    if (next) return insertion(next.start ?? 0, `${printNode(node)}\n`);
    return insertion(lineEndAt(text, last.end ?? 0), `\n${printNode(node)}`);
  });
}

function firstImports(file: K.File, text: string, lines: string): TextEdit {
  const above = file.package ?? file.annotations.at(-1) ?? file.header.at(-1);
  return above
    ? insertion(lineEndAt(text, above.end ?? 0), `\n\n${lines}`)
    : insertion(0, `${lines}\n\n`);
}

function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** The imports whose names the file spelled before the edits and no longer does. */
function unusedImportEdits(file: K.File, text: string, edits: readonly TextEdit[]): TextEdit[] {
  const bodyStart = file.imports.at(-1)?.end;
  if (bodyStart === undefined || edits.some(({ start }) => start < bodyStart)) return [];
  const wordsOf = (code: string): Set<string> => new Set(code.match(/[\p{L}\p{N}_]+/gu));
  const before = wordsOf(text.slice(bodyStart));
  const after = wordsOf(text.slice(0, file.imports[0]?.start) + applyEdits(text, edits, bodyStart));
  return file.imports.flatMap((node) => {
    const name = importedName(node);
    // A Kotlin function may still be called as an operator.
    const mayBeImplicit = !/^\p{Lu}/u.test(name) && !node.path.startsWith('java');
    if (mayBeImplicit || !before.has(name) || after.has(name)) return [];
    const [start, end] = [lineStartAt(text, node.start ?? 0), lineEndAt(text, node.end ?? 0)];
    const isAlone = start === node.start && /^;?\s*$/.test(text.slice(node.end, end));
    return isAlone ? [{ start, end: end + 1, text: '' }] : [];
  });
}

/** All the changes to a file's imports that go with these edits. */
export function updateImports(
  file: K.File,
  text: string,
  edits: readonly TextEdit[],
  needed: readonly string[],
): TextEdit[] {
  const removals = unusedImportEdits(file, text, edits);
  const isKept = ({ start }: K.Import): boolean =>
    !removals.some((removal) => removal.start === start);
  const kept = file.imports.filter(isKept);
  const last = removals.at(-1);
  if (kept.length > 0 || !last)
    return [...removals, ...importEdits({ ...file, imports: kept }, text, needed)];
  // With the last import goes the blank line after it.
  const end = text[last.end] === '\n' ? last.end + 1 : last.end;
  return [
    ...removals.slice(0, -1),
    { ...last, end },
    ...importEdits({ ...file, imports: [] }, text, needed),
  ];
}
