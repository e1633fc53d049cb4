// SARIF 2.1.0. Its columns count UTF-16 units, as ours do.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };
import type { LintFinding, LintResult, Span } from '../../lint/result.js';
import { withSlashes } from '../../project/files.js';
import { RULES } from '../../rules/registry.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { hostedPath } from './paths.js';

export function formatSarif({ findings, errors, warnings }: LintResult): string {
  const rules = RULES.map(({ id, summary, isPitfall, isOffByDefault }) => ({
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { enabled: !isOffByDefault, level: isPitfall ? 'error' : 'warning' },
  }));
  const toolExecutionNotifications = [
    ...errors.map((error) => notification(error, 'error')),
    ...warnings.map((warning) => notification(warning, 'warning')),
  ];
  const run = {
    tool: { driver: { name: 'ktify', semanticVersion: manifest.version, rules } },
    invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
    columnKind: 'utf16CodeUnits',
    results: findings.map(resultOf),
  };
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}

function resultOf(finding: LintFinding): object {
  const { rule, severity, message, file, fix, reason, replacements } = finding;
  const artifactChanges = [...new Set(replacements.map((replacement) => replacement.file))].map(
    (changed) => ({
      artifactLocation: artifactLocation(changed),
      replacements: replacements
        .filter((replacement) => replacement.file === changed)
        .map((replacement) => ({
          deletedRegion: regionOf(replacement),
          insertedContent: { text: replacement.text },
        })),
    }),
  );
  const description = messageOf(fix === 'safe' ? 'Safe fix' : `Unsafe fix: ${reason}`);
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: severity,
    message: messageOf(message),
    locations: [
      { physicalLocation: { artifactLocation: artifactLocation(file), region: regionOf(finding) } },
    ],
    fixes: fix === null ? undefined : [{ description, artifactChanges }],
  };
}

function notification({ file, line, column, message }: Diagnostic, level: string): object {
  const region = { startLine: line, startColumn: column };
  const locations =
    file === '' ? [] : [{ physicalLocation: { artifactLocation: artifactLocation(file), region } }];
  return { level, message: messageOf(message), locations };
}

/** A single brace would begin a placeholder. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function regionOf({ line, column, endLine, endColumn }: Span): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function artifactLocation(file: string): object {
  const path = hostedPath(file);
  const relative = withSlashes(path).split('/').map(encodeURIComponent).join('/');
  return { uri: isAbsolute(path) ? pathToFileURL(path).href : relative };
}
