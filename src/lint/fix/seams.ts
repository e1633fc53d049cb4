// White space that means something in Kotlin, where a fix brings the author's text to a new place.
import type * as K from '../../kotlin/ast.js';
import { isExpr } from '../../kotlin/walk.js';
import { applyEdits, type TextEdit } from './text-edits.js';

const isWordPart = (character = ''): boolean => /[\p{L}\p{N}_\p{Cs}]/u.test(character);

/** Longer than `return@label` and the spaces after it. */
const LOOK_BACK = 100;
const AFTER_RETURN = /\breturn(?:@\S+)?[ \t]*(?:\/\*.*\*\/[ \t]*)*$/;

/**
 * The edits of one node, mended so that it neither runs into a word, as in `return(x)`, nor leaves
 * the line of its `return`.
 */
export function mendEdges(source: string, node: K.Node, edits: TextEdit[]): TextEdit[] {
  const { start = 0, end = 0 } = node;
  if (node.kind === 'StringText' || node.kind === 'File') return edits;
  if (!edits.some((edit) => edit.start === start || edit.end === end)) return edits;
  const raw = applyEdits(source, edits, start, end);
  let text = isExpr(node) ? raw.trimStart() : raw;
  const followsReturn = AFTER_RETURN.test(source.slice(Math.max(0, start - LOOK_BACK), start));
  if (followsReturn && /^\/[/*]/.test(text) && text.includes('\n')) text = `(${text})`;
  if (isWordPart(source[start - 1]) && (isWordPart(text.at(0)) || text.startsWith('@')))
    text = ` ${text}`;
  if (isWordPart(source[end]) && isWordPart(text.at(-1))) text = `${text} `;
  return text === raw ? edits : [{ start, end, text }];
}

/** It goes on after a line break that only parentheses allow, as in `(a⏎ + b)`. */
export function breaksLoosely(node: K.Node, source: string): boolean {
  const pending = [node];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const [first, second] = operandsOf(part);
    if (!first) continue;
    if (!continuesAnywhere(part) && isAtLineEnd(source, first.end ?? 0)) return true;
    pending.push(first, ...(second ? [second] : []));
  }
  return false;
}

function operandsOf(node: K.Node): K.Node[] {
  switch (node.kind) {
    case 'Binary':
    case 'Infix':
      return [node.left, node.right];
    case 'Is':
    case 'As':
    case 'Prefix':
    case 'NotNull':
      return [node.operand];
    case 'MemberAccess':
    case 'Index':
      return [node.receiver];
    case 'Call':
      return [node.callee];
    default:
      return [];
  }
}

function continuesAnywhere(node: K.Node): boolean {
  if (node.kind === 'Binary') return ['&&', '||', '?:'].includes(node.operator);
  // A trailing lambda may begin a line.
  if (node.kind === 'Call') return node.trailingLambda !== undefined && node.args.length === 0;
  return node.kind === 'MemberAccess' || node.kind === 'As' || node.kind === 'Prefix';
}

const REST_OF_LINE = /[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)*(?:\n|\/\/)/y;

function isAtLineEnd(source: string, offset: number): boolean {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(source);
}
