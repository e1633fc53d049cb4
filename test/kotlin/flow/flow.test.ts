import { describe, expect, it } from 'vitest';
import { redundantNotNull } from '../../../src/rules/nulls/redundant-not-null/rule.js';
import { FLOW_CASES } from './flow-cases.js';
import { parse, print, rewritten } from '../../rules/tester.js';

describe('smart casts', () => {
  it.each(Object.entries(FLOW_CASES))('%s', (_, code) => {
    expect(rewritten(code.replaceAll('¡', '!!'), [redundantNotNull])).toBe(
      print(parse(code.replaceAll('¡', ''))),
    );
  });
});
