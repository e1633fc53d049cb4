// npm's `prepare` step: builds dist/. It prints nothing to standard output, where the pre-commit
// framework reads the name of the archive that `npm pack` made.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// In `npm install -g git+URL`, npm takes the clone's own install to be global too, and leaves it empty.
if (!existsSync('node_modules/esbuild')) {
  const flags = ['--include=dev', '--global=false', '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci', '--prefix=.', ...flags], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

await import('./build.js');

// That inner install also replaces the global package, dependencies and all, by a link to the clone,
// which npm is about to delete. This runs once more after it, when npm packs the clone.
const { npm_config_global, npm_config_global_prefix, _PACOTE_NO_PREPARE_ } = process.env;
if (
  npm_config_global === 'true' &&
  !_PACOTE_NO_PREPARE_ &&
  basename(process.cwd()).startsWith('git-clone')
) {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const home = join(npm_config_global_prefix, lib, 'node_modules', 'ktify');
  if (lstatSync(home, { throwIfNoEntry: false })?.isSymbolicLink()) {
    unlinkSync(home);
    mkdirSync(home);
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    for (const [path, { dev }] of Object.entries(packages)) {
      if (path !== '' && !dev && existsSync(path))
        cpSync(path, join(home, path), { recursive: true });
    }
  }
}
