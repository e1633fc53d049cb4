import { smartCast } from '../../../src/rules/nulls/smart-cast.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(smartCast);

t.fixes(
  'after a guard',
  'fun f(x: Any?): Int { if (x !is String) return 0; return (x as String).length }',
  'fun f(x: Any?): Int { if (x !is String) return 0; return x.length }',
);
t.fixes(
  'after another cast',
  'fun f(x: Any) = (x as String).length + (x as String).length',
  'fun f(x: Any) = (x as String).length + x.length',
);
t.fixes(
  'a mutable property, through as?',
  'class A(var x: Any) { fun f() { if (x is StringBuilder) (x as StringBuilder).reverse() } }',
  'class A(var x: Any) { fun f() { (x as? StringBuilder)?.reverse() } }',
);
t.fixes(
  'a guard and a null result',
  'fun f(x: Any): String? { if (x !is String) return null; return x }',
  'fun f(x: Any): String? { return x as? String }',
);
t.ignores(
  'a value that is not stable',
  'class A(var x: Any) { fun f() = x is String && (x as String).isEmpty() }',
);
t.ignores('type arguments', 'fun f(x: Any) = x is List<*> && (x as List<String>).isEmpty()');
t.ignores(
  'a cast that types a variable',
  'fun f(x: Any) { if (x is String) { var s = x as String; s += "a" } }',
);
t.ignores(
  'a cast that picks an overload',
  `interface A
   interface B
   fun g(a: A) = 1
   fun g(b: B) = 2
   fun f(x: A) = if (x is B) g(x as B) else 0`,
);
