import type { Comment } from '../../text/comments.js';
import { SourceError } from '../../text/diagnostic.js';
import { readComment } from './comments.js';
import { KEYWORDS, OPERATORS_BY_FIRST_CHARACTER, type Token, type TokenKind } from './tokens.js';

/** Above what real code has, and well within the stack that the parser and later passes have. */
export const MAX_NESTING = 400;

/** About 100,000 lines. It bounds the memory that one file can take. */
const MAX_TOKENS = 1_000_000;

const NAME = /[\p{L}\p{Nl}_$][\p{L}\p{Nl}\p{Nd}_$]*/uy;
const TEMPLATE_NAME = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}_]*|`[^`\n]+`/uy;
const QUOTED_NAME = /`[^`\n]+`/y;
const NUMBER =
  /0[xX][\da-fA-F_]+[uU]?L?|0[bB][01_]+[uU]?L?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?(?:[fF]|[uU]?L?)/y;
const CHARACTER = /'(?:[^'\\\n]|\\u[\da-fA-F]{4}|\\[tbnr'"\\$])'/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|[tbnr'"\\$])/y;
const CLOSERS: Partial<Record<TokenKind, TokenKind>> = { '(': ')', '[': ']', '{': '}', '${': '}' };

export interface Lexed {
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
}

/** Splits Kotlin text into tokens, the last of which is `end`, and checks that brackets pair up. */
export function tokenize(text: string): Lexed {
  return new Lexer(text).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  /** The brackets and strings that are open, innermost last. */
  private readonly open: Token[] = [];
  private at = 0;
  private sawLineBreak = false;

  constructor(private readonly text: string) {}

  run(): Lexed {
    if (this.text.startsWith('#!')) this.comment();
    while (this.at < this.text.length) {
      if (this.tokens.length + this.comments.length > MAX_TOKENS) throw tooLong(this.at);
      const innermost = this.open[this.open.length - 1];
      if (innermost?.kind === 'stringStart') this.stringPart(innermost);
      else this.next();
    }
    const unclosed = this.open.at(-1);
    if (unclosed) throw neverClosed(unclosed);
    this.push('end', '');
    return { tokens: this.tokens, comments: this.comments };
  }

  private next(): void {
    const code = this.text.charCodeAt(this.at);
    if (code === 32 || code === 9 || code === 12 || code === 13) {
      this.at++;
    } else if (code === 10) {
      this.at++;
      this.sawLineBreak = true;
    } else if (isAsciiLetter(code) || code > 127) {
      this.word();
    } else if (isDigit(code) || (code === 46 && isDigit(this.text.charCodeAt(this.at + 1)))) {
      this.push('number', this.match(NUMBER, 'This number is malformed'));
    } else {
      this.symbol(code);
    }
  }

  private symbol(code: number): void {
    const { text, at } = this;
    switch (text.charAt(at)) {
      case '"':
      case '$':
        return this.stringOrWord();
      case "'":
        return void this.push('char', this.match(CHARACTER, 'This character literal is malformed'));
      case '`':
        return this.name(this.match(QUOTED_NAME, 'This quoted name is never closed'));
      case '/':
        if (text[at + 1] === '/' || text[at + 1] === '*') return this.comment();
        break;
      case '!':
        if (text[at + 1] === 'i' && !isNamePart(text.charCodeAt(at + 3))) {
          if (text[at + 2] === 'n') return void this.push('!in', '!in');
          if (text[at + 2] === 's') return void this.push('!is', '!is');
        }
        break;
    }
    for (const operator of OPERATORS_BY_FIRST_CHARACTER[code] ?? []) {
      if (operator.length > 1 && !text.startsWith(operator, at)) continue;
      const token = this.push(operator, operator);
      if (operator === '(' || operator === '{' || operator === '[') this.enter(token);
      else if (operator === ')' || operator === '}' || operator === ']') this.leave(token);
      return;
    }
    throw new SourceError(`Unexpected character ${JSON.stringify(text[at])}`, at);
  }

  private word(): void {
    const { text } = this;
    let end = this.at;
    let code = text.charCodeAt(end);
    while (isAsciiLetter(code) || isDigit(code) || code === 36) code = text.charCodeAt(++end);
    const word =
      code > 127
        ? this.match(NAME, `Unexpected character ${JSON.stringify(text[this.at])}`)
        : text.slice(this.at, end);
    if (word === 'as' && text[end] === '?') this.push('as?', 'as?');
    else this.push(KEYWORDS.get(word) ?? 'name', word);
  }

  private name(spelling: string): void {
    if (spelling[0] === '`') this.push('quotedName', spelling.slice(1, -1), spelling.length);
    else this.push(KEYWORDS.get(spelling) ?? 'name', spelling);
  }

  private comment(): void {
    const comment = readComment(this.text, this.at);
    this.comments.push(comment);
    this.at = comment.end;
  }

  private stringOrWord(): void {
    const quote = this.skipRun(this.at, '$');
    if (this.text[quote] !== '"') return this.word();
    const end = quote + (this.text.startsWith('"""', quote) ? 3 : 1);
    this.enter(this.push('stringStart', this.text.slice(this.at, end)));
  }

  /** Reads the text up to the next template or the closing quote, and then that. */
  private stringPart(opener: Token): void {
    const { text } = this;
    const quote = opener.text.endsWith('"""') ? '"""' : '"';
    const dollars = Math.max(1, opener.text.length - quote.length);
    let end = this.at;
    while (end < text.length) {
      const character = text[end];
      if (character === '"' && text.startsWith(quote, end)) {
        this.stringText(quote === '"' ? end : this.skipRun(end, '"') - quote.length);
        this.push('stringEnd', quote);
        this.open.pop();
        return;
      }
      if (character === '$') {
        const after = this.skipRun(end, '$');
        if (after - end >= dollars && this.template(after - dollars, after)) return;
        end = after;
      } else if (quote === '"' && character === '\\') {
        ESCAPE.lastIndex = end;
        if (!ESCAPE.test(text)) throw new SourceError('Kotlin has no such escape', end);
        end = ESCAPE.lastIndex;
      } else if (quote === '"' && character === '\n') {
        break;
      } else {
        end++;
      }
    }
    throw neverClosed(opener);
  }

  private template(start: number, afterDollars: number): boolean {
    if (this.text[afterDollars] === '{') {
      this.stringText(start);
      this.enter(this.push('${', this.text.slice(start, afterDollars + 1)));
      return true;
    }
    TEMPLATE_NAME.lastIndex = afterDollars;
    const name = TEMPLATE_NAME.exec(this.text)?.[0];
    if (name === undefined) return false;
    this.stringText(start);
    this.at = afterDollars;
    this.name(name);
    return true;
  }

  private stringText(end: number): void {
    if (end > this.at) this.push('stringText', this.text.slice(this.at, end));
  }

  private skipRun(from: number, character: string): number {
    let end = from;
    while (this.text[end] === character) end++;
    return end;
  }

  private match(pattern: RegExp, problem: string): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found === undefined) throw new SourceError(problem, this.at);
    return found;
  }

  private push(kind: TokenKind, text: string, length = text.length): Token {
    const startsLine = this.sawLineBreak && (this.open.at(-1)?.kind ?? '{') === '{';
    const token = { kind, text, start: this.at, end: this.at + length, startsLine, closer: -1 };
    this.tokens.push(token);
    this.at += length;
    this.sawLineBreak = false;
    return token;
  }

  private enter(opener: Token): void {
    if (this.open.push(opener) > MAX_NESTING) throw tooDeep(opener.start);
  }

  private leave(closer: Token): void {
    const opener = this.open.pop();
    if (!opener) throw new SourceError(`This '${closer.text}' closes nothing`, closer.start);
    const expected = CLOSERS[opener.kind];
    if (expected !== closer.kind) {
      throw new SourceError(`Expected '${expected}' but found '${closer.text}'`, closer.start);
    }
    opener.closer = this.tokens.length - 1;
  }
}

function tooLong(offset: number): SourceError {
  const message = `This file has more than ${MAX_TOKENS.toLocaleString('en')} tokens`;
  return new SourceError(message, offset, 'Split it, or list it under `ignore` in the config.');
}

export function tooDeep(offset: number): SourceError {
  return new SourceError(
    `This code is nested more than ${MAX_NESTING} deep`,
    offset,
    'Move the inner part into a function of its own.',
  );
}

function neverClosed(opener: Token): SourceError {
  const what = opener.kind === 'stringStart' ? 'string' : `'${opener.text}'`;
  return new SourceError(`This ${what} is never closed`, opener.start);
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

function isNamePart(code: number): boolean {
  return isAsciiLetter(code) || isDigit(code) || code === 36 || code > 127;
}
