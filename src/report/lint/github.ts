// Workflow commands, which GitHub Actions shows as annotations on the lines.
import type { LintResult } from '../../lint/result.js';
import { withSlashes } from '../../project/files.js';
import { hostedPath } from './paths.js';
import { problemsOf, type Problem } from './problems.js';

export function formatGithub(result: LintResult): string {
  return problemsOf(result).map(command).join('');
}

function command({
  rule,
  severity,
  file,
  line,
  column,
  endLine,
  endColumn,
  message,
}: Problem): string {
  const properties = {
    file: withSlashes(hostedPath(file)),
    line,
    col: column,
    // GitHub takes columns only for an annotation on one line.
    ...(endLine === line && endColumn !== undefined && { endColumn }),
    title: `ktify ${rule}`,
  };
  const spelled = Object.entries(properties).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const level = severity === 'note' ? 'notice' : severity;
  return `::${level} ${spelled.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
