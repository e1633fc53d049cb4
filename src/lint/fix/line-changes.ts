import type { SourceFile } from '../../text/source-file.js';
import type { LineChange } from '../result.js';
import { applyEdits, lineEndAt, lineStartAt, LONG_LINE, type TextEdit } from './text-edits.js';

/** How much of a long line is kept before an edit. */
const LEAD = 40;

/** The whole lines that sorted edits remove and add; of a long line, the part around them. */
export function lineChanges(source: SourceFile, edits: readonly TextEdit[]): LineChange[] {
  const { text } = source;
  const groups: { start: number; end: number; edits: TextEdit[] }[] = [];
  for (const edit of edits) {
    const lineStart = lineStartAt(text, edit.start);
    const start = edit.start - lineStart > LONG_LINE ? edit.start - LEAD : lineStart;
    const end = Math.min(lineEndAt(text, edit.end), edit.end + LONG_LINE);
    const last = groups.at(-1);
    if (last && start <= last.end + 1) {
      last.end = end;
      last.edits.push(edit);
    } else {
      groups.push({ start, end, edits: [edit] });
    }
  }
  return groups.map(({ start, end, edits }) => {
    const removed = text.slice(start, end).split('\n');
    const added = applyEdits(text, edits, start, end).split('\n');
    let { line } = source.position(start);
    for (; removed.length > 0 && removed[0] === added[0]; line++) {
      removed.shift();
      added.shift();
    }
    while (removed.length > 0 && removed.at(-1) === added.at(-1)) {
      removed.pop();
      added.pop();
    }
    return { file: source.path, line, removed, added };
  });
}
