import { basename, dirname, join } from 'node:path';
import { mavenAllOpen } from './all-open.js';
import { resolveDependencies } from './dependencies.js';
import { type JavacSettings, NO_PROCESSING } from './javac-settings.js';
import { type ModulePom, readModulePom } from './pom-build.js';
import { select, textAt } from './pom-xml.js';
import { type Pom, PomReader } from './pom.js';
import { processorsAmong } from './processors.js';
import { foldersUpToRepository, type Project } from './project.js';
import { type Coordinates, keyOf, Repositories } from './repositories.js';
import { mavenSetup } from './setup/maven-setup.js';

/** The whole multi-module build that the module in `folder` is part of. */
export function mavenProject(folder: string): Project {
  const root = outermostAggregator(folder);
  const repositories = new Repositories(root);
  const reader = new PomReader(repositories);
  const poms = withModules(reader, root).map(readModulePom);
  // The module that was asked about comes first, so that its versions win.
  const nearestFirst = poms.toSorted((a, b) => Number(isIn(b, folder)) - Number(isIn(a, folder)));
  const declaredKotlin = poms.map(({ kotlin }) => kotlin?.version).find(Boolean);
  const jarsOf = (some: readonly Pom[], warn: (message: string) => void): string[] => {
    const request = {
      direct: some.flatMap(({ dependencies }) => dependencies),
      managed: new Map(some.toReversed().flatMap(({ managed }) => [...managed])),
      ownKeys: new Set(poms.map(keyOf)),
      downloadCommand: 'mvn test-compile',
    };
    return resolveDependencies(request, repositories, reader, warn);
  };
  return {
    tool: 'Maven',
    root,
    modules: poms.map((pom) => ({
      folder: dirname(pom.path),
      buildFile: pom.path,
      encoding: pom.encoding,
      sourceRoots: pom.sourceRoots,
      compilesKotlin: pom.kotlin !== undefined,
      kotlinVersion: pom.kotlin?.version ?? declaredKotlin,
      allOpen: pom.kotlin && mavenAllOpen([...pom.kotlin.plugins, ...pom.kotlin.options]),
      readJavacSettings: () =>
        javacSettingsOf(
          pom,
          jarsOf([pom], () => {}),
        ),
    })),
    platform: [],
    findDependencies(warn) {
      if (poms.length === 0) warn(`Cannot read ${join(root, 'pom.xml')} as a Maven project.`);
      return jarsOf(nearestFirst, warn);
    },
    setUpKotlin: (needs, version, read) => mavenSetup(poms, needs, version, read),
  };
}

/** For a library that is not in the cache, only its name tells. */
const PROCESSOR_NAME = /(-compiler|-processor|-codegen|-apt|jpamodelgen|^auto-(service|value))$/;

function javacSettingsOf(pom: ModulePom, jars: readonly string[]): JavacSettings {
  const { processing } = pom.javac;
  const names = jars.map((jar) => basename(jar));
  const uncached = pom.dependencies.filter(
    ({ artifact }) =>
      PROCESSOR_NAME.test(artifact) && !names.some((name) => name.startsWith(`${artifact}-`)),
  );
  const listed =
    processing.paths.length > 0
      ? processing.paths
      : [...processorsAmong(jars, dirname(pom.path)), ...uncached];
  const paths = listed.map((each) => ({ ...each, version: versionAsWritten(pom, each) }));
  return {
    ...pom.javac,
    libraries: [...pom.dependencies.map(keyOf), ...names],
    processing: pom.isProcessingOff ? NO_PROCESSING : { ...processing, paths },
  };
}

/** kapt takes no managed version. This one follows the build's own where a property names that. */
function versionAsWritten(pom: ModulePom, processor: Coordinates): string | undefined {
  const version = processor.version ?? pom.managed.get(keyOf(processor))?.version;
  const declared = pom.lineage
    .flatMap((xml) => select(xml, 'dependencies/dependency'))
    .find((xml) => textAt(xml, 'artifactId') === processor.artifact);
  const isOfParent = pom.expand('${project.parent.groupId}') === processor.group;
  const spellings = [
    textAt(declared, 'version'),
    isOfParent ? '${project.parent.version}' : undefined,
  ];
  return spellings.find((text) => text && pom.expand(text) === version) ?? version;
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
