// Runs the command line from a bundle of its own, so that runs and builds do not disturb each other.
import { appendFileSync, cpSync, existsSync, symlinkSync } from 'node:fs';
import { basename, delimiter, join, relative, sep } from 'node:path';
import { emptyFolder, listFiles, REPOSITORY } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';
import { runProcess } from '../jvm/process.js';
import { KOTLIN_HOME } from '../jvm/server.js';

export interface Conversion {
  /** The Kotlin file for each Java file that has one. */
  readonly converted: ReadonlyMap<string, string>;
  /** The Java files that stay, `package-info.java` among them. */
  readonly staying: readonly string[];
}

/** Lays out a package in `folder`, and returns its entry point. */
export async function bundleKtify(folder: string): Promise<string> {
  const build = await runProcess(process.execPath, ['scripts/build.js', folder], {
    cwd: REPOSITORY,
  });
  if (build.status !== 0)
    throw new Error(`ktify does not build:\n${build.stderr.split('\n', 40).join('\n')}`);
  for (const name of ['data', 'package.json']) {
    if (!existsSync(join(folder, name))) symlinkSync(join(REPOSITORY, name), join(folder, name));
  }
  return join(folder, 'dist/ktify.js');
}

/** Writes the Kotlin to `folder`/kotlin, and what ktify printed to `folder`/ktify.log. */
export async function convert(
  entryPoint: string,
  roots: readonly string[],
  flags: readonly string[],
  folder: string,
): Promise<Conversion> {
  const out = emptyFolder(join(folder, 'kotlin'));
  await runConvert(entryPoint, [...roots, ...flags, '--out', out], folder);
  return pairFiles(roots, listFiles(out, /\.kt$/));
}

/** As `convert`, in runs that each take every nth file, and have the rest as context. */
export async function convertInSteps(
  entryPoint: string,
  root: string,
  flags: readonly string[],
  folder: string,
  steps: number,
): Promise<Conversion> {
  const out = join(folder, 'kotlin');
  cpSync(root, emptyFolder(out), { recursive: true });
  const files = listFiles(out, /\.java$/);
  for (let step = 0; step < steps; step++) {
    const batch = files.filter((_, index) => index % steps === step);
    await runConvert(
      entryPoint,
      [...batch, ...flags, '--context', out, '--write', '--force', '--no-project'],
      folder,
    );
  }
  return pairFiles([root], listFiles(out, /\.kt$/));
}

async function runConvert(
  entryPoint: string,
  rest: readonly string[],
  folder: string,
): Promise<void> {
  const { home } = requireJdk();
  const path = join(home, 'bin') + delimiter + process.env['PATH'];
  const args = ['--enable-source-maps', entryPoint, 'convert', ...rest];
  const { status, stdout, stderr } = await runProcess(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, PATH: path, JAVA_HOME: home, KOTLIN_HOME, NO_COLOR: '1' },
  });
  appendFileSync(join(folder, 'ktify.log'), `node ${args.join(' ')}\n${stdout}${stderr}`);
  if (status !== 0 && status !== 1) {
    const start = stderr.split('\n').slice(0, 25).join('\n');
    throw new Error(`ktify exited with ${status}:\n${start}`);
  }
}

function pairFiles(roots: readonly string[], kotlinFiles: readonly string[]): Conversion {
  if (kotlinFiles.length === 0) throw new Error('ktify wrote no file; see ktify.log.');
  const converted = new Map<string, string>();
  const staying: string[] = [];
  for (const root of roots) {
    for (const java of listFiles(root, /\.java$/)) {
      const ending = sep + relative(root, java).replace(/\.java$/, '.kt');
      const kotlin = kotlinFiles.find((path) => path.endsWith(ending));
      if (kotlin) converted.set(java, kotlin);
      else staying.push(java);
    }
  }
  return { converted, staying };
}

export function isAlwaysJava(path: string): boolean {
  return ['package-info.java', 'module-info.java'].includes(basename(path));
}
