import { SourceError } from '../../text/diagnostic.js';
import type * as K from '../ast.js';
import { MAX_NESTING, tooDeep } from './lexer.js';
import { isName, isWord, type Token, type TokenKind } from './tokens.js';

/** The parser's place in the tokens. It never moves back: choices are made by looking ahead. */
export class Cursor {
  index = 0;
  token: Token;
  /** Where the last token that was consumed ends. */
  end = 0;
  /** The `{` of a class body, which is no trailing lambda of the `by` expression before it. */
  lambdaBarrier = -1;
  /** Where the latest body that was left out, as in `while (f());`, would be. */
  emptyBodyAt = -1;
  readonly needlessSemicolons: NonNullable<K.File['needlessSemicolons']> = [];
  private depth = 0;
  private readonly last: Token;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
  ) {
    const last = tokens.at(-1);
    if (!last) throw new Error('A token list ends with an end token');
    this.last = last;
    this.token = this.tokenAt(0);
  }

  get start(): number {
    return this.token.start;
  }

  tokenAt(index: number): Token {
    return this.tokens[index] ?? this.last;
  }

  peek(distance = 1): Token {
    return this.tokenAt(this.index + distance);
  }

  /** The token after the bracket that closes the current one. */
  afterBrackets(): Token {
    return this.tokenAt(this.token.closer + 1);
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atOnSameLine(kind: TokenKind): boolean {
    return this.token.kind === kind && !this.token.startsLine;
  }

  atWord(word: string): boolean {
    return isWord(this.token, word);
  }

  atName(): boolean {
    return isName(this.token);
  }

  /** Whether the next two tokens are these, with nothing between them. */
  atPair(first: TokenKind, second: TokenKind): boolean {
    if (this.token.kind !== first) return false;
    const next = this.peek();
    return next.kind === second && next.start === this.token.end;
  }

  /** At `name@`. */
  atLabel(): boolean {
    return this.atPair('name', '@') || this.atPair('quotedName', '@');
  }

  advance(): Token {
    const { token } = this;
    this.end = token.end;
    this.token = this.tokenAt(++this.index);
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptWord(word: string): boolean {
    if (!this.atWord(word)) return false;
    this.advance();
    return true;
  }

  /** Consumes `name@`. */
  acceptLabel(): string | undefined {
    if (!this.atLabel()) return undefined;
    const label = this.advance().text;
    this.advance();
    return label;
  }

  expect(kind: TokenKind): Token {
    if (this.token.kind !== kind) throw this.expected(`'${kind}'`);
    return this.advance();
  }

  expectName(): string {
    if (!this.atName()) throw this.expected('a name');
    return this.advance().text;
  }

  /** Items between brackets, parted by commas, with an optional comma after the last. */
  list<T>(opener: TokenKind, closer: TokenKind, parseItem: (cursor: Cursor) => T): T[] {
    this.expect(opener);
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(parseItem(this));
      if (!this.at(closer) && !this.accept(',')) throw this.expected(`',' or '${closer}'`);
    }
    return items;
  }

  /** Guards recursion that no bracket shows, such as `!!!!…` or `if (a) if (b) …`. */
  descend(): void {
    if (++this.depth > MAX_NESTING * 2) throw tooDeep(this.start);
  }

  ascend<T>(result: T): T {
    this.depth--;
    return result;
  }

  expected(what: string): SourceError {
    const found = this.at('end') ? 'the end of the file' : `'${this.token.text}'`;
    return new SourceError(`Expected ${what} but found ${found}`, this.start);
  }
}
