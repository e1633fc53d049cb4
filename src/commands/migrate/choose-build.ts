// Which build is migrated, and what runs it.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { findProjects, type Project } from '../../project/builds/project.js';
import { CommandError } from '../../project/errors.js';
import { displayPath, isWithin } from '../../project/files.js';
import { Builder } from './builder.js';
import { customTool } from './tools/custom.js';
import { gradleTool } from './tools/gradle.js';
import { mavenTool } from './tools/maven.js';
import type { WorkCopy } from './work-copy.js';

export interface BuildChoice {
  readonly project?: boolean;
  readonly buildCommand?: string;
  readonly signal?: AbortSignal;
  /** Hears each line that the build prints. */
  readonly onBuildOutput?: (line: string) => void;
}

/** The build around the named paths, or else the one build below them. */
export async function projectOf(
  copy: WorkCopy,
  named: readonly string[],
  candidates: readonly string[],
  options: BuildChoice,
): Promise<Project | undefined> {
  if (options.project === false) return undefined;
  const around = await findProjects(
    named.map((path) => (statSync(path).isDirectory() ? join(path, 'pom.xml') : path)),
  );
  const projects = around.length > 0 ? around : await findProjects(candidates);
  if (projects.length <= 1) return projects[0];
  const names = projects.map(({ root }) => displayPath(copy.original(root)));
  throw new CommandError(
    `These paths hold several builds. Migrate one at a time: ${names.join(', ')}.`,
  );
}

export function builderFor(
  project: Project | undefined,
  copy: WorkCopy,
  options: BuildChoice,
): Builder {
  const { buildCommand, signal, onBuildOutput: onLine } = options;
  const { scratch } = copy;
  if (buildCommand !== undefined) {
    const here = copy.inCopy('.');
    const folder = isWithin(copy.root, here) ? here : (project?.root ?? copy.root);
    return new Builder(customTool(buildCommand), { folder, scratch, signal, onLine });
  }
  if (!project)
    throw new CommandError('Found no Maven or Gradle build. Name another with --build-command.');
  const folder = project.root;
  const tool = project.tool === 'Maven' ? mavenTool(folder) : gradleTool(folder, scratch);
  return new Builder(tool, { folder, scratch, signal, onLine });
}
