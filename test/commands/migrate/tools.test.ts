import { describe, expect, it } from 'vitest';
import { expectedOutputs, lostOutputs } from '../../../src/commands/migrate/outputs.js';
import { compilerErrorsIn } from '../../../src/commands/migrate/tools/compiler-errors.js';
import { mavenTool } from '../../../src/commands/migrate/tools/maven.js';
import { runCommand } from '../../../src/commands/migrate/tools/process.js';
import { readTestReports } from '../../../src/commands/migrate/tools/test-reports.js';
import { NO_PROCESSING } from '../../../src/project/builds/javac-settings.js';
import { sandboxes } from '../../support/sandbox.js';

const sandbox = sandboxes();

it.each([
  ['[ERROR] /p/A.kt: (12, 5) Bad.', '/p/A.kt'],
  ['[ERROR] /p/A.kt:[12,5] Bad.', '/p/A.kt'],
  ['[ERROR] file:///p/my%20app/A.kt:12:5 Bad.', '/p/my app/A.kt'],
  ['e: file:///p/A.kt:12:5 Bad.', '/p/A.kt'],
  ['[ERROR] /p/A.java:[12,5] Bad.', '/p/A.java'],
  ['src/A.java:12: error: Bad.', '/p/src/A.java'],
  ['src/A.kt:12:5: error: Bad.', '/p/src/A.kt'],
])('reads the error %s', (line, file) => {
  const log = `[WARNING] /p/B.kt: (1, 1) Odd.\nw: /p/B.kt:1:1 Odd.\n${line}\n  symbol: x\n[INFO] 1 error\n${line}`;
  expect(compilerErrorsIn(log, '/p')).toEqual([
    { file, line: 12, message: 'Bad.', detail: '  symbol: x' },
  ]);
});

it('counts the runs of each test method, and skips stale and broken reports', () => {
  const box = sandbox({
    'target/reports/TEST-a.xml': `<?xml version="1.0"?><testsuite>
      <testcase classname="a.T" name="sums(int)[1]"/><testcase classname="a.T" name="sums(int)[2]"/>
      <testcase classname="a.T" name="hidden$app_test"><system-out><![CDATA[<failure>]]></system-out></testcase>
      <testcase classname="a.T" name="off"><skipped/></testcase>
      <testcase classname="a.T" name="bad"><error message="m">Boom\n &lt;1&gt;\n\tat a.B.f(B.kt:1)</error></testcase>
    </testsuite>`,
    'target/reports/TEST-b.xml': '<testsuite><testcase name="',
  });
  expect([...readTestReports(box.root, 0).values()]).toMatchObject([
    { name: 'sums', passed: 2, failed: 0 },
    { name: 'hidden', passed: 1 },
    { name: 'bad', passed: 0, failed: 1, failure: { message: 'Boom <1>' } },
  ]);
  expect(readTestReports(box.root, Date.now() + 60_000).size).toBe(0);
});

it('misses a resource, an entry of a registry and a generated class, and no other class', () => {
  const before = sandbox({
    'out/META-INF/services/a.S': '# made\na.One\na.Two\n',
    'out/index.json': '{}',
    'out/a/MapperImpl.class': '',
    'out/a/One$1.class': '',
    'gen/a/MapperImpl.java': '',
  });
  const after = sandbox({ 'out/META-INF/services/a.S': 'a.Two\n' });
  const javac = { libraries: [], processing: NO_PROCESSING };
  const moduleIn = (box: typeof before) => ({
    folder: '',
    sourceRoots: { main: [], test: [] },
    generatedRoots: [box.path('gen')],
    outputFolders: [box.path('out')],
    classpath: [],
    staleFolders: [],
    javac: { main: javac, test: javac },
  });
  const lost = lostOutputs(moduleIn(after), expectedOutputs(moduleIn(before)));
  expect(lost.map(({ message }) => message).sort()).toEqual([
    'META-INF/services/a.S no longer lists a.One',
    'a/MapperImpl.class is no longer built',
    'index.json is no longer built',
  ]);
});

it('ends a build that hangs, with the processes that it started', async () => {
  const command = { program: 'sleep 60 & sleep 60', args: [], isShell: true };
  expect(await runCommand(command, { folder: '.', timeoutMs: 50 })).toMatchObject({
    ending: 'timed out',
  });
});

describe('Maven', () => {
  const execution = (goal: string, parameters: Record<string, string>, options = '') =>
    [
      `[DEBUG] Configuring mojo execution 'org.apache.maven.plugins:maven-compiler-plugin:3.14.0:${goal}:id' with basic configurator -->`,
      ...Object.entries({ basedir: '/p', ...parameters }).map(
        ([name, value]) => `[DEBUG]   (f) ${name} = ${value}`,
      ),
      '[DEBUG] -- end configuration --',
      `[DEBUG] Command line options:\n[DEBUG] ${options}`,
    ].join('\n');

  it('reads the roots, the target and the processors from the debug log', () => {
    const log = [
      execution(
        'compile',
        {
          annotationProcessorPaths: '[g:maps:1.6.jar, g:managed.jar, g:apt:5.0-jakarta.jar]',
          compilePath: '[/p/target/classes, /r/lib-1.jar]',
          compileSourceRoots: '[/p/src/main/java, /p/target/generated-sources/api]',
          release: '11',
        },
        '-d /p -processorpath /r/maps/1.6/maps-1.6.jar:/r/managed/2/managed-2.jar:/r/apt/5.0/apt-5.0-jakarta.jar -parameters -Aname=a b -g',
      ),
      execution('compile', {
        compileSourceRoots: '[/p/src/main/java21]',
        release: '21',
        multiReleaseOutput: 'true',
      }),
      execution('testCompile', {
        compileSourceRoots: '[/p/src/test/java]',
        testPath: '[/r/junit.jar]',
      }),
    ].join('\n');
    expect(mavenTool('/p').observe(log).modules).toMatchObject([
      {
        sourceRoots: { main: ['/p/src/main/java'], test: ['/p/src/test/java'] },
        generatedRoots: ['/p/target/generated-sources/api'],
        classpath: ['/p/target/classes', '/r/lib-1.jar', '/r/junit.jar'],
        javac: {
          main: {
            target: 11,
            isRelease: true,
            keepsParameterNames: true,
            processing: {
              paths: [
                { artifact: 'maps', version: '1.6', classifier: undefined },
                { artifact: 'managed', version: '2' },
                { artifact: 'apt', version: '5.0', classifier: 'jakarta' },
              ],
              options: ['name=a b'],
            },
          },
        },
      },
    ]);
  });

  it('uses the wrapper, and names only the tests that it must run', () => {
    const box = sandbox({ mvnw: '' });
    const { program, args } = mavenTool(box.root).command({
      testClasses: ['a.T$Inner'],
      ignoresFailures: true,
    });
    expect([program, ...args]).toEqual(
      expect.arrayContaining([box.path('mvnw'), '-Dtest=T,T$*', 'clean', 'test']),
    );
  });
});
