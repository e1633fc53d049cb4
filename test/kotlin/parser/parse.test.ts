import { describe, expect, it } from 'vitest';
import { commentsOf, shapeOf } from '../../../bench/lint/shape.js';
import type * as K from '../../../src/kotlin/ast.js';
import { bindFiles } from '../../../src/kotlin/binder/bind.js';
import { tokenize } from '../../../src/kotlin/parser/lexer.js';
import { parseKotlin } from '../../../src/kotlin/parser/parse.js';
import { printFile } from '../../../src/kotlin/printer/print.js';
import { childrenOf, walk } from '../../../src/kotlin/walk.js';
import { SourceError } from '../../../src/text/diagnostic.js';
import { SourceFile } from '../../../src/text/source-file.js';
import { SAMPLE } from './sample.js';

const parse = (text: string, path = 'a.kts') => parseKotlin(new SourceFile(path, text));

/** A leaf as its text, and any other node as `Kind(children)`. */
function outline(text: string) {
  const show = (node: K.Node): string => {
    const children = childrenOf(node);
    if (children.length === 0) return text.slice(node.start, node.end);
    return `${'operator' in node ? node.operator : node.kind}(${children.map(show).join(' ')})`;
  };
  return parse(text).statements.map(show).join('; ');
}

describe('structure', () => {
  it.each([
    ['!a.b', '!(MemberAccess(a))'],
    ['!!a', '!(!(a))'],
    ['a!!.b', 'MemberAccess(NotNull(a))'],
    ['a || b && c == d', '||(a &&(b ==(c d)))'],
    ['a ?: b to c..d + e', '?:(a Infix(b ..(c +(d e))))'],
    ['-a as Int * 2', '*(As(-(a) Int) 2)'],
    ['a as Int < b', '<(As(a Int) b)'],
    ['a as? Int ?: b', '?:(As(a Int) b)'],
    ['f<Int>(a)', 'Call(f TypeArgument(Int) Argument(a))'],
    ['f(a < b, c > d)', 'Call(f Argument(<(a b)) Argument(>(c d)))'],
    [
      'f(a < b.size(), c > (d))',
      'Call(f Argument(<(a Call(MemberAccess(b)))) Argument(>(c Parenthesized(d))))',
    ],
    ['a\n-b', 'a; -(b)'],
    ['(a\n-b)', 'Parenthesized(-(a b))'],
    ['a\n?: b\n&& c', '&&(?:(a b) c)'],
    ['f\n(a)', 'f; Parenthesized(a)'],
    ['f()\n{ a }', 'Call(f Lambda(a))'],
    ['return\na', 'return; a'],
    ['if (a) b; else c', 'If(a b c)'],
    ['if (a) { b } else { c -> d }', 'If(a Block(b) Lambda(c d))'],
    ['when { a -> if (b) c\nelse -> d }', 'When(WhenBranch(a If(b c)) WhenBranch(d))'],
    ['value\ndata.open(inner)', 'value; Call(MemberAccess(data) Argument(inner))'],
    ['val a = 1\nget("/") { }', 'Property(1); Call(get Argument(StringTemplate(/)) { })'],
    ['class A : B by b { val c = 1 }', 'Class(Supertype(B b) Property(1))'],
    ['fun A.B<C>?.d() {}', 'Function(NamedType(TypeArgument(C)) {})'],
    ['a.(f)(b)', 'Call(Parenthesized(f) Argument(a) Argument(b))'],
    ['a?.(f)()', 'Call(Parenthesized(f) Argument(a))'],
    ['1..2', '..(1 2)'],
    ['"$a.b $ ${c}"', 'StringTemplate(a .b $  c)'],
    ['$$"$a $$$b"', 'StringTemplate($a $ b)'],
    ['""""a""""', 'StringTemplate("a")'],
  ])('%j', (text, expected) => expect(outline(text)).toBe(expected));

  it('types a literal by its size and suffix', () => {
    const { statements } = parse('0xFF; 0xFFFFFFFF; 2_147_483_647; 1L; 1u; 1f; 1e3; .5');
    expect(statements.map((node) => (node as K.Literal).literalKind).join(' ')).toBe(
      'int long int long unsigned float double double',
    );
  });

  it('decodes escapes and keeps their spelling', () => {
    expect(parse('"\\u0041\\t\\$"').statements).toMatchObject([
      { parts: [{ value: 'A\t$', spelling: '\\u0041\\t\\$' }] },
    ]);
  });

  it('keeps each node within the file, and reads its own print the same', () => {
    const file = parse(SAMPLE, 'a.kt');
    walk(file, ({ start = -1, end = -1 }) => {
      expect(0 <= start && start < end && end <= SAMPLE.length).toBe(true);
    });
    const texts = (tree: K.File) => shapeOf(tree).map(({ text }) => text);
    expect(texts(parse(printFile(file), 'a.kt'))).toEqual(texts(file));
  });

  it.each(['a?.(f)(b).c', 'a.b.(f.g) { c }'])('prints %s as it was written', (text) => {
    expect(printFile(parse(text))).toBe(`${text}\n`);
  });

  it('takes what generated code has', () => {
    const chain = parse(`if (a) b ${'else if (a) b '.repeat(5000)}\n"a"${' + "a"'.repeat(5000)}`);
    expect(chain.statements.map(({ kind }) => kind)).toEqual(['If', 'Binary']);
  });
});

describe('trivia', () => {
  it('puts each comment where its author meant it', () => {
    const file = parse(
      '// head\n\n/** doc */\nfun f() {\n  a // after\n\n  // above\n  b\n  // last\n}',
    );
    const texts = (...comments: string[]) => comments.map((text) => ({ text }));
    expect(file.header).toMatchObject(texts('// head'));
    expect(file.statements).toMatchObject([
      {
        leading: texts('/** doc */'),
        body: {
          statements: [
            { trailing: texts('// after') },
            { leading: texts('// above'), blankLineBefore: true },
          ],
          dangling: texts('// last'),
        },
      },
    ]);
  });
});

describe('errors', () => {
  it.each([
    ['fun f() {\n  a +\n}', "3:1 Expected an expression but found '}'"],
    ['fun f() {\n  g(a\n}', "3:1 Expected ')' but found '}'"],
    ['class A {', "1:9 This '{' is never closed"],
    ['val a = "b\n', '1:9 This string is never closed'],
    ['/* /* */', '1:1 This comment is never closed'],
    ['val a = "\\q"', '1:10 Kotlin has no such escape'],
    ['val a = 1 2', "1:11 Expected a new line or ';' but found '2'"],
    ['println()', "1:1 Expected a declaration but found 'println'"],
    ['val a = #', '1:9 Unexpected character "#"'],
    [`val a = ${'('.repeat(9000)}`, '1:409 This code is nested more than 400 deep'],
    [`val a = ${'!'.repeat(9000)}b`, '1:809 This code is nested more than 400 deep'],
    [';'.repeat(1_000_002), '1:1000002 This file has more than 1,000,000 tokens'],
  ])('case %#', (text, expected) => {
    let told = '';
    try {
      parse(text, 'a.kt');
    } catch (error) {
      const { line, column } = new SourceFile('', text).position((error as SourceError).offset);
      told = `${line}:${column} ${(error as SourceError).message}`;
    }
    expect(told).toBe(expected);
  });
});

describe('seeded mutations', () => {
  it('give a tree with each comment once, or an error inside the text', () => {
    let state = 5;
    const random = (limit: number) => (state = (state * 48271) % 0x7fffffff) % limit;
    const words = SAMPLE.match(/\w+|\s+|./g) ?? [];
    let parsed = 0;
    for (let round = 0; round < 500; round++) {
      const mutant = [...words];
      const inserted =
        [[], ['/* c */'], ['// c\n'], [words[random(words.length)] ?? '']][random(4)] ?? [];
      mutant.splice(random(words.length), random(3), ...inserted);
      const text = mutant.join('');
      let file: K.File;
      try {
        file = parse(text, 'a.kt');
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        expect(error.offset).toBeLessThanOrEqual(text.length);
        continue;
      }
      parsed++;
      const attached = commentsOf(file).map(({ start }) => start);
      expect(attached.sort((a, b) => a - b).join()).toBe(
        tokenize(text)
          .comments.map(({ start }) => start)
          .join(),
      );
      bindFiles([file]);
    }
    expect(parsed).toBeGreaterThan(100);
  }, 120_000);
});
