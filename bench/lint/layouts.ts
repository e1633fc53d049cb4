// Lays Kotlin out in other ways, and checks that each fix still gives the same tree and keeps
// every comment.
import { tokenize } from '../../src/kotlin/parser/lexer.js';
import { parseKotlin } from '../../src/kotlin/parser/parse.js';
import type { Token } from '../../src/kotlin/parser/tokens.js';
import { applyEdits, type TextEdit } from '../../src/lint/fix/text-edits.js';
import { lintSources } from '../../src/lint/lint-sources.js';
import type { LintFinding } from '../../src/lint/result.js';
import { SourceError } from '../../src/text/diagnostic.js';
import { SourceFile } from '../../src/text/source-file.js';
import type { Random } from '../fuzz/random.js';
import { shapeOf } from './shape.js';

interface Gap {
  readonly text: string;
  readonly before: Token;
  readonly after: Token;
  /** Line breaks mean nothing there. */
  readonly isInParentheses: boolean;
}

/** Gives what stands between two tokens. */
type Layout = (gap: Gap, random: Random) => string;

const MARK = 'kept';
const isBracket = ({ kind }: Token): boolean => /^[(){}[\],]$/.test(kind);

function mayBreak({ text, before, after, isInParentheses }: Gap): boolean {
  if (/^([(,=+]|&&|\|\||->)$/.test(before.kind) || /^(&&|\|\|)$/.test(after.kind)) return true;
  return isInParentheses && after.kind !== '{' && (text !== '' || /^[,)]$/.test(after.kind));
}

const LAYOUTS: Readonly<Record<string, Layout>> = {
  tight: ({ text, before, after }) =>
    !text.includes('\n') && (isBracket(before) || isBracket(after)) ? '' : text,
  broken: (gap, random) => (mayBreak(gap) && random.chance(40) ? '\n' : gap.text),
  brokenByComments: (gap, random) =>
    mayBreak(gap) && random.chance(25) ? ` // ${MARK}\n` : gap.text,
  commented({ text, before, after }, random) {
    if (text.includes('\n')) return random.chance(30) ? ` // ${MARK}${text}` : text;
    const isFree = text !== '' || isBracket(before) || after.kind === ')';
    return isFree && random.chance(15) ? ` /* ${MARK} */ ` : text;
  },
};

export interface LayoutOutcome {
  readonly compared: number;
  readonly faults: string[];
}

export function checkLayouts(source: SourceFile, random: Random): LayoutOutcome {
  const shape = shapeOfText(source.text);
  const expected = new Map(
    [...fixesOf(source)].map(([key, { text }]) => [key, shapeOfText(text)] as const),
  );
  const faults: string[] = [];
  let compared = 0;
  for (const [name, layout] of expected.size > 0 ? Object.entries(LAYOUTS) : []) {
    const variant = new SourceFile(source.path, layOut(source.text, layout, random));
    if (shapeOfText(variant.text) !== shape) continue;
    for (const [key, { finding, text }] of fixesOf(variant)) {
      compared++;
      const fault = faultOf(variant.text, text, expected.get(key));
      if (!fault) continue;
      const lines = finding.changes.flatMap(({ removed, added }) => [
        ...removed.map((line) => `- ${line}`),
        ...added.map((line) => `+ ${line}`),
      ]);
      faults.push([`${source.path} (${name}): ${finding.rule} ${fault}`, ...lines].join('\n'));
    }
  }
  return { compared, faults };
}

function faultOf(before: string, after: string, expected: string | undefined): string | undefined {
  const shape = shapeOfText(after);
  if (shape === undefined) return 'does not parse';
  if (after.split(MARK).length < before.split(MARK).length) return 'loses a comment';
  return expected === undefined || shape === expected ? undefined : 'gives another tree';
}

function layOut(text: string, layout: Layout, random: Random): string {
  const { tokens } = tokenize(text);
  const edits: TextEdit[] = [];
  const open: Token[] = [];
  tokens.forEach((before, index) => {
    const after = tokens[index + 1];
    if (/^([({[]|\$\{|stringStart)$/.test(before.kind)) open.push(before);
    else if (/^([)}\]]|stringEnd)$/.test(before.kind)) open.pop();
    if (!after || open.some(({ kind }) => kind === 'stringStart')) return;
    const isInParentheses = open.at(-1)?.kind === '(';
    const gap = { text: text.slice(before.end, after.start), before, after, isInParentheses };
    if (gap.text.trim() === '')
      edits.push({ start: before.end, end: after.start, text: layout(gap, random) });
  });
  return applyEdits(text, edits);
}

/** The text after each fix alone, by a key that does not depend on layout. */
function fixesOf(source: SourceFile): Map<string, { finding: LintFinding; text: string }> {
  const { tokens } = tokenize(source.text);
  const starts = [0, ...[...source.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offset = (line: number, column: number): number => (starts[line - 1] ?? 0) + column - 1;
  const fixable = lintSources([source]).findings.filter(({ fix }) => fix !== null);
  return new Map(
    fixable.map((finding) => {
      const edits = finding.replacements.map(({ line, column, endLine, endColumn, text }) => ({
        start: offset(line, column),
        end: offset(endLine, endColumn),
        text,
      }));
      const place = [
        offset(finding.line, finding.column),
        offset(finding.endLine, finding.endColumn),
      ];
      const indices = place.map((at) => tokens.findIndex(({ start }) => start >= at));
      const key = `${indices.join()} ${finding.message}`;
      return [key, { finding, text: applyEdits(source.text, edits) }];
    }),
  );
}

function shapeOfText(text: string): string | undefined {
  try {
    const parts = shapeOf(parseKotlin(new SourceFile('A.kt', text)));
    return parts.map((part) => part.text).join('\n');
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}
