import { expect, it } from 'vitest';
import { elseIfs } from '../../../bench/speed/extremes.js';
import { parseJava } from '../../../src/java/syntax/parse.js';
import { SourceFile } from '../../../src/text/source-file.js';

const parse = (text: string) => parseJava(new SourceFile('Extreme.java', text));

it('refuses a chain of else ifs past the limit before it descends into it', () => {
  expect(() => parse(elseIfs(20_100))).toThrow('nested more than 20,000 deep');
});

it('counts each chain by itself', () => {
  const chains = 'if (a) {} else if (a) {} else if (a) {} else if (a) {}\n'.repeat(7000);
  expect(parse(`class A { void f(boolean a) {\n${chains}} }`).types).toHaveLength(1);
}, 30_000);
