import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** The compile server needs Unix sockets, and the programs use records. */
export const MINIMUM_JDK = 17;
export const NO_JDK = `No JDK ${MINIMUM_JDK} or later was found. Install one, or set KTIFY_JDK to its home.`;

const INSTALL_FOLDERS = ['/usr/lib/jvm', '/Library/Java/JavaVirtualMachines'];

export interface Jdk {
  readonly home: string;
  readonly version: number;
  readonly java: string;
}

/** `KTIFY_JDK`, or else the newest JDK in `JAVA_HOME`, on the path or in the usual folders. */
export function findJdk(): Jdk | undefined {
  const chosen = process.env['KTIFY_JDK'];
  return (chosen ? [chosen] : candidateHomes())
    .flatMap((home) => describeJdk(home) ?? [])
    .filter(({ version }) => version >= MINIMUM_JDK)
    .sort((a, b) => b.version - a.version)[0];
}

let required: Jdk | undefined;

export function requireJdk(): Jdk {
  required ??= findJdk();
  if (!required) throw new Error(NO_JDK);
  return required;
}

function candidateHomes(): string[] {
  const onPath = (process.env['PATH'] ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'javac'))
    .filter(existsSync)
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const installed = INSTALL_FOLDERS.filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .flatMap((home) => [home, join(home, 'Contents/Home')]);
  return [process.env['JAVA_HOME'] ?? [], onPath, installed].flat();
}

function describeJdk(home: string): Jdk | undefined {
  const release = join(home, 'release');
  const hasCompiler = ['javac', 'javac.exe'].some((name) => existsSync(join(home, 'bin', name)));
  if (!hasCompiler || !existsSync(release)) return undefined;
  const version = Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(release, 'utf8'))?.[1]);
  return { home: realpathSync(home), version, java: join(home, 'bin', 'java') };
}
