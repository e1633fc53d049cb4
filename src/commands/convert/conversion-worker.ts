// The entry point of the converter's thread.
import { parentPort, workerData } from 'node:worker_threads';
import { convertSources } from '../../convert/convert.js';
import { openClasspath } from '../../java/classfile/classpath.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { SourceFile } from '../../text/source-file.js';
import type { ConversionJob, WorkerMessage } from './conversion-thread.js';
import { generalWarning } from '../../project/errors.js';

const job = workerData as ConversionJob;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);
/** A copy from another thread has lost its class. */
const revive = ({ path, text }: SourceFile): SourceFile => new SourceFile(path, text);

const classpathWarnings: Diagnostic[] = [];
const { files, warnings, ...rest } = convertSources({
  ...job,
  sources: job.sources.map(revive),
  context: job.context?.map(revive),
  classpath: openClasspath(job.classpath, (text) => classpathWarnings.push(generalWarning(text))),
  onProgress: (stage, done, total) => post({ kind: 'progress', stage, done, total }),
});
post({
  kind: 'result',
  files: files.map((file) => ({ ...file, source: undefined })),
  rest: { ...rest, warnings: [...classpathWarnings, ...warnings] },
});
