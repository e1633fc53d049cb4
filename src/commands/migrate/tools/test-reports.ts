// Reads the JUnit XML reports that Maven, Gradle and most other tools write.
import { statSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { select, type Xml } from '../../../project/builds/pom-xml.js';
import { readOptional } from '../../../project/files.js';
import { filesUnder } from '../file-tree.js';

/** The runs of one test method. Their own names may hold arguments, which differ from run to run. */
export interface TestResult {
  readonly testClass: string;
  readonly name: string;
  passed: number;
  failed: number;
  /** Of the first run that failed. */
  failure?: { readonly message: string; readonly trace: string };
}

/** By the folder of the report, the class and the method. */
export type TestResults = ReadonlyMap<string, TestResult>;

const parser = new XMLParser({
  ignoreAttributes: false,
  parseTagValue: false,
  processEntities: false,
  alwaysCreateTextNode: true,
  stopNodes: ['*.system-out', '*.system-err', '*.properties'],
});

/** The reports under `folder` that were written at or after the time `since`. */
export function readTestReports(folder: string, since: number): TestResults {
  const results = new Map<string, TestResult>();
  for (const path of filesUnder(folder, /^(\.git|node_modules|src|(test-)?classes|resources)$/)) {
    if (!path.endsWith('.xml') || statSync(path).mtimeMs < since) continue;
    for (const testCase of testCasesIn(readOptional(path) ?? '')) {
      const has = (tag: string): boolean => select(testCase, tag).length > 0;
      if (has('skipped')) continue;
      const testClass = field(testCase, '@_classname');
      const name = methodOf(field(testCase, '@_name'));
      const key = `${relative(folder, dirname(path))} ${testClass} ${name}`;
      const result = results.get(key) ?? { testClass, name, passed: 0, failed: 0 };
      results.set(key, result);
      const [problem] = [...select(testCase, 'failure'), ...select(testCase, 'error')];
      result[problem ? 'failed' : 'passed']++;
      if (!problem) continue;
      const trace = field(problem, '#text');
      result.failure ??= {
        message: headline(trace || field(problem, '@_message')),
        trace,
      };
    }
  }
  return results;
}

const MAX_HEADLINE = 200;

/** An assertion's message may take several lines before the first frame. */
function headline(trace: string): string {
  const text = trace
    .replace(/\n\s+at [^]*/, '')
    .replace(/\s+/g, ' ')
    .trim();
  return text.length > MAX_HEADLINE ? `${text.slice(0, MAX_HEADLINE)}…` : text;
}

/** Kotlin may mangle the name with a `$`, and a parameterized run adds its arguments. */
function methodOf(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_]*(?=$|[([{$])/u.exec(name)?.[0] ?? '';
}

function testCasesIn(text: string): Xml[] {
  if (!text.slice(0, 2000).includes('<testsuite')) return [];
  const within = (xml: Xml): Xml[] => [
    ...select(xml, 'testcase'),
    ...[...select(xml, 'testsuites'), ...select(xml, 'testsuite')].flatMap(within),
  ];
  try {
    return within(parser.parse(text));
  } catch {
    // A JVM that died left it half written, and its tests count as vanished.
    return [];
  }
}

const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  '#10': '\n',
};

function field(xml: Xml, name: string): string {
  return String(select(xml, name)[0] ?? '').replace(
    /&(#10|\w+);/g,
    (whole, entity: string) => ENTITIES[entity] ?? whole,
  );
}
