import type { ConversionRequest } from '../../src/convert/api.js';
import { convertSources } from '../../src/convert/convert.js';
import { SourceFile } from '../../src/text/source-file.js';

type Options = Omit<ConversionRequest, 'sources' | 'context'> & {
  context?: Record<string, string>;
};

const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([path, text]) => new SourceFile(path, text));

export function convertAll(texts: Record<string, string>, { context, ...rest }: Options = {}) {
  const sources = filesOf(texts);
  return convertSources({ idioms: false, ...rest, sources, context: filesOf(context ?? {}) });
}

/** The plain translation of one file, which must convert. */
export function convertOne(java: string, options?: Options) {
  const [file] = convertAll({ 'A.java': java }, options).files;
  if (file.status === 'failed') throw new Error(file.errors[0].message);
  if (file.status === 'kept') throw new Error('The file has no class.');
  return file;
}

/** The Kotlin of a class with these members. */
export function kotlinOf(members: string, options?: Options) {
  return convertOne(`import java.util.*;\npublic class A {\n${members}\n}`, options).kotlin;
}

export function refusalOf(java: string, options?: Options) {
  const [file] = convertAll({ 'A.java': java }, options).files;
  if (file.status !== 'failed') throw new Error('The file was converted.');
  return file.errors[0];
}
