// The hook among git's harder states, and beside the converter.
import { describe, expect, it } from 'vitest';
import { Sandbox, sandboxes } from '../support/sandbox.js';
import { ACCENTED_KOTLIN, builtKtify, CLEAN_KOTLIN, greeter, javaClass, run } from './ktify.js';

const ktify = builtKtify();
const sandbox = sandboxes();

function commitAll(box: Sandbox) {
  box.git('add', '-A');
  return run('git', ['commit', '-m', 'Try'], { cwd: box.root });
}

describe("ktify's own output", () => {
  const SIZER = javaClass(
    'Sizer',
    'int size(java.util.Map<String, String> m) { return m.get("k").length(); }',
  );
  const ADDED = '\nfun shout(text: String?) = text!!.uppercase()\n';

  it('is accepted, also after an edit and a rename, and a new `!!` is not', () => {
    const box = sandbox({ 'Sizer.java': SIZER }).commit();
    ktify(box, ['hook', 'install']);
    ktify(box, ['convert', '.', '--write']);
    const kotlin = box.read('Sizer.kt');
    expect(kotlin).toContain('!!');
    expect(ktify(box, ['lint', '.']).status).toBe(1);
    expect(commitAll(box).status).toBe(0);

    box.git('mv', 'Sizer.kt', 'Sizes.kt');
    expect(commitAll(box.write({ 'Sizes.kt': `// Measures.\n${kotlin}` })).status).toBe(0);

    const refusal = commitAll(box.write({ 'Sizes.kt': kotlin + ADDED }));
    expect(refusal.status).toBe(1);
    expect(refusal.err).toContain('text!!');
    expect(refusal.err).toContain('ktify refuses this commit for 1 finding.');
  });
});

describe('the hook', () => {
  it('says how to fix a refused commit, and to stage the fixes', () => {
    const box = sandbox().commit();
    ktify(box, ['hook', 'install']);
    expect(commitAll(box.write({ 'A.kt': ACCENTED_KOTLIN })).err).toContain(
      'ktify lint --staged --fix',
    );
    expect(ktify(box, ['lint', '--staged', '--fix']).err).toContain('git add');
    expect(commitAll(box).status).toBe(0);
  });

  it('keeps --refuse-java until it is told otherwise', () => {
    const box = sandbox().commit();
    const refuses = (...flags: string[]) => {
      ktify(box, ['hook', 'install', ...flags]);
      return box.read('.git/hooks/pre-commit').includes('refuse-java');
    };
    expect([refuses(), refuses('--refuse-java'), refuses(), refuses('--no-refuse-java')]).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it('lets a merge bring in Java, but not add more', () => {
    const box = sandbox().commit();
    box.git('switch', '-q', '-c', 'side');
    box
      .write({ 'Side.java': greeter('Side') })
      .commit()
      .git('switch', '-q', 'main');
    box.write({ 'A.kt': CLEAN_KOTLIN }).commit();
    ktify(box, ['hook', 'install', '--refuse-java']);
    box.git('merge', '-q', '--no-commit', 'side');
    expect(ktify(box, ['hook', 'refuse-java']).status).toBe(0);
    expect(commitAll(box.write({ 'More.java': javaClass('More') })).status).toBe(1);
  });

  it('writes no path of this machine into a file that the team shares', () => {
    const box = sandbox({ '.hooks/keep': '' }).commit();
    box.git('config', 'core.hooksPath', '.hooks');
    ktify(box, ['hook', 'install']);
    expect(box.read('.hooks/pre-commit')).not.toContain('ktify.js');
    expect(commitAll(box.write({ 'A.kt': ACCENTED_KOTLIN })).err).toContain('prefer-val');
  });
});

describe('lint in a repository', () => {
  it('fixes a fully staged file whose line ends git converts', () => {
    const box = sandbox().commit();
    box.git('config', 'core.autocrlf', 'true');
    box.write({ 'A.kt': ACCENTED_KOTLIN.replaceAll('\n', '\r\n') }).git('add', '.');
    expect(ktify(box, ['lint', '--staged', '--fix']).status).toBe(0);
    expect(box.read('A.kt')).toContain('val one = 1\r\n');
  });

  it('keeps the baseline of a renamed file', () => {
    const box = sandbox({ 'A.kt': ACCENTED_KOTLIN }).commit();
    ktify(box, ['lint', '.', '--update-baseline']);
    box.git('mv', 'A.kt', 'B.kt');
    expect(ktify(box, ['lint', '--staged']).status).toBe(0);
    expect(ktify(box, ['lint', '.']).status).toBe(0);
  });

  it('refuses --since in a clone that is too shallow to tell what changed', () => {
    const origin = sandbox().commit();
    origin.git('branch', 'topic');
    origin.write({ 'Base.kt': ACCENTED_KOTLIN }).commit().git('switch', '-q', 'topic');
    origin.write({ 'Topic.kt': CLEAN_KOTLIN }).commit();
    const box = sandbox();
    box.git('clone', '-q', '--depth=1', '--no-single-branch', `file://${origin.root}`, '.');
    const { status, err } = ktify(box, ['lint', '--since', 'origin/main']);
    expect([status, err]).toEqual([2, expect.stringContaining('git fetch --unshallow')]);
  });

  it('names files from the top of the repository for GitHub, wherever it runs', () => {
    const repository = sandbox({ 'app/A.kt': CLEAN_KOTLIN })
      .commit()
      .write({ 'app/A.kt': ACCENTED_KOTLIN });
    const [inside, outside] = [{ cwd: repository.path('app') }, { cwd: sandbox().root }];
    expect(ktify(repository, ['lint', '.', '--format=sarif'], inside).out).toContain(
      '"uri": "app/A.kt"',
    );
    const args = ['lint', '--since=HEAD', '--format=github', repository.root];
    expect(ktify(repository, args, outside).out).toContain('file=app/A.kt,');
  });

  it('succeeds on a project with no Kotlin, if it is told to', () => {
    const box = sandbox({ 'A.java': javaClass('A') });
    expect(
      [[], ['--allow-empty']].map((flags) => ktify(box, ['lint', '.', ...flags]).status),
    ).toEqual([2, 0]);
  });

  it('lets no file name begin a workflow command', () => {
    const { out, err } = ktify(
      sandbox({ 'a\n::warning::b.kt': 'fun (', 'c\n::error::d.kt': ACCENTED_KOTLIN }),
      ['lint', '.'],
    );
    expect(out + err).not.toMatch(/^\s*::/m);
  });

  it('reports on the repository that is named, not on one inside it', () => {
    const box = sandbox({ 'a/A.kt': CLEAN_KOTLIN, 'z/Z.kt': CLEAN_KOTLIN });
    new Sandbox(box.path('a')).commit();
    box.commit().write({ 'z/Z.kt': ACCENTED_KOTLIN });
    expect(ktify(box, ['report', '.', '--since', 'HEAD']).out).toContain('prefer-val');
  });
});
