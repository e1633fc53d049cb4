import { afterEach, expect, it, vi } from 'vitest';
import { faultsOf, recordBaseline } from '../../../src/commands/migrate/baseline.js';
import { Builder } from '../../../src/commands/migrate/builder.js';
import { gradleTool } from '../../../src/commands/migrate/tools/gradle.js';
import { describeWithTool } from '../../support/build-tools.js';
import { sandboxes } from '../../support/sandbox.js';

const sandbox = sandboxes();
afterEach(() => void vi.unstubAllEnvs());

const test = (name: string, body: string) =>
  `package a; public class ${name} { @org.junit.Test public void runs() { ${body} } }`;

describeWithTool('gradle', () => {
  it('reads the build and its tests, and reruns one class', { timeout: 600_000 }, async () => {
    vi.stubEnv('GRADLE_OPTS', '-Dorg.gradle.daemon=false -XX:TieredStopAtLevel=1');
    const box = sandbox({
      'settings.gradle': "include 'core'",
      'core/build.gradle': `apply plugin: 'java'
        repositories { mavenCentral() }
        dependencies { testImplementation 'junit:junit:4.13.2' }
        sourceSets.main.java.srcDirs = ['code']
        sourceCompatibility = '1.8'
        compileJava.options.compilerArgs += ['-parameters', '-Acolour=red']`,
      'core/code/a/A.java': 'package a; class A { static int one = 1; }',
      'core/src/main/resources/a.txt': '',
      'core/src/test/java/a/GoodTest.java': test(
        'GoodTest',
        'org.junit.Assert.assertEquals(1, A.one);',
      ),
      'core/src/test/java/a/BadTest.java': test('BadTest', 'org.junit.Assert.fail();'),
    });
    const scratch = sandbox().root;
    const builder = new Builder(gradleTool(box.root, scratch), { folder: box.root, scratch });
    const baseline = await recordBaseline(builder, true);
    expect(baseline.gradleVersion).toMatch(/^\d+\.\d/);
    expect(baseline.modules).toMatchObject([
      {
        folder: box.path('core'),
        sourceRoots: { main: [box.path('core/code')], test: [box.path('core/src/test/java')] },
        classpath: expect.arrayContaining([expect.stringMatching(/junit-4.13.2.jar$/)]),
        javac: {
          main: { target: 8, keepsParameterNames: true, processing: { options: ['colour=red'] } },
        },
      },
    ]);
    expect([...baseline.outputs.values()].flatMap((outputs) => [...outputs.keys()])).toEqual([
      'a.txt',
    ]);

    box.write({ 'core/code/a/A.java': 'package a; class A { static int one = 2; }' });
    const run = await builder.run({ testClasses: ['a.GoodTest'], ignoresFailures: true });
    expect([baseline.tests.size, run.tests.size]).toEqual([2, 1]);
    expect(faultsOf(run, baseline, ['a.GoodTest'])).toMatchObject([
      { message: 'a.GoodTest.runs: java.lang.AssertionError: expected:<1> but was:<2>' },
    ]);
  });
});
