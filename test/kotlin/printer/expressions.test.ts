import { describe, expect, it } from 'vitest';
import type * as K from '../../../src/kotlin/ast.js';
import * as b from '../../../src/kotlin/build.js';
import { collectImports } from '../../../src/kotlin/imports.js';
import { printFile, printNode } from '../../../src/kotlin/printer/print.js';
import { childrenOf, cloneTree, replaceChild, walk } from '../../../src/kotlin/walk.js';
import type { Comment } from '../../../src/text/comments.js';
import { parse, seeded } from './support.js';

const [x, y, z] = ['x', 'y', 'z'].map((text) => b.name(text)) as [K.Name, K.Name, K.Name];
const T = b.namedType('T');

describe('parentheses', () => {
  it.each<[string, K.Node]>([
    ['x - (y - z)', b.binary(x, '-', b.binary(y, '-', z))],
    ['x - y - z', b.binary(b.binary(x, '-', y), '-', z)],
    ['-(-x)', b.prefix('-', b.prefix('-', x))],
    ['(-1).abs()', b.methodCall(b.intLiteral(-1), 'abs')],
    ['(x as T) < y', b.binary(b.cast(x, T), '<', y)],
    ['(x and y) or z', b.infix(b.infix(x, 'and', y), 'or', z)],
    ['x ?: return y', b.binary(x, '?:', b.returnExpr(y))],
    ['(x ?: return y) ?: z', b.binary(b.binary(x, '?:', b.returnExpr(y)), '?:', z)],
    ['(if (x) y else z) + x', b.binary(b.ifElse(x, y, z), '+', x)],
    ['f(x < y, (z > -x))', b.call('f', [b.binary(x, '<', y), b.binary(z, '>', b.prefix('-', x))])],
    ['if (x) {\n    if (y) z\n} else {\n    x\n}', b.ifElse(x, b.ifElse(y, z), x)],
    ['x !is T', b.not(b.isInstance(x, T))],
    ['!(x < y)', b.not(b.binary(x, '<', y))],
  ])('%s', (text, node) => {
    expect(printNode(node)).toBe(text);
  });
});

describe('strings', () => {
  it.each<[string, K.Node]>([
    ['"\\"\\\\\\n\\u0000\\u00A0é"', b.string('"\\\n\0\u00a0é')],
    ['"$5 \\$a \\${"', b.string('$5 $a ${')],
    ['"\\$a"', b.string('$', 'a')],
    ['"$x ${y}s ${`in`}"', b.string(x, ' ', y, 's ', b.name('in'))],
    ['"""${\'$\'}a ""${\'"\'} \\"""', { ...b.string('$a """ \\'), isRaw: true }],
  ])('%s', (text, node) => {
    expect(printNode(node)).toBe(text);
  });
});

describe('random trees', () => {
  const OPERATORS: K.BinaryOperator[] = [
    '*',
    '+',
    '-',
    '..',
    'in',
    '<',
    '>',
    '==',
    '&&',
    '||',
    '?:',
  ];

  function randomExpr(next: (limit: number) => number, depth: number): K.Expr {
    const sub = () => randomExpr(next, depth - 1);
    const forms: (() => K.Expr)[] = [
      () => b.name(['a', 'longerName', 'in'][next(3)]!),
      () => b.binary(sub(), OPERATORS[next(OPERATORS.length)]!, sub()),
      () => b.binary(sub(), OPERATORS[next(OPERATORS.length)]!, sub()),
      () => b.infix(sub(), ['shl', 'or', 'to'][next(3)]!, sub()),
      () => b.prefix(next(2) ? '-' : '!', sub()),
      () => b.notNull(sub()),
      () => b.cast(sub(), b.namedType('T')),
      () => b.isInstance(sub(), b.namedType('T')),
      () => b.methodCall(sub(), 'call', [sub(), sub()]),
      () => b.methodCall(sub(), 'map', [], b.lambda([], [sub()])),
      () => b.member(sub(), 'field'),
      () => b.index(sub(), sub()),
      () => b.ifElse(sub(), sub(), sub()),
      () => b.returnExpr(sub()),
      () => b.string('text ', sub()),
    ];
    return forms[depth === 0 ? 0 : next(forms.length)]!();
  }

  /** Without brackets, and without the grouping of operators for which it makes no difference. */
  function shape(node: K.Node, outer?: string): string {
    const operator = 'operator' in node ? node.operator : undefined;
    const inner = childrenOf(node)
      .map((child) => shape(child, operator))
      .join(' ');
    if (node.kind === 'Parenthesized') return shape(node.operand, outer);
    if (node.kind === 'Block' || (operator === outer && /&&|\|\||\?:/.test(outer ?? '')))
      return inner;
    return `(${node.kind} ${'name' in node ? node.name : (operator ?? '')} ${inner})`;
  }

  function sprinkleComments(root: K.Node, next: (limit: number) => number) {
    const texts: string[] = [];
    walk(root, (node) => {
      if (next(6) > 0) return;
      const isLine = next(2) === 0;
      const text = isLine ? `// c${texts.length}.` : `/* c${texts.length}. */`;
      const comment: Comment = {
        style: isLine ? 'line' : 'block',
        text,
        start: 0,
        end: 0,
        column: 0,
        startsLine: next(2) === 0,
        endsLine: isLine || next(2) === 0,
        blankLineBefore: false,
        blankLineAfter: false,
      };
      node[(['leading', 'trailing', 'dangling'] as const)[next(3)]!] = [comment];
      texts.push(text);
    });
    return texts;
  }

  it.each([false, true])('read back as they were printed (comments: %s)', (withComments) => {
    const next = seeded(7);
    for (let round = 0; round < 600; round++) {
      const expr = randomExpr(next, 1 + next(4));
      const comments = withComments ? sprinkleComments(expr, next) : [];
      const text = printNode(b.property('val', 'v', { initializer: expr }), { lineWidth: 40 });
      let statements: K.Statement[] = [];
      expect(() => ({ statements } = parse(text)), text).not.toThrow();
      expect(shape((statements[0] as K.Property).initializer!), text).toBe(shape(expr));
      for (const comment of comments) expect(text.split(comment), text).toHaveLength(2);
    }
  });
});

describe('long code', () => {
  const grow = (count: number, step: (inner: K.Expr) => K.Expr) =>
    Array.from({ length: count }).reduce<K.Expr>(step, x);

  it.each<[string, number, K.Expr]>([
    ['else if', 1999, grow(2000, (inner) => b.ifElse(y, b.block([z]), inner))],
    ['+', 5000, grow(5000, (inner) => b.binary(inner, '+', b.string('a')))],
    ['.next()', 5000, grow(5000, (inner) => b.methodCall(inner, 'next'))],
  ])('prints and copies a chain of `%s`', (token, count, node) => {
    expect(printNode(cloneTree(node)).split(token)).toHaveLength(count + 1);
  });
});

describe('printNode', () => {
  it('keeps the source of reused children and indents from the line', () => {
    const source = 'val v = f( 1,\n      2 ) /* stays */ + 3';
    const sum = (parse(source).statements[0] as K.Property).initializer as K.Binary;
    const reuse = (node: K.Node) =>
      node === sum.left ? { text: source.slice(node.start, node.end), indentation: '' } : undefined;
    const negated = b.prefix('-', sum);
    const options = { reuse, indentation: '  ', skipComment: () => true };
    expect(printNode(b.notNull(sum.left), options)).toBe('f( 1,\n        2 )!!');
    expect(printNode(sum, { parent: negated })).toBe('(f(1, 2) /* stays */ + 3)');
  });
});

describe('collectImports', () => {
  it('adds what is needed, in order', () => {
    const file = parse('package p\nimport z.Old\nval v = 0');
    const paths = 'java.util.List kotlin.math.abs a.B p.Own kotlin.io.use java.lang.Math a.B';
    const names = paths.split(' ').map((importPath) => ({ ...b.name('n'), importPath }));
    const property = file.statements[0] as K.Property;
    replaceChild(property, property.initializer!, b.call('f', names));
    collectImports(file);
    expect(printFile(file).match(/(?<=import ).*/g)).toEqual([
      'a.B',
      'z.Old',
      'java.util.List',
      'kotlin.math.abs',
    ]);
  });
});
