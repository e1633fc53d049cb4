// The elements that one module's POM needs for Kotlin. The executions are written out, because the
// plugin's `extensions` mode works only for jars, changes other plugins' versions, and always runs kapt.
import type { Processing } from '../javac-settings.js';
import type { ModulePom } from '../pom-build.js';
import type { SourceSet } from '../project.js';
import type { Needs } from './needs.js';
import type { Wanted } from './xml-merge.js';

export interface PomElements {
  readonly libraries: readonly Wanted[];
  /** Of kotlin-maven-plugin. */
  readonly configuration: readonly Wanted[];
  readonly executions: readonly Wanted[];
  readonly pluginLibraries: readonly Wanted[];
  /** Of maven-compiler-plugin. */
  readonly javacExecutions: readonly Wanted[];
  /** Of maven-javadoc-plugin. */
  readonly javadocConfiguration: readonly Wanted[];
}

type Part = Wanted | false | undefined;

const present = (parts: readonly Part[]): Wanted[] => parts.flatMap((part) => part || []);
export const leaf = (name: string, text: string): Wanted => ({ name, text });
export const node = (name: string, ...parts: Part[]): Wanted => ({
  name,
  children: present(parts),
});
/** Nothing, if it would be empty. */
const optional = (name: string, ...parts: Part[]): Wanted | undefined =>
  parts.some(Boolean) ? node(name, ...parts) : undefined;
const list = (name: string, item: string, texts: readonly string[]): Wanted | undefined =>
  optional(name, ...texts.map((text) => ({ ...leaf(item, text), key: '.' })));
const execution = (id: string, ...parts: Part[]): Wanted => ({
  ...node('execution', leaf('id', id), ...parts),
  key: 'id',
});

function artifact(
  name: string,
  [group, id, version]: (string | undefined)[],
  ...parts: Part[]
): Wanted {
  const coordinates = Object.entries({ groupId: group, artifactId: id, version });
  const elements = coordinates.flatMap(([tag, text]) => (text ? leaf(tag, text) : []));
  return { ...node(name, ...elements, ...parts), key: 'artifactId' };
}

const KOTLIN = 'org.jetbrains.kotlin';
const PLUGIN_ARTIFACTS = { spring: 'kotlin-maven-allopen', lombok: 'kotlin-maven-lombok' };
const LOMBOK_PROCESSORS = [
  'lombok.launch.AnnotationProcessorHider$AnnotationProcessor',
  'lombok.launch.AnnotationProcessorHider$ClaimingProcessor',
];

/** In this phase kotlinc runs after code generators and kapt, and before javac. */
const STAGES = {
  main: { kapt: 'kapt', goal: 'compile', phase: 'process-resources', javac: 'default-compile' },
  test: {
    kapt: 'test-kapt',
    goal: 'test-compile',
    phase: 'process-test-resources',
    javac: 'default-testCompile',
  },
} as const;
const SOURCE_SETS: readonly SourceSet[] = ['main', 'test'];

/** Only what the POM lacks. `version` is how it spells Kotlin's. */
export function elementsFor(
  { kotlin, dependencies, needsJavadoc }: ModulePom,
  needs: Needs,
  version: string,
): PomElements {
  const { kapt, javac, sourceSets, jvmTarget = '1.8' } = needs;
  const library = (name: string): Wanted => artifact('dependency', [KOTLIN, name, version]);
  const libraries = [
    ...(kotlin ? [] : ['kotlin-stdlib']),
    ...(needs.usesReflect ? ['kotlin-reflect'] : []),
  ];
  const isDeclared = (name: string): boolean => dependencies.some((each) => each.artifact === name);
  const lacks = (goal: string): boolean => !kotlin?.goals.includes(goal);
  const processed = SOURCE_SETS.filter(
    (set) => kapt && sourceSets.has(set) && lacks(STAGES[set].kapt),
  );
  const plugins = needs.compilerPlugins.filter((name) => !kotlin?.plugins.includes(name));
  const flagOf = (arg: string): string => arg.replace(/=.*/, '');
  const args = needs.compilerArgs.filter((arg) => !kotlin?.args.map(flagOf).includes(flagOf(arg)));
  return {
    libraries: libraries.filter((name) => !isDeclared(name)).map(library),
    configuration: present([
      !kotlin && leaf('jvmTarget', jvmTarget),
      !kotlin && javac.isRelease && leaf('jdkRelease', jvmTarget),
      needs.javaParameters && !kotlin?.hasJavaParameters && leaf('javaParameters', 'true'),
      // A list replaces the parent's, so it repeats that.
      args.length > 0 && list('args', 'arg', [...(kotlin?.args ?? []), ...args]),
      plugins.length > 0 &&
        list('compilerPlugins', 'plugin', [...(kotlin?.plugins ?? []), ...plugins]),
    ]),
    executions: SOURCE_SETS.flatMap((set) => {
      const { goal, phase, kapt: kaptGoal } = STAGES[set];
      return present([
        kapt &&
          processed.includes(set) &&
          execution(kaptGoal, list('goals', 'goal', [kaptGoal]), kaptConfiguration(kapt)),
        lacks(goal) &&
          (!kotlin || sourceSets.has(set)) &&
          execution(goal, leaf('phase', phase), list('goals', 'goal', [goal])),
      ]);
    }),
    pluginLibraries: plugins.map((name) => library(PLUGIN_ARTIFACTS[name])),
    javacExecutions: processed.map((set) => execution(STAGES[set].javac, afterKapt(needs))),
    // With no Java at all the plugin skips itself. With some, it fails for what it cannot see.
    javadocConfiguration: present([
      needsJavadoc && needs.keepsJava && { ...leaf('failOnError', 'false'), overrides: true },
    ]),
  };
}

function kaptConfiguration({ paths, names = [], options }: Processing): Wanted {
  const entries = paths.map(({ group, artifact: id, version, classifier }) =>
    artifact(
      'annotationProcessorPath',
      [group, id, version],
      classifier !== undefined && leaf('classifier', classifier),
    ),
  );
  return node(
    'configuration',
    leaf('includeCompileClasspath', 'false'),
    leaf('correctErrorTypes', 'true'),
    optional('annotationProcessorPaths', ...entries),
    list('annotationProcessors', 'annotationProcessor', names),
    list('annotationProcessorArgs', 'annotationProcessorArg', options),
  );
}

/** kapt has run the processors on the Java too, and a second run would overwrite their output. */
function afterKapt({ keepsLombok }: Needs): Wanted {
  const onlyLombok = list('annotationProcessors', 'annotationProcessor', LOMBOK_PROCESSORS);
  return node(
    'configuration',
    keepsLombok ? onlyLombok : { ...leaf('proc', 'none'), overrides: true },
  );
}

/** The children of `<project>`. With no `version`, the plugin inherits one. */
export function projectChildren(elements: PomElements, version: string | undefined): Wanted[] {
  const kotlinParts = present([
    optional('configuration', ...elements.configuration),
    optional('executions', ...elements.executions),
    optional('dependencies', ...elements.pluginLibraries),
  ]);
  const javacExecutions = optional('executions', ...elements.javacExecutions);
  const javadoc = optional('configuration', ...elements.javadocConfiguration);
  const plugins = optional(
    'plugins',
    kotlinParts.length > 0 &&
      artifact('plugin', [KOTLIN, 'kotlin-maven-plugin', version], ...kotlinParts),
    javacExecutions && artifact('plugin', [undefined, 'maven-compiler-plugin'], javacExecutions),
    javadoc && artifact('plugin', [undefined, 'maven-javadoc-plugin'], javadoc),
  );
  const dependencies = optional('dependencies', ...elements.libraries);
  return present([
    dependencies && { ...dependencies, before: ['build', 'profiles'] },
    plugins && { ...node('build', plugins), before: ['reporting', 'profiles'] },
  ]);
}
