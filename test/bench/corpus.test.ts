import { describe, expect, it } from 'vitest';
import { compareTests } from '../../bench/corpus/comparison.js';
import type { TestResult } from '../../bench/corpus/junit.js';
import { findLibrary } from '../../bench/corpus/libraries.js';
import { measure } from '../../bench/corpus/metrics.js';
import { parseReport } from '../../bench/corpus/surefire.js';

function result(name: string, status: TestResult['status'], trace = ''): TestResult {
  return { status, id: name, name, testClass: name.split('#')[0], milliseconds: 0, trace };
}

describe('the corpus', () => {
  it('counts code lines and `!!` outside comments and text', () => {
    const kotlin = '/** no!!\n */\n\nval a = b!! // no!!\nval c = "no!! // ${d!!}"\n';
    expect(measure([kotlin])).toEqual({ codeLines: 2, notNullAssertions: 2 });
  });

  it("reads Surefire's reports", () => {
    const cases = {
      passes: '',
      'fails(int)[1]': '<failure type="E">why</failure>',
      waits: '<skipped/>',
    };
    const xml = Object.entries(cases).map(
      ([name, body]) => `<testcase name="${name}" classname="A">${body}</testcase>`,
    );
    expect(parseReport(`<testsuite>${xml.join('')}</testsuite>`)).toMatchObject([
      { name: 'A#passes', status: 'SUCCESSFUL' },
      { name: 'A#fails', status: 'FAILED', trace: 'why' },
      { name: 'A#waits', status: 'ABORTED' },
    ]);
  });

  it('counts a test that fails or does not run, if it passes on the Java', () => {
    const java = ['A#same', 'A#fails', 'B#lost'].map((name) => result(name, 'SUCCESSFUL'));
    const kotlin = [
      result('A#same', 'SUCCESSFUL'),
      result('A#fails', 'FAILED', 'wrong'),
      result('A#broken', 'FAILED', 'on both sides'),
      result('B', 'FAILED', 'set-up'),
    ];
    const excused = { '#fails$': 'a reason' };
    expect(compareTests([...java, result('A#broken', 'FAILED')], kotlin, excused)).toMatchObject({
      javaRan: 4,
      javaPassed: 3,
      kotlinPassed: 1,
      regressions: [
        { name: 'A#fails', trace: 'wrong', excuse: 'a reason' },
        { name: 'B#lost', trace: 'Did not run: set-up', excuse: undefined },
      ],
    });
  });

  it('takes a listed name or coordinates', () => {
    expect(findLibrary('a.b:c:1.0')).toEqual({ name: 'c-1.0', coordinates: 'a.b:c:1.0' });
    expect(findLibrary('a.b:c:1.0:tests')).toEqual({
      name: 'c-1.0-tests',
      coordinates: 'a.b:c:1.0',
      hasTests: true,
    });
    expect(() => findLibrary('clii')).toThrow(/one of cli, csv/);
  });
});
