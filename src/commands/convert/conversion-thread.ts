// Runs the converter on a thread of its own, the one way to get a deep stack and a large heap
// with no Node flag from the user.
import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { ConversionRequest, ConversionResult, FileResult } from '../../convert/api.js';
import { tuneEngineFor } from './conversion-tuning.js';
import { CommandError, errorCode } from '../../project/errors.js';

/** A request that can cross to another thread. */
export interface ConversionJob extends Omit<ConversionRequest, 'classpath' | 'onProgress'> {
  readonly classpath: readonly string[];
}

type WithoutSource<T> = T extends unknown ? Omit<T, 'source'> : never;

export type WorkerMessage =
  | { kind: 'progress'; stage: string; done: number; total: number }
  | { kind: 'result'; files: WithoutSource<FileResult>[]; rest: Omit<ConversionResult, 'files'> };

const MEGABYTE = 1024 * 1024;

export function runConversion(
  job: ConversionJob,
  onProgress?: ConversionRequest['onProgress'],
): Promise<ConversionResult> {
  return new Promise((resolve, reject) => {
    const restoreEngine = tuneEngineFor([...job.sources, ...(job.context ?? [])]);
    const worker = startWorker(job).on('exit', restoreEngine);
    worker.on('message', (message: WorkerMessage) => {
      if (message.kind === 'progress') onProgress?.(message.stage, message.done, message.total);
      else {
        const files = job.sources.flatMap((source, index) => {
          const file = message.files[index];
          return file ? [{ ...file, source }] : [];
        });
        resolve({ ...message.rest, files });
      }
    });
    worker.on('error', (error) => {
      const isOutOfMemory = errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      const advice = 'Out of memory. Convert one module at a time, with --no-project.';
      reject(isOutOfMemory ? new CommandError(advice) : error);
    });
    worker.on('exit', () => reject(new Error('The converter stopped with no result')));
  });
}

function startWorker(job: ConversionJob): Worker {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE;
  const options = {
    workerData: job,
    execArgv: [],
    resourceLimits: {
      stackSizeMb: 256,
      // Most of a concrete syntax tree dies young.
      maxYoungGenerationSizeMb: 192,
      maxOldGenerationSizeMb: Math.floor(Math.min(memory * 0.75, 8192)),
    },
  };
  if (!import.meta.url.endsWith('.ts')) {
    return new Worker(new URL('conversion-worker.js', import.meta.url), options);
  }
  // Run from source, as in development: a thread does not inherit the TypeScript loader.
  const load = (path: string): string =>
    `import(${JSON.stringify(new URL(path, import.meta.url))})`;
  const loader = load('../../../node_modules/tsx/dist/esm/api/index.mjs');
  const script = `${loader}.then((tsx) => tsx.register()).then(() => ${load('conversion-worker.ts')})`;
  return new Worker(script, { ...options, eval: true });
}
