// Finds and runs the user's compilers.
import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { CommandError, reasonFor } from '../../../project/errors.js';

export interface Toolchain {
  readonly java: string;
  readonly javac: string;
  /** The feature release of the JDK, such as 17. */
  readonly javaVersion: number;
  /** The folder of the Kotlin compiler's jars. */
  readonly kotlinLib: string;
}

export interface RunResult {
  readonly ok: boolean;
  readonly log: string;
}

const EXECUTABLE = process.platform === 'win32' ? '.exe' : '';

export async function findToolchain(): Promise<Toolchain> {
  const kotlinLib = findKotlinLib();
  if (kotlinLib === undefined) {
    throw new CommandError(
      '--verify needs the Kotlin compiler. Put kotlinc on PATH, set KOTLIN_HOME, ' +
        'or run: npm install --save-dev kotlin-compiler',
    );
  }
  const { JAVA_HOME } = process.env;
  const bin = [...(JAVA_HOME ? [join(JAVA_HOME, 'bin')] : []), ...pathFolders()].find((folder) =>
    existsSync(join(folder, `javac${EXECUTABLE}`)),
  );
  if (bin === undefined) {
    throw new CommandError('--verify needs a JDK. Put javac on PATH, or set JAVA_HOME.');
  }
  const javac = realpathSync(join(bin, `javac${EXECUTABLE}`));
  const { log } = await run(javac, ['-version']);
  const version = /javac (?:1\.)?(\d+)/.exec(log)?.[1];
  if (!version) throw new CommandError(`--verify cannot run ${javac}: ${log.trim()}`);
  const java = join(dirname(javac), `java${EXECUTABLE}`);
  return { java, javac, javaVersion: Number(version), kotlinLib };
}

function pathFolders(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter(Boolean);
}

function findKotlinLib(): string | undefined {
  const onPath = pathFolders()
    .map((folder) => join(folder, 'kotlinc'))
    .filter((script) => existsSync(script))
    .map((script) => dirname(dirname(realpathSync(script))));
  const packages = [resolve('package.json'), import.meta.url].flatMap((from) =>
    (createRequire(from).resolve.paths('kotlin-compiler') ?? []).map((folder) =>
      join(folder, 'kotlin-compiler'),
    ),
  );
  const homes = [process.env.KOTLIN_HOME ?? [], onPath, '/snap/kotlin/current', packages].flat();
  // Homebrew keeps the distribution in libexec.
  return homes
    .flatMap((home) => [join(home, 'lib'), join(home, 'libexec', 'lib')])
    .find((lib) => existsSync(join(lib, 'kotlin-compiler.jar')));
}

export function run(command: string, args: readonly string[]): Promise<RunResult> {
  return new Promise((done, reject) => {
    const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => chunks.push(chunk));
    child.on('error', (error) =>
      reject(new CommandError(`Cannot run ${command}: ${reasonFor(error)}.`)),
    );
    child.on('close', (status) =>
      done({ ok: status === 0, log: Buffer.concat(chunks).toString() }),
    );
  });
}
