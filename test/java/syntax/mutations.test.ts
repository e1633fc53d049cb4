import { expect, it } from 'vitest';
import { SourceError } from '../../../src/text/diagnostic.js';
import { parse } from './shape.js';

const TOKENS = `package a ; import static b . * ; @ C ( d = { 1 } ) class E < F extends G & H > {
  int a , b [ ] = { 0x1 } ; E ( int ... c ) { this ( c ) ; } enum I { J ( 1 ) { } } record K ( int l ) { }
  < T > void m ( ) throws N { for ( var o : p ) o . < Q > r ( s -> ( T ) u , V :: new ) ; /* w */
  x = switch ( a ) { case K ( int y ) when y > 1 -> new int [ 1 ] ; default -> { yield "z" ; } } ;
  try ( O o = new O ( ) ) { a >>= b instanceof C c ? int . class : super . d ; } finally { } } }`.split(
  /\s+/,
);

it('gives a tree or a positioned error for each of 600 seeded mutations', () => {
  let seed = 7;
  const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const outcomes = { parsed: 0, refused: 0 };
  for (let round = 0; round < 600; round++) {
    const tokens = [...TOKENS];
    const inserted = random(3) > 0 ? [TOKENS[random(TOKENS.length)]] : [];
    tokens.splice(random(tokens.length), random(2), ...inserted);
    const text = tokens.join(' ');
    try {
      parse(text);
      outcomes.parsed++;
    } catch (error) {
      expect(error, text).toBeInstanceOf(SourceError);
      expect((error as SourceError).offset, text).toBeLessThanOrEqual(text.length);
      outcomes.refused++;
    }
  }
  expect(Math.min(outcomes.parsed, outcomes.refused)).toBeGreaterThan(40);
});
