// Literals and folded constants.
import type * as J from '../../../java/ast.js';
import type { Constant, PrimitiveName } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { PRIMITIVE_NAMES } from '../../jdk/mapped-types.js';
import { libraryMethod, libraryProperty } from '../types/types.js';

const INT_MIN = -(2 ** 31);
const LONG_MIN = -(2n ** 63n);

export function translateLiteral(literal: J.Literal): K.Expr {
  const { raw, value } = literal;
  if (value === null) return build.nullLiteral();
  switch (literal.literalKind) {
    case 'string':
      return stringLiteral(String(value), raw);
    case 'char':
      return charLiteral(Number(value), raw);
    case 'int':
    case 'long':
      return integerLiteral(literal, BigInt(value));
    case 'float':
    case 'double':
      return floatingLiteral(literal.literalKind, Number(value), raw);
    case 'boolean':
    case 'null':
      return build.booleanLiteral(value === true);
  }
}

/** `type` is absent for a string. */
export function constantLiteral(value: Constant, type: PrimitiveName | undefined): K.Expr {
  switch (type) {
    case undefined:
      return build.string(String(value));
    case 'boolean':
      return build.booleanLiteral(value === true);
    case 'char':
      return charLiteral(Number(value));
    case 'float':
    case 'double':
      return floatingLiteral(type, Number(value));
    case 'long':
      return value === LONG_MIN ? limit('long', 'MIN_VALUE') : signed('long', `${value}L`);
    case 'int':
    case 'short':
    case 'byte':
      return value === INT_MIN ? limit('int', 'MIN_VALUE') : signed('int', String(value));
  }
}

export function defaultValue(type: PrimitiveName | undefined): K.Expr {
  if (!type) return build.nullLiteral();
  return constantLiteral(type === 'boolean' ? false : 0, type);
}

export function limit(type: PrimitiveName, name: string): K.Expr {
  const owner = `kotlin.${PRIMITIVE_NAMES[type]}`;
  const receiver = build.name(PRIMITIVE_NAMES[type], build.librarySymbol('class', owner));
  return { ...libraryProperty(receiver, `${owner}.${name}`), type: build.libraryType(owner) };
}

function signed(kind: 'int' | 'long' | 'float' | 'double', text: string): K.Expr {
  const type = build.libraryType(`kotlin.${PRIMITIVE_NAMES[kind]}`);
  const digits = { ...build.literal(kind, text.replace(/^-/, '')), type };
  return text.startsWith('-') ? build.prefix('-', digits) : digits;
}

function integerLiteral({ raw, literalKind }: J.Literal, value: bigint): K.Expr {
  const isLong = literalKind === 'long';
  const digits = raw.replace(/[lL]$/, '').replace(/^0X/, '0x').replace(/^0B/, '0b');
  const isOctal = /^0[0-7_]+$/.test(digits);
  const isDecimal = !isOctal && !/^0[xb]/.test(digits);
  if (isOctal || (isDecimal && value < 0n))
    return constantLiteral(isLong ? value : Number(value), isLong ? 'long' : 'int');
  if (value >= 0n) return signed(isLong ? 'long' : 'int', isLong ? `${digits}L` : digits);
  // Kotlin does not let a literal fill the sign bit.
  if (!isLong) return libraryMethod(signed('long', digits), 'kotlin.Long.toInt');
  return value === LONG_MIN
    ? limit('long', 'MIN_VALUE')
    : signed('long', `-0x${(-value).toString(16).toUpperCase()}L`);
}

function floatingLiteral(kind: 'float' | 'double', value: number, raw?: string): K.Expr {
  if (Number.isNaN(value)) return limit(kind, 'NaN');
  if (!Number.isFinite(value))
    return limit(kind, value > 0 ? 'POSITIVE_INFINITY' : 'NEGATIVE_INFINITY');
  const isUsable = raw !== undefined && !/^0[xX]/.test(raw);
  let text = isUsable ? raw.replace(/[fFdD]$/, '') : shortest(kind, value);
  text = text
    .replace(/^\./, '0.')
    .replace(/\.(?!\d)/, '.0')
    .replace(/^0+(?=\d)/, '');
  if (kind === 'float') return signed(kind, `${text}f`);
  return signed(kind, /[.eE]/.test(text) ? text : `${text}.0`);
}

function shortest(kind: 'float' | 'double', value: number): string {
  if (Object.is(value, -0)) return '-0.0';
  if (kind === 'double') return String(value);
  for (let precision = 1; ; precision++) {
    const candidate = Number(value.toPrecision(precision));
    if (Math.fround(candidate) === Math.fround(value)) return String(candidate);
  }
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\b': '\\b',
  '\n': '\\n',
  '\r': '\\r',
  '\\': '\\\\',
};

const unicodeEscape = (code: number): string =>
  `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`;

function charLiteral(code: number, raw?: string): K.Expr {
  const char = String.fromCharCode(code);
  const isPlain = (code >= 0x20 && code < 0x7f) || (code > 0xa0 && raw === `'${char}'`);
  const text = /^'\\u[0-9a-fA-F]{4}'$/.test(raw ?? '')
    ? (raw ?? '')
    : `'${char === "'" ? "\\'" : (ESCAPES[char] ?? (isPlain ? char : unicodeEscape(code)))}'`;
  return { ...build.literal('char', text), type: build.libraryType('kotlin.Char') };
}

function stringLiteral(value: string, raw: string): K.Expr {
  if (raw.startsWith('"""')) return textBlock(value);
  const template = build.string(value);
  const [text] = template.parts;
  // An author who escaped a character did not want it bare in the source.
  if (text?.kind === 'StringText' && /\\u/.test(raw) && !/\\[0-7fs]|\\uu/.test(raw)) {
    text.spelling = raw.slice(1, -1).replace(/\$/g, '\\$');
  }
  return template;
}

function textBlock(value: string): K.Expr {
  const lines = value.split('\n');
  // trimIndent would also drop common indentation and the spaces of a blank line.
  const survivesTrim =
    lines.some((line) => /^\S/.test(line)) && !lines.some((line) => /^\s+$/.test(line));
  const isPlain = !/"""|\$[{\p{L}_`]|[^\n\t\P{Cc}]/u.test(value);
  if (lines.length < 2 || !survivesTrim || !isPlain) return build.string(value);
  const raw = { ...build.string(`\n${value}\n`), isRaw: true };
  return libraryMethod(raw, 'kotlin.text.trimIndent');
}
