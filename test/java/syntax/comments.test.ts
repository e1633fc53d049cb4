import { describe, expect, it } from 'vitest';
import { walk } from '../../../src/java/walk.js';
import { nodesOf, parse } from './shape.js';

/** The slot and the kind of node that holds each comment. */
function places(text: string) {
  const unit = parse(text);
  const found = unit.header.map((comment) => [comment.text, 'header']);
  walk(unit, (node) => {
    for (const slot of ['leading', 'trailing', 'dangling'] as const) {
      for (const comment of node[slot] ?? []) found.push([comment.text, `${slot} ${node.kind}`]);
    }
  });
  expect(found).toHaveLength(unit.comments.length);
  return found.map(([, place]) => place).join(', ');
}

const inMethod = (code: string) => places(`class A { void m() {\n${code}\n} }`);

describe('comments', () => {
  it.each([
    ['/* licence */\npackage a;', 'header'],
    ['/* Copyright */\n/** Doc. */\nclass A {}', 'header, leading ClassDecl'],
    ['/** Doc. */\n\nclass A {}', 'leading ClassDecl'],
    ['class A {}\n// end', 'dangling CompilationUnit'],
    ['class A /* a */ extends B {\n// b\n}', 'leading ClassDecl, dangling ClassDecl'],
    ['class A { @B\n/** Doc. */ void f() {} }', 'leading MethodDecl'],
    ['class A { @B // why\nvoid f() {} }', 'trailing Annotation'],
    ['class A {\nint a; // one\n       // two\nint b; }', 'trailing FieldDecl, trailing FieldDecl'],
    ['class A { void f(int a, // a\n/* b */ int b) {} }', 'trailing Parameter, leading Parameter'],
    ['class A { void f(/* none */) // body\n{} }', 'dangling MethodDecl, dangling Block'],
    ['enum A { B, // b\n/** c */ C }', 'trailing EnumConstant, leading EnumConstant'],
  ])('in %j', (text, expected) => {
    expect(places(text)).toBe(expected);
  });

  it.each([
    ['f(); // a\n// b\nreturn;\n// c', 'dangling Block, trailing ExprStatement, leading Return'],
    ['if (a) { // a\nf(); }', 'leading ExprStatement'],
    ['if (a) // a\nreturn;', 'leading Return'],
    ['if (a) {}\n// b\nelse { return; }', 'leading Return'],
    ['f(/* a */ 1, b /* b */);', 'leading Literal, trailing Name'],
    ['f(/* none */);', 'dangling Call'],
    ['x = a + // a\n1;', 'trailing Name'],
    ['a.b() // b\n// c\n.c();', 'trailing Call, trailing Call'],
    [
      'switch (a) {\ncase 1:\n  f();\n  // on\n// two\ncase 2: }',
      'dangling SwitchCase, leading SwitchCase',
    ],
    ['try {} catch (E e) { /* fine */ }', 'dangling Block'],
  ])('in %j', (code, expected) => {
    expect(inMethod(code)).toBe(expected);
  });

  it('keeps a comment that stands between any two tokens', () => {
    const code = `package a . b ; import c . * ; @ D ( e = { 1 , 2 } ) class F < G extends H > extends I {
      int a , b [ ] = { 1 } ; F ( int c ) throws J { super ( c ) ; } enum K { L ( 1 ) { } , M ; }
      void n ( ) { for ( int i = 0 ; i < 1 ; i ++ ) ; do { } while ( ( a ) > b ) ;
      switch ( a ) { case 1 : default : break ; } try ( O o = new O ( ) { } ) { } finally { }
      p . < Q > r ( s -> ( T ) u , V :: new ) [ 0 ] = a ? b : c ; return ; } }`;
    for (const comment of [' /* a */ ', ' // a\n', '\n// a\n']) {
      const text = code.split(/\s+/).join(comment);
      expect(places(text).split(', ')).toHaveLength(code.split(/\s+/).length - 1);
    }
  });

  it('notes a blank line above a statement or its comment', () => {
    const unit = parse('class A { { a();\n\n// b\nb();\n// c\n\nc();\n  \nd(); } }');
    const blanks = nodesOf(unit, 'ExprStatement').map((each) => each.blankLineBefore ?? false);
    expect(blanks).toEqual([false, true, false, true]);
  });
});
