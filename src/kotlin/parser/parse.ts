import type { Comment } from '../../text/comments.js';
import type { SourceFile } from '../../text/source-file.js';
import type * as K from '../ast.js';
import { appendItem, attachComments } from './attach-comments.js';
import { Cursor } from './cursor.js';
import { parseDeclaration, parseLocalDeclaration } from './declarations.js';
import { tokenize } from './lexer.js';
import { atDeclaration } from './lookahead.js';
import { parseAnnotationGroup, parseHead } from './modifiers.js';
import { noteSemicolon } from './semicolons.js';
import { parseStatement, parseStatements } from './statements.js';
import { isName, isWord } from './tokens.js';

/**
 * Parses a Kotlin file; a path that ends in `.kts` makes it a script. Throws a `SourceError` at the
 * first fault.
 */
export function parseKotlin(source: SourceFile): K.File {
  const { path, text } = source;
  const { tokens, comments } = tokenize(text);
  const p = new Cursor(text, tokens);
  const firstToken = p.start;

  const annotations: K.Annotation[] = [];
  while (p.at('@') && isWord(p.peek(), 'file')) annotations.push(...parseAnnotationGroup(p));
  const packageHeader = acceptPackage(p);
  const imports: K.Import[] = [];
  while (p.atWord('import') && isName(p.peek())) appendItem(imports, parseImport(p), text);
  const header = findHeader(comments, firstToken, p.index > 0);
  const parseOne = path.endsWith('.kts') ? parseScriptStatement : parseTopLevelDeclaration;
  const statements = parseStatements(p, 'end', parseOne);

  const file: K.File = {
    kind: 'File',
    path,
    header,
    annotations,
    package: packageHeader,
    imports,
    statements,
    needlessSemicolons: p.needlessSemicolons,
    start: 0,
    end: text.length,
  };
  attachComments(file, comments.slice(header.length), text);
  return file;
}

function parseTopLevelDeclaration(p: Cursor): K.Statement {
  return parseDeclaration(p, parseHead(p), 'member');
}

function parseScriptStatement(p: Cursor): K.Statement {
  return atDeclaration(p) ? parseLocalDeclaration(p, 'member') : parseStatement(p);
}

/** The comments at the top, but for those that describe the first declaration. */
function findHeader(
  comments: readonly Comment[],
  firstToken: number,
  hasPreamble: boolean,
): Comment[] {
  const top = comments.filter((comment) => comment.start < firstToken);
  if (hasPreamble) return top;
  const last = top.findLastIndex(({ blankLineAfter, text }) => blankLineAfter || text[0] === '#');
  return top.slice(0, last + 1);
}

function acceptPackage(p: Cursor): K.Package | undefined {
  const { start } = p;
  if (!p.accept('package')) return undefined;
  const node: K.Package = { kind: 'Package', name: parsePath(p), start, end: p.end };
  noteSemicolon(p, node);
  p.accept(';');
  return node;
}

function parseImport(p: Cursor): K.Import {
  const { start } = p.advance();
  const path = parsePath(p);
  const alias = p.accept('as') ? p.expectName() : undefined;
  const node: K.Import = { kind: 'Import', path, alias, start, end: p.end };
  noteSemicolon(p, node);
  p.accept(';');
  return node;
}

function parsePath(p: Cursor): string {
  let path = p.expectName();
  while (p.accept('.')) {
    if (p.accept('*')) return `${path}.*`;
    path += `.${p.expectName()}`;
  }
  return path;
}
