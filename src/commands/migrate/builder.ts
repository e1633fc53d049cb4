// Runs the project's build in the copy, and reads what came of it.
import { mkdtempSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CompilerMessage } from '../convert/repair/fault.js';
import { compilerErrorsIn } from './tools/compiler-errors.js';
import { type Finished, runCommand } from './tools/process.js';
import { readTestReports, type TestResults } from './tools/test-reports.js';
import type { BuildRequest, BuildTool } from './tools/tool.js';

export interface BuildRun extends Finished {
  readonly errors: readonly CompilerMessage[];
  /** Why it failed, unless that is only for tests that are in the reports. */
  readonly failures: readonly string[];
  readonly tests: TestResults;
}

export interface BuilderOptions {
  /** Where the command runs. */
  readonly folder: string;
  readonly scratch: string;
  readonly signal?: AbortSignal;
  readonly onLine?: (line: string) => void;
}

/** A later build counts as hung after this, plus ten times the first. It may have to download Kotlin. */
const GRACE_MS = 5 * 60_000;
const MAVEN_ADVICE = /^\[ERROR\] (To see the full stack|For more information about)[^]*/m;
const MAX_LINES_SHOWN = 15;

export class Builder {
  runs = 0;
  private timeoutMs?: number;

  constructor(
    readonly tool: BuildTool,
    private readonly options: BuilderOptions,
  ) {}

  async run(request: BuildRequest): Promise<BuildRun> {
    const { tool, timeoutMs, options } = this;
    // The file system's clock is coarser than the system's.
    const stamp = join(options.scratch, 'started');
    writeFileSync(stamp, String(++this.runs));
    const started = statSync(stamp).mtimeMs;
    const finished = await runCommand(tool.command(request), { ...options, timeoutMs });
    this.timeoutMs ??= GRACE_MS + 10 * (Date.now() - started);
    const tests = readTestReports(options.folder, started);
    if (finished.ending !== 'failed') return { ...finished, errors: [], failures: [], tests };
    const hasFailingTests = [...tests.values()].some(({ failed }) => failed > 0);
    const failures = tool.failuresIn(finished.log, hasFailingTests);
    const errors = compilerErrorsIn(finished.log, options.folder);
    return { ...finished, errors, failures, tests };
  }

  /** The lines that say why a run failed, and where its whole log is kept. */
  explain({ ending, log, errors, failures }: BuildRun): string {
    const path = join(mkdtempSync(join(tmpdir(), 'ktify-log-')), 'build.log');
    writeFileSync(path, log);
    const marked = log.replace(MAVEN_ADVICE, '').match(/^\[ERROR\] .*\w.*/gm);
    const lines =
      errors.length > 0
        ? errors.map(({ file, line, message }) => `${file}:${line}: ${message}`)
        : (marked ?? [
            ...failures,
            ...log
              .trimEnd()
              .split('\n')
              .slice(1 - MAX_LINES_SHOWN),
          ]);
    const shown = lines
      .slice(0, ending === 'passed' ? 0 : MAX_LINES_SHOWN)
      .map((line) => `  ${line}\n`);
    return `${shown.join('')}The log of ${this.tool.name} is in ${path}.`;
  }
}
