// Whole processes of ktify and ktlint, in turns, on the same input.
import { readFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { join, relative } from 'node:path';
import { fetchArtifact } from '../corpus/maven.js';
import { emptyFolder, listFiles, writeFile } from '../jvm/files.js';
import { runProcess } from '../jvm/process.js';
import { selectLibraries, sourcesOf } from './libraries.js';

const KTLINT = 'com.pinterest.ktlint:ktlint-cli:1.8.0:jar:all';
const TREE_LIBRARIES = ['okhttp', 'kotlinpoet', 'coroutines', 'exposed', 'ktor-server', 'wire'];
const TREE_LINES = 100_000;
const ONE_FILE = 'okhttp/okhttp3/Cookie.kt';
const MAX_RATIO = 0.2;

export async function measureSpeed(ktify: string, work: string, rounds: number): Promise<boolean> {
  const ktlint = await fetchArtifact(KTLINT);
  const tree = emptyFolder(join(work, 'speed'));
  writeFile(
    join(tree, '.editorconfig'),
    'root = true\n[*.kt]\nktlint_code_style = intellij_idea\n',
  );
  const lines = await fillTree(tree);
  let isFastEnough = true;
  for (const [label, path] of [
    ['One file', ONE_FILE],
    [`${lines} lines`, '.'],
  ] as const) {
    const [ours, theirs]: [number[], number[]] = [[], []];
    for (let round = 0; round < rounds; round++) {
      ours.push(await secondsOf(process.execPath, [ktify, 'lint', path], tree));
      theirs.push(await secondsOf('java', ['-jar', ktlint, path], tree));
    }
    const ratio = median(ours) / median(theirs);
    const times = `ktify ${median(ours).toFixed(2)} s, ktlint ${median(theirs).toFixed(2)} s`;
    console.log(
      `${label}: ${times}, ratio ${ratio.toFixed(3)} (load average ${loadavg()[0]?.toFixed(1)})`,
    );
    isFastEnough &&= ratio <= MAX_RATIO;
  }
  return isFastEnough;
}

async function fillTree(tree: string): Promise<number> {
  let lines = 0;
  for (const library of selectLibraries(TREE_LIBRARIES)) {
    const sources = await sourcesOf(library);
    for (const path of listFiles(sources, /\.kt$/)) {
      if (lines >= TREE_LINES) return lines;
      const text = readFileSync(path, 'utf8');
      lines += text.split('\n').length - 1;
      writeFile(join(tree, library.name, relative(sources, path)), text);
    }
  }
  return lines;
}

async function secondsOf(command: string, args: string[], cwd: string): Promise<number> {
  const start = performance.now();
  const { status, stderr } = await runProcess(command, args, { cwd });
  if (status !== 0 && status !== 1)
    throw new Error(`${args.join(' ')} exited with ${status}:\n${stderr}`);
  return (performance.now() - start) / 1000;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
