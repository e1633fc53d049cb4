import { dirname, join } from 'node:path';
import { mavenAllOpen } from './all-open.js';
import { resolveDependencies } from './dependencies.js';
import { mavenKotlinSetup } from './kotlin-setup.js';
import { type Pom, PomReader } from './pom.js';
import { foldersUpToRepository, type Project } from './project.js';
import { keyOf, Repositories } from './repositories.js';

/** The whole multi-module build that the module in `folder` is part of. */
export function mavenProject(folder: string): Project {
  const root = outermostAggregator(folder);
  const repositories = new Repositories(root);
  const reader = new PomReader(repositories);
  const poms = withModules(reader, root);
  // The module that was asked about comes first, so that its versions win.
  const nearestFirst = poms.toSorted((a, b) => Number(isIn(b, folder)) - Number(isIn(a, folder)));
  return {
    tool: 'Maven',
    root,
    modules: poms.map((pom) => ({
      folder: dirname(pom.path),
      buildFile: pom.path,
      encoding: pom.encoding,
      kotlinSetup: pom.hasKotlinPlugin ? undefined : mavenKotlinSetup(pom),
      allOpen: pom.hasKotlinPlugin ? mavenAllOpen(pom.kotlinSettings) : undefined,
    })),
    platform: [],
    findDependencies(warn) {
      if (poms.length === 0) warn(`Cannot read ${join(root, 'pom.xml')} as a Maven project.`);
      const request = {
        direct: nearestFirst.flatMap(({ dependencies }) => dependencies),
        managed: new Map(nearestFirst.toReversed().flatMap(({ managed }) => [...managed])),
        ownKeys: new Set(poms.map(keyOf)),
        downloadCommand: 'mvn test-compile',
      };
      return resolveDependencies(request, repositories, reader, warn);
    },
  };
}

const isIn = (pom: Pom, folder: string): boolean => dirname(pom.path) === folder;

function outermostAggregator(folder: string): string {
  const reader = new PomReader(new Repositories(folder));
  const aggregates = (outer: string): boolean =>
    withModules(reader, outer).some((pom) => isIn(pom, folder));
  return foldersUpToRepository(folder).findLast(aggregates) ?? folder;
}

function withModules(reader: PomReader, folder: string): Pom[] {
  const paths = new Set([join(folder, 'pom.xml')]);
  const poms: Pom[] = [];
  for (const path of paths) {
    const pom = reader.read(path);
    if (!pom) continue;
    poms.push(pom);
    for (const name of pom.modules) {
      paths.add(join(dirname(path), name, name.endsWith('.xml') ? '' : 'pom.xml'));
    }
  }
  return poms;
}
