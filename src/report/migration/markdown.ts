// For a pull request comment or a job summary.
import type { LintFinding } from '../../lint/result.js';
import { count, printable } from '../diagnostics.js';
import { hunks } from '../patch.js';
import {
  describePlace,
  fixLines,
  type JavaFileReport,
  type MigrationReport,
  percentJava,
  placesToReview,
} from './model.js';

/** GitHub refuses a comment of more than 65,536 characters. */
export const MAX_MARKDOWN_BYTES = 64_000;

const MAX_READY = 10;
const MAX_PLACES = 20;
const MAX_DIFF_LINES = 300;
const MAX_TEXT_LENGTH = 300;

export function markdownReport(report: MigrationReport): string {
  const { files, findings, warnings } = report;
  const head = [...overview(report), ...readyList(report)];
  const room = (parts: readonly string[]): number =>
    MAX_MARKDOWN_BYTES - sizeOf([...head, ...parts]);
  const warned = section(
    'Warnings',
    warnings,
    room([]) / 10,
    (warning) =>
      `- ${warning.file && `${code(`${warning.file}:${warning.line}`)} `}${text(describePlace(warning))}`,
  );
  const linted = section(
    'Lint findings',
    findings,
    room(warned) / (files.length > 0 ? 3 : 1),
    finding,
  );
  const failedFirst = files.toSorted((a, b) => b.errors.length - a.errors.length);
  const converted = section('Java files', failedFirst, room([...warned, ...linted]), javaFile);
  return `${[...head, ...converted, ...linted, ...warned].join('\n\n')}\n`;
}

const sizeOf = (blocks: readonly string[]): number =>
  blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + 2, 0);

/** As many whole items as fit, and a line for the rest. */
function section<T>(
  title: string,
  items: readonly T[],
  room: number,
  render: (item: T) => string,
): string[] {
  if (items.length === 0) return [];
  const omission = (left: number): string =>
    `_${left} more did not fit; \`--format html\` shows all._`;
  const blocks = [`### ${title}`];
  let size = sizeOf([...blocks, omission(items.length)]);
  for (const item of items) {
    const block = render(item);
    size += sizeOf([block]);
    if (size > room) return [...blocks, omission(items.length - blocks.length + 1)];
    blocks.push(block);
  }
  return blocks;
}

function overview(report: MigrationReport): string[] {
  const { java, kotlin, summary, since, findings } = report;
  const row = (name: string, ...numbers: number[]): string =>
    `| ${[name, ...numbers.map((each) => each.toLocaleString('en'))].join(' | ')} |`;
  const outcome = [
    `${count(summary.converted, 'Java file')} can be converted, with ${summary.notNullAssertions} \`!!\``,
    summary.failed > 0 && `${summary.failed} cannot`,
    `${count(findings.length, 'lint finding')} in Kotlin`,
  ];
  return [
    `## ktify: ${percentJava(report)}% is still Java`,
    [
      '| | Files | Lines |',
      '| --- | ---: | ---: |',
      row('Java', java.files, java.lines),
      row('Kotlin', kotlin.files, kotlin.lines),
    ].join('\n'),
    `${since === undefined ? '' : `Changed since ${code(since)}: `}${outcome.filter(Boolean).join('; ')}.`,
  ];
}

function readyList({ ready }: MigrationReport): string[] {
  if (ready.length === 0) return [];
  const lines = ready.slice(0, MAX_READY).map((path) => `- ${code(path)}`);
  if (ready.length > MAX_READY) lines.push(`- and ${ready.length - MAX_READY} more`);
  return ['### Ready to convert next', lines.join('\n')];
}

function javaFile(file: JavaFileReport): string {
  const places = placesToReview(file);
  const status = [
    file.status === 'failed' ? 'stays Java' : count(file.lines, 'line'),
    file.notNullAssertions > 0 && `${file.notNullAssertions} !!`,
    places.length > 0 && `${places.length} to review`,
  ];
  const list = places
    .slice(0, MAX_PLACES)
    .map((place) => `- Line ${place.line}, ${place.label}: ${text(describePlace(place))}`);
  if (places.length > MAX_PLACES) list.push(`- and ${places.length - MAX_PLACES} more`);
  const idioms = Object.entries(file.idioms).map(([rule, times]) => `\`${rule}\` ×${times}`);
  const blocks = [
    `<details><summary>${code(file.file)}: ${status.filter(Boolean).join(', ')}</summary>`,
    idioms.length > 0 && `Rules applied: ${idioms.join(', ')}`,
    list.join('\n'),
    file.kotlin !== undefined && diffBlock(hunks(file.java, file.kotlin)),
    '</details>',
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function finding(each: LintFinding): string {
  const unsafe = each.fix === 'unsafe' ? ' (the fix needs `--unsafe`)' : '';
  const title = `${code(`${each.file}:${each.line}:${each.column}`)} **${each.rule}**: ${text(each.message)}${unsafe}`;
  return each.changes.length > 0 ? `${title}\n\n${diffBlock(fixLines(each))}` : title;
}

/** The fence is longer than any run of backticks inside it. */
function diffBlock(lines: readonly string[]): string {
  const shown = lines.slice(0, MAX_DIFF_LINES).map(shorten);
  if (lines.length > MAX_DIFF_LINES)
    shown.push(`@@ ${lines.length - MAX_DIFF_LINES} more lines @@`);
  const body = printable(shown.join('\n'));
  const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}diff\n${body}\n${fence}`;
}

function shorten(line: string): string {
  return line.length > MAX_TEXT_LENGTH ? `${line.slice(0, MAX_TEXT_LENGTH)}…` : line;
}

/** Character references stay text both in Markdown and in the HTML of a `<summary>`. */
function escape(raw: string): string {
  return printable(shorten(raw))
    .replace(/\s/g, ' ')
    .replace(/[&<>"\\`*_[\]|~$]/g, (char) => `&#${char.charCodeAt(0)};`);
}

const code = (raw: string): string => `<code>${escape(raw)}</code>`;

/** A message's backticks mark code. So must `@Name` be marked, or GitHub notifies that user. */
function text(raw: string): string {
  return shorten(raw)
    .split(/`([^`]+)`|(@[\w/-]+)/)
    .map((part: string | undefined, index) =>
      !part ? '' : index % 3 === 0 ? escape(part) : code(part),
    )
    .join('');
}
