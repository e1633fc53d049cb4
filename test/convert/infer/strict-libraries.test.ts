// Java that is converted against class files whose types kotlinc enforces.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { listFiles, REPOSITORY } from '../../../bench/jvm/files.js';
import { openClasspath } from '../../../src/java/classfile/classpath.js';
import { temporaryFolder } from '../../support/folders.js';
import { compile, describeWithJdk, formatMessages, runCases } from '../../support/jvm.js';
import { convertAll } from '../convert-text.js';

const FIXTURES = join(REPOSITORY, 'fixtures');

const textsIn = (folder: string) =>
  Object.fromEntries(
    listFiles(join(FIXTURES, folder), /\.(java|kt)$/).map((path) => [
      basename(path),
      readFileSync(path, 'utf8'),
    ]),
  );

function kotlinAgainst(library: string, sources: string, idioms = true) {
  const { files } = convertAll(textsIn(sources), { classpath: openClasspath([library]), idioms });
  return Object.fromEntries(
    files.map((file) => {
      if (file.status !== 'converted') throw new Error(JSON.stringify(file));
      return [file.source.path.replace(/\.java$/, '.kt'), file.kotlin];
    }),
  );
}

describeWithJdk('a library', () => {
  const folder = temporaryFolder();

  async function compiled(sources: string) {
    const out = join(folder, basename(sources));
    const { errors } = await compile({ sources: [join(FIXTURES, sources)], out });
    expect(formatMessages(errors)).toBe('');
    return out;
  }

  it('written in Kotlin gives the same result as its sources do', async () => {
    const library = await compiled('programs/kotlin_callees/stay');
    expect(kotlinAgainst(library, 'programs/kotlin_callees/src')).toEqual(
      textsIn('programs/kotlin_callees/kotlin'),
    );
  });

  it('under JSpecify holds bounds, arguments and overrides to its nullness', async () => {
    const library = await compiled('libraries/jspecify/library');
    const sources = 'libraries/jspecify/src';
    const kotlin = kotlinAgainst(library, sources);
    await expect(kotlin['Main.kt']).toMatchFileSnapshot(
      join(FIXTURES, 'libraries/jspecify/Main.kt'),
    );

    for (const files of [textsIn(sources), kotlin, kotlinAgainst(library, sources, false)]) {
      const [{ errors, run }] = await runCases([{ files, mainClass: 'client.Main' }], {
        classpath: [library],
      });
      expect(formatMessages(errors)).toBe('');
      expect(run?.stdout).toBe('id {empty=null}\nnull {empty=null}\n[a, null]main2\n');
    }
  });
});
