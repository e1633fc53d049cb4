import type * as K from '../ast.js';
import { parseClass } from './classes.js';
import { parseIf, parseJump, parseTry, parseWhen } from './control.js';
import type { Cursor } from './cursor.js';
import { parseFunction, parseVariable } from './declarations.js';
import { parseExpression } from './expressions.js';
import { hasLambdaArrow } from './lookahead.js';
import { parseAnnotations, parseHead } from './modifiers.js';
import { parseCallableReference } from './postfix.js';
import { parseStatements } from './statements.js';
import { parseType } from './types.js';

export function parsePrimary(p: Cursor): K.Expr {
  const { kind, text, start, end } = p.token;
  switch (kind) {
    case 'name':
    case 'quotedName':
      if (p.atLabel()) return parseLambda(p);
      if (p.atWord('suspend') && p.peek().kind === 'fun' && !p.peek().startsLine) {
        return parseAnonymousFunction(p);
      }
      p.advance();
      return { kind: 'Name', name: text, start, end };
    case 'number':
      return parseLiteral(p, numberKind(text));
    case 'true':
    case 'false':
      return parseLiteral(p, 'boolean');
    case 'char':
    case 'null':
      return parseLiteral(p, kind);
    case 'stringStart':
      return parseString(p);
    case '(': {
      const operand = parseParenthesized(p);
      return { kind: 'Parenthesized', operand, start, end: p.end };
    }
    case '[': {
      const elements = p.list('[', ']', parseExpression);
      return { kind: 'CollectionLiteral', elements, start, end: p.end };
    }
    case '{':
    case '@':
      return parseLambda(p);
    case '::':
      return parseCallableReference(p);
    case 'this':
      p.advance();
      return { kind: 'This', label: acceptLabelReference(p), start, end: p.end };
    case 'super':
      return parseSuper(p);
    case 'fun':
      return parseAnonymousFunction(p);
    case 'object': {
      const declaration = parseClass(p, parseHead(p), 'expression');
      return { kind: 'ObjectExpression', declaration, start, end: p.end };
    }
    case 'if':
      return parseIf(p);
    case 'when':
      return parseWhen(p);
    case 'try':
      return parseTry(p);
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
      return parseJump(p);
    default:
      throw p.expected('an expression');
  }
}

export function parseParenthesized(p: Cursor): K.Expr {
  p.expect('(');
  const expression = parseExpression(p);
  p.expect(')');
  return expression;
}

/** The `@label` right after `this`, `super` or a jump. */
export function acceptLabelReference(p: Cursor): string | undefined {
  return p.start === p.end && p.accept('@') ? p.expectName() : undefined;
}

function parseLiteral(p: Cursor, literalKind: K.Literal['literalKind']): K.Literal {
  const { text, start, end } = p.advance();
  return { kind: 'Literal', literalKind, text, start, end };
}

function numberKind(text: string): K.Literal['literalKind'] {
  if (/[uU]/.test(text)) return 'unsigned';
  if (text.endsWith('L')) return 'long';
  if (!/^0[xX]/.test(text)) {
    if (/[fF]$/.test(text)) return 'float';
    if (/[.eE]/.test(text)) return 'double';
  }
  return Number(text.replaceAll('_', '')) > 0x7fffffff ? 'long' : 'int';
}

function parseSuper(p: Cursor): K.Super {
  const { start } = p.advance();
  const typeRef = p.accept('<') ? parseType(p) : undefined;
  if (typeRef) p.expect('>');
  return { kind: 'Super', typeRef, label: acceptLabelReference(p), start, end: p.end };
}

function parseAnonymousFunction(p: Cursor): K.AnonymousFunction {
  const declaration = parseFunction(p, parseHead(p));
  return { kind: 'AnonymousFunction', declaration, start: declaration.start, end: p.end };
}

export function parseLambda(p: Cursor): K.Lambda {
  const { start } = p;
  const annotations = p.at('@') ? parseAnnotations(p) : undefined;
  const label = p.acceptLabel();
  const hasArrow = hasLambdaArrow(p, p.index);
  const parameters = hasArrow ? p.list('{', '->', parseVariable) : [];
  if (!hasArrow) p.expect('{');
  const statements = parseStatements(p, '}');
  const lambda: K.Lambda = { kind: 'Lambda', label, parameters, statements, start, end: p.end };
  if (annotations) lambda.annotations = annotations;
  if (hasArrow && parameters.length === 0) lambda.hasBareArrow = true;
  return lambda;
}

function parseString(p: Cursor): K.StringTemplate {
  const opener = p.advance();
  const isRaw = opener.text.endsWith('"""');
  const parts: K.StringTemplate['parts'] = [];
  while (!p.accept('stringEnd')) {
    if (p.accept('${')) {
      parts.push(parseExpression(p));
      p.expect('}');
    } else {
      parts.push(parseSimplePart(p, isRaw));
    }
  }
  const dollars = opener.text.indexOf('"') || undefined;
  return { kind: 'StringTemplate', parts, isRaw, dollars, start: opener.start, end: p.end };
}

function parseSimplePart(p: Cursor, isRaw: boolean): K.StringText | K.Expr {
  const { kind, text, start, end } = p.token;
  if (kind !== 'stringText' && kind !== 'this') {
    return { kind: 'Name', name: p.expectName(), start, end };
  }
  p.advance();
  if (kind === 'this') return { kind: 'This', start, end };
  if (isRaw || !text.includes('\\')) return { kind: 'StringText', value: text, start, end };
  return { kind: 'StringText', value: unescape(text), spelling: text, start, end };
}

const ESCAPED: Readonly<Record<string, string>> = { t: '\t', b: '\b', n: '\n', r: '\r' };

function unescape(spelling: string): string {
  return spelling.replace(/\\(u.{4}|.)/g, (_, escape: string) =>
    escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPED[escape] ?? escape),
  );
}
