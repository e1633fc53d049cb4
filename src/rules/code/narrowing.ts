// A value whose type gets narrower may pick another overload, or give a variable another type.
import type * as K from '../../kotlin/ast.js';
import type { RuleContext, Facts } from '../engine/index.js';
import { mayBeOverloaded } from './calls.js';
import { isTestedForNull } from './null-tests.js';

/** `null`: the type only loses its `?`. `class`: it may become a subclass too. */
export type Narrowing = 'null' | 'class';

/** A `var` takes its type from one of these values, and may be given others that no longer fit. */
export function typesVariable(values: readonly K.Node[], facts: Facts): boolean {
  return values.some((value) => {
    const parent = placeOf(value, facts);
    return parent?.kind === 'Property' && parent.binding === 'var' && !parent.typeRef;
  });
}

function placeOf(value: K.Node, facts: Facts): K.Node | undefined {
  for (const ancestor of facts.ancestors(value))
    if (ancestor.kind !== 'Parenthesized') return ancestor;
  return undefined;
}

/** Why one of these values might mean something else with the narrower type. */
export function narrowingHazard(
  values: readonly K.Node[],
  narrowing: Narrowing,
  { facts, mode }: Pick<RuleContext, 'facts' | 'mode'>,
): string | undefined {
  if (typesVariable(values, facts)) return 'a variable would get a narrower type';
  for (const value of values) {
    const parent = placeOf(value, facts);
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

/** As `narrowingHazard`, for the uses of a property that Kotlin would begin to smart cast. */
export function smartCastHazard(
  uses: readonly K.Node[],
  context: Pick<RuleContext, 'facts' | 'mode'>,
): string | undefined {
  const { facts } = context;
  const byMember = new Map<K.Node | undefined, K.Node[]>();
  for (const use of uses) {
    const member = facts.enclosing(use, 'Function', 'Accessor', 'Init', 'Constructor');
    if (!byMember.get(member)?.push(use)) byMember.set(member, [use]);
  }
  const valueOf = (use: K.Node): K.Node => {
    const parent = facts.parent(use);
    return parent?.kind === 'NotNull' ? parent : use;
  };
  for (const own of byMember.values()) {
    const isCast = own.some((use) => /^(Is|As|When)$/.test(facts.parent(valueOf(use))?.kind ?? ''));
    const isTested = own.some((use) => valueOf(use) !== use || isTestedForNull(use, facts));
    const hazard = isCast
      ? narrowingHazard(own.map(valueOf), 'class', context)
      : isTested
        ? narrowingHazard(own, 'null', context)
        : undefined;
    if (hazard) return hazard;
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
