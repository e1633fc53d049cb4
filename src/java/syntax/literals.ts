import type * as J from '../ast.js';
import { type Cst, firstToken, reject, span, type Token } from './cst.js';
import { translateUnicodeEscapes } from './unicode-escapes.js';

type Decoded = [J.Literal['literalKind'], J.Literal['value']];

export function literal(cst: Cst): J.Literal {
  return literalOf(firstToken(cst));
}

export function literalOf(token: Token): J.Literal {
  const [literalKind, value] = decode(token);
  return { kind: 'Literal', literalKind, raw: token.image, value, ...span(token) };
}

function decode(token: Token): Decoded {
  const { image } = token;
  switch (token.tokenType.name) {
    case 'Null':
      return ['null', null];
    case 'True':
    case 'False':
      return ['boolean', image === 'true'];
    case 'CharLiteral':
      return ['char', unescape(contents(image, 1)).charCodeAt(0)];
    case 'StringLiteral':
      return ['string', unescape(contents(image, 1))];
    case 'TextBlock':
      return ['string', unescape(stripIndent(contents(image, 3)))];
    case 'FloatLiteral':
    case 'HexFloatLiteral':
      return floatingPoint(image.replaceAll('_', ''));
    default:
      return integer(token);
  }
}

function integer(token: Token): Decoded {
  if (/^[1-9]\d{0,8}$|^0$/.test(token.image)) return ['int', Number(token.image)];
  const isLong = /l$/i.test(token.image);
  const digits = token.image.replace(/[_lL]/g, '').replace(/^0(?=\d)/, '0o');
  const value = BigInt(digits);
  const bits = isLong ? 64 : 32;
  const largest = digits.startsWith('0') ? (1n << BigInt(bits)) - 1n : 1n << BigInt(bits - 1);
  if (value > largest)
    reject(token, `This number is too large for ${isLong ? 'a long' : 'an int'}`);
  const wrapped = BigInt.asIntN(bits, value);
  return isLong ? ['long', wrapped] : ['int', Number(wrapped)];
}

function floatingPoint(image: string): Decoded {
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)/i.exec(image);
  let value = parseFloat(image);
  if (hex) {
    const [, whole = '', fraction = '', exponent = ''] = hex;
    const scale = Number(exponent) - 4 * fraction.length;
    // In two steps, since the power alone may be out of range when the product is not.
    const half = Math.trunc(scale / 2);
    value = Number(BigInt(`0x${whole}${fraction}`)) * 2 ** half * 2 ** (scale - half);
  }
  return /f$/i.test(image) ? ['float', Math.fround(value)] : ['double', value];
}

function contents(image: string, quoteLength: number): string {
  return translateUnicodeEscapes(image.slice(quoteLength, -quoteLength)).text;
}

/** `Character.isWhitespace`: no-break spaces do not count. */
function isWhitespace(char: string): boolean {
  return /[^\S\u00a0\u2007\u202f\ufeff]/.test(char) || (char >= '\x1c' && char <= '\x1f');
}

/** Removes a text block's incidental white space. The line of its closing quotes always counts. */
function stripIndent(text: string): string {
  const lines = text.split(/\r\n?|\n/).slice(1);
  let indent = Infinity;
  lines.forEach((line, index) => {
    let width = 0;
    while (isWhitespace(line.charAt(width))) width++;
    if (width < line.length || index === lines.length - 1) indent = Math.min(indent, width);
  });
  return lines
    .map((line) => {
      let end = line.length;
      while (isWhitespace(line.charAt(end - 1))) end--;
      return line.slice(indent, end);
    })
    .join('\n');
}

const ESCAPED: Readonly<Record<string, string>> = {
  b: '\b',
  s: ' ',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  '\n': '',
};

function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g, (_, octal, char: string) =>
    typeof octal === 'string' ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPED[char] ?? char),
  );
}
