// One page that needs no other file.
import { basename, dirname } from 'node:path';
import type { LintFinding } from '../../lint/result.js';
import { count, printable } from '../diagnostics.js';
import { STYLE } from './html-style.js';
import {
  describePlace,
  fixLines,
  type JavaFileReport,
  type MigrationReport,
  percentJava,
  placesToReview,
} from './model.js';
import { sideBySide } from './side-by-side.js';

const MAX_READY = 10;

export function htmlReport(report: MigrationReport): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>ktify: ${percentJava(report)}% is still Java</title>
<style>${STYLE}</style>
</head>
<body>
${navigation(report)}
<main>
${overview(report)}
${findings(report.findings)}
${report.files.map(javaFile).join('\n')}
</main>
</body>
</html>
`;
}

function escape(text: string): string {
  return printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A message's backticks mark code. */
function message(text: string): string {
  return escape(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}

function navigation({ files, findings, ready }: MigrationReport): string {
  const readyFiles = new Set(ready);
  const byFolder = new Map<string, string[]>();
  files.forEach((file, index) => {
    const links = byFolder.get(dirname(file.file)) ?? [];
    const name = `<span>${escape(basename(file.file))}</span>`;
    links.push(`<a href="#file-${index}">${name}${badge(file, readyFiles.has(file.file))}</a>`);
    byFolder.set(dirname(file.file), links);
  });
  const theme = (id: string): string =>
    `<label><input type="radio" name="theme" id="${id}"${id === 'auto' ? ' checked' : ''}>${id}</label>`;
  return `<nav>
<strong>ktify</strong>
<fieldset aria-label="Theme">${['auto', 'light', 'dark'].map(theme).join(' ')}</fieldset>
<a href="#overview"><span>Overview</span></a>
<a href="#findings"><span>Lint findings</span><small>${findings.length}</small></a>
${[...byFolder].map(([folder, links]) => `<p>${escape(folder)}</p>\n${links.join('\n')}`).join('\n')}
</nav>`;
}

function badge(file: JavaFileReport, isReady: boolean): string {
  if (file.status === 'failed') return '<small class="error">stays Java</small>';
  return isReady ? '<small class="ready">ready</small>' : '<small class="note">review</small>';
}

function overview(report: MigrationReport): string {
  const { java, kotlin, files, ready, summary, since, warnings } = report;
  const links = new Map(
    files.map(({ file }, index) => [file, `<a href="#file-${index}">${escape(file)}</a>`]),
  );
  const size = (name: string, { files, lines }: typeof java): string =>
    `<b class="${name.toLowerCase()}">${name}</b> ${count(files, 'file')}, ${count(lines, 'line')}`;
  const rows = files.map((file) => {
    const idioms = Object.values(file.idioms).reduce((sum, times) => sum + times, 0);
    const cells = [
      links.get(file.file),
      file.lines,
      idioms,
      file.notNullAssertions,
      placesToReview(file).length,
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  const headings = ['File', 'Lines', 'Idioms', '!!', 'To review'].map((name) => `<th>${name}</th>`);
  const warningItems = warnings.map(
    (each) =>
      `${each.file && escape(`${each.file}:${each.line}: `)}${message(describePlace(each))}`,
  );
  return `<section id="overview">
<h1>${percentJava(report)}% is still Java</h1>
<div class="bar"><div style="width: ${percentJava(report)}%"></div></div>
<p>${size('Java', java)} &emsp; ${size('Kotlin', kotlin)}</p>
<p>${since === undefined ? '' : `Changed since <code>${escape(since)}</code>: `}${count(summary.converted, 'Java file')}
can be converted${summary.failed > 0 ? ` and ${summary.failed} cannot` : ''}.</p>
${list(
  'Ready to convert next',
  ready.slice(0, MAX_READY).map((path) => links.get(path) ?? ''),
)}
${list('Warnings', warningItems)}
${rows.length > 0 ? `<h2>Java files</h2><table class="files"><tr>${headings.join('')}</tr>\n${rows.join('\n')}</table>` : ''}
</section>`;
}

function list(title: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  return `<h2>${title}</h2><ul>${items.map((item) => `<li>${item}</li>`).join('\n')}</ul>`;
}

function findings(all: readonly LintFinding[]): string {
  const items = all.map((finding) => {
    const { file, line, column, rule, reason, sourceLine } = finding;
    const fix = fixLines(finding).map(
      (text) => `<span class="${text[0] === '+' ? 'added' : 'removed'}">${escape(text)}</span>`,
    );
    const unsafe = reason
      ? ` <span class="faint">The fix needs --unsafe: ${message(reason)}</span>`
      : '';
    return `<div><code>${escape(`${file}:${line}:${column}`)}</code> <code class="rule">${escape(rule)}</code>
${message(finding.message)}${unsafe}<pre>${fix.join('\n') || escape(sourceLine)}</pre></div>`;
  });
  return `<section id="findings"><h1>${count(all.length, 'lint finding')}</h1>\n${items.join('\n')}</section>`;
}

function javaFile(file: JavaFileReport, index: number): string {
  const remarks = new Map<number, string>();
  const places = placesToReview(file).map((place) => {
    const remark = `<b class="${place.label}">${place.label}</b> ${message(describePlace(place))}`;
    remarks.set(place.line, `${remarks.get(place.line) ?? ''}<div>${remark}</div>`);
    return `Line ${place.line}: ${remark}`;
  });
  const rules = Object.entries(file.idioms).map(
    ([rule, times]) => `<code class="rule">${escape(rule)} ×${times}</code>`,
  );
  return `<section id="file-${index}">
<h1>${escape(basename(file.file))}</h1>
<p class="faint">${escape(file.file)}</p>
<p>${rules.join(' ')}</p>
${list('To review', places)}
${keptShapes(file)}
${sideBySide(printable(file.java), printable(file.kotlin ?? ''), remarks)}
</section>`;
}

function keptShapes({ exposed }: JavaFileReport): string {
  if (exposed.length === 0) return '';
  const items = exposed.map(({ declaration, parameter, line, reasons }) => {
    const name = declaration.replace(/\b[a-z_]\w*\.(?=[\w.]*[A-Z])(?<![A-Z][\w$]*\.)/g, '');
    const subject = `${parameter ? `<code>${escape(parameter)}</code> of ` : ''}<code>${escape(name)}</code>`;
    const kept = reasons.map(
      ({ respects, because }) => `${respects.join(', ')}, since ${escape(because)}`,
    );
    return `<li>Line ${line}: ${subject} keeps ${kept.join('; and ')}.</li>`;
  });
  const title = `${count(exposed.length, 'declaration')} kept for code that is out of sight`;
  return `<details><summary>${title}</summary><ul>${items.join('\n')}</ul></details>`;
}
