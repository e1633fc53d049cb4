import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { REPOSITORY } from '../../bench/jvm/files.js';

const { metafile } = await build({
  absWorkingDir: REPOSITORY,
  entryPoints: ['src/cli/main.ts', 'src/commands/convert/conversion-worker.ts'],
  outdir: 'unused',
  write: false,
  metafile: true,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
});

/** The source files in the chunks that load with an entry point, lazy imports aside. */
function loadedWith(entryPoint: string) {
  const { outputs } = metafile;
  const chunks = new Set(
    Object.keys(outputs).filter((path) => outputs[path].entryPoint === entryPoint),
  );
  expect(chunks.size).toBe(1);
  for (const chunk of chunks) {
    for (const { path, kind, external } of outputs[chunk].imports) {
      if (kind === 'import-statement' && !external) chunks.add(path);
    }
  }
  return [...chunks].flatMap((chunk) => Object.keys(outputs[chunk].inputs));
}

const isJavaParser = (path: string) => /java-parser|chevrotain|src\/java\/syntax/.test(path);

it('loads no rule and no parser for --help', () => {
  const loaded = loadedWith('src/cli/main.ts');
  expect(loaded.filter((path) => /^src\/(java|kotlin|rules)\//.test(path))).toEqual([]);
});

it("loads the Java parser on the converter's thread, and not for lint", () => {
  expect(loadedWith('src/commands/convert/conversion-worker.ts').some(isJavaParser)).toBe(true);
  expect(loadedWith('src/commands/lint/command.ts').filter(isJavaParser)).toEqual([]);
});
