// What `migrate` asks of a build tool.
import type { JavacSettings } from '../../../project/builds/javac-settings.js';
import type { Module, SourceSet } from '../../../project/builds/project.js';
import type { Command } from './process.js';

export interface BuildRequest {
  /** The test classes to run. With none it only compiles, and without the list it runs all. */
  readonly testClasses?: readonly string[];
  /** Makes the build tell how it runs javac. */
  readonly observes?: boolean;
  /** Makes it go on after a failing test, whose result is then read from the reports. */
  readonly ignoresFailures: boolean;
}

/** A module as a run of the build showed it. All paths are absolute. */
export interface ObservedModule {
  readonly folder: string;
  readonly sourceRoots: Module['sourceRoots'];
  readonly generatedRoots: readonly string[];
  readonly classpath: readonly string[];
  /** Where its classes and resources go, before and after the migration. */
  readonly outputFolders: readonly string[];
  /** What an incremental build must not find after the migration. */
  readonly staleFolders: readonly string[];
  readonly javac: Readonly<Record<SourceSet, JavacSettings>>;
}

export interface Observation {
  readonly modules: readonly ObservedModule[];
  readonly gradleVersion?: string;
}

export interface BuildTool {
  /** As the user would type it. */
  readonly name: string;
  /** A clean build. */
  command(request: BuildRequest): Command;
  observe(log: string): Observation;
  /** Why a build failed. Tests that the reports show to have failed are no reason. */
  failuresIn(log: string, hasFailingTests: boolean): string[];
}
