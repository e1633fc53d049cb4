// Braces that converted code reads better without. The printer puts them back around a body that
// does not fit on its line, and the linter leaves them to the author.
import type * as K from '../../../kotlin/ast.js';
import { binary } from '../../../kotlin/build.js';
import { containsNode, isExpr } from '../../../kotlin/walk.js';
import {
  className,
  soleStatement,
  statementsOf,
  update,
  type Edit,
  type RuleContext,
} from '../../engine/index.js';
import { hasComments } from '../../code/bodies.js';
import { sizeOf } from '../../code/locals.js';

const MAX_ONE_LINER_NODES = 14;
/** For a statement that has two short parts: a header and a body, or two branches. */
const MAX_TWO_PART_NODES = 24;
const MAX_REMARK_LENGTH = 50;

function offer({ report }: RuleContext, node: K.Node, edit: Edit): void {
  report({ node, message: 'This pair of braces is redundant.', fix: [edit] });
}

/** The one statement of a block that holds no comment of its own. */
function contentOf(body: K.Body | undefined): K.Statement | undefined {
  if (
    body?.kind !== 'Block' ||
    body.dangling?.length ||
    body.leading?.length ||
    body.trailing?.length
  )
    return undefined;
  return soleStatement(body);
}

function isSimple(statement: K.Statement): boolean {
  if (statement.kind !== 'Assignment' && !isExpr(statement)) return false;
  return !/^(If|When|Try|Lambda|Annotated)$/.test(statement.kind);
}

function unbraced(body: K.Body | undefined): K.Statement | undefined {
  const only = contentOf(body);
  return only && !only.leading?.length && isSimple(only) ? only : undefined;
}

function isShortAndFlat(node: K.Node): boolean {
  const isNested = (each: K.Node): boolean =>
    each !== node && /^(Lambda|If|When|ObjectExpression)$/.test(each.kind);
  return sizeOf(node) <= MAX_TWO_PART_NODES && !containsNode(node, isNested);
}

export function checkIfBraces(node: K.If, context: RuleContext): void {
  const { facts, mode } = context;
  const { otherwise } = node;
  if (mode === 'lint') return;
  const inner = contentOf(otherwise);
  if (
    inner?.kind === 'If' &&
    !inner.leading?.length &&
    !inner.trailing?.length &&
    !facts.isUsedAsValue(node)
  )
    return offer(context, node, update(node, { otherwise: inner }));
  const parent = facts.parent(node);
  if (parent?.kind === 'If' && parent.otherwise === node) return;
  const joined = joinNested(node);
  if (joined) return offer(context, node, joined);
  const then = unbraced(node.then);
  if (!then) return checkRemarkOnBrace(node, context);
  // A comment at the end must still fit on the line.
  const remark = then.trailing?.map((comment) => comment.text).join(' ') ?? '';
  if (
    remark !== '' &&
    (otherwise || remark.length > MAX_REMARK_LENGTH || sizeOf(node) > MAX_ONE_LINER_NODES)
  )
    return;
  if (!otherwise) {
    if (facts.siblings(node)) offer(context, node, update(node, { then }));
    return;
  }
  const alternative = unbraced(otherwise);
  if (!alternative || alternative.trailing?.length || !isExpr(then) || !isExpr(alternative)) return;
  // The last `if` of a lambda may well be there for its effects.
  const isValue =
    parent?.kind !== 'Lambda' &&
    facts.isUsedAsValue(node) &&
    className(facts.typeOf(then)) !== 'kotlin.Unit';
  const isPairOfCalls = then.kind === 'Call' && alternative.kind === 'Call';
  if (isValue || (isPairOfCalls && isShortAndFlat(node)))
    offer(context, node, update(node, { then, otherwise: alternative }));
}

/** `if (a) { if (b) … }` is `if (a && b) …`. */
function joinNested(node: K.If): Edit | undefined {
  const inner = node.otherwise ? undefined : contentOf(node.then);
  if (inner?.kind !== 'If' || inner.otherwise || inner.leading?.length || inner.trailing?.length)
    return undefined;
  const conditions = [node.condition, inner.condition];
  const isPlain = (each: K.Expr): boolean =>
    sizeOf(each) <= MAX_ONE_LINER_NODES &&
    !hasComments(each) &&
    !(each.kind === 'Binary' && each.operator === '||');
  const isRun = inner.condition.kind === 'Binary' && inner.condition.operator === '&&';
  if (!conditions.every(isPlain) || isRun) return undefined;
  return update(node, {
    condition: binary(node.condition, '&&', inner.condition),
    then: inner.then,
  });
}

/** In `if (c) { // why` the comment keeps its line when the one statement joins it there. */
function checkRemarkOnBrace(node: K.If, { facts, report }: RuleContext): void {
  const then = node.otherwise || !facts.siblings(node) ? undefined : contentOf(node.then);
  const [remark, ...others] = then?.leading ?? [];
  if (!then || !remark || others.length > 0 || remark.startsLine || remark.style !== 'line') return;
  if (then.trailing?.length || node.trailing?.length || !isSimple(then)) return;
  if (remark.text.length > MAX_REMARK_LENGTH || sizeOf(node) > MAX_ONE_LINER_NODES) return;
  const fix = [update(node, { then }), update(then, { leading: undefined, trailing: [remark] })];
  report({ node, message: 'This pair of braces is redundant.', fix });
}

export function checkLoopBraces(node: K.For | K.While, context: RuleContext): void {
  const body = context.mode === 'convert' ? unbraced(node.body) : undefined;
  if (body && !body.trailing?.length && isShortAndFlat(node))
    offer(context, node, update(node, { body }));
}

function endsInElse(node: K.If): boolean {
  let last: K.Body | undefined = node;
  while (last?.kind === 'If') last = last.otherwise;
  return last !== undefined;
}

/** A comment above the statement moves above its branch. */
export function checkBranchBraces(node: K.WhenBranch, context: RuleContext): void {
  const { facts, mode } = context;
  const body = mode === 'convert' ? contentOf(node.body) : undefined;
  if (!body || (body.leading?.length && node.leading?.length)) return;
  if (!isSimple(body)) {
    const isClosed =
      body.kind === 'When' || body.kind === 'Try' || (body.kind === 'If' && endsInElse(body));
    const isShort =
      body.kind !== 'If' ||
      (sizeOf(body.condition) <= MAX_ONE_LINER_NODES && !hasComments(body.condition));
    if (!isClosed || !isShort || body.leading?.length || body.trailing?.length) return;
  }
  // Among tall branches, a comment after a short one would seem to introduce the next.
  const isTall = (branch: K.WhenBranch): boolean => statementsOf(branch.body).length > 1;
  if (body.trailing?.length && facts.enclosing(node, 'When')?.branches.some(isTall)) return;
  if (isExpr(body) || !facts.isUsedAsValue(node.body)) offer(context, node, update(node, { body }));
}
