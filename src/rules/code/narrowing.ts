// A value whose type gets narrower may pick another overload, or give a variable another type.
import type * as K from '../../kotlin/ast.js';
import type { RuleContext, Facts } from '../engine/index.js';
import { mayBeOverloaded } from './calls.js';

/** `null`: the type only loses its `?`. `class`: it may become a subclass too. */
export type Narrowing = 'null' | 'class';

/** Why one of these values might mean something else with the narrower type. */
export function narrowingHazard(
  values: readonly K.Node[],
  narrowing: Narrowing,
  { facts, mode }: Pick<RuleContext, 'facts' | 'mode'>,
): string | undefined {
  for (const value of values) {
    const parent = [...facts.ancestors(value)].find(({ kind }) => kind !== 'Parenthesized');
    if (parent?.kind === 'Property' && parent.binding === 'var' && !parent.typeRef)
      return `\`${parent.name}\` would get a narrower type`;
    const call = parent?.kind === 'Argument' ? facts.parent(parent) : undefined;
    const isAtStake = call
      ? mayPickAnother(call, narrowing, mode, facts)
      : parent?.kind === 'MemberAccess' &&
        !parent.isSafe &&
        mayFindAnother(parent, narrowing, facts);
    if (isAtStake) return 'with its narrower type, a call may pick another overload';
  }
  return undefined;
}

function mayPickAnother(
  call: K.Node,
  narrowing: Narrowing,
  mode: RuleContext['mode'],
  facts: Facts,
): boolean {
  const callee = facts.symbolOf(call);
  // What the converter could not resolve is Java, where a null fits every overload but a primitive's.
  if (!callee) return narrowing === 'class' || mode === 'lint';
  if (callee.origin !== 'project') {
    const printsAlike =
      /^(print(ln)?|append|valueOf)$/.test(callee.name) && callee.origin === 'kotlin';
    return (
      callee.isOverloaded === true &&
      !printsAlike &&
      (narrowing === 'class' || callee.name === 'remove')
    );
  }
  return call.kind !== 'Call' || mayBeOverloaded(call, facts);
}

/** An extension gives way to a member, or to an extension of the narrower type. */
function mayFindAnother({ symbol }: K.MemberAccess, narrowing: Narrowing, facts: Facts): boolean {
  if (!symbol) return narrowing === 'class';
  const declaration = facts.declarationOf(symbol);
  return (
    (declaration?.kind === 'Function' || declaration?.kind === 'Property') &&
    declaration.receiver !== undefined
  );
}
