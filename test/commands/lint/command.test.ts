import { XMLParser } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { builtKtify, run } from '../../cli/ktify.js';
import { sandboxes } from '../../support/sandbox.js';

const ktify = builtKtify();
const sandbox = sandboxes();
const ACCENTED = 'fun twice(): Int {\n    var one = 1\n    return one + one\n}\n';
const FIXED = ACCENTED.replace('var', 'val');

describe('output', () => {
  it('shows the position, the rule, the line and the fix', () => {
    const { status, out, err } = ktify(sandbox({ 'A.kt': ACCENTED }), ['lint', '.']);
    expect(status).toBe(1);
    expect(out).toMatch(/^A\.kt:2:9: warning: .* \[prefer-val\]\n {2}2 \| {5}var one = 1\n.*\^\n/);
    expect(out).toContain('  -     var one = 1\n  +     val one = 1\n');
    expect(err).toBe('1 finding in 1 file. --fix fixes 1.\n');
  });

  it('uses colour only when NO_COLOR allows it', () => {
    const box = sandbox({ 'A.kt': ACCENTED });
    const output = (NO_COLOR: string) =>
      ktify(box, ['lint', '.'], { env: { FORCE_COLOR: '1', NO_COLOR } }).out;
    expect([output('').includes('\x1b['), output('1').includes('\x1b[')]).toEqual([true, false]);
  });

  it('tells of a file that does not parse, and lints the others', () => {
    const box = sandbox({ 'A.kt': 'val a =\n}', 'B.kts': ACCENTED });
    const { status, out } = ktify(box, ['lint', '.', '--format', 'json']);
    expect(status).toBe(1);
    expect(JSON.parse(out)).toMatchObject({
      findings: [{ rule: 'prefer-val', file: 'B.kts', line: 2, column: 9, fix: 'safe' }],
      errors: [{ file: 'A.kt', line: 2, column: 1 }],
    });
  });

  it('escapes a file name as each format asks', () => {
    const box = sandbox({ 'a, b&c.kt': ACCENTED });
    const output = (format: string) => ktify(box, ['lint', '.', '--format', format]).out;
    expect(output('github')).toMatch(
      /^::warning file=a%2C b&c\.kt,line=2,col=9,endColumn=12,title=ktify prefer-val::/,
    );
    const xml = new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: '',
      htmlEntities: true,
    });
    expect(xml.parse(output('checkstyle')).checkstyle.file).toMatchObject({
      name: 'a, b&c.kt',
      error: { line: '2', severity: 'warning', source: 'ktify.prefer-val' },
    });
    const [{ results, tool }] = JSON.parse(output('sarif')).runs;
    expect(tool.driver.rules[results[0].ruleIndex].id).toBe('prefer-val');
    expect(results[0].fixes[0].artifactChanges).toMatchObject([
      {
        artifactLocation: { uri: 'a%2C%20b%26c.kt' },
        replacements: [{ insertedContent: { text: 'val' } }],
      },
    ]);
  });
});

describe('--fix', () => {
  it('keeps the byte-order mark and the line ends', () => {
    const saved = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n').trimEnd()}`;
    const box = sandbox({ 'A.kt': saved(ACCENTED) });
    expect(ktify(box, ['lint', '.', '--fix']).status).toBe(0);
    expect(box.read('A.kt')).toBe(saved(FIXED));
    expect(box.list()).toEqual(['A.kt']);
  });

  it('is previewed by --diff, as a patch that git applies', () => {
    const box = sandbox({ 'src/A.kt': ACCENTED }).commit();
    const { status, bytes } = ktify(box, ['lint', 'src', '--diff']);
    expect([status, box.read('src/A.kt')]).toEqual([1, ACCENTED]);
    run('git', ['apply'], { cwd: box.root, input: bytes });
    expect(box.read('src/A.kt')).toBe(FIXED);
  });

  it('prints fixed standard input', () => {
    expect(ktify(sandbox(), ['lint', '-', '--fix'], { input: ACCENTED })).toMatchObject({
      status: 0,
      out: FIXED,
    });
  });
});

describe('git', () => {
  it('lints what is staged, and fixes no file that has more than that', () => {
    const box = sandbox({ 'Old.kt': ACCENTED }).commit().write({ 'New.kt': ACCENTED });
    expect(ktify(box, ['lint', '--staged']).status).toBe(0);
    box.git('add', '.');
    box.write({ 'New.kt': 'val draft = 1\n' });
    const { out, err } = ktify(box, ['lint', '--staged', '--fix']);
    expect(out.match(/^\w+\.kt/gm)).toEqual(['New.kt']);
    expect(err).toContain('New.kt has unstaged changes');
    expect(box.read('New.kt')).toBe('val draft = 1\n');
  });

  it('lints what changed since a ref', () => {
    const box = sandbox({ 'Old.kt': ACCENTED }).commit().write({ 'New.kt': ACCENTED });
    expect(ktify(box, ['lint', '--since', 'HEAD']).out.match(/^\w+\.kt/gm)).toEqual(['New.kt']);
  });
});

describe('the baseline', () => {
  it('hides known findings when their lines move, but not a new one like them', () => {
    const box = sandbox({ 'src/A.kt': ACCENTED });
    expect(ktify(box, ['lint', 'src', '--update-baseline']).status).toBe(0);
    box.write({ 'src/A.kt': `// moved\n\n${ACCENTED}` });
    expect(ktify(box, ['lint', '.'], { cwd: box.path('src') }).status).toBe(0);
    box.write({ 'src/A.kt': ACCENTED + ACCENTED.replace('twice', 'again') });
    expect(ktify(box, ['lint', 'src']).err).toMatch(/^1 finding .* The baseline hides 1/);
  });

  it('refuses a version that it does not know', () => {
    const box = sandbox({ 'A.kt': ACCENTED, 'ktify-baseline.json': '{ "version": 2 }' });
    expect(ktify(box, ['lint', '.'])).toMatchObject({
      status: 2,
      err: expect.stringContaining('newer ktify'),
    });
  });
});
