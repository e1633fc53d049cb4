// Before 2.2, `when` has no guards.
//   when (shape) { is Circle if shape.isUnit -> … }   becomes   when { shape is Circle && shape.isUnit -> … }
import type * as K from '../../kotlin/ast.js';
import * as build from '../../kotlin/build.js';
import { cloneTree, replaceChild, walk } from '../../kotlin/walk.js';
import { runBlock } from './lambda-jumps.js';

/** For the plain translation, where a subject is stable or named, and only a statement lacks `else`. */
export function removeWhenGuards(file: K.File): void {
  const guarded: [K.When, K.Node][] = [];
  walk(file, (node, parent) => {
    if (parent && node.kind === 'When' && node.branches.some(({ guard }) => guard))
      guarded.push([node, parent]);
  });
  for (const [when, parent] of guarded.toReversed()) {
    const { subject } = when;
    if (!subject) continue;
    const read = (): K.Expr =>
      subject.kind === 'Property' ? build.name(subject.name, subject.symbol) : cloneTree(subject);
    for (const branch of when.branches) {
      const tests = branch.conditions.map((condition) => testOf(condition, read()));
      const parts = [...joined(tests, '||'), ...(branch.guard ? [branch.guard] : [])];
      branch.conditions = joined(parts, '&&');
      branch.guard = undefined;
    }
    when.subject = undefined;
    if (subject.kind === 'Property') replaceChild(parent, when, runBlock([subject, when]));
  }
}

function testOf(condition: K.WhenCondition, subject: K.Expr): K.Expr {
  if (condition.kind === 'WhenIs')
    return build.isInstance(subject, condition.typeRef, condition.negated);
  if (condition.kind !== 'WhenIn') return build.binary(subject, '==', condition);
  return build.binary(subject, condition.negated ? '!in' : 'in', condition.range);
}

/** One expression, or none of none. */
function joined(parts: readonly K.Expr[], operator: '&&' | '||'): K.Expr[] {
  return parts.length === 0
    ? []
    : [parts.reduce((left, right) => build.binary(left, operator, right))];
}
