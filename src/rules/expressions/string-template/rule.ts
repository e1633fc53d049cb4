import type * as K from '../../../kotlin/ast.js';
import { binary, string } from '../../../kotlin/build.js';
import {
  isPrimitiveOrString,
  replace,
  replaceRun,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { hasComments, sourceLength } from '../../code/bodies.js';
import {
  appendCall,
  checkBuilderRun,
  isBuilderMember,
  isNewBuilder,
  splitAppends,
} from './builders.js';
import { asMethodCall, calleeName, plainArguments } from '../../code/calls.js';
import { hasClass, STRING } from '../../code/type-families.js';
import { usesImplicitReceiver } from '../../code/receivers.js';
import {
  isMerged,
  roomAt,
  toPiece,
  toRuns,
  toTemplate,
  toText,
  type Part,
  type Piece,
} from './templates.js';
import { checkRawString } from './raw-strings.js';

/** A longer sum was split over lines by its author. */
const MAX_LENGTH_IN_LINT = 80;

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
  const own = mode === 'convert' && facts.siblings(node) ? appendedInside(node, facts) : undefined;
  if (!own || facts.isUsedAsValue(node)) return;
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

/** `"%s".format(x)`. Other conversions depend on the locale, and other values may be `Formattable`. */
function checkFormat(node: K.Call, { facts, mode, report }: RuleContext): void {
  const method = mode === 'convert' ? asMethodCall(node, 'format') : undefined;
  const [pattern, ...others] =
    method?.receiver.kind === 'StringTemplate' ? method.receiver.parts : [];
  if (!method || pattern?.kind !== 'StringText' || others.length > 0) return;
  const [opening = '', ...texts] = pattern.value.split('%s');
  if (texts.length !== method.args.length || [opening, ...texts].some((text) => text.includes('%')))
    return;
  if (!method.args.every((arg) => isPrimitiveOrString(facts.typeOf(arg)))) return;
  const operands = method.args.flatMap((arg, index) => [arg, string(texts[index] ?? '')]);
  const pieces = [string(opening), ...operands].map((operand) => toPiece(operand, facts));
  if (toRuns(pieces, roomAt(node, facts)).length > 1) return;
  report({ node, message: 'Use a string template.', fix: [replace(node, toTemplate(pieces))] });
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
      checkFormat(node, context);
    },
    Property: checkBuilderRun,
    StringTemplate: (node, context) => {
      checkCharacterEntries(node, context);
      checkRawString(node, context);
    },
  },
};
