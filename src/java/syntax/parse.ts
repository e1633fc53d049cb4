import { SourceError } from '../../text/diagnostic.js';
import type { SourceFile } from '../../text/source-file.js';
import type * as J from '../ast.js';
import { forEachChild, isStatement } from '../walk.js';
import { adaptTokens } from './adapt-tokens.js';
import { attachComments } from './attach-comments.js';
import { compilationUnit } from './compilation-unit.js';
import { parseTokens } from './grammar.js';
import { hasBlankLineBefore } from './layout.js';
import { checkElseIfs, MAX_LAMBDA_DEPTH, MAX_TREE_DEPTH, tooDeep } from './limits.js';
import { scan } from './scanner.js';
import { originalOffset, translateUnicodeEscapes, type Unescaped } from './unicode-escapes.js';

/** Parses Java 5 to 25. Throws a `SourceError` for a syntax error or a file past the limits. */
export function parseJava(source: SourceFile): J.CompilationUnit {
  const unescaped = translateUnicodeEscapes(source.text);
  try {
    const scanned = scan(source.text, unescaped);
    checkElseIfs(scanned.tokens);
    adaptTokens(scanned.tokens);
    const unit = compilationUnit(parseTokens(scanned.tokens), source);
    attachComments(unit, scanned);
    finish(unit, unescaped);
    return unit;
  } catch (error) {
    if (error instanceof RangeError) throw new SourceError('The code is nested too deeply', 0);
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(error.message, originalOffset(unescaped, error.offset), error.advice);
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

/** Checks the depth, moves offsets to the text as written, and notes the blank lines. */
function finish(unit: J.CompilationUnit, unescaped: Unescaped): void {
  const { text } = unit.source;
  const pending = [{ node: unit as J.Node, depth: 0, lambdas: 0 }];
  let [depth, lambdas] = [0, 0];
  const push = (child: J.Node): void =>
    void pending.push({ node: child, depth: depth + 1, lambdas });
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    depth = next.depth;
    lambdas = node.kind === 'Lambda' ? next.lambdas + 1 : next.lambdas;
    if (depth > MAX_TREE_DEPTH) throw tooDeep(node.start);
    if (lambdas > MAX_LAMBDA_DEPTH) throw tooDeep(node.start, 'Lambdas are', MAX_LAMBDA_DEPTH);
    if (unescaped.origins) {
      node.start = originalOffset(unescaped, node.start);
      node.end = originalOffset(unescaped, node.end);
    }
    if (isStatement(node) || LAID_OUT_BY_LINE.has(node.kind)) {
      const top = Math.min(node.start, node.leading?.[0]?.start ?? Infinity);
      if (hasBlankLineBefore(text, top)) node.blankLineBefore = true;
    }
    forEachChild(node, push);
  }
  unit.end = text.length;
}
