// Writes the type declarations of the package's API, a file at a time, with no full type check.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export function writeDeclarations(outdir) {
  const modules = new Set(['index']);
  for (const name of modules) {
    const fileName = join('src', `${name}.ts`);
    const { outputText } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
    const target = join(outdir, `${name}.d.ts`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const [, route] of outputText.matchAll(/from '(\.[^']+)\.js'/g)) {
      modules.add(join(dirname(name), route));
    }
  }
}
