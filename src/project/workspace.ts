// Gathers everything that one conversion reads.
import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import type { FailedFile, ProjectFacts } from '../convert/api.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { SourceFile } from '../text/source-file.js';
import { findFacts } from './builds/facts.js';
import {
  buildEncodingOf,
  findProjects,
  moduleOf,
  type Project,
  sourceSetOf,
} from './builds/project.js';
import { generalWarning, InputError } from './errors.js';
import { displayPath } from './files.js';
import { findSources, type FoundFile } from './find-sources.js';
import { checkEncodingName, decodeInput, type Input, readInput, readRoughly } from './input.js';
import { findResources, isResource } from './resources.js';
import { generatedSources } from './builds/generated.js';
import { derivedSources } from './builds/android/derived-sources.js';

/** A file to convert. With `bytes`, its content comes from elsewhere: standard input, or git. */
export interface Target extends FoundFile {
  readonly bytes?: Buffer;
}

export interface WorkspaceOptions {
  readonly context?: readonly string[];
  readonly classpath?: readonly string[];
  /** False skips the search for a Maven or Gradle project. */
  readonly project?: boolean;
  readonly encoding?: string;
  readonly exposure?: ProjectFacts['exposure'];
}

export interface Workspace {
  readonly inputs: ReadonlyMap<SourceFile, Input>;
  readonly unreadable: readonly FailedFile[];
  readonly context: readonly SourceFile[];
  readonly classpath: readonly string[];
  readonly projects: readonly Project[];
  readonly facts: ProjectFacts;
  readonly warnings: readonly Diagnostic[];
}

/** Templates and test data, and Gradle's own build logic, are not part of the program. */
const NOT_PROGRAM = /(^|[/\\])(src[/\\][^/\\]+[/\\](resources|assets)|buildSrc|build-logic)[/\\]/;

export async function loadWorkspace(
  found: readonly Target[],
  options: WorkspaceOptions,
): Promise<Workspace> {
  checkEncodingName(options.encoding);
  const warnings: Diagnostic[] = [];
  const warn = (message: string): void => void warnings.push(generalWarning(message));
  const projects =
    options.project === false ? [] : await findProjects(found.map(({ path }) => path));
  const targets = inSourceRoots(found, projects, warn);
  const paths = targets.map(({ path }) => path);
  const readOptions = { encoding: options.encoding, buildEncoding: buildEncodingOf(projects) };

  const inputs = new Map<SourceFile, Input>();
  const unreadable: FailedFile[] = [];
  const context: SourceFile[] = [];
  for (const { path, bytes } of targets) {
    try {
      const input = bytes ? decodeInput(path, bytes, readOptions) : readInput(path, readOptions);
      inputs.set(input.source, input);
      if (input.doubt) warnings.push(input.doubt);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const source = new SourceFile(path, readRoughly(path) ?? '');
      unreadable.push({ status: 'failed', source, errors: [error.diagnostic] });
      context.push(source);
    }
  }

  const seen = new Set(paths.map(identity));
  for (const path of contextPaths(options.context ?? [], projects, warn)) {
    const key = identity(path);
    if (seen.has(key)) continue;
    seen.add(key);
    try {
      context.push(readInput(path, readOptions).source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const text = readRoughly(path);
      if (text === undefined) warnings.push(error.diagnostic);
      else context.push(new SourceFile(path, text));
    }
  }

  for (const module of projects.flatMap(({ modules }) => modules)) {
    if (module.isAndroid) context.push(...derivedSources(module, [...inputs.keys(), ...context]));
  }

  // A classpath that is given is exact; the one found in the caches is a good guess.
  const given = options.classpath ?? [];
  const classpath = [
    ...(given.length > 0 ? given : projects.flatMap((project) => project.findDependencies(warn))),
    ...projects.flatMap((project) => project.platform),
  ];
  const sources = [...inputs.keys(), ...context];
  const folders = [...new Set(targets.flatMap(({ folder }) => folder ?? []))];
  const facts = {
    ...findFacts(sources, projects),
    resources: findResources([...folders, ...(options.context ?? [])], projects, sources),
    exposure: options.exposure,
  };
  return { inputs, unreadable, context, classpath, projects, facts, warnings };
}

/** Of a folder that holds source roots, only they are converted: Kotlin is not compiled elsewhere. */
function inSourceRoots(
  targets: readonly Target[],
  projects: readonly Project[],
  warn: (message: string) => void,
): readonly Target[] {
  if (projects.length === 0) return targets;
  const isCompiled = ({ path, folder = path }: Target): boolean => {
    const module = moduleOf(projects, path);
    return (
      module !== undefined &&
      sourceSetOf(module, path) !== undefined &&
      !NOT_PROGRAM.test(relative(folder, path))
    );
  };
  const compiled = new Set(targets.filter(isCompiled));
  const withRoots = new Set([...compiled].flatMap(({ folder }) => folder ?? []));
  const isSkipped = (target: Target): boolean =>
    !compiled.has(target) &&
    withRoots.has(target.folder ?? '') &&
    moduleOf(projects, target.path) !== undefined;
  const [first, ...others] = targets.filter(isSkipped);
  if (first) {
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    warn(`Skipped ${first.path}${more}, outside the source roots. Name a file to convert it.`);
  }
  return targets.filter((target) => !isSkipped(target));
}

function contextPaths(
  given: readonly string[],
  projects: readonly Project[],
  warn: (message: string) => void,
): string[] {
  const find = (paths: readonly string[]): string[] =>
    findSources(paths, ['.java', '.kt'], warn).map(({ path }) => path);
  const inProjects = projects.flatMap(({ root, modules }) =>
    find([root, ...modules.map(({ folder }) => folder)])
      .filter((path) => !NOT_PROGRAM.test(path.slice(root.length)))
      .map(displayPath),
  );
  const named = given.filter((path) => !isResource(path));
  return [...find(named), ...inProjects, ...generatedSources(projects).map(displayPath)];
}

function identity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
