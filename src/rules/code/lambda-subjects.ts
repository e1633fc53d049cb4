import type * as K from '../../kotlin/ast.js';
import { cloneTree, containsNode, walk } from '../../kotlin/walk.js';
import { soleValue, subjectOf, usesSubject } from './actions.js';

/** The value of `other`, in terms of the parameter of `host`, so that one lambda can hold both. */
export function withSubjectOf(host: K.Lambda, other: K.Lambda): K.Expr | undefined {
  const value = soleValue(other);
  const [from, to] = [subjectOf(other), subjectOf(host)];
  if (!value) return undefined;
  const [declared] = host.parameters;
  const name = declared?.kind === 'Parameter' ? declared.name : 'it';
  const isCaptured = (node: K.Node): boolean =>
    (node.kind === 'Name' && node.name === name && node.symbol !== from) ||
    (node.kind === 'Lambda' && name === 'it') ||
    (node.kind === 'Parameter' && node.name === name);
  if (containsNode(value, isCaptured)) return undefined;
  if (!usesSubject(other)) return value;
  if (!from || !to) return undefined;
  const copy = cloneTree(value);
  walk(copy, (node) => {
    if (node.kind === 'Name' && node.symbol === from) Object.assign(node, { name, symbol: to });
  });
  return copy;
}
