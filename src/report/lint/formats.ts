import type { ChalkInstance } from 'chalk';
import { LONG_LINE } from '../../lint/fix/text-edits.js';
import type { LintResult } from '../../lint/result.js';
import { formatCheckstyle } from './checkstyle.js';
import { formatGithub } from './github.js';
import { formatSarif } from './sarif.js';
import { formatFindings } from './text.js';

export type LintFormat = 'text' | 'json' | 'sarif' | 'github' | 'checkstyle';

/** All that goes to standard output. */
export function formatLintResult(
  result: LintResult,
  format: LintFormat,
  chalk: ChalkInstance,
): string {
  switch (format) {
    case 'text':
      return formatFindings(result.findings, chalk);
    case 'json':
      return formatJson(result);
    case 'sarif':
      return formatSarif(result);
    case 'github':
      return formatGithub(result);
    case 'checkstyle':
      return formatCheckstyle(result);
  }
}

function formatJson({
  files,
  findings,
  errors,
  warnings,
  fixed,
  fixCounts,
  baselined,
}: LintResult): string {
  const report = {
    findings: findings.map((finding) => ({
      ...finding,
      sourceLine: finding.sourceLine?.slice(0, LONG_LINE),
      changes: undefined,
    })),
    errors,
    warnings,
    summary: { files: files.length, fixedFiles: fixed.length, fixCounts, baselined },
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
