import { describe, expect, it } from 'vitest';
import { sandboxes } from '../support/sandbox.js';
import { describeWithJdk } from '../support/jvm.js';
import { builtKtify, greeter, javaClass, run } from './ktify.js';

const ktify = builtKtify();
const sandbox = sandboxes();

describe('ktify convert', () => {
  it('prints the Kotlin of a file or of standard input, and writes nothing', () => {
    const box = sandbox({ 'A.java': greeter('A') });
    const { status, out, err } = ktify(box, ['convert', 'A.java']);
    expect(status).toBe(0);
    expect(out).toContain('fun greet()');
    expect(err).toMatch(/^Converted 1 file: /m);
    expect(ktify(box, ['convert', '-', '--quiet'], { input: greeter('A') })).toMatchObject({
      out,
      err: '',
    });
    expect(box.list()).toEqual(['A.java']);
  });

  it('shows a syntax error, converts the other files and exits with 1', () => {
    const box = sandbox({
      'src/A.java': greeter('A'),
      'src/B.java': javaClass('B', '  int b = ;'),
      'src/p/package-info.java': 'package p;\n',
      'src/p/Empty.java': '',
    });
    const { status, err } = ktify(box, ['convert', 'src', '--out', 'kotlin']);
    expect(status).toBe(1);
    expect(err).toContain(
      "src/B.java:2:11: error: Unexpected ';'\n  2 |   int b = ;\n    |           ^",
    );
    expect(err).toContain('1 file left as Java');
    expect(box.list('kotlin')).toEqual(['A.kt']);
  });

  it('prints JSON', () => {
    const { out } = ktify(sandbox({ 'A.java': greeter('A') }), [
      'convert',
      '.',
      '--format',
      'json',
    ]);
    expect(JSON.parse(out)).toMatchObject({
      files: [{ file: 'A.java', status: 'converted', kotlin: expect.stringContaining('class A') }],
      summary: { converted: 1, failed: 0 },
    });
  });

  it.each([
    [['Missing.java'], 'Cannot read Missing.java: it does not exist'],
    [['notes.txt'], 'it is not a .java file'],
    [['docs'], 'No Java files in docs'],
    [['A.java', '--write', '--diff'], 'cannot be used with'],
    [['A.java', '--force'], '--force needs --write'],
    [['A.java', '--encoding', 'klingon'], "Unknown encoding 'klingon'"],
    [['A.java', '--disable', 'elvs'], 'Did you mean "elvis"?'],
    [['A.java', '--out', 'notes.txt'], 'Cannot write'],
    [['-', '--write'], 'can only be printed'],
  ])('exits with 2 for %j', (args, message) => {
    const box = sandbox({ 'A.java': greeter('A'), 'notes.txt': '', 'docs/a.md': '' });
    const { status, err } = ktify(box, ['convert', ...args], { input: '' });
    expect(err).toContain(message);
    expect(status).toBe(2);
  });

  it('gives the same Kotlin however the file was saved, in its own line ends', () => {
    const text = greeter('A');
    const convert = (content: string | Buffer, ...flags: string[]) =>
      ktify(sandbox({ 'A.java': content }), ['convert', 'A.java', ...flags]).out;
    const clean = convert(text);
    expect(clean).toContain('héllo');
    expect(convert(`\ufeff${text.trimEnd()}\x1a`)).toBe(clean);
    expect(convert(text.replace('greet', 'gr\\u0065et'))).toBe(clean);
    expect(convert(Buffer.from(text, 'latin1'), '--encoding', 'ISO-8859-1')).toBe(clean);
    const windows = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(convert(windows)).toBe(clean.replaceAll('\n', '\r\n'));
  });

  it('stops quietly when the reader closes the pipe', () => {
    const box = sandbox({ 'A.java': javaClass('A', '  // A line.\n'.repeat(20_000)) });
    const script = 'set -o pipefail; "$0" "$1" convert A.java --quiet | head -n 1';
    const { status, err } = run('bash', ['-c', script, process.execPath, ktify.bin], {
      cwd: box.root,
    });
    expect({ status, err }).toEqual({ status: 0, err: '' });
  });

  it('converts 2,000 else-ifs, 5,000 concatenated strings and a chain of 500 calls', () => {
    const branches = Array.from({ length: 2000 }, (_, i) => `if (n == ${i}) return ${i};`);
    const box = sandbox({
      'A.java': javaClass('A', `int f(int n) { ${branches.join('\nelse ')} return -1; }`),
      'B.java': javaClass('B', `String f(String s) { return s${' + "a" + s'.repeat(2500)}; }`),
      'C.java': javaClass(
        'C',
        `Object f() { return new StringBuilder()${'.append(1)'.repeat(500)}; }`,
      ),
    });
    expect(ktify(box, ['convert', '.', '--out', 'out', '--quiet'])).toMatchObject({
      status: 0,
      err: '',
    });
    expect(box.read('out/A.kt')).toContain('1999');
  });

  it('takes its options from ktify.config.json', () => {
    const config = { ignore: ['B.java'], convert: { encoding: 'latin1' } };
    const box = sandbox({
      'ktify.config.json': JSON.stringify(config),
      'A.java': Buffer.from(greeter('A'), 'latin1'),
      'B.java': greeter('B'),
    });
    const { out } = ktify(box, ['convert', '.']);
    expect(out).toContain('héllo');
    expect(out).not.toContain('class B');
  });

  it('keeps what the rest of the project uses, and says what the build lacks', () => {
    const box = sandbox({
      'build.gradle': "plugins { id 'java' }",
      'src/main/java/A.java': javaClass('A', 'int calls; public static int one() { return 1; }'),
      'src/test/java/B.java': javaClass('B', 'int b = A.one();'),
    }).commit();
    const { err } = ktify(box, ['convert', 'src/main/java/A.java', '--write']);
    expect(box.read('src/main/java/A.kt')).toContain('@JvmStatic');
    expect(err).toContain(
      "Add this to build.gradle:\n\nplugins {\n    id 'org.jetbrains.kotlin.jvm'",
    );
  });
});

describeWithJdk('ktify convert --verify', () => {
  it('passes Kotlin that compiles with the Java around it', () => {
    const box = sandbox({
      'A.java': greeter('A'),
      'B.java': javaClass('B', 'String b = new A().greet();'),
    });
    const result = ktify(box, ['convert', 'A.java', '--context', 'B.java', '--verify', '--quiet']);
    expect(result).toMatchObject({ status: 0, err: '' });
  });

  it('says so when the Java did not compile in the first place', () => {
    const box = sandbox({ 'A.java': javaClass('A', 'public missing.Type field;') });
    const { status, err } = ktify(box, ['convert', 'A.java', '--verify']);
    expect(err).toContain('A.java:2: package missing does not exist');
    expect(status).toBe(2);
  });
});
