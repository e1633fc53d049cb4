import { parse } from 'java-parser';
import { SourceError } from '../../text/diagnostic.js';
import type { SourceFile } from '../../text/source-file.js';
import type * as J from '../ast.js';
import { isStatement, walk } from '../walk.js';
import { attachComments } from './attach-comments.js';
import { compilationUnit } from './compilation-unit.js';
import type { Cst } from './cst.js';
import { hasBlankLineBefore } from './layout.js';
import { type Scan, scan } from './scanner.js';
import { toSourceError } from './syntax-error.js';

/** Parses Java 5 to 25. Throws a `SourceError` for a syntax error or a file past the limits. */
export function parseJava(source: SourceFile): J.CompilationUnit {
  const scanned = scan(source.text);
  const unit = buildTree(source, scanned);
  attachComments(unit, scanned);
  restorePositions(unit, scanned);
  return unit;
}

function buildTree(source: SourceFile, { code, sourceStart }: Scan): J.CompilationUnit {
  try {
    return compilationUnit(parse(code) as unknown as Cst, source);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if (error instanceof RangeError) throw new SourceError('The code is nested too deeply', 0);
    const found = error instanceof SourceError ? error : toSourceError(error, code);
    throw found ? new SourceError(found.message, sourceStart(found.offset)) : error;
  }
}

const LAID_OUT_BY_LINE = new Set<J.Node['kind']>([
  'ImportDecl',
  'FieldDecl',
  'MethodDecl',
  'Initializer',
  'EnumConstant',
  'SwitchCase',
]);
const LINE_BREAK_AT_DOT = /[) \n]*(?:\n\.|\.\n)/y;

/** Moves offsets from the compact code to the source, and notes the author's line breaks. */
function restorePositions(unit: J.CompilationUnit, scanned: Scan): void {
  const { text } = unit.source;
  walk(unit, (node) => {
    if (node.kind === 'Call' && node.receiver) {
      LINE_BREAK_AT_DOT.lastIndex = node.receiver.end;
      if (LINE_BREAK_AT_DOT.test(scanned.code)) node.onNewLine = true;
    }
    node.start = scanned.sourceStart(node.start);
    node.end = scanned.sourceEnd(node.end);
    if (isStatement(node) || LAID_OUT_BY_LINE.has(node.kind)) {
      const top = Math.min(node.start, node.leading?.[0]?.start ?? Infinity);
      if (hasBlankLineBefore(text, top)) node.blankLineBefore = true;
    }
  });
  unit.start = 0;
  unit.end = text.length;
}
