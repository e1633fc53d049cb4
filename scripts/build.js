// Bundles the command line into dist/. Splitting keeps each command's code out of the others' start-up.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

// With a folder as its argument it builds a private dist/ there, with source maps.
const privateFolder = process.argv[2];
const outdir = join(privateFolder ?? '.', 'dist');

// java-parser builds sets of all Unicode letters as it loads, for a lexer that ktify does not use.
const withoutUnicodeSets = {
  name: 'without-unicode-sets',
  setup(bundler) {
    bundler.onLoad({ filter: /java-parser[/\\]src[/\\]unicodesets\.js$/ }, () => ({
      contents: 'export const firstIdentChar = new Set(), restIdentChar = new Set();',
    }));
  },
};

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: {
    ktify: 'src/cli/main.ts',
    index: 'src/index.ts',
    'conversion-worker': 'src/project/conversion-worker.ts',
  },
  outdir,
  sourcemap: privateFolder !== undefined,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  plugins: [withoutUnicodeSets],
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
});

if (privateFolder === undefined) {
  (await import('./declarations.js')).writeDeclarations(join(outdir, 'types'));
}
