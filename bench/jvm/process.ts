import { spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';

export interface Finished {
  /** Null when a signal or the timeout ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function runProcess(
  command: string,
  args: readonly string[],
  options: SpawnOptionsWithoutStdio & { input?: string } = {},
): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, options);
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    child.on('error', (error) => reject(new Error(`Cannot run ${command}: ${error.message}`)));
    child.on('close', (status) => resolve({ status, stdout, stderr }));
    // A child that exits without reading its input tells so by its status.
    child.stdin.on('error', () => {}).end(options.input);
  });
}
