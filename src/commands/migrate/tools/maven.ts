// Maven's debug log shows each run of javac, so reading the build takes no plugin and no second run.
import { basename, join } from 'node:path';
import {
  type JavacSettings,
  javaVersionOf,
  NO_PROCESSING,
  type Processing,
  processorOptionsIn,
} from '../../../project/builds/javac-settings.js';
import { processorsAmong } from '../../../project/builds/processors.js';
import { isWithin } from '../../../project/files.js';
import { launcher } from './process.js';
import type { BuildRequest, BuildTool, ObservedModule } from './tool.js';

export function mavenTool(folder: string): BuildTool {
  const { name, program, args } = launcher(folder, 'mvnw', 'mvn');
  return {
    name,
    command: (request) => ({
      program,
      args: [...args, ...argumentsFor(request)],
      // Compilers that run once for some seconds never repay the JVM's optimizing compiler.
      env: { MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ''}`.trim() },
    }),
    observe: (log) => ({ modules: observeMaven(log) }),
    failuresIn(log, hasFailingTests) {
      const failures = [...log.matchAll(/^\[ERROR\] (Failed to execute goal .*)/gm)].map(
        ([, text = '']) => text,
      );
      if (failures.length === 0) return [/^\[ERROR\] (.*)/m.exec(log)?.[1] ?? 'Maven failed'];
      const hasCrashed = /^\[ERROR\].*(forked VM terminated|error in the forked process)/m.test(
        log,
      );
      return failures.filter(
        (text) => hasCrashed || !hasFailingTests || !/There (are|was a) test failure/.test(text),
      );
    },
  };
}

/** Past this many, a command line may be too long. */
const MAX_NAMED_TESTS = 50;

function argumentsFor({ testClasses, observes, ignoresFailures }: BuildRequest): string[] {
  const outerClasses = new Set(testClasses?.map((name) => name.replace(/^.*\.|\$.*/g, '')));
  // A report may give a display name in place of the class.
  const canName =
    outerClasses.size <= MAX_NAMED_TESTS && testClasses?.every((name) => /^[\w.$]+$/.test(name));
  const patterns = [...outerClasses].flatMap((name) => [name, `${name}$*`]);
  return [
    ...['--batch-mode', '--fail-at-end', '-Dkotlin.compiler.daemon=false'],
    ...(observes ? ['-X', '--threads', '1'] : []),
    ...(ignoresFailures ? ['-Dmaven.test.failure.ignore=true'] : []),
    ...(canName && patterns.length > 0
      ? [
          `-Dtest=${patterns.join(',')}`,
          '-DfailIfNoTests=false',
          '-Dsurefire.failIfNoSpecifiedTests=false',
        ]
      : []),
    ...['clean', testClasses?.length === 0 ? 'test-compile' : 'test'],
  ];
}

/** One execution of maven-compiler-plugin. */
interface Compilation {
  readonly isTest: boolean;
  readonly parameters: ReadonlyMap<string, string>;
  /** javac's, if it had anything to compile. */
  readonly options: readonly string[];
}

const CONFIGURING = /^\[DEBUG\] Configuring mojo (?:execution )?'/m;

export function observeMaven(log: string): ObservedModule[] {
  const byFolder = new Map<string, Compilation[]>();
  for (const section of log.split(CONFIGURING).slice(1)) {
    const goal = /^[\w.]+:maven-compiler-plugin:[^:]+:(compile|testCompile)\b/.exec(section)?.[1];
    if (!goal) continue;
    const settings = section.slice(0, section.indexOf('-- end configuration --'));
    const parameters = new Map(
      [...settings.matchAll(/^\[DEBUG\] {3}\([fs]\) (\w+) = (.*)/gm)].map(
        ([, name = '', value = '']) => [name, value],
      ),
    );
    const options =
      /Command line options:\n\[DEBUG\] (.*)/
        .exec(section)?.[1]
        ?.trim()
        .split(/ (?=-)/) ?? [];
    const folder = parameters.get('basedir') ?? '';
    const compilation = { isTest: goal === 'testCompile', parameters, options };
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), compilation]);
  }
  return [...byFolder].map(([folder, compilations]) => moduleOf(folder, compilations));
}

function listOf(compilation: Compilation | undefined, ...names: string[]): string[] {
  const text = names.map((name) => compilation?.parameters.get(name)).find(Boolean) ?? '[]';
  return text.slice(1, -1).split(', ').filter(Boolean);
}

const classpathOf = (compilation: Compilation | undefined): string[] =>
  listOf(compilation, 'testPath', 'compilePath', 'classpathElements');
const rootsOf = (compilation: Compilation | undefined): string[] =>
  listOf(compilation, 'compileSourceRoots');

function moduleOf(folder: string, all: readonly Compilation[]): ObservedModule {
  // Further executions with other roots are for other Java versions, and Kotlin does not compile those.
  const usual = all.filter(({ parameters }) => parameters.get('multiReleaseOutput') !== 'true');
  const main = usual.find(({ isTest }) => !isTest);
  const test = usual.find(({ isTest }) => isTest);
  const target = (main ?? test)?.parameters.get('buildDirectory') ?? join(folder, 'target');
  const values = (...names: string[]): string[] => [
    ...new Set(
      usual.flatMap(({ parameters }) => names.flatMap((name) => parameters.get(name) ?? [])),
    ),
  ];
  const processed = values('generatedSourcesDirectory', 'generatedTestSourcesDirectory');
  const isGenerated = (root: string): boolean => isWithin(target, root) || processed.includes(root);
  const written = (compilation: Compilation | undefined): string[] =>
    rootsOf(compilation).filter((root) => !isGenerated(root));
  const ofMain = usual.filter((each) => !each.isTest && rootsOf(each)[0] === rootsOf(main)[0]);
  return {
    folder,
    sourceRoots: { main: written(main), test: written(test) },
    generatedRoots: [...new Set([...usual.flatMap(rootsOf).filter(isGenerated), ...processed])],
    classpath: [...new Set(usual.flatMap(classpathOf))],
    outputFolders: values('outputDirectory'),
    staleFolders: [...values('outputDirectory'), ...processed, join(target, 'maven-status')].filter(
      (each) => isWithin(target, each),
    ),
    javac: {
      main: javacOf(ofMain.length > 0 ? ofMain : usual),
      test: javacOf(test ? [test] : ofMain),
    },
  };
}

function javacOf(compilations: readonly Compilation[]): JavacSettings {
  const options = compilations.flatMap((each) => each.options);
  const versions = compilations.flatMap(
    ({ parameters }) => javaVersionOf(parameters.get('release') || parameters.get('target')) ?? [],
  );
  const processing = compilations.find(({ parameters }) => parameters.get('proc') !== 'none');
  return {
    // A build for Java 8 compiles its module descriptor for 9 in a further execution.
    target: versions.length > 0 ? Math.min(...versions) : undefined,
    isRelease: compilations.every(({ parameters }) => parameters.get('release')),
    keepsParameterNames: options.includes('-parameters'),
    libraries: compilations.flatMap(classpathOf).map((entry) => basename(entry)),
    processing:
      processing && !processing.options.includes('-proc:none')
        ? processingOf(processing)
        : NO_PROCESSING,
  };
}

function processingOf(compilation: Compilation): Processing {
  const { parameters, options } = compilation;
  const jars = options.find((option) => /^--?processor-?(module-)?path /.test(option)) ?? '';
  const paths = listOf(compilation, 'annotationProcessorPaths').map((text) => {
    const [group = '', artifact = '', written = '', classifier] = text
      .replace(/\.jar$/, '')
      .split(':');
    const folders = jars.split(/[/\\]/);
    const managed = folders.find(
      (name, at) =>
        folders[at - 1] === artifact && folders[at + 1]?.startsWith(`${artifact}-${name}`),
    );
    // Older versions of the plugin print a classifier as if it ended the version.
    const version = managed ?? written;
    const suffix = written.startsWith(`${version}-`)
      ? written.slice(version.length + 1)
      : undefined;
    return { group, artifact, version, classifier: classifier ?? suffix };
  });
  const libraries = classpathOf(compilation).filter(
    (entry) => entry !== parameters.get('outputDirectory'),
  );
  return {
    paths: paths.length > 0 ? paths : processorsAmong(libraries, parameters.get('basedir') ?? '.'),
    names: options
      .find((option) => option.startsWith('-processor '))
      ?.slice('-processor '.length)
      .split(','),
    options: processorOptionsIn(options),
  };
}
