// Bundles the command line into dist/. Splitting keeps each command's code out of the others' start-up.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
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

// In Node 20, `{ ...a, b }` gives each result a hidden class of its own, which defeats every inline
// cache that meets it. So esbuild lowers spreads, and Object.assign replaces its two slow helpers.
const SPREAD_HELPERS = /^var (__spreadValues|__spreadProps) = \(a, b\) => (?:\{[^]*?^\}|.*);$/gm;

function withQuickSpreads(code) {
  const result = code.replace(SPREAD_HELPERS, (helper, name) => {
    const linesForSourceMap = helper.replace(/[^\n]/g, '');
    return `var ${name} = Object.assign;${linesForSourceMap}`;
  });
  if (/^var __spread\w+ = (?!Object\.assign;)/m.test(result)) {
    throw new Error("esbuild's spread helpers have changed. Update SPREAD_HELPERS.");
  }
  return result;
}

const { outputFiles } = await build({
  entryPoints: {
    ktify: 'src/cli/main.ts',
    index: 'src/index.ts',
    'conversion-worker': 'src/commands/convert/conversion-worker.ts',
  },
  outdir,
  write: false,
  sourcemap: privateFolder !== undefined,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  supported: { 'object-rest-spread': false },
  plugins: [withoutUnicodeSets],
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
});

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
for (const { path, text } of outputFiles) {
  writeFileSync(path, path.endsWith('.js') ? withQuickSpreads(text) : text);
}

if (privateFolder === undefined) {
  (await import('./declarations.js')).writeDeclarations(join(outdir, 'types'));
}
