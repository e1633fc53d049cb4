import type { LintResult } from '../../lint/result.js';
import { printable } from '../diagnostics.js';
import { problemsOf, type Problem } from './problems.js';

export function formatCheckstyle(result: LintResult): string {
  const byFile = new Map(result.files.map((file): [string, Problem[]] => [file, []]));
  for (const problem of problemsOf(result)) byFile.get(problem.file)?.push(problem);
  const lines = [...byFile].flatMap(([name, problems]) => [
    `  <file ${attributes({ name })}>`,
    ...problems.map(errorElement),
    '  </file>',
  ]);
  const document = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<checkstyle version="8.0">',
    ...lines,
    '</checkstyle>',
  ];
  return `${document.join('\n')}\n`;
}

function errorElement({ rule, severity, line, column, message }: Problem): string {
  const level = severity === 'note' ? 'info' : severity;
  return `    <error ${attributes({ line, column, severity: level, message, source: `ktify.${rule}` })}/>`;
}

/** XML has no way to write most control characters. */
function attributes(values: Record<string, string | number>): string {
  const escape = (text: string): string =>
    printable(text).replace(/[&<>"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value))}"`)
    .join(' ');
}
