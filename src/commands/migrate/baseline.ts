// What the build does with the Java, and how a later run falls short of that.
import { CommandError } from '../../project/errors.js';
import type { TestSummary } from '../../report/migrate.js';
import { compilerFault, type Fault } from '../convert/repair/fault.js';
import type { BuildRun, Builder } from './builder.js';
import { expectedOutputs, lostOutputs, type Outputs } from './outputs.js';
import type { TestResult, TestResults } from './tools/test-reports.js';
import type { Observation, ObservedModule } from './tools/tool.js';

export interface Baseline extends Observation {
  readonly tests: TestResults;
  readonly outputs: ReadonlyMap<ObservedModule, Outputs>;
}

export async function recordBaseline(builder: Builder, withTests: boolean): Promise<Baseline> {
  const testClasses = withTests ? undefined : [];
  const run = await builder.run({ testClasses, observes: true, ignoresFailures: true });
  if (buildFaults(run).length > 0) {
    throw new CommandError(
      `The build fails before anything is converted.\n${builder.explain(run)}`,
    );
  }
  const observation = builder.tool.observe(run.log);
  const outputs = new Map(observation.modules.map((module) => [module, expectedOutputs(module)]));
  return { ...observation, tests: run.tests, outputs };
}

/** With `testClasses`, only those were run. */
export function faultsOf(
  run: BuildRun,
  baseline: Baseline,
  testClasses?: readonly string[],
): Fault[] {
  const failures = buildFaults(run);
  if (failures.length > 0) return failures;
  const wasRun = ({ testClass }: TestResult): boolean => testClasses?.includes(testClass) ?? true;
  const regressions = [...baseline.tests]
    .filter(([key, before]) => wasRun(before) && (run.tests.get(key)?.passed ?? 0) < before.passed)
    .map(([key, before]) => testFault(before, run.tests.get(key), run.tests));
  return [
    ...[...baseline.outputs].flatMap(([module, expected]) => lostOutputs(module, expected)),
    ...regressions,
  ];
}

function buildFaults({ ending, errors, failures, log }: BuildRun): Fault[] {
  if (errors.length > 0) return errors.map(compilerFault);
  const lastTest = log.match(/^(\[INFO\] )?Running [\w.$]+$/gm)?.at(-1) ?? '';
  if (ending === 'timed out') {
    return [{ kind: 'build', key: ending, message: 'the build did not end', detail: lastTest }];
  }
  const detail = log.match(/^(\[ERROR\]|e:|.*\b(error|Exception)\b).*/gm)?.join('\n') ?? '';
  // The end of the message may hold times and temporary names.
  return failures.map((message) => ({
    kind: 'build',
    key: message.replace(/: .*/, ''),
    message,
    detail,
  }));
}

export function summarizeTests({ tests }: Baseline): Omit<TestSummary, 'flaky'> {
  const results = [...tests.values()];
  return {
    passed: results.reduce((sum, { passed }) => sum + passed, 0),
    alreadyFailing: results.filter(({ failed }) => failed > 0).map(testName),
  };
}

const testName = ({ testClass, name }: TestResult): string =>
  name ? `${testClass}.${name}` : testClass;

function testFault(before: TestResult, now: TestResult | undefined, all: TestResults): Fault {
  const { testClass } = before;
  // When a class cannot be set up, the report has one failure in place of its tests.
  const failure =
    now?.failure ??
    [...all.values()].find((each) => each.testClass === testClass && each.failure)?.failure;
  const message = `${testName(before)}${failure ? `: ${failure.message}` : ' no longer runs'}`;
  return { kind: 'test', key: testName(before), message, detail: failure?.trace ?? '', testClass };
}
