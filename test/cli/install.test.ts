// Installs this checkout from git, as users do. That fetches the build tools, so it runs only on request.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { sandboxes } from '../support/sandbox.js';
import { ACCENTED_KOTLIN, greeter, run } from './ktify.js';

const sandbox = sandboxes();

describe.runIf(process.env.KTIFY_TEST_INSTALL)('an install from git', () => {
  const origin = sandbox();
  // The variables of `npm test` would point the inner npm at this checkout.
  const env = Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^npm_(package|lifecycle|config_(local_prefix|prefix|global_prefix))/.test(name),
      )
      .map((name) => [name, undefined]),
  );

  beforeAll(() => {
    const names = execFileSync(
      'git',
      ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
      { encoding: 'utf8' },
    );
    for (const name of names.split('\0').filter(existsSync)) cpSync(name, origin.path(name));
    origin.commit();
  });

  it('works through the pre-commit framework, for all three hooks', () => {
    const hooks = ['ktify-lint', 'ktify-fix', 'ktify-refuse-java'].map((id) => ({
      id,
      language_version: 'system',
    }));
    const repos = [{ repo: origin.root, rev: origin.git('rev-parse', 'HEAD').trim(), hooks }];
    const box = sandbox({ '.pre-commit-config.yaml': JSON.stringify({ repos }) }).commit();
    const options = { cwd: box.root, env: { ...env, PRE_COMMIT_HOME: sandbox().root } };
    const hook = (id: string) => {
      box.git('add', '-A');
      return run('pre-commit', ['run', id], options);
    };

    box.write({ 'A.kt': ACCENTED_KOTLIN });
    expect(hook('ktify-lint')).toMatchObject({
      status: 1,
      out: expect.stringContaining('prefer-val'),
    });
    expect(hook('ktify-fix')).toMatchObject({
      status: 1,
      out: expect.stringContaining('files were modified'),
    });
    expect(box.read('A.kt')).toContain('val one');
    expect(hook('ktify-lint')).toMatchObject({ status: 0, out: expect.stringContaining('Passed') });

    box.write({ 'Greeter.java': greeter('Greeter') });
    expect(hook('ktify-refuse-java')).toMatchObject({
      status: 1,
      out: expect.stringContaining('fun greet()'),
    });
  });

  it('works through npm install -g', () => {
    const prefix = sandbox();
    const install = run(
      'npm',
      ['install', '-g', '--prefix', prefix.root, `git+file://${origin.root}`],
      { cwd: prefix.root, env },
    );
    expect(install.status, install.err).toBe(0);
    // A legacy encoding needs a dependency that is not in the bundle.
    const box = sandbox({ 'A.kt': Buffer.from(`// café\n${ACCENTED_KOTLIN}`, 'latin1') });
    const ktify = (...args: string[]) => run(prefix.path('bin/ktify'), args, { cwd: box.root });
    expect(ktify('--version').out.trim()).toBe(manifest.version);
    expect(ktify('lint', '.', '--encoding', 'windows-1252').out).toContain('prefer-val');
  });
});
