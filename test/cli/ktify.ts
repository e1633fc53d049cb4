import { execFileSync, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll } from 'vitest';
import { cleanEnv, type Sandbox } from '../support/sandbox.js';
import { temporaryFolder } from '../support/folders.js';

export function run(command: string, args: string[], options: SpawnSyncOptions) {
  const env = { ...cleanEnv, ...options.env };
  const done = spawnSync(command, args, { maxBuffer: Infinity, ...options, env });
  if (done.error) throw done.error;
  return {
    status: done.status,
    out: String(done.stdout),
    err: String(done.stderr),
    bytes: done.stdout,
  };
}

/** Bundles the present source for this test file, and returns a way to run it. */
export function builtKtify() {
  const home = temporaryFolder();
  const bin = join(home, 'bin/ktify.js');
  beforeAll(() => {
    execFileSync(process.execPath, ['scripts/build.js', home]);
    for (const name of ['bin', 'package.json']) cpSync(name, join(home, name), { recursive: true });
    for (const name of ['data', 'node_modules']) symlinkSync(resolve(name), join(home, name));
  });
  const ktify = (box: Sandbox, args: string[], options: SpawnSyncOptions = {}) =>
    run(process.execPath, [bin, ...args], { cwd: box.root, ...options });
  return Object.assign(ktify, { bin });
}

export const javaClass = (name: string, body = '') => `public class ${name} {\n${body}\n}\n`;

export const greeter = (name: string) =>
  javaClass(
    name,
    '    // Says hello.\n    public String greet() {\n        return "héllo";\n    }',
  );

/** Has one finding with a safe fix. */
export const ACCENTED_KOTLIN = 'fun twice(): Int {\n    var one = 1\n    return one + one\n}\n';
export const CLEAN_KOTLIN = 'val one = 1\n';
