import type * as K from '../../kotlin/ast.js';
import { applyEdits, type TextEdit } from './text-edits.js';

const isWordPart = (character = ''): boolean => /[\p{L}\p{N}_\p{Cs}]/u.test(character);

/** The edits of one node, with a space where it would run into a word, as in `return(x)`. */
export function keptApart(source: string, node: K.Node, edits: TextEdit[]): TextEdit[] {
  const { start = 0, end = 0 } = node;
  const [wordBefore, wordAfter] = [isWordPart(source[start - 1]), isWordPart(source[end])];
  if (node.kind === 'StringText' || (!wordBefore && !wordAfter)) return edits;
  const text = applyEdits(source, edits, start, end);
  const lead = wordBefore && isWordPart(text.at(0)) ? ' ' : '';
  const trail = wordAfter && isWordPart(text.at(-1)) ? ' ' : '';
  return lead || trail ? [{ start, end, text: lead + text + trail }] : edits;
}
