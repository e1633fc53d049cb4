// How far the context of a linted file reaches. It depends on the file alone, not on how it was named.
import { existsSync, lstatSync } from 'node:fs';
import { dirname, basename, relative, sep, join } from 'node:path';
import { Outline } from '../../lint/outline.js';
import { foldersUpToRepository } from '../../project/builds/project.js';
import { CommandError } from '../../project/errors.js';
import { realPathOrSelf, listOptional } from '../../project/files.js';
import { BUILD_FILES, findSources } from '../../project/find-sources.js';
import { SourceFile } from '../../text/source-file.js';

export interface Root {
  /** Absolute. */
  readonly folder: string;
  /** `build`: it has a build file. `sources`: its folders are packages. `folder`: it may hold anything. */
  readonly kind: 'build' | 'sources' | 'folder';
}

const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];

export class Roots {
  private readonly builds = new Map<string, string | undefined>();

  of({ path, text }: SourceFile): Root {
    const own = dirname(realPathOrSelf(path));
    if (!this.builds.has(own)) this.builds.set(own, buildAround(own));
    const build = this.builds.get(own);
    if (build !== undefined) return { folder: build, kind: 'build' };
    const sourceRoot = foldersUpToRepository(own)
      .slice(0, -1)
      .find((folder) => basename(folder) === 'src');
    let folder = own;
    const [packageName = ''] = new Outline(text).packages;
    for (const name of packageName.split('.').reverse()) {
      if (basename(folder) !== name) break;
      folder = dirname(folder);
    }
    // A `src` far above the packages is someone's folder of projects.
    if (sourceRoot && relative(sourceRoot, folder).split(sep).length <= 2)
      return { folder: sourceRoot, kind: 'sources' };
    return { folder, kind: folder === own ? 'folder' : 'sources' };
  }
}

/** The whole build, since its modules see each other. */
function buildAround(start: string): string | undefined {
  const folders = foldersUpToRepository(start);
  const holds = (names: readonly string[]) => (folder: string) =>
    names.some((name) => existsSync(join(folder, name)));
  return folders.find(holds(SETTINGS_FILES)) ?? folders.findLast(holds(BUILD_FILES));
}

/** The Kotlin and Java files of a root, by their real paths. */
export function sourcesIn({ folder, kind }: Root): string[] {
  const extensions = ['.kt', '.java'];
  if (kind === 'folder') return sourcesNear(folder, extensions);
  try {
    return findSources([folder], extensions).map(({ path }) => path);
  } catch (error) {
    if (error instanceof CommandError) return [];
    throw error;
  }
}

/** It may be the home folder, so the search goes on only through folders that hold sources. */
function sourcesNear(folder: string, extensions: readonly string[]): string[] {
  const paths = listOptional(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(folder, name));
  const own = paths.filter((path) => extensions.some((ending) => path.endsWith(ending)));
  const folders =
    own.length > 0
      ? paths.filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory())
      : [];
  return [...own, ...folders.flatMap((each) => sourcesNear(each, extensions))];
}
