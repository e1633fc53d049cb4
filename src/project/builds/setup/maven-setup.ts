// Sets up Kotlin in the POMs of a build. What all its modules need goes into their parent.
import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { ModulePom } from '../pom-build.js';
import type { BuildEdit, Needs, ReadText } from './needs.js';
import { elementsFor, leaf, node, type PomElements, projectChildren } from './pom-elements.js';
import { mergeXml, printXml, type Wanted } from './xml-merge.js';

const JAVADOC_WARNING =
  'Javadoc cannot read Kotlin, so its errors no longer fail the build. Dokka documents both languages.';

export function mavenSetup(
  poms: readonly ModulePom[],
  allNeeds: readonly Needs[],
  version: string,
  read: ReadText,
): BuildEdit[] {
  const topOf = (pom: ModulePom): ModulePom =>
    pom.parents.flatMap((path) => poms.filter((each) => each.path === path)).at(-1) ?? pom;
  // A property that says another version belongs to something else, such as a library's stdlib.
  const isTaken = poms.some(({ kotlinProperty = version }) => kotlinProperty !== version);
  const spelling = isTaken ? version : '${kotlin.version}';
  const additions = new Map<ModulePom, PomElements>();
  for (const needs of allNeeds) {
    const pom = poms.find(({ path }) => path === needs.module.buildFile);
    if (pom) additions.set(pom, elementsFor(pom, needs, spelling));
  }
  const namingVersion = [...additions].filter(
    ([pom, { libraries, pluginLibraries }]) =>
      !pom.kotlin || libraries.length + pluginLibraries.length > 0,
  );
  const tops = new Set(namingVersion.map(([pom]) => topOf(pom)));
  for (const top of tops) {
    const hasSources = (pom: ModulePom): boolean =>
      pom.sourceRoots.main.some((root) => existsSync(root));
    const heirs = poms.filter(
      (pom) => topOf(pom) === top && (additions.has(pom) || hasSources(pom)),
    );
    const isForAll = heirs.length > 1 && heirs.every((pom) => additions.has(pom) && !pom.kotlin);
    if (!additions.has(top)) additions.set(top, takeCommon(isForAll ? heirs : [], additions));
  }

  const properties = {
    ...node('properties', leaf('kotlin.version', version)),
    before: ['dependencyManagement', 'dependencies', 'build', 'profiles'],
  };
  return [...additions].flatMap(([pom, elements]) => {
    const top = topOf(pom);
    const hasPlugin = pom.kotlin || (top !== pom && additions.get(top)?.executions.length);
    const wanted = [
      ...(tops.has(pom) && !isTaken && !pom.kotlinProperty ? [properties] : []),
      ...projectChildren(elements, hasPlugin ? undefined : spelling),
    ];
    const before = read(pom.path);
    const text = mergeXml(before, wanted);
    if (text === before) return [];
    const snippet = wanted.flatMap((each) => printXml(each)).join('\n');
    const obstacle = text === undefined ? 'it is not well-formed XML' : undefined;
    const warning = elements.javadocConfiguration.length > 0 ? JAVADOC_WARNING : undefined;
    return { path: pom.path, text, snippet, obstacle, warning };
  });
}

/** Takes out of the additions of these modules what they all have. */
function takeCommon(
  heirs: readonly ModulePom[],
  additions: Map<ModulePom, PomElements>,
): PomElements {
  const all = [...additions].filter(([pom]) => heirs.includes(pom));
  const isCommon = (part: keyof PomElements, one: Wanted): boolean =>
    all.every(([, elements]) => elements[part].some((each) => isDeepStrictEqual(each, one)));
  const select = (elements: PomElements | undefined, common: boolean): PomElements => {
    const of = (part: keyof PomElements): Wanted[] =>
      elements?.[part].filter((one) => isCommon(part, one) === common) ?? [];
    return {
      libraries: of('libraries'),
      configuration: of('configuration'),
      executions: of('executions'),
      pluginLibraries: of('pluginLibraries'),
      javacExecutions: of('javacExecutions'),
      javadocConfiguration: of('javadocConfiguration'),
    };
  };
  for (const [pom, elements] of all) additions.set(pom, select(elements, false));
  return select(all[0]?.[1], true);
}
