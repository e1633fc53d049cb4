import type { Comment } from '../../text/comments.js';
import type * as K from '../ast.js';
import { printAfter, takeAll } from './comments.js';
import type { Printer } from './context.js';
import { hardline, indent, literalline, markAsRoot, render, verbatim, type Doc } from './doc.js';
import { isPlainName } from './names.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\b': '\\b',
  '\n': '\\n',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

/** Quotes, backslashes, and every character that cannot be seen but the plain space. */
const NEEDS_ESCAPE = /["\\\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;
const STARTS_TEMPLATE = /\$(?=[\p{L}\p{Nl}_{`])/gu;
const CONTINUES_NAME = /^[\p{L}\p{N}\p{M}_]/u;

function escapeCharacter(character: string): string {
  const unicodeEscape = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return ESCAPES[character] ?? character.split('').map(unicodeEscape).join('');
}

/** The spelling of a text between ordinary double quotes. */
export function escapeString(value: string): string {
  return value.replace(NEEDS_ESCAPE, escapeCharacter).replace(STARTS_TEMPLATE, '\\$$');
}

function escapeRaw(value: string, dollars: string): string {
  const interpolated = (character: string): string => `${dollars}{'${character}'}`;
  const startsTemplate = new RegExp(`\\$(?<=\\\${${dollars.length}})(?=[\\p{L}_{\`])`, 'gu');
  return value
    .replace(startsTemplate, () => interpolated('$'))
    .replaceAll('"""', () => `""${interpolated('"')}`)
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, (character) => interpolated(escapeCharacter(character)));
}

/** Texts that follow each other are escaped as one, since `$` and a name may meet at the seam. */
function spellTexts(texts: readonly K.StringText[], node: K.StringTemplate): string {
  const value = texts.map((text) => text.value).join('');
  if (node.isRaw) return escapeRaw(value, dollarsOf(node));
  const seamIsUnsafe = texts.slice(0, -1).some((text) => text.value.endsWith('$'));
  if (seamIsUnsafe) return escapeString(value);
  return texts.map((text) => text.spelling ?? escapeString(text.value)).join('');
}

function dollarsOf(node: K.StringTemplate): string {
  return '$'.repeat(node.dollars || 1);
}

function spellEntry(p: Printer, entry: K.Expr, node: K.StringTemplate, following: string): string {
  const text = render(p.print(entry, node), { ...p.layout, lineWidth: Infinity });
  const isShort =
    entry.kind === 'Name' ? isPlainName(entry.name) : entry.kind === 'This' && !entry.label;
  const dollars = dollarsOf(node);
  return isShort && !CONTINUES_NAME.test(following) ? dollars + text : `${dollars}{${text}}`;
}

function spellContents(p: Printer, node: K.StringTemplate): string {
  const pieces: string[] = [];
  let entry: K.Expr | undefined;
  let texts: K.StringText[] = [];
  const flush = (): void => {
    const following = spellTexts(texts, node);
    if (entry) pieces.push(spellEntry(p, entry, node, following));
    pieces.push(following);
    texts = [];
  };
  for (const part of node.parts) {
    if (part.kind === 'StringText') {
      takeAll(p, part);
      texts.push(part);
    } else {
      flush();
      entry = part;
    }
  }
  flush();
  return pieces.join('');
}

export function printString(p: Printer, node: K.StringTemplate, parent: K.Node | undefined): Doc {
  const comments: Comment[] = [];
  const contents = p.divertComments(comments, () => spellContents(p, node));
  const quote = node.isRaw ? '"""' : '"';
  const body = isTrimmed(node, parent) ? printIndentedLines(contents) : verbatim(contents);
  return [node.dollars ? dollarsOf(node) : '', quote, body, quote, printAfter(comments)];
}

/** An interpolated value may hold line breaks, and then the margin would show in the result. */
function isTrimmed(node: K.StringTemplate, parent: K.Node | undefined): boolean {
  return (
    node.isRaw === true &&
    parent?.kind === 'MemberAccess' &&
    parent.name === 'trimIndent' &&
    node.parts.every((part) => part.kind === 'StringText' || part.kind === 'Literal')
  );
}

/** Moves the lines to the current indentation; `trimIndent()` gives the same text as before. */
function printIndentedLines(contents: string): Doc {
  const lines = contents.split('\n');
  const isBlank = (text: string | undefined): boolean => text?.trim() === '';
  if (lines.length === 1 || lines.every(isBlank)) return verbatim(contents);
  if (isBlank(lines[0])) lines.shift();
  if (isBlank(lines.at(-1))) lines.pop();
  const margin = lines
    .filter((text) => !isBlank(text))
    .reduce((least, text) => Math.min(least, text.search(/\S/)), Infinity);

  const printLine = (source: string): Doc => {
    const text = source.slice(margin);
    // An ordinary line break would trim the spaces before it.
    return [text, /[ \t]$/.test(text) ? markAsRoot(literalline) : hardline];
  };
  return indent([hardline, lines.map(printLine)]);
}
