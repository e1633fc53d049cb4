// Which operands of a concatenation read well together in one string template.
import type * as K from '../../../kotlin/ast.js';
import { string } from '../../../kotlin/build.js';
import { printNode } from '../../../kotlin/printer/print.js';
import { containsNode } from '../../../kotlin/walk.js';
import { unparenthesized, type Facts } from '../../engine/index.js';
import { hasComments, isLargerThan } from '../../code/bodies.js';
import { asMethodCall } from '../../code/calls.js';

export type Part = K.StringText | K.Expr;

/** What a line has left for text after its quotes, a `+`, and two levels of continuation. */
const TOP_LEVEL_ROOM = 108;
const MIN_ROOM = 60;
const INDENT = 4;
const MAX_ENTRY_WIDTH = 50;
const MAX_ENTRY_NODES = 20;

const CHARACTER_ESCAPES: Readonly<Record<string, string>> = { t: '\t', b: '\b', n: '\n', r: '\r' };

function decodeCharacter(literal: string): string {
  const body = literal.slice(1, -1);
  if (!body.startsWith('\\')) return body;
  if (body[1] === 'u') return String.fromCharCode(parseInt(body.slice(2), 16));
  return CHARACTER_ESCAPES[body.slice(1)] ?? body.slice(1);
}

export function toText(character: K.Literal): K.StringText {
  return { kind: 'StringText', value: decodeCharacter(character.text) };
}

/** One operand as it would stand in a template. */
export interface Piece {
  readonly operand: K.Expr;
  /** Absent when it reads better outside the quotes. */
  readonly parts?: readonly Part[];
  readonly width: number;
  readonly isQuoted: boolean;
}

export function toPiece(operand: K.Expr, facts: Facts): Piece {
  const written = unparenthesized(operand);
  const receiver = withoutToString(written, facts);
  const expr = receiver.kind === 'Literal' ? receiver : written;
  const outside = { operand, width: 0, isQuoted: false };
  if (expr.kind === 'StringTemplate') {
    if (expr.isRaw || expr.dollars) return outside;
    return {
      operand,
      parts: expr.parts,
      width: printNode(string(...expr.parts)).length - 2,
      isQuoted: true,
    };
  }
  if (expr.kind === 'Literal' && expr.literalKind === 'char') {
    return { operand, parts: [toText(expr)], width: expr.text.length - 2, isQuoted: true };
  }
  if (expr.kind === 'Literal' && /^(0|[1-9]\d*|true|false|null)$/.test(expr.text)) {
    const text: K.StringText = { kind: 'StringText', value: expr.text };
    return { operand, parts: [text], width: expr.text.length, isQuoted: false };
  }
  const isIntricate = (node: K.Node): boolean =>
    ['StringTemplate', 'Lambda', 'If', 'When', 'Try', 'ObjectExpression'].includes(node.kind);
  if (isLargerThan(expr, MAX_ENTRY_NODES) || containsNode(expr, isIntricate)) return outside;
  const entry = withoutToString(expr, facts);
  const width = printNode(entry, { skipComment: () => true }).length + 3;
  return width > MAX_ENTRY_WIDTH ? outside : { operand, parts: [entry], width, isQuoted: false };
}

/** A template calls `toString` by itself, but spares a Java value that turns out to be null. */
function withoutToString(expr: K.Expr, facts: Facts): K.Expr {
  const method = asMethodCall(expr, 'toString');
  if (!method || method.args.length > 0) return expr;
  const isKnown = /^(non-null|nullable)$/.test(facts.nullability(method.receiver));
  return isKnown && facts.isEffectFree(method.receiver) ? method.receiver : expr;
}

function endsLine(piece: Piece): boolean {
  const last = piece.parts?.at(-1);
  return last?.kind === 'StringText' && last.value.endsWith('\n');
}

export function roomAt(node: K.Node, facts: Facts): number {
  let room = TOP_LEVEL_ROOM;
  for (const { kind } of facts.ancestors(node)) {
    if (kind === 'Block' || kind === 'Class' || kind === 'Lambda' || kind === 'When')
      room -= INDENT;
    if (room <= MIN_ROOM) break;
  }
  return room;
}

/** Splits the operands into runs that each make one template, and keeps the author's lines. */
export function toRuns(pieces: readonly Piece[], room: number): Piece[][] {
  const runs: Piece[][] = [];
  const isShort = pieces.reduce((sum, piece) => sum + piece.width, 0) <= room;
  let width = 0;
  pieces.forEach((piece, index) => {
    const previous = pieces[index - 1];
    const isSeam = previous?.isQuoted && piece.isQuoted && (!isShort || endsLine(previous));
    const joins =
      previous?.parts &&
      piece.parts &&
      !isSeam &&
      width + piece.width <= room &&
      !hasComments(previous.operand) &&
      !hasComments(piece.operand);
    if (joins) runs.at(-1)?.push(piece);
    else runs.push([piece]);
    width = joins ? width + piece.width : piece.width;
  });
  return runs;
}

export function isMerged(run: readonly Piece[]): boolean {
  return run.length > 1 && run.some((piece) => piece.isQuoted);
}

export function toTemplate(run: readonly Piece[]): K.Expr {
  return string(...run.flatMap((piece) => piece.parts ?? []));
}
