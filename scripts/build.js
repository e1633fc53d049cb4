// Bundles the command line into dist/. Splitting keeps each command's code out of the others' start-up.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

// With a folder as its argument it builds a private dist/ there, with source maps.
const privateFolder = process.argv[2];
const outdir = join(privateFolder ?? '.', 'dist');

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: {
    ktify: 'src/cli/main.ts',
    'conversion-worker': 'src/project/conversion-worker.ts',
  },
  outdir,
  sourcemap: privateFolder !== undefined,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
});
