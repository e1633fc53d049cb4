// The client of java/CompileServer.java. It starts the server when none is listening.
import { spawn } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { createConnection, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CACHE, fingerprint, REPOSITORY } from './files.js';
import { requireJdk } from './jdk.js';
import { runProcess } from './process.js';

export const KOTLIN_HOME = join(REPOSITORY, 'node_modules/kotlin-compiler');
export const KOTLIN_STDLIB = join(KOTLIN_HOME, 'lib/kotlin-stdlib.jar');
/** The standard library depends on it, and javac can crash on Kotlin's classes without it. */
export const NULLNESS_ANNOTATIONS = join(KOTLIN_HOME, 'lib/annotations-13.0.jar');

const SERVER_SOURCE = join(REPOSITORY, 'bench/jvm/java/CompileServer.java');
const START_LIMIT_MS = 120_000;
const POLL_MS = 200;

export interface ToolResult {
  readonly status: number;
  readonly output: string;
}

/** Paths must be absolute. `KTIFY_JVM_SERVER=off` uses a new process for each call. */
export async function runTool(tool: 'kotlinc' | 'javac', args: string[]): Promise<ToolResult> {
  const request = `${[tool, ...args].join('\n')}\n\n`;
  const socket = process.env['KTIFY_JVM_SERVER'] === 'off' ? undefined : await connectOrStart();
  const served = socket && parseAnswer(await exchange(socket, request));
  if (served) return served;
  const { stdout, stderr } = await runProcess(requireJdk().java, javaArguments(), {
    input: request,
  });
  return parseAnswer(stdout) ?? { status: 2, output: `exception: ${stdout}${stderr}` };
}

function parseAnswer(answer: string): ToolResult | undefined {
  const end = /\nexit (\d+)\n$/.exec(answer);
  return end ? { status: Number(end[1]), output: answer.slice(0, end.index) } : undefined;
}

function javaArguments(): string[] {
  return [
    '-Xmx5g',
    '-Xms512m',
    '-Xss64m',
    '-XX:+UseSerialGC',
    '-XX:+ExitOnOutOfMemoryError',
    // On few cores the optimizing JIT takes more time from kotlinc than it gives back.
    '-XX:TieredStopAtLevel=1',
    '-XX:ReservedCodeCacheSize=400m',
    '-Dkotlin.environment.keepalive=true',
    '-cp',
    join(KOTLIN_HOME, 'lib/kotlin-compiler.jar'),
    SERVER_SOURCE,
  ];
}

async function connectOrStart(): Promise<Socket | undefined> {
  const versions = [SERVER_SOURCE, join(KOTLIN_HOME, 'package.json')].map((path) =>
    readFileSync(path, 'utf8'),
  );
  const path = join(CACHE, `jvm-${fingerprint(requireJdk(), javaArguments(), versions)}.sock`);
  const running = await connect(path);
  if (running) return running;

  mkdirSync(CACHE, { recursive: true });
  const log = openSync(join(CACHE, 'jvm-server.log'), 'a');
  const server = spawn(requireJdk().java, [...javaArguments(), path], {
    cwd: CACHE,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  server.unref();
  // A server that lost the race to another exits with 0, and the winner is about to listen.
  for (let waited = 0; waited < START_LIMIT_MS && !server.exitCode; waited += POLL_MS) {
    await sleep(POLL_MS);
    const started = await connect(path);
    if (started) return started;
  }
  return undefined;
}

function connect(path: string): Promise<Socket | undefined> {
  return new Promise((resolve) => {
    const socket = createConnection(path, () => resolve(socket));
    socket.on('error', () => resolve(undefined));
  });
}

function exchange(socket: Socket, request: string): Promise<string> {
  return new Promise((resolve) => {
    let answer = '';
    socket.setEncoding('utf8').on('data', (text: string) => (answer += text));
    socket.on('close', () => resolve(answer));
    socket.write(request);
  });
}
