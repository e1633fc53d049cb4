import { mkdirSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { listFiles } from './files.js';
import { requireJdk } from './jdk.js';
import { type CompilerMessage, parseMessages } from './messages.js';
import { KOTLIN_HOME, KOTLIN_STDLIB, NULLNESS_ANNOTATIONS, runTool } from './server.js';

/** The newest JVM target that the pinned kotlinc knows. */
const MAX_JVM_TARGET = 25;

export interface CompileRequest {
  /** Kotlin and Java files, or folders of them. */
  readonly sources: readonly string[];
  readonly classpath?: readonly string[];
  readonly out: string;
  readonly kotlincFlags?: readonly string[];
}

export interface Compilation {
  readonly errors: readonly CompilerMessage[];
  /** From kotlinc only. */
  readonly warnings: readonly CompilerMessage[];
  /** What the classes need to run: the output, the request's classpath and kotlin-stdlib. */
  readonly classpath: readonly string[];
}

/** Compiles as a mixed build does: kotlinc with every source in view, and then javac. */
export async function compile(request: CompileRequest): Promise<Compilation> {
  const out = resolve(request.out);
  const sources = request.sources.flatMap((path) =>
    listFiles(path, /(?<!module-info)\.(kt|java)$/),
  );
  const javaSources = sources.filter((path) => path.endsWith('.java'));
  const libraries = [
    ...(request.classpath ?? []).map((path) => resolve(path)),
    KOTLIN_STDLIB,
    NULLNESS_ANNOTATIONS,
  ];
  const classpath = [out, ...libraries];
  mkdirSync(out, { recursive: true });

  const messages: CompilerMessage[] = [];
  const errors = (): CompilerMessage[] => messages.filter(({ severity }) => severity === 'error');
  const run = async (tool: 'kotlinc' | 'javac', args: string[]): Promise<void> => {
    const { status, output } = await runTool(tool, ['-d', out, ...args]);
    for (const message of parseMessages(output)) messages.push(message);
    if (status !== 0 && errors().length === 0) {
      messages.push({ severity: 'error', kind: 'COMPILER_CRASH', text: output.trim() });
    }
  };
  if (javaSources.length < sources.length) {
    const options = [...kotlincOptions(), ...(request.kotlincFlags ?? [])];
    await run('kotlinc', [...options, '-cp', libraries.join(delimiter), ...sources]);
  }
  if (javaSources.length > 0 && errors().length === 0) {
    const options = ['-proc:none', '-implicit:none', '-g', '-nowarn', '-Xmaxerrs', '100000'];
    await run('javac', [...options, '-cp', classpath.join(delimiter), ...javaSources]);
  }
  const warnings = messages.filter(({ severity }) => severity === 'warning');
  return { errors: errors(), warnings, classpath };
}

function kotlincOptions(): string[] {
  return [
    ...['-kotlin-home', KOTLIN_HOME],
    ...['-jvm-target', String(Math.min(requireJdk().version, MAX_JVM_TARGET))],
    '-no-stdlib',
    '-no-reflect',
    '-Xdisable-default-scripting-plugin',
    '-Xrender-internal-diagnostic-names',
    '-Xreport-all-warnings',
  ];
}
