import type * as K from '../kotlin/ast.js';
import { soleStatement, update, type Rule, type RuleContext } from './engine/index.js';
import { functionReturns, sourceLength } from './support/bodies.js';
import { UNIT } from './support/families.js';

/** In hand-written code, a longer expression may have its block on purpose. */
const MAX_LENGTH_IN_LINT = 36;

function check(node: K.Function | K.Accessor, { facts, mode, report }: RuleContext): void {
  const { body } = node;
  if (body?.kind !== 'Block' || body.dangling?.length || body.leading?.length) return;
  const statement = soleStatement(body);
  if (!statement || !facts.alwaysJumps(statement)) return;
  if (statement.kind !== 'Return' && statement.kind !== 'Throw' && statement.kind !== 'Call')
    return;
  const value = statement.kind === 'Return' ? statement.value : statement;
  if (!value || statement.leading?.length || functionReturns(value).length > 0) return;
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
