import type * as K from '../kotlin/ast.js';
import { binary, string } from '../kotlin/build.js';
import { printNode } from '../kotlin/printer/print.js';
import { containsNode } from '../kotlin/walk.js';
import {
  replace,
  replaceRun,
  unparenthesized,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from './engine/index.js';
import { hasComments, isLargerThan, sourceLength } from './support/bodies.js';
import {
  appendCall,
  checkBuilderRun,
  isBuilderMember,
  isNewBuilder,
  splitAppends,
} from './support/builders.js';
import { asMethodCall, calleeName, plainArguments } from './support/calls.js';
import { hasClass, STRING } from './support/families.js';
import { usesImplicitReceiver } from './support/receivers.js';

type Part = K.StringText | K.Expr;

/** What a line has left for text after its quotes, a `+`, and two levels of continuation. */
const TOP_LEVEL_ROOM = 108;
const MIN_ROOM = 60;
const INDENT = 4;
const MAX_LENGTH_IN_LINT = 80;
const MAX_ENTRY_WIDTH = 50;
const MAX_ENTRY_NODES = 20;

const CHARACTER_ESCAPES: Readonly<Record<string, string>> = { t: '\t', b: '\b', n: '\n', r: '\r' };

function decodeCharacter(literal: string): string {
  const body = literal.slice(1, -1);
  if (!body.startsWith('\\')) return body;
  if (body[1] === 'u') return String.fromCharCode(parseInt(body.slice(2), 16));
  return CHARACTER_ESCAPES[body.slice(1)] ?? body.slice(1);
}

function toText(character: K.Literal): K.StringText {
  return { kind: 'StringText', value: decodeCharacter(character.text) };
}

/** One operand as it would stand in a template. */
interface Piece {
  readonly operand: K.Expr;
  /** Absent when it reads better outside the quotes. */
  readonly parts?: readonly Part[];
  readonly width: number;
  readonly isQuoted: boolean;
}

function toPiece(operand: K.Expr, facts: Facts): Piece {
  const expr = unparenthesized(operand);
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

function roomAt(node: K.Node, facts: Facts): number {
  let room = TOP_LEVEL_ROOM;
  for (const { kind } of facts.ancestors(node)) {
    if (kind === 'Block' || kind === 'Class' || kind === 'Lambda' || kind === 'When')
      room -= INDENT;
    if (room <= MIN_ROOM) break;
  }
  return room;
}

/** Splits the operands into runs that each make one template, and keeps the author's lines. */
function toRuns(pieces: readonly Piece[], room: number): Piece[][] {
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

function isMerged(run: readonly Piece[]): boolean {
  return run.length > 1 && run.some((piece) => piece.isQuoted);
}

function toTemplate(run: readonly Piece[]): K.Expr {
  return string(...run.flatMap((piece) => piece.parts ?? []));
}

function isPlus(node: K.Node | undefined): node is K.Binary {
  return node?.kind === 'Binary' && node.operator === '+';
}

function checkConcatenation(node: K.Binary, { facts, mode, report }: RuleContext): void {
  const parent = facts.parent(node);
  if (!isPlus(node) || (isPlus(parent) && parent.left === node)) return;
  const operands: K.Expr[] = [];
  let first: K.Expr = node;
  for (; isPlus(first); first = first.left) {
    // The comment between two operands may hang on the sum so far.
    if (first !== node && (first.leading ?? first.trailing)) break;
    operands.push(first.right);
  }
  operands.push(first);
  operands.reverse();
  if (!operands.some((operand) => operand.kind === 'StringTemplate' || operand.kind === 'Literal'))
    return;
  if (!hasClass(first, facts, 'kotlin.String')) return;

  const runs = toRuns(
    operands.map((operand) => toPiece(operand, facts)),
    roomAt(node, facts),
  );
  if (!runs.some(isMerged)) return;
  // An author who has already split a text over several lines chose where.
  const isAllQuoted = operands.every((operand) => operand.kind === 'StringTemplate');
  if (mode === 'lint' && (runs.length > 1 || isAllQuoted || operands.length < 3)) return;
  if (mode === 'lint' && sourceLength(node) > MAX_LENGTH_IN_LINT) return;
  const merged = runs
    .flatMap((run) => (isMerged(run) ? [toTemplate(run)] : run.map((piece) => piece.operand)))
    .reduce((left, right) => ({ ...binary(left, '+', right), type: STRING }));
  report({ node, message: 'Use a string template.', fix: [replace(node, merged)] });
}

/** `StringBuilder().append(a).append(b).toString()`. */
function checkAppendChain(node: K.Call, { facts, report }: RuleContext): void {
  const result = asMethodCall(node, 'toString');
  if (!result || result.args.length > 0) return;
  const { root, appended } = splitAppends(result.receiver);
  if (!root || !isNewBuilder(root, facts) || root.args.length > 0 || appended.length < 2) return;
  const pieces = appendedPieces(appended, facts);
  if (!pieces || toRuns(pieces, roomAt(node, facts)).length > 1) return;
  report({ node, message: 'Use a string template.', fix: [replace(node, toTemplate(pieces))] });
}

function appendedPieces(
  appended: readonly (readonly K.Expr[])[],
  facts: Facts,
): Piece[] | undefined {
  const isPlain = ([operand, ...others]: readonly K.Expr[]): boolean =>
    operand !== undefined &&
    others.length === 0 &&
    facts.typeOf(operand) !== undefined &&
    !hasClass(operand, facts, 'kotlin.CharArray');
  return appended.every(isPlain)
    ? appended.flat().map((operand) => toPiece(operand, facts))
    : undefined;
}

/** What a statement such as `append(a).append(b)` appends to the receiver of `buildString`. */
function appendedInside(statement: K.Node | undefined, facts: Facts): Piece[] | undefined {
  const { root, appended } = splitAppends(statement?.kind === 'Call' ? statement : undefined);
  if (root?.kind !== 'Call' || root.callee.kind !== 'Name' || root.callee.name !== 'append')
    return undefined;
  if (!/^(java\.lang|kotlin\.text)\.StringBuilder\./.test(root.callee.symbol?.qualifiedName ?? ''))
    return undefined;
  const pieces = appendedPieces([plainArguments(root) ?? [], ...appended], facts);
  // An operand that looks at the builder must see what was appended before it.
  const readsBuilder = ({ operand }: Piece): boolean =>
    usesImplicitReceiver(operand, isBuilderMember);
  return pieces?.some(readsBuilder) ? undefined : pieces;
}

/** Neighbouring appends inside `buildString`, where a failure half way leaves nothing to see. */
function checkAppendRun(node: K.Call, { facts, mode, report }: RuleContext): void {
  const own = mode === 'convert' ? appendedInside(node, facts) : undefined;
  if (!own || !facts.siblings(node) || facts.isUsedAsValue(node)) return;
  const scope = facts.enclosing(node, 'Lambda', 'Try');
  const owner = scope && facts.parent(scope);
  if (owner?.kind !== 'Call' || calleeName(owner) !== 'buildString') return;

  const statements: K.Node[] = [node];
  let pieces = own;
  for (let next = facts.nextStatement(node); next; next = facts.nextStatement(next)) {
    const more =
      next.blankLineBefore || hasComments(next) ? undefined : appendedInside(next, facts);
    if (
      !more ||
      statements.at(-1)?.trailing?.length ||
      toRuns([...pieces, ...more], roomAt(node, facts)).length > 1
    )
      break;
    statements.push(next);
    pieces = [...pieces, ...more];
  }
  if (toRuns(pieces, roomAt(node, facts)).length > 1 || !isMerged(pieces)) return;
  const fix = [replaceRun(statements, [appendCall([toTemplate(pieces)])])];
  report({ node, message: 'Use a string template.', fix });
}

/** `"${'a'}"`. In a raw string, that is the only way to write some characters. */
function checkCharacterEntries(node: K.StringTemplate, { mode, report }: RuleContext): void {
  const isCharacter = (part: Part): part is K.Literal =>
    part.kind === 'Literal' && part.literalKind === 'char';
  if (mode === 'lint' || node.isRaw || !node.parts.some(isCharacter)) return;
  const parts = node.parts.map((part) => (isCharacter(part) ? toText(part) : part));
  report({ node, message: 'Write the character as text.', fix: [update(node, { parts })] });
}

export const stringTemplate: Rule = {
  id: 'string-template',
  summary: 'Joins strings with a template or `buildString` in place of `+` and `StringBuilder`.',
  phase: 'expressions',
  examples: [
    {
      before: 'fun greet(name: String, age: Int) = "Hello, " + name + " (" + age + ")"\n',
      after: 'fun greet(name: String, age: Int) = "Hello, $name ($age)"\n',
    },
  ],
  visitors: {
    Binary: checkConcatenation,
    Call: (node, context) => {
      checkAppendChain(node, context);
      checkAppendRun(node, context);
    },
    Property: checkBuilderRun,
    StringTemplate: checkCharacterEntries,
  },
};
