import { annotationName } from '../../kotlin/annotations.js';
import type * as K from '../../kotlin/ast.js';
import { calleeName } from '../code/calls.js';
import { type Rule, replace, type Facts } from '../engine/index.js';

export const unthrownException: Rule = {
  id: 'unthrown-exception',
  summary: 'Finds an exception that is made and dropped.',
  unsafeWhen: 'the code that ran on now throws',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `fun half(count: Int): Int {
    if (count < 0) IllegalArgumentException("negative")
    return count / 2
}`,
      after: `fun half(count: Int): Int {
    if (count < 0) throw IllegalArgumentException("negative")
    return count / 2
}`,
      unsafe: true,
    },
  ],
  visitors: {
    Call(node, { facts, report }) {
      if (!makesException(node, facts) || !isDropped(node, facts)) return;
      report({
        node,
        message: `This \`${calleeName(node)}\` is made and never thrown.`,
        fix: [replace(node, { kind: 'Throw', value: node })],
        unsafe: 'the code that ran on now throws',
      });
    },
  },
};

function makesException(call: K.Call, facts: Facts): boolean {
  const symbol = facts.symbolOf(call);
  if (!symbol) return /^[A-Z]\w*Exception$/.test(calleeName(call) ?? '');
  const owner = symbol.kind === 'constructor' ? symbol.owner : undefined;
  return (
    owner !== undefined &&
    [owner, ...(owner.supers ?? [])].some(({ qualifiedName }) =>
      /^(kotlin|java\.lang)\.Throwable$/.test(qualifiedName ?? ''),
    )
  );
}

/** A test may make one only to see that its constructor works, or that it fails. */
function isDropped(call: K.Call, facts: Facts): boolean {
  const parent = facts.parent(call);
  const left = parent?.kind === 'Binary' && parent.operator === '?:' && parent.right === call;
  if (facts.isUsedAsValue(left ? parent : call)) return false;
  return !facts
    .enclosing(call, 'Function')
    ?.annotations.some((each) => annotationName(each).endsWith('Test'));
}
