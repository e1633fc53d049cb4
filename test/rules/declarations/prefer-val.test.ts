import { preferVal } from '../../../src/rules/declarations/prefer-val.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(preferVal);
const fixes = (name: string, code: string) => t.fixes(name, code, code.replace('var ', 'val '));

fixes('a local', 'fun f() { var n = 1; println(n) }');
fixes(
  'one assignment on each path',
  'fun f(c: Boolean) { var n: Int; if (c) n = 1 else n = 2; println(n) }',
);
fixes('a private property', 'class A(private var n: Int) { fun f() = n }');
t.ignores('an increment', 'fun f() { var n = 1; n++ }');
t.ignores('a write in a lambda', 'fun f() { var n = 1; run { n = 2 } }');
t.ignores('two writes on one path', 'fun f(c: Boolean) { var n: Int; n = 1; if (c) n = 2 }');
t.ignores('a write in a loop', 'fun f() { var n: Int; while (true) { n = 1 } }');
t.ignores('try and catch', 'fun f() { var n: Int; try { n = 1 } catch (e: Error) { n = 2 } }');
t.ignores('a volatile property', 'class A { @Volatile private var n = 1 }');
t.ignores(
  'a write that is not resolved',
  'class A { private var n = 1; fun f() { other().n = 2 } }',
);
t.lint.ignores('a public property', 'class A { var n = 1 }');
t.ignores('a property that a framework may write', 'class A { @Inject private var n = 1 }');
