// The two ends of a conversion of files: the job for the converter, and its result among the files.
import type { ConversionResult } from '../../convert/api.js';
import { oldestKotlin } from '../../project/builds/kotlin-version.js';
import { moduleOf } from '../../project/builds/project.js';
import { editorConfigFor } from '../../project/editorconfig.js';
import { kotlinPathOf } from '../../project/files.js';
import { loadWorkspace, type Target, type Workspace } from '../../project/workspace.js';
import type { ConversionJob } from './conversion-thread.js';
import type { Conversion, ConvertOptions } from './convert-files.js';

export async function prepareConversion(
  targets: readonly Target[],
  options: ConvertOptions,
): Promise<{ workspace: Workspace; job: ConversionJob }> {
  const workspace = await loadWorkspace(targets, options);
  const { keepApi, idioms, assume, unsafe, exactPaths, enable, disable } = options;
  const sources = [...workspace.inputs.keys()];
  const layouts = sources.map(({ path }) => {
    const { indent, useTabs, lineWidth } = editorConfigFor(kotlinPathOf(path));
    return [
      path,
      { indent, useTabs, lineWidth: Number.isFinite(lineWidth) ? lineWidth : undefined },
    ] as const;
  });
  const job: ConversionJob = {
    sources,
    context: workspace.context,
    classpath: workspace.classpath,
    facts: workspace.facts,
    layouts: new Map(layouts),
    kotlinVersion: oldestKotlin(sources.map(({ path }) => moduleOf(workspace.projects, path))),
    keepApi,
    idioms,
    assume,
    unsafe,
    exactPaths,
    enable,
    disable,
  };
  return { workspace, job };
}

/** Adds the files that could not be read, and the warnings from reading. */
export function completed(
  result: ConversionResult,
  workspace: Workspace,
  targets: readonly Target[],
): Conversion {
  const byPath = new Map(
    [...result.files, ...workspace.unreadable].map((file) => [file.source.path, file]),
  );
  return {
    ...result,
    files: targets.flatMap(({ path }) => byPath.get(path) ?? []),
    warnings: [...workspace.warnings, ...result.warnings],
    workspace,
  };
}
