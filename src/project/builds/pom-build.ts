// What a POM and its parents say of compiling: source roots, javac's settings and Kotlin's plugin.
import { dirname, resolve } from 'node:path';
import { type JavacSettings, javaVersionOf, processorOptionsIn } from './javac-settings.js';
import { coordinatesOf, type Expand, select, textAt, type Xml } from './pom-xml.js';
import type { Pom } from './pom.js';
import type { Module } from './project.js';

export interface KotlinPlugin {
  readonly version?: string;
  /** Those that run. kapt counts only if it has been given something to do. */
  readonly goals: readonly string[];
  readonly hasJavaParameters: boolean;
  readonly args: readonly string[];
  readonly plugins: readonly string[];
  /** Of the plugins, such as `all-open:preset=spring`. */
  readonly options: readonly string[];
}

/** The POM of one of the project's own modules. */
export interface ModulePom extends Pom {
  readonly encoding?: string;
  readonly sourceRoots: Module['sourceRoots'];
  /** The processors' versions and options are as written, with their `${…}`. */
  readonly javac: Omit<JavacSettings, 'libraries'>;
  readonly isProcessingOff: boolean;
  /** It runs Javadoc, and fails if that does. */
  readonly needsJavadoc: boolean;
  readonly kotlin?: KotlinPlugin;
  /** The property `kotlin.version`, if this POM itself sets it. */
  readonly kotlinProperty?: string;
}

const all = (nodes: readonly Xml[], route: string): Xml[] =>
  nodes.flatMap((node) => select(node, route));
const texts = (nodes: readonly Xml[], route: string): string[] =>
  all(nodes, route).filter((text) => typeof text === 'string');
/** Maven lets the items of a list have any name. */
const items = (lists: readonly Xml[]): Xml[] =>
  lists.flatMap((xml) => (typeof xml === 'object' && xml ? Object.values(xml).flat() : []));
const hasGoal = (execution: Xml, goal: string): boolean =>
  texts([execution], 'goals/goal').includes(goal);

export function readModulePom(pom: Pom): ModulePom {
  const { lineage, expand } = pom;
  const compilers = declarationsOf('maven-compiler-plugin', lineage);
  const executions = all(compilers, 'executions/execution')
    .filter((each) => textAt(each, 'id') === 'default-compile' || hasGoal(each, 'compile'))
    .filter((each) => !textAt(each, 'configuration/multiReleaseOutput'));
  const configurations = all([...executions, ...compilers], 'configuration');
  const setting = (name: string): string | undefined =>
    expand(texts(configurations, name)[0] ?? `\${maven.compiler.${name}}`);
  const args = [
    ...items(all(configurations, 'compilerArgs')).map(String),
    ...texts(configurations, 'compilerArgument'),
    ...all(configurations, 'compilerArguments')
      .flatMap((map) => Object.entries(map as object))
      .map(([key, value]) => `-${key}${value ? `=${value}` : ''}`),
  ];
  const paths = items(all(configurations, 'annotationProcessorPaths').slice(0, 1)).map((xml) => ({
    ...coordinatesOf(xml, expand),
    version: textAt(xml, 'version'),
    classifier: textAt(xml, 'classifier'),
  }));
  const names = items(all(configurations, 'annotationProcessors').slice(0, 1)).map(String);
  return {
    ...pom,
    encoding: setting('encoding') ?? expand('${project.build.sourceEncoding}'),
    sourceRoots: sourceRootsOf(pom),
    javac: {
      target: javaVersionOf(setting('release') ?? setting('target')),
      isRelease: setting('release') !== undefined,
      keepsParameterNames: setting('parameters') === 'true' || args.includes('-parameters'),
      processing: { paths, names, options: processorOptionsIn(args) },
    },
    isProcessingOff: setting('proc') === 'none' || args.includes('-proc:none'),
    needsJavadoc:
      all(declarationsOf('maven-javadoc-plugin', lineage, [ACTIVE]), 'executions').length > 0 &&
      texts(declarationsOf('maven-javadoc-plugin', lineage), 'configuration/failOnError')[0] !==
        'false' &&
      expand('${maven.javadoc.failOnError}') !== 'false',
    kotlin: kotlinPluginOf(lineage, expand),
    kotlinProperty: expand(textAt(lineage[0], 'properties/kotlin.version')),
  };
}

const ACTIVE = 'build/plugins/plugin';
const MANAGED = 'build/pluginManagement/plugins/plugin';

function declarationsOf(
  artifact: string,
  lineage: readonly Xml[],
  routes = [ACTIVE, MANAGED],
): Xml[] {
  return routes
    .flatMap((route) => all(lineage, route))
    .filter((plugin) => textAt(plugin, 'artifactId') === artifact);
}

function sourceRootsOf({ path, lineage, expand }: Pom): Module['sourceRoots'] {
  const helpers = all(declarationsOf('build-helper-maven-plugin', lineage), 'executions/execution');
  const roots = (element: string, usual: string, goal: string): string[] => {
    const adding = helpers.filter((each) => hasGoal(each, goal));
    return [
      texts(lineage, `build/${element}`)[0] ?? usual,
      ...texts(adding, 'configuration/sources/source'),
    ]
      .flatMap((folder) => expand(folder) ?? [])
      .map((folder) => resolve(dirname(path), folder));
  };
  return {
    main: roots('sourceDirectory', 'src/main/java', 'add-source'),
    test: roots('testSourceDirectory', 'src/test/java', 'add-test-source'),
  };
}

function kotlinPluginOf(lineage: readonly Xml[], expand: Expand): KotlinPlugin | undefined {
  if (declarationsOf('kotlin-maven-plugin', lineage, [ACTIVE]).length === 0) return undefined;
  const plugins = declarationsOf('kotlin-maven-plugin', lineage);
  const executions = all(plugins, 'executions/execution');
  const configurations = all([...plugins, ...executions], 'configuration');
  const isExtension = texts(plugins, 'extensions').includes('true');
  const hasProcessors = all(configurations, 'annotationProcessorPaths').length > 0;
  const implied = ['compile', 'test-compile', ...(hasProcessors ? ['kapt', 'test-kapt'] : [])];
  return {
    version: expand(texts(plugins, 'version')[0]),
    goals: [...texts(executions, 'goals/goal'), ...(isExtension ? implied : [])],
    hasJavaParameters: texts(configurations, 'javaParameters').length > 0,
    args: texts(configurations, 'args/arg'),
    plugins: texts(configurations, 'compilerPlugins/plugin'),
    options: texts(configurations, 'pluginOptions/option'),
  };
}
