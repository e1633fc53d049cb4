import type { JavaFileReport, MigrationReport } from '../../../src/report/migration/model.js';

/** Would be markup, a fence, a table cell or a mention if it were not escaped. */
export const MARKUP = '</code></td><img src=x> ```` | *a* @someone';

export function sampleFile(file: string, comment = 'Counts.'): JavaFileReport {
  const java = `/* ${comment}\n * More. */\nclass A {\n    int size() {\n        return 1;\n    }\n}\n`;
  return {
    file,
    status: 'converted',
    java,
    kotlin: `/* ${comment}\n * More. */\nclass A {\n    fun size() = 1\n}\n`,
    lines: 7,
    javaDependencies: 0,
    idioms: { 'expression-body': 1 },
    notNullAssertions: 0,
    errors: [],
    notes: [{ file, line: 4, column: 5, message: comment }],
    exposed: [],
    guesses: [],
    suggestions: [],
  };
}

export function sampleReport(files: JavaFileReport[], text = 'main'): MigrationReport {
  const place = { file: `${text}.kt`, line: 1, column: 1, endLine: 1, endColumn: 4 };
  const changes = [{ ...place, removed: [`var a = "${text}"`], added: [`val a = "${text}"`] }];
  const totals = { failed: 0, kept: 0, notNullAssertions: 0, suggestions: 0, changedSignatures: 0 };
  return {
    since: text,
    java: { files: files.length, lines: 300 },
    kotlin: { files: 1, lines: 100 },
    summary: { ...totals, converted: files.length, notes: files.length, idioms: {} },
    files,
    ready: files.map(({ file }) => file),
    findings: [
      {
        ...place,
        rule: 'prefer-val',
        severity: 'warning',
        message: text,
        fix: 'safe',
        sourceLine: '',
        replacements: [],
        changes,
      },
    ],
    warnings: [{ ...place, message: text }],
  };
}
