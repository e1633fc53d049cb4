import type { TestResult } from './junit.js';

export interface Regression {
  readonly name: string;
  readonly id: string;
  readonly trace: string;
  /** The reason, if the library's entry excuses this test. */
  readonly excuse?: string;
}

export interface TestComparison {
  readonly javaRan: number;
  readonly javaPassed: number;
  /** Of those that pass on the Java. */
  readonly kotlinPassed: number;
  readonly regressions: readonly Regression[];
}

export function compareTests(
  java: readonly TestResult[],
  kotlin: readonly TestResult[],
  excused: Readonly<Record<string, string>> = {},
): TestComparison {
  const javaIds = new Set(java.map(({ id }) => id));
  const byId = new Map(kotlin.map((result) => [result.id, result]));
  // A test does not run at all when its argument source or its class's set-up fails.
  const containerFailures = kotlin.filter(({ id, trace }) => trace && !javaIds.has(id));
  const whyNotRun = ({ name, testClass }: TestResult): string => {
    const cause =
      containerFailures.find((failure) => failure.name === name) ??
      containerFailures.find((failure) => failure.testClass === testClass);
    return cause ? `Did not run: ${cause.trace}` : 'Did not run';
  };

  const passed = java.filter(({ status }) => status === 'SUCCESSFUL');
  const regressions = passed
    .filter(({ id }) => byId.get(id)?.status !== 'SUCCESSFUL')
    .map((test) => ({
      name: test.name,
      id: test.id,
      trace: byId.get(test.id)?.trace ?? whyNotRun(test),
      excuse: Object.entries(excused).find(([pattern]) => new RegExp(pattern).test(test.name))?.[1],
    }));
  return {
    javaRan: java.length,
    javaPassed: passed.length,
    kotlinPassed: passed.length - regressions.length,
    regressions,
  };
}
