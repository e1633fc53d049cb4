import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE, fingerprint, writeFile } from '../jvm/files.js';
import { requireJdk } from '../jvm/jdk.js';
import type { Subject } from './subjects.js';

const DUMPER = fileURLToPath(new URL('DumpTypes.java', import.meta.url));

/** For each file, the lines that DumpTypes.java wrote. They are cached until an input changes. */
export function askJavac({ files, javacOptions }: Subject): Map<string, string> {
  const jdk = requireJdk();
  const stamps = [DUMPER, ...files].map((file) => [file, statSync(file).mtimeMs]);
  const output = join(CACHE, 'typing', `${fingerprint(jdk, stamps, javacOptions)}.tsv`);
  if (!existsSync(output)) {
    const list = writeFile(`${output}.list`, files.join('\n'));
    const jvmOptions = [
      '-Xss16m',
      '-XX:TieredStopAtLevel=1',
      '--add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED',
    ];
    const options = [
      '-proc:none',
      '-nowarn',
      '-Xlint:-removal',
      '-XDsuppressNotes',
      '-XDallowStringFolding=false',
      ...javacOptions,
    ];
    execFileSync(jdk.java, [...jvmOptions, DUMPER, list, `${output}.part`, ...options], {
      stdio: ['ignore', 'inherit', 'inherit'],
    });
    renameSync(`${output}.part`, output);
  }
  const sections = `\n${readFileSync(output, 'utf8')}`.split('\n#').slice(1);
  return new Map(sections.map((section) => [section.split('\n', 1)[0] ?? '', section]));
}
