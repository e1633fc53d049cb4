// The resources and generated classes of a build. A processor that no longer runs fails no compiler.
import { relative } from 'node:path';
import { readOptional, withSlashes } from '../../project/files.js';
import type { Fault } from '../convert/repair/fault.js';
import { filesUnder } from './file-tree.js';
import type { ObservedModule } from './tools/tool.js';

/** By name within a module's output, the entries of a registry, or else none. */
export type Outputs = ReadonlyMap<string, readonly string[]>;

const LINE_REGISTRY =
  /^META-INF\/(services\/|sisu\/|annotations\/|spring\.components$|.*\.(imports|idx)$)/;
const PROPERTY_REGISTRY = /^META-INF\/spring-configuration-metadata\.json$/;

export function readOutputs({ outputFolders }: ObservedModule): Outputs {
  const outputs = new Map<string, string[]>();
  for (const folder of outputFolders) {
    for (const path of filesUnder(folder)) {
      const name = withSlashes(relative(folder, path));
      outputs.set(name, [...(outputs.get(name) ?? []), ...entriesOf(name, path)]);
    }
  }
  return outputs;
}

function entriesOf(name: string, path: string): string[] {
  const pattern = LINE_REGISTRY.test(name)
    ? /^[^#\s].*/gm
    : PROPERTY_REGISTRY.test(name)
      ? /(?<="name": ")[^"]+/g
      : undefined;
  return (pattern && readOptional(path)?.match(pattern)) ?? [];
}

/** What must still be there after the migration: all but the classes of the sources that people wrote. */
export function expectedOutputs(module: ObservedModule): Outputs {
  const generated = new Set(
    module.generatedRoots.flatMap((root) =>
      [...filesUnder(root)].map((path) =>
        withSlashes(relative(root, path)).replace(/\.java$/, '.class'),
      ),
    ),
  );
  return new Map(
    [...readOutputs(module)].filter(([name]) => !name.endsWith('.class') || generated.has(name)),
  );
}

export function lostOutputs(module: ObservedModule, expected: Outputs): Fault[] {
  const present = readOutputs(module);
  return [...expected].flatMap(([name, entries]) => {
    const kept = present.get(name);
    const lost = entries.filter((entry) => !kept?.includes(entry));
    if (kept && lost.length === 0) return [];
    const message = kept ? `${name} no longer lists ${lost[0]}` : `${name} is no longer built`;
    return { kind: 'output', key: `${module.folder} ${name}`, message, detail: lost.join('\n') };
  });
}
