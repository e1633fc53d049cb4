import type { ConversionRequest, ConversionResult, ConvertedFile } from '../../convert/api.js';
import { type ConversionJob, runConversion } from './conversion-thread.js';
import { editorConfigFor } from '../../project/editorconfig.js';
import { kotlinPathOf } from '../../project/files.js';
import {
  loadWorkspace,
  type Target,
  type Workspace,
  type WorkspaceOptions,
} from '../../project/workspace.js';

type RuleOptions = Pick<
  ConversionRequest,
  'keepApi' | 'idioms' | 'assume' | 'unsafe' | 'exactPaths' | 'enable' | 'disable'
>;

export interface ConvertOptions extends WorkspaceOptions, RuleOptions {
  readonly verify?: boolean;
  readonly onProgress?: ConversionRequest['onProgress'];
}

/** Has one result for each target, in their order. */
export interface Conversion extends ConversionResult {
  readonly workspace: Workspace;
}

/** Reads the targets and what surrounds them, and converts. Writes nothing. */
export async function convertFiles(
  targets: readonly Target[],
  options: ConvertOptions,
): Promise<Conversion> {
  const workspace = await loadWorkspace(targets, options);
  const { keepApi, idioms, assume, unsafe, exactPaths, enable, disable, onProgress } = options;
  const { indent, lineWidth } = editorConfigFor(kotlinPathOf(targets[0]?.path ?? ''));
  const job: ConversionJob = {
    sources: [...workspace.inputs.keys()],
    context: workspace.context,
    classpath: workspace.classpath,
    facts: workspace.facts,
    layout: { indent, lineWidth: Number.isFinite(lineWidth) ? lineWidth : undefined },
    keepApi,
    idioms,
    assume,
    unsafe,
    exactPaths,
    enable,
    disable,
  };
  const result = options.verify
    ? await (await import('./verify/verify.js')).convertAndVerify(job, onProgress)
    : await runConversion(job, onProgress);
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

/** A converted file as it is saved. */
export interface Output {
  readonly javaPath: string;
  readonly java: Buffer;
  /** UTF-8, which is all that kotlinc reads, with the line ends of the Java. */
  readonly kotlin: Buffer;
}

export function convertedFiles({ files }: ConversionResult): ConvertedFile[] {
  return files.filter((file) => file.status === 'converted');
}

export function outputsOf(conversion: Conversion): Output[] {
  return convertedFiles(conversion).flatMap(({ source, kotlin }) => {
    const input = conversion.workspace.inputs.get(source);
    if (!input) return [];
    const text = kotlin.replaceAll('\n', input.lineEnd);
    return [{ javaPath: source.path, java: input.bytes, kotlin: Buffer.from(text) }];
  });
}
