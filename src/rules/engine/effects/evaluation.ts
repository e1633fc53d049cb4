// The order in which the parts of a statement run.
import type * as K from '../../../kotlin/ast.js';
import { invocationOf } from '../../../kotlin/flow/contracts.js';
import { childrenOf } from '../../../kotlin/walk.js';
import { type Facts } from '../index.js';
import { Effect, effectOf } from './purity.js';

function isConditionalPart(child: K.Node, parent: K.Node): boolean {
  switch (parent.kind) {
    case 'If':
      return parent.condition !== child;
    case 'When':
      return parent.subject !== child;
    case 'For':
      return parent.iterable !== child;
    case 'Binary':
      return /^(&&|\|\||\?:)$/.test(parent.operator) && parent.right === child;
    case 'Call':
      return (
        parent.callee !== child && parent.callee.kind === 'MemberAccess' && !!parent.callee.isSafe
      );
    case 'Assignment':
      return (
        parent.target !== child && parent.target.kind === 'MemberAccess' && !!parent.target.isSafe
      );
    default:
      return /^(Block|Lambda|Function|Class|Accessor|While|DoWhile|Try)$/.test(parent.kind);
  }
}

/** `node` runs exactly once whenever `statement` does, unless something before it fails. */
export function isAlwaysEvaluated(node: K.Node, statement: K.Node, facts: Facts): boolean {
  let child = node;
  for (const parent of facts.ancestors(node)) {
    if (child === statement) return true;
    if (isConditionalPart(child, parent)) return false;
    child = parent;
  }
  return false;
}

/** `node` runs at least once whenever `statement` does, and no statement inside runs before it. */
export function isReachedFirst(node: K.Node, statement: K.Node, facts: Facts): boolean {
  let child = node;
  for (const parent of facts.ancestors(node)) {
    if (child === statement) return true;
    if (isConditionalPart(child, parent) && !opens(child, parent, facts)) return false;
    child = parent;
  }
  return false;
}

function opens(child: K.Node, parent: K.Node, facts: Facts): boolean {
  switch (parent.kind) {
    case 'Block':
      return parent.statements[0] === child;
    case 'Lambda':
      return parent.statements[0] === child && invocationOf(parent, facts) === 'once';
    case 'While':
      return (
        parent.condition === child ||
        (parent.condition.kind === 'Literal' && parent.condition.text === 'true')
      );
    case 'DoWhile':
      return parent.body === child;
    default:
      return false;
  }
}

/** The worst that `statement` can do before it comes to `node`. */
export function effectBefore(node: K.Node, statement: K.Node, facts: Facts): Effect {
  let worst: Effect = Effect.None;
  let child = node;
  for (const parent of facts.ancestors(node)) {
    if (child === statement) break;
    for (const earlier of childrenOf(parent)) {
      if (earlier === child) break;
      const isPlainTarget = parent.kind === 'Assignment' && parent.operator === '=';
      for (const part of isPlainTarget ? childrenOf(earlier) : [earlier]) {
        const effect = effectOf(part, facts);
        if (effect > worst) worst = effect;
      }
    }
    child = parent;
  }
  return worst;
}
