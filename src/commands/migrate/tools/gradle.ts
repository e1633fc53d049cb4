// An init script makes Gradle tell how it runs javac, and choose the tests. It suits Gradle 4 and later.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  type JavacSettings,
  javaVersionOf,
  needsKapt,
  NO_PROCESSING,
  processorOptionsIn,
} from '../../../project/builds/javac-settings.js';
import { offersProcessor } from '../../../project/builds/processors.js';
import { isWithin } from '../../../project/files.js';
import { launcher } from './process.js';
import type { BuildTool, Observation, ObservedModule } from './tool.js';

const MARK = 'ktify-javac ';

export const INIT_SCRIPT = `
def request = gradle.startParameter.projectProperties
allprojects { project ->
    project.tasks.withType(Test) { task ->
        project.gradle.taskGraph.whenReady {
            if (request['ktify.ignoreFailures']) task.ignoreFailures = true
            if (request['ktify.tests']) {
                task.filter.failOnNoMatchingTests = false
                request['ktify.tests'].split(',').each { task.filter.includeTestsMatching(it + '*') }
            }
        }
    }
    if (!request['ktify.observe']) return
    project.tasks.withType(JavaCompile) { task ->
        task.doLast {
            def set = project.findProperty('sourceSets')?.find { it.compileJavaTaskName == task.name }
            if (!set) return
            def options = task.options
            def paths = { files -> (files ?: []).findAll().collect { it.path } }
            def generated = options.hasProperty('generatedSourceOutputDirectory') ?
                options.generatedSourceOutputDirectory.asFile.orNull : options.annotationProcessorGeneratedSourcesDirectory
            println '${MARK}' + groovy.json.JsonOutput.toJson([
                gradle: project.gradle.gradleVersion,
                folder: project.projectDir.path,
                build: project.layout.buildDirectory.get().asFile.path,
                set: set.name,
                roots: paths(set.java.srcDirs),
                generated: paths([generated]),
                outputs: paths(set.output.files),
                classpath: paths(task.classpath.files),
                processors: paths((options.annotationProcessorPath != null ? options.annotationProcessorPath : task.classpath).files),
                target: String.valueOf((options.hasProperty('release') ? options.release.orNull : null) ?: task.targetCompatibility),
                args: (options.hasProperty('allCompilerArgs') ? options.allCompilerArgs : options.compilerArgs).collect { it.toString() },
            ])
        }
    }
}
`;

/** `scratch` is a folder outside the project. */
export function gradleTool(folder: string, scratch: string): BuildTool {
  const { name, program, args } = launcher(folder, 'gradlew', 'gradle');
  const script = join(scratch, 'ktify.init.gradle');
  writeFileSync(script, INIT_SCRIPT);
  return {
    name,
    command({ testClasses, observes, ignoresFailures }) {
      const outerClasses = new Set(testClasses?.map((each) => each.replace(/\$.*/, '')));
      const canName =
        outerClasses.size > 0 && [...outerClasses].every((each) => /^[\w.]+$/.test(each));
      return {
        program,
        args: [
          ...args,
          ...['--init-script', script, '--console=plain', '--continue', '--no-build-cache'],
          '-Dorg.gradle.configuration-cache=false',
          ...(observes ? ['-Pktify.observe=true'] : []),
          ...(ignoresFailures ? ['-Pktify.ignoreFailures=true'] : []),
          ...(canName ? [`-Pktify.tests=${[...outerClasses].join(',')}`] : []),
          ...['clean', testClasses?.length === 0 ? 'testClasses' : 'test'],
        ],
      };
    },
    observe: observeGradle,
    failuresIn(log) {
      const failures = [...log.matchAll(/^\* What went wrong:\n((?:.+\n?)+)/gm)];
      return failures.length > 0
        ? failures.map(([, text = '']) => text.trim().replace(/\n[\s>]*/g, ' '))
        : ['Gradle failed'];
    },
  };
}

/** What the init script prints for one source set. */
interface Compilation {
  readonly gradle: string;
  readonly folder: string;
  readonly build: string;
  readonly set: string;
  readonly roots: readonly string[];
  readonly generated: readonly string[];
  readonly outputs: readonly string[];
  readonly classpath: readonly string[];
  readonly processors: readonly string[];
  readonly target: string;
  readonly args: readonly string[];
}

function observeGradle(log: string): Observation {
  const compilations = log
    .split('\n')
    .filter((line) => line.startsWith(MARK))
    .map((line) => JSON.parse(line.slice(MARK.length)) as Compilation)
    .filter(({ folder }) => !/[/\\](buildSrc|build-logic)([/\\]|$)/.test(folder));
  const folders = new Set(compilations.map(({ folder }) => folder));
  return {
    modules: [...folders].flatMap(
      (folder) => moduleOf(compilations.filter((each) => each.folder === folder)) ?? [],
    ),
    gradleVersion: compilations[0]?.gradle,
  };
}

function moduleOf(all: readonly Compilation[]): ObservedModule | undefined {
  const main = all.find(({ set }) => set === 'main') ?? all[0];
  if (!main) return undefined;
  const { folder, build } = main;
  const rootsOf = (isWanted: (set: string) => boolean): string[] =>
    all
      .filter(({ set }) => isWanted(set))
      .flatMap(({ roots }) => roots.filter((root) => !isWithin(build, root)));
  return {
    folder,
    sourceRoots: {
      main: rootsOf((set) => set === 'main'),
      test: rootsOf((set) => /test/i.test(set)),
    },
    generatedRoots: all.flatMap(({ roots, generated }) => [
      ...roots.filter((root) => isWithin(build, root)),
      ...generated,
    ]),
    classpath: [...new Set(all.flatMap(({ classpath }) => classpath))],
    outputFolders: all.flatMap(({ set, outputs }) => [
      ...outputs,
      join(build, 'classes', 'kotlin', set),
      join(build, 'tmp', 'kapt3', 'classes', set),
    ]),
    staleFolders: [],
    javac: { main: javacOf(main), test: javacOf(all.find(({ set }) => set === 'test') ?? main) },
  };
}

function javacOf({ target, args, classpath, processors }: Compilation): JavacSettings {
  const hasProcessor = processors.some(
    (entry) => needsKapt(basename(entry)) && offersProcessor(entry),
  );
  return {
    target: javaVersionOf(target),
    keepsParameterNames: args.includes('-parameters'),
    libraries: [...classpath, ...processors].map((entry) => basename(entry)),
    processing: args.includes('-proc:none')
      ? NO_PROCESSING
      : { paths: [], hasUnlisted: hasProcessor, options: processorOptionsIn(args) },
  };
}
