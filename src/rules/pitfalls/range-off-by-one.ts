import type * as K from '../../kotlin/ast.js';
import { infix, member } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { type Facts, replace, type Rule, unparenthesized } from '../engine/index.js';

export const rangeOffByOne: Rule = {
  id: 'range-off-by-one',
  summary: 'Finds `0..xs.size` used as an index into `xs`.',
  unsafeWhen: 'the loop loses its last round',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `fun show(names: List<String>) {
    for (i in 0..names.size) println("$i: \${names[i]}")
}`,
      after: `fun show(names: List<String>) {
    for (i in names.indices) println("$i: \${names[i]}")
}`,
      unsafe: true,
    },
  ],
  visitors: {
    Binary(node, { facts, report }) {
      const bound = node.right;
      if (node.operator !== '..' || bound.kind !== 'MemberAccess' || bound.isSafe) return;
      if (bound.name !== 'size' && bound.name !== 'length') return;
      const uses = facts.usesOf(indexOver(node, facts));
      const overruns = uses.some((use) => indexesInto(use, bound.receiver, facts));
      if (!overruns || uses.some((use) => isCompared(use, facts))) return;
      const startsAtZero = node.left.kind === 'Literal' && node.left.text === '0';
      const hasIndices = startsAtZero && bound.symbol?.origin === 'kotlin';
      report({
        node,
        message: `This range includes \`${bound.name}\` itself, which is one past the last index.`,
        fix: [
          replace(
            node,
            hasIndices ? member(bound.receiver, 'indices') : infix(node.left, 'until', bound),
          ),
        ],
        unsafe: 'the loop loses its last round',
      });
    },
  },
};

/** The variable of the loop, or of the lambda as in `(0..n).map { … }`, that runs over the range. */
function indexOver(range: K.Binary, facts: Facts): KotlinSymbol | undefined {
  const holder = [...facts.ancestors(range)].find(({ kind }) => kind !== 'Parenthesized');
  if (holder?.kind === 'For' && unparenthesized(holder.iterable) === range)
    return facts.symbolOf(holder.variable);
  const call = holder?.kind === 'MemberAccess' ? facts.parent(holder) : undefined;
  const lambda = call?.kind === 'Call' ? call.trailingLambda : undefined;
  const parameter = lambda?.parameters.at(-1);
  return parameter ? facts.symbolOf(parameter) : lambda?.implicitParameter;
}

function indexesInto(use: K.Node, sequence: K.Expr, facts: Facts): boolean {
  const parent = facts.parent(use);
  let receiver = parent?.kind === 'Index' && parent.receiver !== use ? parent.receiver : undefined;
  const call = parent?.kind === 'Argument' ? facts.parent(parent) : undefined;
  if (call?.kind === 'Call' && call.callee.kind === 'MemberAccess' && call.callee.name === 'get') {
    receiver = call.callee.receiver;
  }
  const type = receiver && facts.typeOf(receiver);
  const isMap = type?.kind === 'NamedType' && /Map|Sparse/.test(type.name);
  return receiver !== undefined && !isMap && facts.equal(receiver, sequence);
}

/** A loop that tests its index may treat the last round apart. */
function isCompared(use: K.Node, facts: Facts): boolean {
  const parent = facts.parent(use);
  if (parent?.kind === 'When') return parent.subject === use;
  return parent?.kind === 'Binary' && /^([<>]=?|[=!]=|!?in)$/.test(parent.operator);
}
