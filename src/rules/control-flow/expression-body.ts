import type * as K from '../../kotlin/ast.js';
import {
  className,
  soleStatement,
  update,
  type Facts,
  type Rule,
  type RuleContext,
} from '../engine/index.js';
import { functionReturns, hasComments, sourceLength } from '../code/bodies.js';
import { UNIT } from '../code/type-families.js';
import { sizeOf } from '../code/locals.js';

/** In hand-written code, a longer expression may have its block on purpose. */
const MAX_LENGTH_IN_LINT = 36;

/** Nodes in a call that still fits beside its function's header. */
const MAX_FORWARDING_SIZE = 12;
const MAX_COMMENTED_SIZE = 20;

/** `fun close() { reader.close() }`: the same action on another object, and no result either. */
function forwards(node: K.Function, call: K.Call, facts: Facts): boolean {
  if (node.returnType || call.callee.kind !== 'MemberAccess' || call.callee.isSafe) return false;
  if (call.callee.name !== node.name || sizeOf(call) > MAX_FORWARDING_SIZE || hasComments(call))
    return false;
  if (className(facts.typeOf(call)) !== 'kotlin.Unit' || call.trailingLambda) return false;
  // Its result type is now inferred, which must not lead in a circle.
  const callee = facts.declarationOf(facts.symbolOf(call));
  return callee?.kind !== 'Function' || soleStatement(callee.body)?.kind !== 'Call';
}

function check(node: K.Function | K.Accessor, { facts, mode, report }: RuleContext): void {
  const { body } = node;
  if (body?.kind !== 'Block' || body.dangling?.length || body.leading?.length) return;
  const statement = soleStatement(body);
  if (
    mode === 'convert' &&
    node.kind === 'Function' &&
    statement?.kind === 'Call' &&
    forwards(node, statement, facts)
  )
    return report({
      node: statement,
      message: 'Use an expression body.',
      fix: [update(node, { body: statement })],
    });
  if (!statement || !facts.alwaysJumps(statement)) return;
  if (statement.kind !== 'Return' && statement.kind !== 'Throw' && statement.kind !== 'Call')
    return;
  const value = statement.kind === 'Return' ? statement.value : statement;
  if (!value || functionReturns(value).length > 0) return;
  // A comment can stand between `=` and a value of one line.
  const isOneLine =
    mode === 'convert' &&
    sizeOf(value) <= MAX_COMMENTED_SIZE &&
    !/^(If|When|Try)$/.test(value.kind);
  if (statement.leading?.some(({ startsLine }) => !isOneLine || !startsLine)) return;
  if (statement.kind === 'Return' && statement.label !== undefined) return;
  if (
    mode === 'lint' &&
    (value === statement ||
      /^(If|When|Try)$/.test(value.kind) ||
      sourceLength(value) > MAX_LENGTH_IN_LINT)
  ) {
    return;
  }

  // Without a written type, the function would take that of the expression.
  const needsType = node.kind === 'Function' && !node.returnType;
  if (needsType && statement.kind !== 'Throw') return;
  if (facts.parent(node)?.kind === 'AnonymousFunction') return;
  report({
    node: statement,
    message: 'Use an expression body.',
    fix: [update(node, needsType ? { body: value, returnType: UNIT } : { body: value })],
  });
}

export const expressionBody: Rule = {
  id: 'expression-body',
  summary: 'Writes a function that only returns a value as `= value`.',
  phase: 'cleanup',
  examples: [
    {
      before: 'fun twice(n: Int): Int {\n    return n * 2\n}\n',
      after: 'fun twice(n: Int): Int = n * 2\n',
    },
  ],
  visitors: { Function: check, Accessor: check },
};
