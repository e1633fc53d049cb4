import { describe, expect, it } from 'vitest';
import { binary, type Code, java, render } from '../../bench/fuzz/code.js';
import { judge } from '../../bench/fuzz/judge.js';
import { generateMethod } from '../../bench/fuzz/program.js';
import { shrink } from '../../bench/fuzz/shrink.js';
import type { ConversionRequest } from '../../src/convert/api.js';
import { describeWithJdk } from '../support/jvm.js';

const methods = Array.from({ length: 50 }, (_, number) => generateMethod(1, number));

describe('the generator of Java', () => {
  it('repeats for a seed, and differs between seeds and methods', () => {
    expect(render(generateMethod(1, 7))).toBe(render(methods[7]));
    expect(render(generateMethod(2, 7))).not.toBe(render(methods[7]));
    expect(new Set(methods.map(render)).size).toBe(methods.length);
  });

  it('writes only the parentheses that Java needs', () => {
    const sum = binary('int', java`a`, '+', java`b`);
    expect(render(binary('int', sum, '&', binary('int', sum, '*', sum)))).toBe(
      'a + b & (a + b) * (a + b)',
    );
  });

  it('shrinks a method to what has the fault', async () => {
    const faultOf = (method: Code) => {
      const text = render(method);
      return text.includes('>>>') ? { kind: 'shift', detail: '', java: text } : undefined;
    };
    const [start] = methods.flatMap((method) => {
      const fault = faultOf(method);
      return fault ? [{ method, fault }] : [];
    });
    const { fault } = await shrink(start, async (batch) => batch.map(faultOf));
    expect(fault.java).toContain('>>>');
    expect(fault.java.length).toBeLessThan(start.fault.java.length / 3);
  });
});

describeWithJdk('the judge of random methods', () => {
  it('tells right Kotlin from each kind of wrong', async () => {
    const bodies = ['Log.out(1)', 'Log.out(1L)', 'missing()', 'Log.out(1); error("")'];
    const convert = ({ sources }: ConversionRequest) => ({
      warnings: [],
      changedSignatures: 0,
      files: sources.map((source, index) => ({
        status: 'converted' as const,
        source,
        kotlin: `package fuzz\nobject Method${index} { @JvmStatic fun main(a: Array<String>) { ${bodies[index]} } }`,
        notes: [],
        suggestions: [],
        idioms: new Map(),
        notNullAssertions: 0,
      })),
    });
    const valid = java`public static void main(String[] args) { Log.out(1); }`;
    const faults = await judge([valid, valid, valid, valid, java`int;`], convert);
    expect(faults.map((fault) => fault?.kind)).toEqual([
      undefined,
      'different output',
      'UNRESOLVED_REFERENCE',
      'different output',
      'invalid Java',
    ]);
  });
});
