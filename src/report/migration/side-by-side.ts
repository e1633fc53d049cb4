// A table of highlighted Java and Kotlin, lined up at the lines that they share.
import { diffArrays } from 'diff';
import highlighter from 'highlight.js/lib/core';
import java from 'highlight.js/lib/languages/java';
import kotlin from 'highlight.js/lib/languages/kotlin';

highlighter.registerLanguage('java', java);
highlighter.registerLanguage('kotlin', kotlin);

const MAX_EDITS = 2000;

/** `remarks` has the HTML to show under a Java line, by its number. */
export function sideBySide(
  javaText: string,
  kotlinText: string,
  remarks: ReadonlyMap<number, string>,
): string {
  const left = highlightLines(javaText, 'java');
  const right = highlightLines(kotlinText, 'kotlin');
  const cells = (lines: readonly string[], index: number | undefined): string =>
    index === undefined
      ? '<th></th><td class="gap"></td>'
      : `<th>${index + 1}</th><td>${lines[index]}</td>`;
  const rows = align(linesOf(javaText), linesOf(kotlinText)).map(([javaLine, kotlinLine]) => {
    const remark = javaLine === undefined ? undefined : remarks.get(javaLine + 1);
    const row = cells(left, javaLine) + cells(right, kotlinLine);
    if (!remark) return `<tr>${row}</tr>`;
    return `<tr class="marked">${row}</tr><tr class="remark"><th></th><td colspan="3">${remark}</td></tr>`;
  });
  const columns = '<col class="numbers"><col>'.repeat(2);
  const head = '<thead><tr><th></th><th>Java</th><th></th><th>Kotlin</th></tr></thead>';
  return `<table class="code">${columns}${head}<tbody>\n${rows.join('\n')}\n</tbody></table>`;
}

const linesOf = (text: string): string[] =>
  text === '' ? [] : text.replace(/\n$/, '').split('\n');

/** The highlighter escapes the text. A span that crosses lines is closed and opened again. */
function highlightLines(text: string, language: string): string[] {
  const open: string[] = [];
  const html = highlighter.highlight(text, { language, ignoreIllegals: true }).value;
  return html.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<span[^>]*>|<\/span>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return reopened + line + '</span>'.repeat(open.length);
  });
}

/** What a line has in common with its translation: the name before its first `(`, or its text. */
function likeness(line: string): string {
  const called = /([\w$]+) ?\(/.exec(line.slice(0, 200))?.[1];
  // A closing brace is known only by its indentation.
  return called ?? (line.trim() === '}' ? line : line.trim().replace(/;$/, ''));
}

type Row = [java: number | undefined, kotlin: number | undefined];

function align(javaLines: readonly string[], kotlinLines: readonly string[]): Row[] {
  const rows: Row[] = [];
  let [left, right] = [0, 0];
  const advanceTo = (leftEnd: number, rightEnd: number): void => {
    while (left < leftEnd || right < rightEnd) {
      rows.push([left < leftEnd ? left++ : undefined, right < rightEnd ? right++ : undefined]);
    }
  };
  const changes = diffArrays(javaLines.map(likeness), kotlinLines.map(likeness), {
    maxEditLength: MAX_EDITS,
  });
  let [leftEnd, rightEnd] = [0, 0];
  for (const { added, removed, value } of changes ?? []) {
    if (!added && !removed) advanceTo(leftEnd, rightEnd);
    if (!added) leftEnd += value.length;
    if (!removed) rightEnd += value.length;
  }
  advanceTo(javaLines.length, kotlinLines.length);
  return rows;
}
