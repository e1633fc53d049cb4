import type { ChalkInstance } from 'chalk';
import type { LineChange, LintFinding, LintResult } from '../../lint/result.js';
import { count, formatDiagnostic, printable, printableName } from '../diagnostics.js';

const MAX_FIX_LINES = 24;
const MAX_LINE_LENGTH = 160;
const MAX_FOLDED_LINES = 20;

/** Several `!!` with no fix in one file are one line, at the place of the first. */
export function formatFindings(findings: readonly LintFinding[], chalk: ChalkInstance): string {
  const bare = new Map<string, LintFinding[]>();
  for (const finding of findings.filter(isBareAssertion)) {
    if (!bare.get(finding.file)?.push(finding)) bare.set(finding.file, [finding]);
  }
  const blocks = findings.flatMap((finding) => {
    const folded = isBareAssertion(finding) ? (bare.get(finding.file) ?? []) : [];
    if (folded.length < 2) return formatFinding(finding, chalk);
    if (folded[0] !== finding) return [];
    const lines = [...new Set(folded.map(({ line }) => line))];
    const more =
      lines.length > MAX_FOLDED_LINES ? ` and ${lines.length - MAX_FOLDED_LINES} more` : '';
    const places = `${lines.length > 1 ? 'lines' : 'line'} ${lines.slice(0, MAX_FOLDED_LINES).join(', ')}${more}`;
    const message = `${folded.length} \`!!\` have no fix, on ${places}. [${finding.rule}]`;
    return formatDiagnostic(
      { ...finding, message, sourceLine: undefined },
      finding.severity,
      chalk,
    );
  });
  return blocks.map((block) => `${block}\n\n`).join('');
}

export function isBareAssertion({ rule, fix }: LintFinding): boolean {
  return rule === 'not-null-assertion' && fix === null;
}

/** The position, the message and the rule, a code frame, and then the fix as a diff. */
export function formatFinding(finding: LintFinding, chalk: ChalkInstance): string {
  const { rule, message, severity, fix, reason, assumes, changes } = finding;
  const lines = [
    formatDiagnostic({ ...finding, message: `${message} [${rule}]` }, severity, chalk),
  ];
  if (fix === null) return lines.join('\n');
  const label = assumes ? `Fix with --assume ${assumes.join(',')}` : 'Unsafe fix';
  lines.push(
    chalk.dim(
      fix === 'safe' ? '  Fix:' : `  ${label} (${printable(reason ?? '').replace(/\.$/, '')}):`,
    ),
  );
  const diff = changes.flatMap((change, index) =>
    formatChange(change, index > 0 || change.file !== finding.file, chalk),
  );
  lines.push(...diff.slice(0, MAX_FIX_LINES));
  if (diff.length > MAX_FIX_LINES) {
    lines.push(
      chalk.dim(`  … and ${count(diff.length - MAX_FIX_LINES, 'more line')}; --diff shows all.`),
    );
  }
  return lines.join('\n');
}

function formatChange(
  { file, line, removed, added }: LineChange,
  showsPlace: boolean,
  chalk: ChalkInstance,
): string[] {
  const shown = (sign: string, text: string): string =>
    `  ${sign} ${printable(text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text)}`.trimEnd();
  return [
    ...(showsPlace ? [chalk.dim(`  at ${printableName(file)}:${line}`)] : []),
    ...removed.map((text) => chalk.red(shown('-', text))),
    ...added.map((text) => chalk.green(shown('+', text))),
  ];
}

export function formatLintSummary(result: LintResult, isPreview: boolean): string {
  const { files, findings, errors, fixed, fixCounts, baselined } = result;
  const fixes = Object.values(fixCounts).reduce((sum, amount) => sum + amount, 0);
  const [safe = 0, unsafe = 0] = ['safe', 'unsafe'].map(
    (kind) => findings.filter(({ fix }) => fix === kind).length,
  );
  const found = findings.length === 0 ? 'No findings' : count(findings.length, 'finding');
  return [
    fixes > 0 &&
      `${isPreview ? 'Would apply' : 'Applied'} ${count(fixes, 'fix', 'fixes')} to ${count(fixed.length, 'file')}.`,
    `${found}${fixes > 0 ? ' left' : ''} in ${count(files.length - errors.length, 'file')}.`,
    safe > 0 && `--fix fixes ${safe}.`,
    unsafe > 0 && `--fix --unsafe fixes ${unsafe}${safe > 0 ? ' more' : ''}.`,
    baselined > 0 && `The baseline hides ${baselined}.`,
    errors.length > 0 && `${count(errors.length, 'file')} could not be linted.`,
  ]
    .filter(Boolean)
    .join(' ');
}
