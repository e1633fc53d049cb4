import { describe, expect, it } from 'vitest';
import { call, name, property } from '../../src/kotlin/build.js';
import { lintSources, type SourceOptions } from '../../src/lint/lint-sources.js';
import {
  insertBefore,
  remove,
  replace,
  type Rule,
  update,
  type Visitors,
} from '../../src/rules/engine/index.js';
import { SourceFile } from '../../src/text/source-file.js';

function run(text: string, options: SourceOptions = {}) {
  const result = lintSources([new SourceFile('A.kt', text)], { fix: true, ...options });
  return { ...result, text: result.fixed[0]?.text ?? text };
}

const rule = (visitors: Visitors): Rule => ({
  id: 'test',
  summary: '',
  examples: [],
  phase: 'statements',
  visitors,
});

function fixed(text: string, visitors: Visitors) {
  const { warnings, errors, text: result } = run(text, { rules: [rule(visitors)] });
  expect([...warnings, ...errors]).toEqual([]);
  return result;
}

const rename = (from: string, to: string, importPath?: string): Visitors => ({
  Name(node, { report }) {
    if (node.name === from)
      report({ node, message: '', fix: [replace(node, { ...name(to), importPath })] });
  },
});

describe('the text of a fix', () => {
  it('keeps odd spacing, modifier order and comments around a change', () => {
    const toVal: Visitors = {
      Property(node, { report }) {
        if (node.binding === 'var')
          report({ node, message: '', fix: [update(node, { binding: 'val' })] });
      },
    };
    const text =
      'class A {\n  @JvmField   private var   a :Int=  f( 1 ,2 ) // why\n  var b=1;var c=2\n}';
    expect(fixed(text, toVal)).toBe(text.replaceAll('var', 'val'));
  });

  it('removes a member and leaves the others as they are', () => {
    const drop: Visitors = {
      Function(node, { report }) {
        if (node.name === 'x') report({ node, message: '', fix: [remove(node)] });
      },
    };
    const others = (names: string) =>
      [...names].map((letter) => `  fun ${letter}( ) {}\n`).join('');
    expect(fixed(`class A {\n${others('abcd')}\n  fun x() {}\n\n${others('efgh')}}\n`, drop)).toBe(
      `class A {\n${others('abcd')}\n${others('efgh')}}\n`,
    );
  });

  it.each(['  ', '    ', '\t'])('indents moved code by the step of the file, %j', (step) => {
    const wrap: Visitors = {
      For(node, { facts, report }) {
        if (facts.parent(node)?.kind !== 'Block') return;
        const wrapped = call('run', [], { kind: 'Lambda', parameters: [], statements: [node] });
        report({ node, message: '', fix: [replace(node, wrapped)] });
      },
    };
    const text = (lines: string) => lines.replaceAll('>', step);
    expect(fixed(text('fun f() {\n>for (a in b) {\n>>g( a ) // why\n>}\n}\n'), wrap)).toBe(
      text('fun f() {\n>run {\n>>for (a in b) {\n>>>g( a ) // why\n>>}\n>}\n}\n'),
    );
  });

  it('opens a block of one line for a second statement', () => {
    const insert: Visitors = {
      Return(node, { facts, report }) {
        const local = property('val', 'b', { initializer: name('c') });
        if (!facts.previousStatement(node))
          report({ node, message: '', fix: [insertBefore(node, local)] });
      },
    };
    expect(fixed('fun f() { return }\n', insert)).toBe('fun f() {\n    val b = c\n    return\n}\n');
  });

  it('adds the parentheses and braces that the new node needs', () => {
    const expand: Visitors = {
      Name(node, { report }) {
        const sum = { kind: 'Binary', operator: '+', left: name('b'), right: name('c') } as const;
        if (node.name === 'x') report({ node, message: '', fix: [replace(node, sum)] });
      },
    };
    expect(fixed('val a = x  *  2\nval d = "$x!"\n', expand)).toBe(
      'val a = (b + c)  *  2\nval d = "${b + c}!"\n',
    );
  });

  it('writes the empty arguments of a supertype', () => {
    const construct: Visitors = {
      Supertype(node, { report }) {
        if (!node.args) report({ node, message: '', fix: [update(node, { args: [] })] });
      },
    };
    expect(fixed('class A : B {}\n', construct)).toBe('class A : B() {}\n');
  });

  it('writes a changed comment once when its declaration changes too', () => {
    const open: Visitors = {
      Class(node, { report }) {
        if (node.modifiers.length > 0) return;
        const leading = node.leading!.map((old) => ({
          ...old,
          text: '/** New. */',
          absorbed: [old],
        }));
        report({ node, message: '', fix: [update(node, { modifiers: ['open'], leading })] });
      },
    };
    expect(fixed('package p\n\n/** Old. */\nclass A\n', open)).toBe(
      'package p\n\n/** New. */\nopen class A\n',
    );
  });

  it('keeps a comment that moves out of a declaration', () => {
    const hoist: Visitors = {
      Init(node, { facts, report }) {
        const owner = facts.enclosing(node, 'Class')!;
        report({ node, message: '', fix: [update(owner, { members: [], leading: node.leading })] });
      },
    };
    expect(fixed('package p\n\nclass A {\n    // Why.\n    init {}\n}\n', hoist)).toBe(
      'package p\n\n// Why.\nclass A\n',
    );
  });

  it('breaks a line that it would make too long', () => {
    const { text } = run('val a = f(x, second)\n', {
      rules: [rule(rename('x', 'somethingLonger'))],
      layout: () => ({ lineWidth: 24 }),
    });
    expect(text).toBe('val a = f(\n    somethingLonger,\n    second,\n)\n');
  });

  it.each([
    ['val a = Old\n', 'import m.New\n\nval a = New\n'],
    ['package p\n\nimport m.Old\n\nval a = Old\n', 'package p\n\nimport m.New\n\nval a = New\n'],
    [
      'import a.A\nimport z.Old\nimport z.Z\nval a = Old\n',
      'import a.A\nimport m.New\nimport z.Z\nval a = New\n',
    ],
    ['import z.New\nval a = Old\n', 'import z.New\nval a = Old\n'],
  ])('keeps the imports of %j right', (before, after) => {
    expect(fixed(before, rename('Old', 'New', 'm.New'))).toBe(after);
  });
});

it.each([
  ['return(a)', 'return a'],
  ['return a to(b)', 'return a to b'],
  ['return (a)to b', 'return a to b'],
  ['return b!!to a', 'return b to a'],
  ['return if (a > 1) b else(a)', 'return if (a > 1) b else a'],
  ['return"x" + a + "y"', 'return"x${a}y"'],
  ['return(xs).get(0)', 'return xs[0]'],
  ['return "${b!!}c"', 'return "${b}c"'],
])('keeps the words of %s apart', (before, after) => {
  const inFunction = (code: string) =>
    `fun f(a: Int, b: Int, xs: List<Int>): Any {\n    println()\n    ${code}\n}\n`;
  expect(run(inFunction(before)).text).toBe(inFunction(after));
});

it.each([
  ['return if (\n        s != null) s else "b"', 'return s ?: "b"'],
  [
    'for (x in\n        listOf("a")) {\n        if (x == s) return x\n    }\n    return null',
    'return listOf("a").firstOrNull { x -> x == s }',
  ],
  ['return if ( // why\n        s != null) s else "b"', 'return (// why\n    s ?: "b")'],
  [
    'if (n < 0) throw IllegalArgumentException("n is "\n        + n)\n    return s',
    'require(n >= 0) { "n is " + n }\n    return s',
  ],
])('keeps no line break that would end the statement in %j', (before, after) => {
  const inFunction = (code: string) =>
    `fun f(s: String?, n: Int): String? {\n    println()\n    ${code}\n}\n`;
  expect(run(inFunction(before)).text).toBe(inFunction(after));
});

describe('the fix loop', () => {
  it('leaves the file alone when a fix would not parse', () => {
    const spoil: Visitors = {
      Literal: (node, { report }) =>
        report({ node, message: '', fix: [update(node, { text: '(' })] }),
    };
    const { text, warnings, findings } = run('val a = 1\nval b = 2\n', { rules: [rule(spoil)] });
    expect(text).toBe('val a = 1\nval b = 2\n');
    expect(warnings).toMatchObject([{ message: expect.stringContaining('would not parse') }]);
    expect(findings.map(({ fix }) => fix)).toEqual([null, null]);
  });

  it('writes no library call that a function of the package would take', () => {
    const caller = 'fun f(c: Char) = Character.isDigit(c)\n';
    const wrapper = 'fun Char.isDigit(): Boolean = Character.isDigit(this)\n';
    expect([run(caller).text, run(wrapper).text]).toEqual([
      'fun f(c: Char) = c.isDigit()\n',
      wrapper,
    ]);
  });

  it('ends when two rules undo each other', () => {
    const { warnings } = run('val a = x\n', {
      rules: [rule(rename('x', 'y')), rule(rename('y', 'x'))],
    });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('do not settle') }]);
  });

  it('only reports, and changes no tree, without fix', () => {
    const { findings, fixed } = run('val a = x + x\n', {
      fix: false,
      rules: [rule(rename('x', 'y'))],
    });
    expect(fixed).toEqual([]);
    expect(findings.map(({ changes }) => changes[0]?.added)).toEqual([
      ['val a = y + x'],
      ['val a = x + y'],
    ]);
  });
});

describe('semicolons', () => {
  it('go from the ends of lines', () => {
    const text =
      'package p;\n\nclass A {\n    val a = 1; // one\n    fun f() {\n        g(); g();\n    }\n}\n';
    expect(run(text).text).toBe(text.replace(/;(?! g)/g, ''));
  });

  it.each([
    'fun f() {\n    while (g());\n    h()\n}',
    'fun f() {\n    g();\n    { h() }()\n}',
    'enum class E {\n    A;\n\n    fun f() {}\n}',
    'class A {\n    class B;\n    private constructor()\n}',
  ])('stay in %j', (text) => {
    const { findings } = run(text, { fix: false });
    expect(findings.filter(({ message }) => message.includes('semicolon'))).toEqual([]);
  });
});

describe('suppression', () => {
  it("honours that of the compiler's own warning", () => {
    const guard = 'fun f(a: String) = a!!.length\n';
    const silenced = `@Suppress("UNNECESSARY_NOT_NULL_ASSERTION")\n${guard}`;
    expect([run(guard).text, run(silenced).text]).toEqual([guard.replace('!!', ''), silenced]);
  });

  it.each(['UnsafeCallOnNullableType', 'detekt:potential-bugs:UnsafeCallOnNullableType'])(
    "honours detekt's %s, for that rule only",
    (silenced) => {
      const text = `@Suppress("${silenced}")\nfun f(a: String?): Int {\n  var b = a!!\n  return b.length + b.length\n}\n`;
      expect(run(text, { fix: false }).findings.map(({ rule }) => rule)).toEqual(['prefer-val']);
    },
  );

  it('tells once of assertions that one fix removes, and offers no fix that edits a silenced one', () => {
    const lines = (comment: string) => {
      const text = `class A(var s: String?) {\n  fun f() {\n${comment}\n${'    println(s!!.length)\n'.repeat(3)}  }\n}\n`;
      return run(text, { fix: false }).findings.map(({ line }) => line);
    };
    expect([lines(''), lines('// ktify-disable-next-line')]).toEqual([[4], [5, 6]]);
  });

  it.each([
    ['@file:Suppress("ktify:test")\nval a = x', 0],
    ['@Suppress("unused", "ktify:test") class A { val a = x }', 0],
    ['@Suppress("ktify") val a = x\nval b = x', 1],
    ['@Suppress("ktify:elvis") val a = x', 1],
    ['// ktify-disable-next-line\nval a = x\nval b = x', 1],
    ['// ktify-disable-next-line elvis, test -- as agreed\nval a = x', 0],
    ['// ktify-disable-next-line elvis -- a test\nval a = x', 1],
  ])('%j leaves %d', (text, count) => {
    expect(run(text, { fix: false, rules: [rule(rename('x', 'y'))] }).findings).toHaveLength(count);
  });
});
