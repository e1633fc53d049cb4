// A quick pass before java-parser. It takes out the comments and indentation (which java-parser
// lexes a character at a time), checks literals and brackets, and respells what it cannot read.
import type { Comment } from '../../text/comments.js';
import { SourceError } from '../../text/diagnostic.js';
import { readComment } from './layout.js';
import { MAX_BRACKET_DEPTH, MAX_CODE_LENGTH } from './limits.js';
import { translateUnicodeEscapes } from './unicode-escapes.js';

/** Stands for `super` in `outer.super(…)`, which then reads as a method call. */
export const QUALIFIED_SUPER = '$ktify$super';
/** Stands for `module` in `import module a.b`, as the first part of the name. */
export const MODULE_IMPORT = '$ktify$module';

export interface ScannedComment {
  readonly comment: Comment;
  /** The offset in `code` at which it stood. */
  readonly at: number;
  /** The offset in `code` of the innermost open bracket, or -1. */
  readonly opener: number;
}

export interface Scan {
  /** The tokens, with one space or line end wherever the source has any. */
  readonly code: string;
  readonly comments: readonly ScannedComment[];
  /** The source offset of the character at an offset in `code`. */
  readonly sourceStart: (offset: number) => number;
  /** The source offset for an exclusive end in `code`. */
  readonly sourceEnd: (offset: number) => number;
}

export function scan(source: string): Scan {
  return new Scanner(source).run();
}

const SPACE = /[ \t\f\r\n]+/y;
const LINE_COMMENT = /[^\r\n]*/y;
const WORD = /[\w$\u0080-\uffff]+/y;
const HEX_NUMBER = /0[xX][\w.]+/y;
const BEFORE_ARGUMENTS = /\s*\(/y;
const BEFORE_NAME = /\s+[^\s.]/y;
const ESCAPE = /\\(?:[bstnfr"'\\]|[0-7])/y;
const ONE_CHARACTER = /^'(?:[^\\]|\\[^0-7]|\\[0-3]?[0-7]{1,2})'$/;
/** A Unicode escape for a quote, a backslash or a line end, or one that follows a backslash. */
const STRUCTURAL_ESCAPE = /\\u+00(?:22|27|5c|0a|0d)/i;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

class Scanner {
  private readonly text: string;
  private readonly origins: Int32Array | undefined;
  private at = 0;
  private readonly pieces: string[] = [];
  private length = 0;
  /** The offsets in `text` of each token's first and last character, by their offsets in the code. */
  private positions = new Int32Array(4096);
  private previous = '';
  private gap = '';
  private readonly comments: ScannedComment[] = [];
  private readonly brackets: { bracket: string; at: number; codeOffset: number }[] = [];

  constructor(private readonly source: string) {
    ({ text: this.text, origins: this.origins } = translateUnicodeEscapes(source));
  }

  run(): Scan {
    while (this.at < this.text.length) this.step();
    const unclosed = this.brackets.pop();
    if (unclosed) this.fail(`This '${unclosed.bracket}' is never closed`, unclosed.at);
    const { positions, length } = this;
    return {
      code: this.pieces.join(''),
      comments: this.comments,
      sourceStart: (offset) =>
        offset < length ? this.original(positions[offset] ?? 0) : this.source.length,
      sourceEnd: (offset) => (offset > 0 ? this.original((positions[offset - 1] ?? 0) + 1) : 0),
    };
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
      case '/':
        if (text[at + 1] === '/' || text[at + 1] === '*') return this.comment();
        return this.emit(char, at + 1);
      default:
        return this.wordOrOperator(char);
    }
  }

  private space(): void {
    const space = this.match(SPACE, this.at);
    if (this.gap !== '\n') this.gap = space.includes('\n') ? '\n' : ' ';
    this.at += space.length;
  }

  private comment(): void {
    const { text, at } = this;
    const isLine = text[at + 1] === '/';
    const end = isLine ? at + this.match(LINE_COMMENT, at).length : text.indexOf('*/', at + 2) + 2;
    if (end === 1) this.fail('This comment is never closed', at);
    const style = isLine ? 'line' : text[at + 2] === '*' && end > at + 4 ? 'doc' : 'block';
    this.comments.push({
      comment: readComment(this.source, style, this.original(at), this.original(end)),
      at: this.length,
      opener: this.brackets.at(-1)?.codeOffset ?? -1,
    });
    this.gap ||= ' ';
    this.at = end;
  }

  private literal(quote: string): void {
    const end = this.literalEnd(quote);
    const translated = this.text.slice(this.at, end);
    if (quote === "'" && !ONE_CHARACTER.test(translated)) {
      this.fail('A character literal holds exactly one character', this.at);
    }
    if (quote === '"""' && !/^"""[ \t\f]*[\r\n]/.test(translated)) {
      this.fail('A text block starts a new line after its opening quotes', this.at);
    }
    // The author's escapes are kept, unless they are part of the literal's syntax.
    const written = this.source.slice(this.original(this.at), this.original(end));
    const image = STRUCTURAL_ESCAPE.test(written) ? translated : written;
    this.emit(image.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029'), end);
  }

  private literalEnd(quote: string): number {
    const { text } = this;
    const isBlock = quote.length > 1;
    for (let at = this.at + quote.length; at < text.length; at++) {
      const char = text[at];
      if (char === '\\') {
        const joinsLines = isBlock && text[at + 1] === '\n';
        if (!joinsLines && !this.match(ESCAPE, at)) this.fail('Java has no such escape', at);
        at++;
      } else if (char === quote[0] && text.startsWith(quote, at)) return at + quote.length;
      else if (!isBlock && (char === '\n' || char === '\r')) break;
    }
    return this.fail(`This ${quote === "'" ? 'character' : 'string'} is never closed`, this.at);
  }

  private open(bracket: string): void {
    const { at } = this;
    if (this.brackets.length >= MAX_BRACKET_DEPTH) {
      const message = `Brackets are nested more than ${MAX_BRACKET_DEPTH} deep`;
      this.fail(message, at, 'Move the inner code into a method of its own.');
    }
    this.emit(bracket, at + 1);
    this.brackets.push({ bracket, at, codeOffset: this.length - 1 });
  }

  private close(bracket: string): void {
    const expected = CLOSERS[this.brackets.pop()?.bracket ?? ''];
    if (!expected) this.fail(`This '${bracket}' closes nothing`, this.at);
    if (expected !== bracket) this.fail(`Expected '${expected}' but found '${bracket}'`, this.at);
    this.emit(bracket, this.at + 1);
  }

  private wordOrOperator(char: string): void {
    const hexNumber = char === '0' && this.match(HEX_NUMBER, this.at);
    const word = hexNumber || this.match(WORD, this.at) || char;
    const end = this.at + word.length;
    if (hexNumber && /p/i.test(word)) this.emit(word.replaceAll('_', ''), end);
    else if (word === 'super' && this.previous === '.' && this.match(BEFORE_ARGUMENTS, end)) {
      this.emit(QUALIFIED_SUPER, end);
    } else if (word === 'module' && this.previous === 'import' && this.match(BEFORE_NAME, end)) {
      this.emit(`${MODULE_IMPORT}.`, end);
    } else this.emit(word, end);
  }

  /** Adds `image` to the code for the text up to `end`. */
  private emit(image: string, end: number): void {
    const start = this.length + this.gap.length;
    if (this.gap) this.pieces.push(this.gap);
    this.pieces.push(image);
    this.length = start + image.length;
    if (this.length > MAX_CODE_LENGTH) {
      const limit = MAX_CODE_LENGTH.toLocaleString('en');
      this.fail(`The file has more than ${limit} characters of code`, this.at, 'Split it.');
    }
    if (this.length > this.positions.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.positions);
      this.positions = larger;
    }
    for (let offset = start; offset < this.length; offset++) {
      this.positions[offset] = Math.min(this.at + offset - start, end - 1);
    }
    if (image.length > 1) this.positions[this.length - 1] = end - 1;
    this.previous = image;
    this.gap = '';
    this.at = end;
  }

  private match(pattern: RegExp, at: number): string {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? this.text.slice(at, pattern.lastIndex) : '';
  }

  private original(offset: number): number {
    return this.origins?.[offset] ?? offset;
  }

  private fail(message: string, offset: number, advice?: string): never {
    throw new SourceError(message, this.original(offset), advice);
  }
}
