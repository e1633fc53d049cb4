// Small `if` statements that are better as one expression.
import type * as K from '../../../kotlin/ast.js';
import { binary, ifElse, not } from '../../../kotlin/build.js';
import {
  className,
  remove,
  soleStatement,
  update,
  type Edit,
  type Facts,
  type RuleContext,
} from '../../engine/index.js';
import { choiceAt } from '../../code/choice.js';
import { hasComments, isPlainLocal, mentions, sizeOf, valueAssignedTo } from '../../code/locals.js';

export type Branching = K.If | K.When | K.Try;

/** Nodes in an `if` that still reads well on one line. */
const MAX_ONE_LINER = 24;

export function isBranching(node: K.Node | undefined): node is Branching {
  return node?.kind === 'If' || node?.kind === 'When' || node?.kind === 'Try';
}

function booleanValue(expr: K.Expr): boolean | undefined {
  return expr.kind === 'Literal' && expr.literalKind === 'boolean'
    ? expr.text === 'true'
    : undefined;
}

/** `if (c) return true; return false`, and a function that is one guard and one `return`. */
export function simplifyChoice(node: K.If, context: RuleContext): Edit[] | undefined {
  const { facts, mode } = context;
  const choice = choiceAt(node, context);
  if (!choice) return undefined;
  const { condition, whenTrue, whenFalse } = choice;
  const [first, second] = [booleanValue(whenTrue), booleanValue(whenFalse)];
  const isAfterGuard = facts.previousStatement(node)?.kind === 'If';
  if (first !== undefined && second === !first) {
    return [choice.rebuild(first ? condition : not(condition))];
  }
  if (mode === 'lint' || isAfterGuard || hasComments(node)) return undefined;
  const size = sizeOf(condition) + sizeOf(whenTrue) + sizeOf(whenFalse);
  if (size > MAX_ONE_LINER || whenTrue.kind === 'Throw' || whenFalse.kind === 'Throw')
    return undefined;

  const other = first === undefined ? whenTrue : whenFalse;
  const isBoolean = className(facts.typeOf(other)) === 'kotlin.Boolean' && facts.isNonNull(other);
  const constant = first ?? second;
  if (constant !== undefined && isBoolean) {
    const guard = (first !== undefined) === constant ? condition : not(condition);
    const isClumsy = guard.kind === 'Prefix' && guard.operand.kind === 'Binary';
    if (!isClumsy) return [choice.rebuild(chained(guard, constant ? '||' : '&&', other))];
  }
  const block = facts.parent(node);
  const isWholeBody =
    block?.kind === 'Block' &&
    block.statements.length === 2 &&
    /^(Function|Accessor)$/.test(facts.parent(block)?.kind ?? '');
  const isFlat = [whenTrue, whenFalse].every(
    (each) => !isBranching(each) && each.kind !== 'Lambda',
  );
  if (node.otherwise || !isWholeBody || !isFlat || hasComments(block)) return undefined;
  return [choice.rebuild(ifElse(condition, whenTrue, whenFalse))];
}

/** `a && (b && c)` is `a && b && c`, which the printer lays out as one run. */
function chained(first: K.Expr, operator: '&&' | '||', rest: K.Expr): K.Expr {
  return rest.kind === 'Binary' && rest.operator === operator
    ? binary(chained(first, operator, rest.left), operator, rest.right)
    : binary(first, operator, rest);
}

/** `var x = default; if (c) x = a else if (d) x = b`. */
export function overrideDefault(node: K.If, facts: Facts): Edit[] | undefined {
  const local = facts.previousStatement(node);
  if (!isPlainLocal(local, facts) || !local.initializer || !local.typeRef) return undefined;
  const cases: [condition: K.Expr, value: K.Expr][] = [];
  for (let link: K.Body | undefined = node; link; link = link.otherwise) {
    if (link.kind !== 'If') return undefined;
    const value = valueAssignedTo(local.symbol, soleStatement(link.then));
    if (!value || value.kind === 'Lambda' || isBranching(value)) return undefined;
    if (mentions(link.condition, local.symbol) || mentions(value, local.symbol)) return undefined;
    if (sizeOf(link.condition) + sizeOf(value) > MAX_ONE_LINER) return undefined;
    cases.push([link.condition, value]);
  }
  // One of a series of adjustments should stay like the others.
  if (cases.length === 1 && facts.writesOf(local.symbol).length > 1) return undefined;
  if (!facts.isInvariant(local.initializer) || facts.isUsedAsValue(node)) return undefined;
  if (cases.length > 1 && hasComments(node)) return undefined;
  const initializer = cases.reduceRight(
    (otherwise: K.Expr, [condition, value]) => ifElse(condition, value, otherwise),
    local.initializer,
  );
  return [update(local, { initializer }), remove(node)];
}
