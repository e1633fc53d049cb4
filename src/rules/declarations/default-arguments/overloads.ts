// Overloads, and those among them that only call a longer one.
import type * as K from '../../../kotlin/ast.js';
import { type Facts, soleStatement } from '../../engine/index.js';
import {
  functionsNamed,
  holderOf,
  isOnThis,
  subclassesOf,
  superclassesOf,
} from '../../classes/members.js';

export type Overload = K.Function | K.Constructor | K.PrimaryConstructor;

export interface Forwarding {
  readonly target: Overload;
  /** The arguments that follow the overload's own parameters. */
  readonly supplied: readonly K.Expr[];
}

function forwardedCall(node: K.Function | K.Constructor): K.Call | K.Delegation | undefined {
  if (node.kind === 'Constructor') {
    return node.delegation?.target === 'this' && !node.body?.statements.length
      ? node.delegation
      : undefined;
  }
  const only = soleStatement(node.body);
  const call = only?.kind === 'Return' ? only.value : only;
  if (call?.kind !== 'Call' || call.trailingLambda || !isOnThis(call.callee)) return undefined;
  return call.callee.name === node.name ? call : undefined;
}

export function forwardingOf(
  node: K.Function | K.Constructor,
  facts: Facts,
): Forwarding | undefined {
  const call = forwardedCall(node);
  const target = call && facts.declarationOf(facts.symbolOf(call));
  if (!call || !target || target === node) return undefined;
  if (
    target.kind !== 'Function' &&
    target.kind !== 'Constructor' &&
    target.kind !== 'PrimaryConstructor'
  ) {
    return undefined;
  }
  if (holderOf(target, facts) !== holderOf(node, facts)) return undefined;
  const { args } = call;
  const count = node.parameters.length;
  const isInOrder = args.every(
    ({ name, isSpread }, index) => !isSpread && (!name || name === target.parameters[index]?.name),
  );
  const passesOn = node.parameters.every(({ symbol }, index) => {
    const value = args[index]?.value;
    return value?.kind === 'Name' && value.symbol === symbol;
  });
  if (!isInOrder || !passesOn || args.length <= count) return undefined;
  return { target, supplied: args.slice(count).map(({ value }) => value) };
}

/** The other declarations among which a call of this one is resolved. */
export function rivalsOf(node: Overload, holder: K.Class, facts: Facts): Overload[] {
  const all: (Overload | undefined)[] =
    node.kind === 'Function'
      ? [holder, ...superclassesOf(holder, facts), ...subclassesOf(holder, facts)].flatMap((each) =>
          functionsNamed(each, node.name),
        )
      : [
          holder.primaryConstructor,
          ...holder.members.filter((each) => each.kind === 'Constructor'),
        ];
  return all.filter((each): each is Overload => each !== undefined && each !== node);
}
