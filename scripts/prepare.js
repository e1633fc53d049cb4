// npm's `prepare` step: builds dist/. It prints nothing to standard output, where the pre-commit
// framework reads the name of the archive that `npm pack` made.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// In `npm install -g git+URL`, npm takes the clone's own install to be global too, and leaves it empty.
if (!existsSync('node_modules/esbuild')) {
  const flags = ['--include=dev', '--global=false', '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci', '--prefix=.', ...flags], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

await import('./build.js');
