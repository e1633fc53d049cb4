// Turns a detection into the plain data that reports are made of.
import type { Severity } from '../project/config.js';
import type { SourceFile } from '../text/source-file.js';
import type { Detection } from './detect.js';
import { importEdits } from './fix/imports.js';
import { applyEdits, lineEndAt, lineStartAt, sortEdits, type TextEdit } from './fix/text-edits.js';
import type { LineChange, LintFinding, Span } from './result.js';

export function describeDetection(detection: Detection, severity: Severity): LintFinding {
  const { rule, message, start, end, unsafe } = detection;
  const { source } = detection.document;
  const fixes = (detection.render() ?? []).map(({ document, edits, imports }) => ({
    source: document.source,
    edits: sortEdits([...importEdits(document.file, document.source.text, imports), ...edits]),
  }));
  const hasFix = fixes.length > 0;
  return {
    rule: rule.id,
    ...spanOf(source, start, end),
    message,
    fix: hasFix ? (unsafe === undefined ? 'safe' : 'unsafe') : null,
    severity,
    reason: hasFix ? unsafe : undefined,
    sourceLine: source.text.slice(lineStartAt(source.text, start), lineEndAt(source.text, start)),
    replacements: fixes.flatMap(({ source, edits }) =>
      edits.map((edit) => ({ ...spanOf(source, edit.start, edit.end), text: edit.text })),
    ),
    changes: fixes.flatMap(({ source, edits }) => lineChanges(source, edits)),
  };
}

function spanOf(source: SourceFile, start: number, end: number): Span {
  const { line: endLine, column: endColumn } = source.position(end);
  return { file: source.path, ...source.position(start), endLine, endColumn };
}

function lineChanges(source: SourceFile, edits: readonly TextEdit[]): LineChange[] {
  const { text } = source;
  const groups: { start: number; end: number; edits: TextEdit[] }[] = [];
  for (const edit of edits) {
    const [start, end] = [lineStartAt(text, edit.start), lineEndAt(text, edit.end)];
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
