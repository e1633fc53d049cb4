// Makes the tokens for java-parser's grammar. Its own lexer is slow to load and to run, and does
// not read Unicode escapes.
import type { Comment } from '../../text/comments.js';
import { SourceError } from '../../text/diagnostic.js';
import type { Token } from './cst.js';
import { readComment } from './layout.js';
import { MAX_BRACKET_DEPTH, MAX_TOKENS, tooDeep } from './limits.js';
import { type TokenType, tokenType, wordOf } from './token-types.js';
import { originalOffset, type Unescaped } from './unicode-escapes.js';

export interface ScannedComment {
  readonly comment: Comment;
  /** Its offset, as tokens count. */
  readonly at: number;
  /** The index of the token after it. */
  readonly next: number;
  /** The innermost bracket that is open around it. */
  readonly opener: Token | undefined;
}

export interface Scan {
  readonly tokens: Token[];
  readonly comments: readonly ScannedComment[];
}

export function scan(source: string, unescaped: Unescaped): Scan {
  return new Scanner(source, unescaped).run();
}

const DIGITS = String.raw`\d(?:[\d_]*\d)?`;
const EXPONENT = `[+-]?${DIGITS}`;
const NUMBERS: readonly (readonly [RegExp, TokenType])[] = Object.entries({
  HexFloatLiteral: String.raw`0x(?=\.?[\da-f])[\da-f_]*\.?[\da-f_]*p${EXPONENT}[fd]?`,
  HexLiteral: String.raw`0x[\da-f](?:[\da-f_]*[\da-f])?l?`,
  BinaryLiteral: '0b[01](?:[01_]*[01])?l?',
  DecimalLiteral: String.raw`(?:0|(?!0)${DIGITS})l?(?![\w.])`,
  OctalLiteral: String.raw`0[0-7_]*[0-7]l?(?![\w.])`,
  FloatLiteral: String.raw`(?:(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS}|${DIGITS}(?=[efd]))(?:e${EXPONENT})?[fd]?)(?!\w)`,
}).map(([name, pattern]) => [new RegExp(pattern, 'iy'), tokenType(name)]);

const LINE_COMMENT = /[^\r\n]*/y;
const ASCII_WORD = /non-sealed(?=\s+[a-z@/])|[A-Za-z_$][\w$]*/y;
const WORD = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*/uy;
/** `>>` and `<<` come as single signs, since `>>` may close two lists of type arguments. */
const OPERATOR = /->|::|\.\.\.|\+\+|--|&&|\|\||(?:<<|>>>?|[-+*/%&|^<>=!])=|[-+*/%&|^<>=!~?:;,.@]/y;
const ESCAPE = /\\[bstnfr"'\\0-7]/y;
const ONE_CHARACTER = /^'(?:[^\\]|\\[^0-7]|\\[0-3]?[0-7]{1,2})'$/;
/** A Unicode escape for a quote, a backslash or a line end. */
const STRUCTURAL_ESCAPE = /\\u+00(?:22|27|5c|0a|0d)/i;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const LITERAL_TYPES = { "'": 'CharLiteral', '"': 'StringLiteral', '"""': 'TextBlock' } as const;

class Scanner {
  private readonly text: string;
  private at = 0;
  private startsLine = true;
  private readonly tokens: Token[] = [];
  private readonly comments: ScannedComment[] = [];
  private readonly brackets: Token[] = [];

  constructor(
    private readonly source: string,
    private readonly unescaped: Unescaped,
  ) {
    this.text = unescaped.text;
  }

  run(): Scan {
    while (this.at < this.text.length) this.step();
    const unclosed = this.brackets.pop();
    if (unclosed)
      throw new SourceError(`This '${unclosed.image}' is never closed`, unclosed.startOffset);
    return { tokens: this.tokens, comments: this.comments };
  }

  private step(): void {
    const { text, at } = this;
    const char = text.charAt(at);
    switch (char) {
      case ' ':
      case '\t':
      case '\f':
      case '\r':
      case '\n':
        return this.space();
      case '"':
        return this.literal(text.startsWith('"""', at) ? '"""' : '"');
      case "'":
        return this.literal("'");
      case '(':
      case '[':
      case '{':
        return this.open(char);
      case ')':
      case ']':
      case '}':
        return this.close(char);
      case ';':
      case ',':
        return void this.word(char);
      case '/':
        return text[at + 1] === '/' || text[at + 1] === '*' ? this.comment() : this.other();
      default:
        return isDigit(char === '.' ? text.charAt(at + 1) : char) ? this.number() : this.other();
    }
  }

  private space(): void {
    const { text } = this;
    for (let char = text[this.at]; isSpace(char); char = text[++this.at]) {
      if (char === '\n') this.startsLine = true;
    }
  }

  private comment(): void {
    const { text, at } = this;
    const isLine = text[at + 1] === '/';
    const end = isLine ? at + this.match(LINE_COMMENT).length : text.indexOf('*/', at + 2) + 2;
    if (end === 1) throw new SourceError('This comment is never closed', at);
    const style = isLine ? 'line' : text[at + 2] === '*' && end > at + 4 ? 'doc' : 'block';
    this.comments.push({
      comment: readComment(this.source, style, this.original(at), this.original(end)),
      at,
      next: this.tokens.length,
      opener: this.brackets.at(-1),
    });
    this.at = end;
  }

  private literal(quote: keyof typeof LITERAL_TYPES): void {
    const end = this.literalEnd(quote);
    const translated = this.text.slice(this.at, end);
    if (quote === "'" && !ONE_CHARACTER.test(translated)) {
      throw new SourceError('A character literal holds exactly one character', this.at);
    }
    if (quote === '"""' && !/^"""[ \t\f]*[\r\n]/.test(translated)) {
      throw new SourceError('A text block starts a new line after its opening quotes', this.at);
    }
    // The author's escapes are kept, unless they are part of the literal's syntax.
    const written = this.source.slice(this.original(this.at), this.original(end));
    const image = STRUCTURAL_ESCAPE.test(written) ? translated : written;
    this.emit(image, tokenType(LITERAL_TYPES[quote]), end);
  }

  private literalEnd(quote: string): number {
    const { text } = this;
    const isBlock = quote.length > 1;
    for (let at = this.at + quote.length; at < text.length; at++) {
      const char = text[at];
      if (char === '\\') {
        const joinsLines = isBlock && text[at + 1] === '\n';
        if (!joinsLines && !this.match(ESCAPE, at))
          throw new SourceError('Java has no such escape', at);
        at++;
      } else if (char === quote[0] && text.startsWith(quote, at)) return at + quote.length;
      else if (!isBlock && (char === '\n' || char === '\r')) break;
    }
    throw new SourceError(
      `This ${quote === "'" ? 'character' : 'string'} is never closed`,
      this.at,
    );
  }

  private number(): void {
    for (const [pattern, type] of NUMBERS) {
      const image = this.match(pattern);
      if (image) return void this.emit(image, type);
    }
    throw new SourceError('This number is malformed', this.at);
  }

  private open(bracket: string): void {
    if (this.brackets.length >= MAX_BRACKET_DEPTH)
      throw tooDeep(this.at, 'Brackets are', MAX_BRACKET_DEPTH);
    this.brackets.push(this.word(bracket));
  }

  private close(bracket: string): void {
    const opener = this.brackets.pop();
    if (!opener) throw new SourceError(`This '${bracket}' closes nothing`, this.at);
    const expected = CLOSERS[opener.image];
    if (expected !== bracket)
      throw new SourceError(`Expected '${expected}' but found '${bracket}'`, this.at);
    opener.closer = this.tokens.length;
    this.word(bracket);
  }

  private other(): void {
    const ascii = this.match(ASCII_WORD);
    if (this.text.charCodeAt(this.at + ascii.length) > 0x7f) {
      const word = this.match(WORD);
      // Java ignores formatting characters, such as a zero-width space, in a name.
      if (word) return void this.word(word.replace(/\p{Cf}/gu, ''), this.at + word.length);
    }
    const image = ascii || this.match(OPERATOR);
    if (image) return void this.word(image);
    const point = this.text.codePointAt(this.at) ?? 0;
    const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
    throw new SourceError(
      `The character '${String.fromCodePoint(point)}' (${code}) is not allowed here`,
      this.at,
    );
  }

  private word(text: string, end = this.at + text.length): Token {
    const { image, type } = wordOf(text);
    return this.emit(image, type, end);
  }

  private emit(image: string, type: TokenType, end = this.at + image.length): Token {
    if (this.tokens.length >= MAX_TOKENS) {
      const message = `The file has more than ${MAX_TOKENS.toLocaleString('en')} tokens`;
      throw new SourceError(message, this.at, 'Split it.');
    }
    const token: Token = {
      name: type.name,
      image,
      startOffset: this.at,
      end,
      tokenType: type,
      tokenTypeIdx: type.tokenTypeIdx,
      startsLine: this.startsLine,
      closer: -1,
      endsLabel: false,
    };
    this.tokens.push(token);
    this.startsLine = false;
    this.at = end;
    return token;
  }

  private match(pattern: RegExp, at = this.at): string {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? this.text.slice(at, pattern.lastIndex) : '';
  }

  private original(offset: number): number {
    return originalOffset(this.unescaped, offset);
  }
}

function isSpace(char: string | undefined): boolean {
  return char === ' ' || char === '\n' || char === '\t' || char === '\f' || char === '\r';
}

function isDigit(char: string): boolean {
  return char >= '0' && char <= '9';
}
