import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeWithTool } from '../support/build-tools.js';
import { cleanEnv, type Files, type Sandbox, sandboxes } from '../support/sandbox.js';
import { builtKtify, javaClass } from './ktify.js';

const ktify = builtKtify();
const sandbox = sandboxes();
const status = (box: Sandbox) => box.git('status', '--porcelain', '--ignored');

/** Stands in for a build tool. `verdicts` gives each test's failure, or nothing, from the sources. */
const buildScript = (verdicts: string) => `
  const fs = require('fs');
  const read = (name) => fs.existsSync('src/' + name) ? fs.readFileSync('src/' + name, 'utf8') : '';
  const tests = Object.entries(${verdicts});
  const cases = tests.map(([name, failure]) =>
    '<testcase classname="T" name="' + name + '">' + (failure ? '<failure>' + failure + '</failure>' : '') + '</testcase>');
  fs.writeFileSync('report.xml', '<testsuite>' + cases.join('') + '</testsuite>');
  process.exit(tests.some(([, failure]) => failure) ? 1 : 0);`;

const project = (script: string, files: Files = {}) =>
  sandbox({
    'build.cjs': script,
    'src/A.java': javaClass('A', 'public int one() { return 1; }'),
    'src/B.java': javaClass('B'),
    'src/test/T.java': javaClass('T'),
    ...files,
  }).commit();
const COMMAND = ['migrate', '--build-command', 'node build.cjs'];
const migrate = (box: Sandbox, ...args: string[]) => ktify(box, [...COMMAND, ...args]);
const GREEN = buildScript('{ ok: "", old: "was broken" }');

describe('with a build command', () => {
  it('converts the main sources, and ignores a test that already fails', () => {
    const box = project(GREEN);
    const { status: code, err } = migrate(box);
    expect(err).toContain('Ignored 1 test that failed before: T.old.');
    expect(code).toBe(0);
    expect(box.list()).toEqual(['build.cjs', 'src/A.kt', 'src/B.kt', 'src/test/T.java']);
  });

  it('converts the tests when they are named', () => {
    const box = project(GREEN);
    expect(migrate(box, 'src/test').status).toBe(0);
    expect(box.list('src')).toEqual(['A.java', 'B.java', 'test/T.kt']);
  });

  it('retries a file without idioms before it gives it up', () => {
    const box = project(buildScript('{ ok: read("A.kt").includes("= 1") && "at A.one(A.kt:2)" }'));
    const { status: code, out } = migrate(box, '--format', 'json');
    expect(JSON.parse(out).heldBack).toEqual([
      { file: 'src/A.java', step: 'no-idioms', reason: 'T.ok: at A.one(A.kt:2)' },
    ]);
    expect(box.read('src/A.kt')).toContain('return 1');
    expect(code).toBe(0);
  });

  it('leaves as Java a file without which a test vanishes', () => {
    const box = project(buildScript('read("B.java") ? { a: "", b: "" } : { a: "" }'));
    const { status: code, err } = migrate(box);
    expect(err).toContain('src/B.java:1:1: error: As Kotlin it fails a test: T.b no longer runs');
    expect(box.list('src')).toEqual(['A.kt', 'B.java', 'test/T.java']);
    expect(code).toBe(1);
  });

  it('edits the POM, and prints a patch that git takes with --dry-run', () => {
    const pom =
      '<project>\r\n\t<artifactId>a</artifactId>\r\n\t<build>\r\n\t\t<sourceDirectory>src</sourceDirectory>\r\n\t</build>\r\n</project>\r\n';
    const box = project(GREEN, { 'pom.xml': pom });
    const { bytes } = migrate(box, '--dry-run');
    expect(status(box)).toBe('');
    expect(spawnSync('git', ['apply'], { cwd: box.root, input: bytes, env: cleanEnv }).status).toBe(
      0,
    );
    expect(box.read('pom.xml')).toContain(
      '\r\n\t\t\t\t<artifactId>kotlin-maven-plugin</artifactId>\r\n',
    );
    expect(box.list('src')).toContain('A.kt');
  });

  it('commits the build, the renames and the Kotlin', () => {
    const box = project(GREEN, {
      'pom.xml': '<project><build><sourceDirectory>src</sourceDirectory></build></project>',
    });
    expect(migrate(box, 'src/A.java', '--commit').status).toBe(0);
    expect(box.git('log', '-3', '--format=%s', '--name-status').split(/\n+/)).toEqual([
      ...['Convert 1 Java file to Kotlin', 'M\tsrc/A.kt'],
      ...['Rename A.java to .kt', 'R100\tsrc/A.java\tsrc/A.kt'],
      ...['Set up the build for Kotlin', 'M\tpom.xml', ''],
    ]);
    expect(status(box)).toBe('');
  });

  it.each([
    ['the tree is not clean', GREEN, { 'notes.txt': '' }, /clean git tree.*\n {2}\?\? notes.txt/],
    [
      'the Java does not compile',
      'console.log("src/A.java:2: error: no"); process.exit(1)',
      {},
      /before anything is converted.\n {2}src\/A.java:2: no/,
    ],
    [
      'no Kotlin at all can be built',
      'process.exit(+require("fs").readdirSync("src").some((n) => n.endsWith(".kt")))',
      {},
      /no file converted/,
    ],
  ])('changes nothing if %s', (_, script, untracked, message) => {
    const box = project(script).write(untracked);
    const before = status(box);
    expect(migrate(box)).toMatchObject({ status: 2, err: expect.stringMatching(message) });
    expect(status(box)).toBe(before);
  });

  it.each(['SIGINT', 'SIGKILL'] as const)(
    'leaves the files as they were after %s',
    async (signal) => {
      const waits = 'if (require("fs").existsSync("src/A.kt")) setTimeout(() => {}, 3000)';
      const box = project(waits);
      const temporary = sandbox();
      const env = { ...cleanEnv, TMPDIR: temporary.root };
      const child = spawn(process.execPath, [ktify.bin, ...COMMAND], { cwd: box.root, env });
      child.stderr.on('data', (text) => String(text).includes('the Kotlin') && child.kill(signal));
      const [code] = await once(child, 'close');
      expect(status(box)).toBe('');
      if (signal === 'SIGINT') expect([code, readdirSync(temporary.root)]).toEqual([130, []]);
    },
  );
});

describeWithTool('mvn', () => {
  it('migrates the example project, with its annotation processor', { timeout: 900_000 }, () => {
    const box = sandbox();
    cpSync('examples/library', box.root, {
      recursive: true,
      filter: (path) => !path.endsWith('target'),
    });
    box.commit().write({ 'target/maven-status/stale.lst': '' });
    const { status: code, out, err } = ktify(box, ['migrate', '--format', 'json']);
    expect(code, err).toBe(0);
    expect(JSON.parse(out)).toMatchObject({
      summary: { converted: 4, failed: 0 },
      buildFiles: ['pom.xml'],
      heldBack: [],
      tests: { passed: 3, alreadyFailing: [] },
      builds: 2,
    });
    expect(box.list('src/main/java/library')).toEqual([
      'DailyFine.kt',
      'Desk.kt',
      'FinePolicy.kt',
      'Loan.kt',
    ]);
    expect(existsSync(box.path('target/maven-status'))).toBe(false);
  });
});
