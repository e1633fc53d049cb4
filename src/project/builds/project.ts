// Finds the Maven or Gradle project around a file by reading its build files. It runs no build.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ancestors, isWithin } from '../files.js';
import type { JavacSettings } from './javac-settings.js';
import type { BuildEdit, Needs, ReadText } from './setup/needs.js';

export type SourceSet = 'main' | 'test';

export interface Module {
  /** Absolute. */
  readonly folder: string;
  readonly buildFile: string;
  readonly encoding?: string;
  /** Absolute. They need not exist. */
  readonly sourceRoots: Readonly<Record<SourceSet, readonly string[]>>;
  readonly isAndroid?: boolean;
  readonly compilesKotlin: boolean;
  /** The version that the build declares, for this module or for another. */
  readonly kotlinVersion?: string;
  /** As far as the build files show them. */
  readJavacSettings(): JavacSettings;
  /** The annotations whose classes its all-open plugin opens. */
  readonly allOpen?: readonly string[];
}

export interface Project {
  readonly tool: 'Maven' | 'Gradle';
  /** Absolute. */
  readonly root: string;
  readonly modules: readonly Module[];
  /** The Android SDK's jar, which no build tool's classpath listing includes. */
  readonly platform: readonly string[];
  /** The jars in the local caches. */
  findDependencies(warn: (message: string) => void): string[];
  /** The newest Kotlin that the build tool can run, if it limits that. */
  readonly newestKotlin?: string;
  /** The same project, once a run has shown the version of a tool with no wrapper. */
  withToolVersion?(version: string | undefined): Project;
  setUpKotlin(needs: readonly Needs[], version: string, read: ReadText): BuildEdit[];
}

const GRADLE_FILES = ['build.gradle.kts', 'build.gradle', 'settings.gradle.kts', 'settings.gradle'];

export async function findProjects(paths: readonly string[]): Promise<Project[]> {
  const projects: Project[] = [];
  const visited = new Set<string>();
  for (const start of new Set(paths.map((path) => dirname(resolve(path))))) {
    for (const folder of foldersUpToRepository(start)) {
      if (visited.has(folder)) break;
      visited.add(folder);
      if (projects.some(({ modules }) => modules.some((each) => each.folder === folder))) break;
      const project = await projectAt(folder);
      if (!project) continue;
      if (!projects.some(({ root }) => root === project.root)) projects.push(project);
      break;
    }
  }
  return projects;
}

export async function projectAt(folder: string): Promise<Project | undefined> {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has('pom.xml')) return (await import('./maven.js')).mavenProject(folder);
  if (GRADLE_FILES.some(has)) return (await import('./gradle.js')).gradleProject(folder);
  return undefined;
}

/** A folder and those above it, as far as the top of its git repository. */
export function foldersUpToRepository(folder: string): string[] {
  const folders = ancestors(folder);
  const top = folders.findIndex((each) => existsSync(join(each, '.git')));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

export function moduleOf(projects: readonly Project[], path: string): Module | undefined {
  const around = projects
    .flatMap(({ modules }) => modules)
    .filter(({ folder }) => isWithin(folder, path));
  return around.sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** Undefined for a file that the module does not compile. */
export function sourceSetOf(
  { sourceRoots }: Pick<Module, 'sourceRoots'>,
  path: string,
): SourceSet | undefined {
  const isIn = (set: SourceSet): boolean => sourceRoots[set].some((root) => isWithin(root, path));
  return isIn('test') ? 'test' : isIn('main') ? 'main' : undefined;
}

/** A build's encoding is for its Java; Kotlin is always UTF-8. */
export function buildEncodingOf(
  projects: readonly Project[],
): (path: string) => string | undefined {
  return (path) => (path.endsWith('.java') ? moduleOf(projects, path)?.encoding : undefined);
}
