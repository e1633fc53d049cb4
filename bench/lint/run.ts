import type { LintFinding } from '../../src/lint/result.js';
import type { Diagnostic } from '../../src/text/diagnostic.js';
import { runProcess } from '../jvm/process.js';

export interface Report {
  readonly findings: readonly LintFinding[];
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  readonly summary: { readonly fixedFiles: number; readonly fixCounts: Record<string, number> };
}

/** Runs `ktify lint` as a user would, from the bundle at `ktify`. */
export async function runLinter(
  ktify: string,
  folder: string,
  ...flags: string[]
): Promise<Report> {
  const args = [ktify, 'lint', '.', '--format', 'json', ...flags];
  const { status, stdout, stderr } = await runProcess(process.execPath, args, { cwd: folder });
  if (status !== 0 && status !== 1) throw new Error(`ktify exited with ${status}:\n${stderr}`);
  const report = JSON.parse(stdout) as Report;
  for (const { file, line, message } of [...report.errors, ...report.warnings]) {
    console.log(`  ${file}:${line}: ${message}`);
  }
  return report;
}

export function countFixes({ summary }: Report): number {
  return Object.values(summary.fixCounts).reduce((sum, count) => sum + count, 0);
}
