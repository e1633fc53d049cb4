// Files as people save them, and files that cannot be read, through both commands.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { type Files, sandboxes } from '../support/sandbox.js';
import { ACCENTED_KOTLIN, builtKtify, greeter, javaClass, run } from './ktify.js';

const ktify = builtKtify();
const sandbox = sandboxes();

const withEnds = (end: string) => (text: string) => text.replaceAll('\n', end);
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** How a text is saved, and the line end that its Kotlin gets. */
const FORMS: Record<string, [save: (text: string) => string | Buffer, lineEnd: string]> = {
  clean: [(text) => text, '\n'],
  marked: [(text) => `\ufeff${text}`, '\n'],
  little: [utf16, '\n'],
  big: [(text) => utf16(text).swap16(), '\n'],
  crlf: [withEnds('\r\n'), '\r\n'],
  cr: [withEnds('\r'), '\r'],
  mixed: [(text) => withEnds('\r\n')(text).replace('\r\n', '\n').replace('\r\n', '\r'), '\r\n'],
  tabs: [(text) => text.replaceAll('    ', '\t'), '\n'],
  unended: [(text) => text.trimEnd(), '\n'],
  ctrlz: [(text) => `${text}\x1a`, '\n'],
};

const inEachForm = (name: string, textOf: (form: string) => string): Files =>
  Object.fromEntries(
    Object.entries(FORMS).map(([form, [save]]) => [`src/${form}/${name}`, save(textOf(form))]),
  );

describe('however a file is saved', () => {
  const java = (form: string) => `package ${form};

/**
 * Größe.
 */
public class Größe {
    /* Two
       lines. */
    public String grüße() {
        return """
            Héllo,
              世界""";
    }
}
`;

  it('convert gives the same Kotlin, in its own line ends', () => {
    const escaped = java('escaped').replace('class Grö', '\\u0063lass Gr\\u00f6');
    const box = sandbox({ ...inEachForm('Größe.java', java), 'src/escaped/Größe.java': escaped });
    expect(ktify(box, ['convert', 'src', '--out', 'out']).status).toBe(0);
    const clean = box.read('out/clean/Größe.kt');
    expect(clean).toMatch(/class Größe[^]*fun grüße[^]*世界/);
    for (const form of [...Object.keys(FORMS), 'escaped']) {
      const expected = withEnds(FORMS[form]?.[1] ?? '\n')(clean.replace('clean', form));
      expect(box.read(`out/${form}/Größe.kt`), form).toBe(expected);
    }
  });

  it('lint finds the same, and --fix changes no other byte', () => {
    const kotlin = (form: string) => `package ${form}\n\n// 世界\n${ACCENTED_KOTLIN}`;
    const box = sandbox(inEachForm('Größe.kt', kotlin));
    const { findings } = JSON.parse(ktify(box, ['lint', '.', '--format', 'json']).out);
    expect(findings).toMatchObject(Object.keys(FORMS).map(() => ({ rule: 'prefer-val', line: 5 })));
    expect(ktify(box, ['lint', '.', '--fix']).status).toBe(0);
    const fixed = inEachForm('Größe.kt', (form) => kotlin(form).replace('var', 'val'));
    for (const [path, content] of Object.entries(fixed))
      expect(readFileSync(box.path(path)), path).toEqual(Buffer.from(content));
  });
});

describe('a legacy encoding', () => {
  const legacy = (text: string) => Buffer.from(text, 'latin1');
  const kotlin = `// é\n${ACCENTED_KOTLIN}`;
  const files = { 'A.java': legacy(greeter('A')), 'B.kt': legacy(kotlin) };
  const pom =
    '<project><properties><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties></project>';

  it.each([
    ['the flag', {}, ['--encoding', 'latin1']],
    ['the build', { 'pom.xml': pom }, []],
    ['.editorconfig', { '.editorconfig': '[*]\ncharset = latin1\n' }, []],
  ])('is taken from %s, but not for Kotlin in UTF-8', (_, settings, flags) => {
    const box = sandbox({ ...files, ...settings, 'C.kt': kotlin.replace('= 1', '= "é".length') });
    expect(ktify(box, ['convert', '.', ...flags]).out).toContain('héllo');
    expect(ktify(box, ['lint', '.', ...flags]).out).toContain('val one = "é".length');
    expect(ktify(box, ['lint', '.', '--fix', ...flags]).status).toBe(0);
    expect(readFileSync(box.path('B.kt'))).toEqual(legacy(kotlin.replace('var', 'val')));
  });

  it.each(['convert', 'lint'])('makes %s name the flag when nothing declares it', (command) => {
    const { status, out, err } = ktify(sandbox(files), [command, '.']);
    expect([status, out]).toEqual([1, '']);
    expect(err).toMatch(/:\d+:\d+: error: The file is not valid UTF-8\n.*--encoding/);
  });
});

describe.each([
  ['convert', 'java', greeter('Good'), 'fun greet'],
  ['lint', 'kt', ACCENTED_KOTLIN, 'prefer-val'],
])('%s', (command, extension, good, result) => {
  const name = (stem: string) => `${stem}.${extension}`;

  it('takes an empty file', () => {
    const { status, out, err } = ktify(sandbox({ [name('A')]: '' }), [command, '.']);
    expect([status, out]).toEqual([0, '']);
    expect(err).toMatch(/no class to convert: 1 file|No findings in 1 file/);
  });

  it('tells of each file that it cannot take, and goes on', () => {
    const box = sandbox({
      [name('Good')]: good,
      [name('Huge')]: Buffer.alloc(16 * 1024 * 1024 + 1, ' '),
      [name('Deep')]: `class Deep { val a = ${'('.repeat(1000)}`,
    });
    symlinkSync(name('Loop'), box.path(name('Loop')));
    symlinkSync('.', box.path('self'));
    execFileSync('mkfifo', [box.path(name('Pipe'))]);
    const { status, out, err } = ktify(box, [command, '.', name('Pipe')]);
    expect(status).toBe(1);
    expect(out).toContain(result);
    expect(err).toMatch(/Huge\.\w+:1:1: error: The file is larger than 16 MB/);
    expect(err).toMatch(/Deep\.\w+:1:\d+: error: .* nested more than/);
    expect(err).toMatch(/Loop\.\w+: its symbolic links form a loop/);
    expect(err).toMatch(/Pipe\.\w+:1:1: error: Cannot read the file: it is not a regular file/);
    expect(err).not.toMatch(/Internal error|\n +at /);
  });

  // The superuser can read anything.
  it.skipIf(process.getuid?.() === 0)('tells of a file that it may not read', () => {
    const box = sandbox({ [name('Good')]: good, [name('Secret')]: good });
    chmodSync(box.path(name('Secret')), 0);
    const { status, out, err } = ktify(box, [command, '.']);
    expect([status, out.includes(result)]).toEqual([1, true]);
    expect(err).toMatch(/Secret\.\w+:1:1: error: Cannot read the file: permission denied/);
  });
});

it('converts in spite of a corrupt jar, and names it', () => {
  const box = sandbox({ 'A.java': javaClass('A', 'lib.Thing thing;'), 'lib.jar': 'PK\x03\x04' });
  const { status, out, err } = ktify(box, ['convert', 'A.java', '--classpath', 'lib.jar']);
  expect([status, out.includes('Thing')]).toEqual([0, true]);
  expect(err).toContain('Skipped the classpath entry lib.jar: it is not a zip file');
});

it('lints quietly into a pipe that its reader closes', () => {
  const box = sandbox({ 'A.kt': `fun f() {\n${'    println(1);\n'.repeat(2000)}}\n` });
  const script = '"$0" "$1" lint A.kt --quiet | head -n 1; exit ${PIPESTATUS[0]}';
  const piped = run('bash', ['-c', script, process.execPath, ktify.bin], { cwd: box.root });
  expect(piped).toMatchObject({ status: 1, err: '' });
});
