import { chmodSync, existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { type Sandbox, sandboxes } from '../support/sandbox.js';
import { ACCENTED_KOTLIN, builtKtify, CLEAN_KOTLIN, greeter, run } from './ktify.js';

const ktify = builtKtify();
const sandbox = sandboxes();
const ODD = 'mes sources/Café';

describe('convert --diff', () => {
  it('prints a patch that git applies, to the same effect as --write', () => {
    const files = {
      [`${ODD}.java`]: greeter('Café'),
      'a b/Crlf.java': greeter('Crlf').replaceAll('\n', '\r\n').trimEnd(),
      'Wide.java': Buffer.from(`\ufeff${greeter('Wide')}`, 'utf16le'),
    };
    const [patched, written] = [sandbox(files).commit(), sandbox(files).commit()];
    const patch = ktify(patched, ['convert', '..', '--diff'], { cwd: patched.path('a b') });
    expect(patched.git('status', '--short')).toBe('');
    expect(run('git', ['apply'], { cwd: patched.root, input: patch.bytes }).status).toBe(0);
    expect(ktify(written, ['convert', '.', '--write']).status).toBe(0);
    expect(patched.list()).toEqual(['Wide.kt', 'a b/Crlf.kt', `${ODD}.kt`]);
    for (const name of patched.list()) expect(patched.read(name)).toBe(written.read(name));
  });
});

describe('convert --write', () => {
  it.each([
    [
      'an untracked file',
      { 'B.java': greeter('B') },
      'git could not bring these files back:\n  B.java',
    ],
    [
      'an edited file',
      { 'A.java': `${greeter('A')}\n` },
      'git could not bring these files back:\n  A.java',
    ],
    ['an existing .kt', { 'A.kt': CLEAN_KOTLIN }, 'already exist:\n  A.kt'],
  ])('refuses %s unless forced', (_, files, message) => {
    const box = sandbox({ 'A.java': greeter('A') })
      .commit()
      .write(files);
    const before = box.list();
    const { status, err } = ktify(box, ['convert', '.', '--write']);
    expect(err).toContain(message);
    expect(status).toBe(2);
    expect(box.list()).toEqual(before);
    expect(ktify(box, ['convert', '.', '--write', '--force']).status).toBe(0);
    expect(box.read('A.kt')).toContain('class A');
    expect(box.list().filter((name) => !name.endsWith('.kt'))).toEqual([]);
  });

  it('refuses outside a repository', () => {
    expect(ktify(sandbox({ 'A.java': greeter('A') }), ['convert', '.', '--write']).status).toBe(2);
  });

  it('keeps history and blame with --commit-rename, and leaves other staged work staged', () => {
    const box = sandbox({ [`${ODD}.java`]: greeter('Café') }).commit('Add the café');
    box.write({ 'notes.txt': 'later' }).git('add', 'notes.txt');
    expect(ktify(box, ['convert', '.', '--write', '--commit-rename']).status).toBe(0);
    expect(box.git('status', '--short', '-z')).toBe(` M ${ODD}.kt\0A  notes.txt\0`);
    box.commit('Convert');
    const log = box.git('log', '--follow', '--format=%s', '--', `${ODD}.kt`);
    expect(log).toBe('Convert\nRename Café.java to .kt\nAdd the café\n');
    expect(box.git('blame', '--line-porcelain', '-L/Says hello/,+1', `${ODD}.kt`)).toContain(
      'summary Add the café',
    );
  });
});

describe('ktify hook', () => {
  const commit = (box: Sandbox) => run('git', ['commit', '-m', 'Try'], { cwd: box.root });
  const stage = (box: Sandbox, name: string, text: string) =>
    box.write({ [name]: text }).git('add', name);

  it('judges the staged content, not the working copy', () => {
    const box = sandbox().commit();
    ktify(box, ['hook', 'install']);
    stage(box, `${ODD}.kt`, ACCENTED_KOTLIN);
    box.write({ [`${ODD}.kt`]: CLEAN_KOTLIN });
    expect(commit(box)).toMatchObject({ status: 1, err: expect.stringContaining('prefer-val') });
    stage(box, `${ODD}.kt`, CLEAN_KOTLIN);
    box.write({ [`${ODD}.kt`]: ACCENTED_KOTLIN });
    expect(commit(box).status).toBe(0);
  });

  it('can refuse new Java, and lets old Java change and move', () => {
    const box = sandbox({ 'Old.java': greeter('Old') }).commit();
    ktify(box, ['hook', 'install', '--refuse-java']);
    box.write({ 'moved/keep': '' }).git('mv', 'Old.java', 'moved');
    expect(commit(box).status).toBe(0);
    stage(box, `${ODD}.java`, greeter('Café'));
    expect(commit(box)).toMatchObject({ status: 1, err: expect.stringContaining('fun greet()') });
  });

  it.each([
    ['shell', '#!/bin/sh\ntouch ran\nexit 0\n'],
    ['Node', "#!/usr/bin/env node\nrequire('fs').writeFileSync('ran', '');\n"],
  ])('keeps an existing %s hook working, and restores it', (_, script) => {
    const box = sandbox().commit().write({ '.git/hooks/pre-commit': script });
    chmodSync(box.path('.git/hooks/pre-commit'), 0o755);
    ktify(box, ['hook', 'install']);
    ktify(box, ['hook', 'install']);
    stage(box, 'a.kt', ACCENTED_KOTLIN);
    expect(commit(box).status).toBe(1);
    stage(box, 'a.kt', CLEAN_KOTLIN);
    expect(commit(box).status).toBe(0);
    expect(existsSync(box.path('ran'))).toBe(true);
    ktify(box, ['hook', 'uninstall']);
    expect(box.read('.git/hooks/pre-commit')).toBe(script);
  });

  it('honours core.hooksPath, and leaves nothing behind', () => {
    const box = sandbox().commit();
    box.git('config', 'core.hooksPath', 'my hooks');
    ktify(box, ['hook', 'install']);
    expect(box.list()).toEqual(['my hooks/pre-commit']);
    ktify(box, ['hook', 'uninstall']);
    expect(box.list()).toEqual([]);
  });

  it('writes to the script that husky runs, not to the one it generates', () => {
    const box = sandbox({ '.husky/pre-commit': 'npm test\n', '.husky/_/h': '' }).commit();
    box.git('config', 'core.hooksPath', '.husky/_');
    ktify(box, ['hook', 'install']);
    expect(box.read('.husky/pre-commit')).toMatch(/lint --staged.*npm test\n$/s);
  });

  it('works from a linked work tree', () => {
    const linked = sandbox();
    sandbox().commit().git('worktree', 'add', '-q', '-b', 'side', linked.root);
    ktify(linked, ['hook', 'install']);
    stage(linked, 'a.kt', ACCENTED_KOTLIN);
    expect(commit(linked).status).toBe(1);
  });
});

describe('ktify report', () => {
  const files = { 'A.java': greeter('A'), 'Broken.java': 'class {', 'old.kt': ACCENTED_KOTLIN };

  it('shows the share of Java, the diffs and the findings, and changes nothing', () => {
    const box = sandbox(files).commit();
    const { status, out } = ktify(box, ['report', '.']);
    expect(status).toBe(0);
    expect(out).toMatch(/^## ktify: 64% is still Java/);
    expect(out).toContain('### Ready to convert next\n\n- <code>A.java</code>\n');
    expect(out).toContain('<code>Broken.java</code>: stays Java');
    expect(out).toContain('-    var one = 1\n+    val one = 1');
    expect(box.git('status', '--short')).toBe('');
  });

  it('limits itself to what changed --since a ref', () => {
    const box = sandbox(files).commit();
    box.git('switch', '-q', '-c', 'topic');
    box
      .write({
        [`${ODD}.java`]: greeter('Café'),
        'new.kt': ACCENTED_KOTLIN.replace('twice', 'two'),
      })
      .commit();
    ktify(box, ['report', '.', '--since', 'main', '--output', 'out/report.json']);
    expect(JSON.parse(box.read('out/report.json'))).toMatchObject({
      java: { files: 3 },
      files: [{ file: `${ODD}.java` }],
      findings: [{ file: 'new.kt' }],
    });
  });
});
