import { describe, expect, it } from 'vitest';
import { SourceError } from '../../../src/text/diagnostic.js';
import { SourceFile } from '../../../src/text/source-file.js';
import { expression, nodesOf, parse, shape, statements } from './shape.js';

describe('expressions', () => {
  it.each([
    ['a - b - c * d', '(- (- a b) (* c d))'],
    ['a || b && c | d ^ e & f == g', '(|| a (&& b (| c (^ d (& e (== f g))))))'],
    ['a < b >> c + d', '(< a (>> b (+ c d)))'],
    ['a >>> 1 << 2 > b', '(> (<< (>>> a 1) 2) b)'],
    ['a = b >>>= c', '(Assign a (Assign >>> b c))'],
    ['a + b instanceof C == d', '(== (InstanceOf (+ a b) C) d)'],
    ['a instanceof B b && c', '(&& (InstanceOf a (TypePattern (Parameter b B))) c)'],
    ['a ? b : c ? d : e', '(Conditional a b (Conditional c d e))'],
    ['(a) - b', '(- a b)'],
    ['(int) - b', '(Cast int (Unary - b))'],
    ['(a) + (b)', '(+ a b)'],
    ['(A) b.c() + d', '(+ (Cast A (Call c b)) d)'],
    ['(a)++ + b', '(+ (Increment ++ a) b)'],
    ['(a < b) ? c : d', '(Conditional (< a b) c d)'],
    ['(A & B) () -> 1', '(Cast A&B (Lambda 1))'],
    ['- -a++', '(Unary - (Unary - (Increment ++ a)))'],
    ['a.<B>c(d).<E>f()', '(Call f (Call c a B d) E)'],
    ['f(a < b, c > d)', '(Call f (< a b) (> c d))'],
    ['A.super.f()', '(Call f (Super A))'],
    ['a.B.this.c', '(FieldAccess c (This a.B))'],
    ['int[][].class', '(ClassLiteral [[int]])'],
    ['a.B[].class', '(ClassLiteral [a.B])'],
    ['void.class', '(ClassLiteral void)'],
    ['List<A>::size', '(MethodRef size List<A>)'],
    ['A[]::new', '(MethodRef new [A])'],
    ['a.b::<T>c', '(MethodRef c (FieldAccess b a) T)'],
    ['a.new B<>() {}', '(New a B<> (ClassDecl))'],
    ['new int[n][]', '(NewArray [[int]] n)'],
    ['new int[][] {{1}, {}}[0]', '(ArrayAccess (NewArray [[int]] (NewArray 1) (NewArray)) 0)'],
    ['(var a, int... b) -> a', '(Lambda (Parameter a) (Parameter b [int]) a)'],
    ['switch (a) { default -> 1; } + 2', '(+ (SwitchExpr a (SwitchCase (Yield 1))) 2)'],
  ])('reads %s', (code, expected) => {
    expect(shape(expression(code))).toBe(expected);
  });

  it('leaves parentheses out of a node and in its parent', () => {
    const unit = parse('class A { int x = (a + b)  /* c */ * (c); }');
    const texts = nodesOf(unit, 'Binary').map(({ start, end }) =>
      unit.source.text.slice(start, end),
    );
    expect(texts).toEqual(['(a + b)  /* c */ * (c)', 'a + b']);
  });

  it('notes the calls that begin a line', () => {
    const calls = nodesOf(expression('a.b() // first\n  .c().d().\n e()'), 'Call');
    expect(calls.filter((call) => call.onNewLine).map(({ name }) => name)).toEqual(['e', 'c']);
  });
});

describe('literals', () => {
  it.each([
    ['0xFFFF_FFFF', 'int', -1],
    ['017', 'int', 15],
    ['0b101L', 'long', 5n],
    ['0x8000000000000000L', 'long', -(2n ** 63n)],
    ['0.1f', 'float', Math.fround(0.1)],
    ['0x1_0.8p1', 'double', 33],
    ['0x0.0000000000001P-1022', 'double', Number.MIN_VALUE],
    ["'\\177'", 'char', 127],
    ["'\\u005c''", 'char', 39],
    ['"\\\\u0041\\u0041\\s\\400"', 'string', '\\u0041A  0'],
    ['"""\n    a \\\n     b\\s\n\n    "c"  \n  """', 'string', '  a    b \n\n  "c"\n'],
  ])('decodes %s', (code, literalKind, value) => {
    expect(expression(code)).toMatchObject({ literalKind, value });
  });

  it('keeps the escapes that the author wrote', () => {
    expect(expression('"caf\\u00e9"')).toMatchObject({ raw: '"caf\\u00e9"', value: 'café' });
  });
});

describe('statements', () => {
  it.each([
    ['int a, b[] = {};', '(LocalDecl (Declarator a int) (Declarator b [int] (NewArray)))'],
    ['var _ = 1;', '(LocalDecl (Declarator _ 1))'],
    ['int @A [] @B [] a;', '(LocalDecl (Declarator a @A [@B [int]]))'],
    ['Map<A, ? super B[]>.C<?> m;', '(LocalDecl (Declarator m Map<A,? super [B]>.C<?>))'],
    ['<T>this(1);', '(ConstructorCall this T 1)'],
    ['f(); super(1);', '(ExprStatement (Call f)) (ConstructorCall super 1)'],
    ['f(); this(1);', '(ExprStatement (Call f)) (ConstructorCall this 1)'],
    ['a.super();', '(ConstructorCall super a)'],
    ['new B().super();', '(ConstructorCall super (New B))'],
    ['a.<T>super();', '(ConstructorCall super a T)'],
    ['do a++; while (b);', '(DoWhile (ExprStatement (Increment ++ a)) b)'],
    ['for (var a : b);', '(ForEach (Parameter a) b (Empty))'],
    [
      'try (a; B b = c) {} catch (D | E _) {}',
      '(Try a (LocalDecl (Declarator b B c)) (Block) (Catch (Parameter _ D|E) (Block)))',
    ],
    ['record R(int... a) {}', '(ClassDecl R (Parameter a [int]))'],
    ['record = yield + 1;', '(ExprStatement (Assign record (+ yield 1)))'],
    ['non-sealed class B {}', '(ClassDecl B)'],
    ['a = non-sealed;', '(ExprStatement (Assign a (- non sealed)))'],
    [
      'switch (a) { case 1: case 2: f(); }',
      '(Switch a (SwitchCase 1) (SwitchCase 2 (ExprStatement (Call f))))',
    ],
    ['switch (a) { case null, default -> {} }', '(Switch a (SwitchCase null (Block)))'],
    [
      'switch (a) { case B b when c -> f(); }',
      '(Switch a (SwitchCase (TypePattern (Parameter b B)) c (ExprStatement (Call f))))',
    ],
    [
      'switch (a) { case B b when (c) -> {} }',
      '(Switch a (SwitchCase (TypePattern (Parameter b B)) c (Block)))',
    ],
    [
      'switch (a) { case B b when c ? d : e -> {} }',
      '(Switch a (SwitchCase (TypePattern (Parameter b B)) (Conditional c d e) (Block)))',
    ],
    [
      'switch (a) { case B(var c, _) -> {} }',
      '(Switch a (SwitchCase (RecordPattern B (TypePattern (Parameter c)) (TypePattern (Parameter _))) (Block)))',
    ],
    [
      'a = switch (b) { default: yield (c); };',
      '(ExprStatement (Assign a (SwitchExpr b (SwitchCase (Yield c)))))',
    ],
    [
      'a = switch (b) { default: yield -1; };',
      '(ExprStatement (Assign a (SwitchExpr b (SwitchCase (Yield (Unary - 1))))))',
    ],
    [
      'a = switch (b) { default: yield c; };',
      '(ExprStatement (Assign a (SwitchExpr b (SwitchCase (Yield c)))))',
    ],
    ['yield = 1;', '(ExprStatement (Assign yield 1))'],
  ])('reads %s', (code, expected) => {
    expect(statements(code)).toBe(expected);
  });
});

describe('files', () => {
  it.each([
    'class A { % }',
    'interface A { % }',
    'enum A { ; % }',
    'record A() { % }',
    '@interface A { % }',
    'void main() {} %',
  ])('reads a record as a member in %s', (template) => {
    const [outer] = parse(template.replace('%', '@B(1) static record R(int a) {}')).types;
    expect(outer.members.at(-1)).toMatchObject({ classKind: 'record', name: 'R' });
  });

  it('reads a module import', () => {
    expect(parse('import module java.base; import module.a.*;').imports).toMatchObject([
      { name: 'java.base', isModule: true },
      { name: 'module.a', isModule: false, isWildcard: true },
    ]);
  });

  it('names the class of a compact source file after the file', () => {
    expect(parse('int a; void main() {}').types).toMatchObject([
      { name: 'Sample', isImplicit: true },
    ]);
  });

  it('reads a module descriptor and an empty file', () => {
    expect(parse('open module a.b { requires transitive c; }').isModule).toBe(true);
    expect(parse('').types).toEqual([]);
    expect(parse('// only this').header).toHaveLength(1);
  });

  it('reads Unicode escapes anywhere, and keeps positions', () => {
    const unit = parse('cl\\u0061ss Caf\\uu00e9 { // a\\u000a int b\\u003b }');
    const [field] = nodesOf(unit, 'FieldDecl');
    expect(unit.types[0].name).toBe('Café');
    expect(unit.source.text.slice(field.start, field.end)).toBe('int b\\u003b');
  });

  it('reads 5,000 concatenated strings and a chain of 500 calls', () => {
    expect(nodesOf(expression(Array(5000).fill('"a"').join(' + ')), 'Literal')).toHaveLength(5000);
    expect(nodesOf(expression(`a${'.b(1)'.repeat(500)}`), 'Call')).toHaveLength(500);
  });
});

describe('errors', () => {
  function failure(text: string) {
    try {
      parse(text);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const { line, column } = new SourceFile('', text).position(error.offset);
      return `${line}:${column} ${error.message}`;
    }
    return 'parsed';
  }

  it.each([
    ['class A {\n  int a = 1\n}', "2:12 Expected ';'"],
    ['class A {\n  void f() {\n    int a = ;\n  }\n}', "3:13 Unexpected ';'"],
    ['class A {\n  void f() {\n    g()\n    h();\n  }\n}', "3:8 Expected ';'"],
    ['class {}', "1:7 Expected a name but found '{'"],
    ['class A {', "1:9 This '{' is never closed"],
    ['class A { int a = (1]; }', "1:21 Expected ')' but found ']'"],
    ['class A {} }', "1:12 This '}' closes nothing"],
    ['class A {} /* a', '1:12 This comment is never closed'],
    ['class A { String a = "b; }', '1:22 This string is never closed'],
    ['class A { String a = "\\d"; }', '1:23 Java has no such escape'],
    ["class A { char a = 'bc'; }", '1:20 A character literal holds exactly one character'],
    ['class A { int a = 2147483649; }', '1:19 This number is too large for an int'],
    ['class A { int # }', "1:15 The character '#' (U+0023) is not allowed here"],
    ['class A { { a + b; } }', '1:13 This expression is not a statement'],
    ['class A { { f() = b; } }', '1:17 Only a variable can be assigned to'],
    ['class A { int a = 09; }', '1:19 This number is malformed'],
    ['class A { private int ; }', "1:23 Unexpected ';'"],
    ['import a', '1:9 The file ends too early'],
  ])('reports %j', (text, expected) => {
    expect(failure(text)).toBe(expected);
  });

  it('refuses an endless run of operators and a file with too many tokens', () => {
    expect(failure(`class A { int a = 1${'+1'.repeat(25_000)}; }`)).toMatch(/^1:19 .* 20,000 deep/);
    expect(failure(';'.repeat(1_000_001))).toMatch(/more than 1,000,000 tokens/);
  });

  it.each([
    ['blocks', `${'f(() -> { '.repeat(1000)}${'});'.repeat(1000)}`],
    ['expressions', `f(${'a -> '.repeat(150)}a);`],
  ])('refuses lambdas nested too deeply as %s', (_, code) => {
    expect(failure(`class A { { ${code} } }`)).toMatch(/nested more than/);
  });
});
