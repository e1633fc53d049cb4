// A private copy, in the git folder, of the Kotlin that ktify wrote. The commit hook accepts the
// lines that it finds there, so that it judges only what a person has added.
import { mkdirSync, writeFileSync, readFileSync, existsSync, readdirSync } from 'node:fs';
import { resolve, join, relative, dirname } from 'node:path';
import { plainLines, likeliestOrigin } from '../text/lines.js';
import { SourceFile } from '../text/source-file.js';
import { realPathOrSelf } from './files.js';
import { gitLine, groupByRepository, enclosingRepository } from './git.js';
import { readRoughly } from './input.js';

const FOLDER = 'ktify-written';
/** Keeps tools that search for Kotlin away from the copies. */
const ENDING = '.txt';

function copiesIn(root: string): string {
  return resolve(root, gitLine(root, ['rev-parse', '--git-common-dir']), FOLDER);
}

/** Call it once the files are on disk. A failure costs only the hook's leniency, so none is raised. */
export function rememberWritten(paths: readonly string[]): void {
  try {
    for (const [root, files] of groupByRepository(paths)) {
      if (root === undefined) continue;
      const folder = copiesIn(root);
      for (const { realPath } of files) {
        const copy = join(folder, relative(root, realPath) + ENDING);
        mkdirSync(dirname(copy), { recursive: true });
        writeFileSync(copy, readFileSync(realPath));
      }
    }
  } catch {
    // The conversion itself has succeeded.
  }
}

/** For a file, the numbers of the lines that ktify wrote. */
export function writtenLines(): (source: SourceFile) => ReadonlySet<number> {
  const repositories = new Map<string, WrittenKotlin>();
  return (source) => {
    const root = enclosingRepository(dirname(realPathOrSelf(source.path)));
    if (root === undefined) return new Set();
    const written = repositories.get(root) ?? new WrittenKotlin(root);
    repositories.set(root, written);
    return written.linesIn(source);
  };
}

class WrittenKotlin {
  private readonly folder: string;
  private orphans: Map<string, string[]> | undefined;

  constructor(private readonly root: string) {
    this.folder = copiesIn(root);
  }

  /** A further copy of a line that ktify wrote is a person's. */
  linesIn({ path, text }: SourceFile): Set<number> {
    const lines = plainLines(text);
    const written =
      this.read(relative(this.root, realPathOrSelf(path))) ??
      likeliestOrigin(lines, this.withoutFile().values());
    const left = new Map<string, number>();
    for (const line of written ?? []) left.set(line, (left.get(line) ?? 0) + 1);
    const numbers = new Set<number>();
    lines.forEach((line, index) => {
      const count = left.get(line) ?? 0;
      if (count > 0) numbers.add(index + 1);
      left.set(line, count - 1);
    });
    return numbers;
  }

  private read(name: string): string[] | undefined {
    const text = readRoughly(join(this.folder, name + ENDING));
    return text === undefined ? undefined : plainLines(text);
  }

  /** The copies of files that have been deleted or renamed. */
  private withoutFile(): Map<string, string[]> {
    if (!this.orphans) {
      const all = existsSync(this.folder)
        ? readdirSync(this.folder, { recursive: true, encoding: 'utf8' })
        : [];
      const names = all
        .filter((name) => name.endsWith(ENDING))
        .map((name) => name.slice(0, -ENDING.length))
        .filter((name) => !existsSync(join(this.root, name)));
      this.orphans = new Map(names.map((name) => [name, this.read(name) ?? []]));
    }
    return this.orphans;
  }
}
