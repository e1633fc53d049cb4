import type { ConversionRequest, ConversionResult, ConvertedFile } from '../../convert/api.js';
import type { Target, Workspace, WorkspaceOptions } from '../../project/workspace.js';
import { runConversion } from './conversion-thread.js';
import { completed, prepareConversion } from './prepare.js';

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
  const { workspace, job } = await prepareConversion(targets, options);
  const { onProgress } = options;
  const result = options.verify
    ? await (await import('./verify/verify.js')).convertAndVerify(job, onProgress)
    : await runConversion(job, onProgress);
  return completed(result, workspace, targets);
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
