import { expect, it } from 'vitest';
import { convertAll } from './convert-text.js';

it('follows a chain of refusals through package access without translating for each link', () => {
  const rounds: number[] = [];
  const { files } = convertAll(
    {
      'A.java': 'class A { A(int x) { x++; this(); } A() {} void a() {} }',
      'B.java': 'class B { void b() {} public static class Base { public A a; } }',
      'C.java': 'public class C { public A a; }\nclass Hidden {}',
      'D.java': 'public class D { public Hidden hidden; }\nclass Deeper {}',
      'E.java': 'public class E { public Deeper find() { return null; } }',
    },
    { onProgress: (stage, done, total) => stage === 'translating' && !done && rounds.push(total) },
  );
  const refused = files.filter(({ status }) => status === 'failed');
  expect(refused.map(({ source }) => source.path[0])).toEqual(['A', 'C', 'D', 'E']);
  expect(rounds).toEqual([5, 1]);
});
