// Runs a build, and ends all its processes if it hangs or the user interrupts.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { CommandError, errorCode, reasonFor } from '../../../project/errors.js';
import { foldersUpToRepository } from '../../../project/builds/project.js';

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** `program` is a whole command line. */
  readonly isShell?: boolean;
}

export interface RunOptions {
  readonly folder: string;
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal;
  readonly onLine?: (line: string) => void;
}

export interface Finished {
  readonly ending: 'passed' | 'failed' | 'timed out';
  readonly log: string;
}

const IS_WINDOWS = process.platform === 'win32';
/** In characters. Tests may print without end; past this, only the lines that look like errors are kept. */
const MAX_LOG = 200_000_000;
const MAX_LINE = 1_000_000;

/** The project's wrapper script if it has one, or else the tool on the path. */
export function launcher(
  folder: string,
  wrapper: string,
  tool: string,
): Command & { name: string } {
  const names = IS_WINDOWS ? [`${wrapper}.cmd`, `${wrapper}.bat`] : [wrapper];
  const script = foldersUpToRepository(folder)
    .flatMap((each) => names.map((name) => join(each, name)))
    .find((path) => existsSync(path));
  if (!script) return { name: tool, program: tool, args: [] };
  const name = `./${wrapper}`;
  try {
    accessSync(script, constants.X_OK);
    return { name, program: script, args: [] };
  } catch {
    return { name, program: 'bash', args: [script] };
  }
}

export function runCommand(command: Command, options: RunOptions): Promise<Finished> {
  const { folder, timeoutMs, signal, onLine } = options;
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const child = start(command, folder);
    const lines: string[] = [];
    let size = 0;
    for (const input of [child.stdout, child.stderr]) {
      if (!input) continue;
      createInterface({ input }).on('line', (raw) => {
        const line = stripVTControlCharacters(raw.slice(0, MAX_LINE));
        if (size < MAX_LOG || (size < 2 * MAX_LOG && /error/i.test(line))) {
          size += line.length + 1;
          lines.push(line);
        }
        onLine?.(line);
      });
    }
    let isLate = false;
    const stop = (): void => killTree(child);
    const giveUp = (): void => {
      isLate = true;
      stop();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timeoutMs);
    signal?.addEventListener('abort', stop);
    // A daemon that the build leaves behind may hold the pipes open.
    child.on('exit', () => setTimeout(() => closePipes(child), 2000).unref());
    child.on('error', (error) => {
      const reason = errorCode(error) === 'ENOENT' ? 'it is not on the path' : reasonFor(error);
      reject(new CommandError(`Cannot run ${command.program}: ${reason}.`));
    });
    child.on('close', (status) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      const ending = isLate ? 'timed out' : status === 0 ? 'passed' : 'failed';
      if (signal?.aborted) reject(signal.reason);
      else resolve({ ending, log: lines.join('\n') });
    });
  });
}

function start({ program, args, env, isShell }: Command, folder: string): ChildProcess {
  // Inside a git hook, these would point the build at the user's own repository.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name),
  );
  // Windows starts a batch file only through its shell.
  const quote = (word: string): string =>
    IS_WINDOWS && !isShell && /[\s&|^]/.test(word) ? `"${word}"` : word;
  return spawn(quote(program), args.map(quote), {
    cwd: folder,
    env: { ...Object.fromEntries(inherited), PWD: folder, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    shell: isShell || IS_WINDOWS,
    detached: !IS_WINDOWS,
  });
}

function closePipes({ stdout, stderr }: ChildProcess): void {
  stdout?.destroy();
  stderr?.destroy();
}

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (errorCode(error) !== 'ESRCH') throw error;
  }
}
