// The edits that let a build compile Kotlin: `migrate` makes them, and `convert` prints them.
import { resolve } from 'node:path';
import type { SourceFile } from '../../../text/source-file.js';
import { readRoughly } from '../../input.js';
import type { JavacSettings } from '../javac-settings.js';
import { DEFAULT_KOTLIN_VERSION, oldestKotlin } from '../kotlin-version.js';
import { type Module, moduleOf, type Project, type SourceSet, sourceSetOf } from '../project.js';
import { descriptorOf, requireStdlib } from './descriptor.js';
import { type BuildEdit, needsOf, type ReadText } from './needs.js';

export interface SetupRequest {
  /** The Java files that become Kotlin. */
  readonly converted: readonly string[];
  readonly staying: readonly SourceFile[];
  readonly javacOf?: (module: Module, set: SourceSet) => JavacSettings;
  /** The modules whose Kotlin was written for Spring's all-open plugin. */
  readonly allOpen?: ReadonlySet<Module>;
  readonly read?: ReadText;
}

export function kotlinVersionFor(project: Project, modules: Iterable<Module | undefined>): string {
  return oldestKotlin(modules) ?? project.newestKotlin ?? DEFAULT_KOTLIN_VERSION;
}

export function planSetup(project: Project, request: SetupRequest): BuildEdit[] {
  const { converted, staying, javacOf, allOpen } = request;
  const read = request.read ?? ((path) => readRoughly(path) ?? '');
  const withKotlin = sourceSetsOf(project, converted);
  const withLombok = sourceSetsOf(
    project,
    staying
      .filter(({ text }) => /^import\s+lombok\.|@lombok\./m.test(text))
      .map(({ path }) => path),
  );
  const withJava = sourceSetsOf(
    project,
    staying.map(({ path }) => path).filter((path) => path.endsWith('.java')),
  );
  const version = kotlinVersionFor(project, withKotlin.keys());
  const needs = [...withKotlin].map(([module, sourceSets]) => {
    const demand = {
      module,
      sourceSets,
      javac:
        javacOf?.(module, sourceSets.has('main') ? 'main' : 'test') ?? module.readJavacSettings(),
      keepsJava: sourceSets.has('main') && withJava.get(module)?.has('main') === true,
      keepsLombok: [...sourceSets].some((set) => withLombok.get(module)?.has(set)),
      wantsAllOpen: allOpen?.has(module) ?? false,
    };
    return { ...needsOf(demand, version), descriptor: descriptorOf(demand, read) };
  });
  return [
    ...project.setUpKotlin(needs, version, read),
    ...needs.flatMap(({ descriptor }) => (descriptor ? requireStdlib(descriptor) : [])),
  ];
}

function sourceSetsOf(project: Project, paths: readonly string[]): Map<Module, Set<SourceSet>> {
  const sets = new Map<Module, Set<SourceSet>>();
  for (const path of paths.map((each) => resolve(each))) {
    const module = moduleOf([project], path);
    if (!module) continue;
    const found = sets.get(module) ?? new Set();
    sets.set(module, found.add(sourceSetOf(module, path) ?? 'main'));
  }
  return sets;
}
