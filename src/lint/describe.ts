// Turns a detection into the plain data that reports are made of.
import type { Severity } from '../project/config.js';
import type { SourceFile } from '../text/source-file.js';
import type { Detection } from './detect.js';
import { importEdits } from './fix/imports.js';
import { lineChanges } from './fix/line-changes.js';
import { lineEndAt, lineStartAt, sortEdits } from './fix/text-edits.js';
import type { LintFinding, Span } from './result.js';

export function describeDetection(detection: Detection, severity: Severity): LintFinding {
  const { rule, message, start, end, unsafe, assumes } = detection;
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
    assumes: hasFix ? assumes : undefined,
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
