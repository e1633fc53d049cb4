// What is all but certain in code whose libraries are unknown. A fix that rests on it is unsafe.
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import { type Field, holderOf, has, subclassesOf } from '../classes/members.js';
import { mayChangeReceiver } from '../classes/scopes.js';
import { callOf, calleeName } from '../code/calls.js';
import { chainOf, withoutAssertion } from '../code/null-tests.js';
import { type Use, type Facts, unparenthesized, type RuleContext } from '../engine/index.js';

export const GUESSED_USES = 'some uses of its name could not be resolved';
export const GUESSED_VALUE = 'a value of unknown type is taken not to be null';

export interface GuessedUses {
  /** Names with no symbol that mean the property, unless a library has one that is called the same. */
  readonly likely: readonly Use[];
  /** Those that may as well mean another property. */
  readonly doubtful: readonly Use[];
}

const assertedNames = new WeakMap<K.File, Set<string>>();

function isAssertedNearby(field: Field, facts: Facts): boolean {
  const file = facts.fileOf(field);
  if (!file) return false;
  const names = assertedNames.get(file) ?? new Set<string>();
  if (!assertedNames.has(file)) {
    walk(
      file,
      (node) =>
        void (node.kind === 'NotNull' && 'name' in node.operand && names.add(node.operand.name)),
    );
    assertedNames.set(file, names);
  }
  return names.has(field.name);
}

/** The linter searches the project for the uses of a property only if its own file asserts it. */
export function isWorthSearching(field: Field, { facts, mode }: RuleContext): boolean {
  return (
    mode === 'convert' ||
    has(field, 'private') ||
    field.symbol?.kind !== 'property' ||
    isAssertedNearby(field, facts)
  );
}

export function guessUses(field: Field, facts: Facts): GuessedUses {
  const holder = holderOf(field, facts);
  const [likely, doubtful]: [Use[], Use[]] = [[], []];
  const heirs = holder && !has(field, 'private') ? subclassesOf(holder, facts) : [];
  const scope =
    holder?.kind === 'Class' && has(holder, 'companion') ? facts.parent(holder) : holder;
  for (const use of field.symbol ? facts.unresolvedUsesOf(field.symbol) : []) {
    if (use.kind === 'NamedType' || callOf(use, facts)) continue;
    if (use.kind !== 'Name') {
      const type = use.kind === 'MemberAccess' ? facts.typeOf(use.receiver) : undefined;
      const isElsewhere =
        type?.kind === 'NamedType' &&
        type.symbol !== holder?.symbol &&
        !type.symbol?.supers?.some((each) => each === holder?.symbol);
      // A private property is seldom reached through a value of unknown type, and a view's `adapter` often is.
      const isForeign =
        has(field, 'private') && use.kind === 'MemberAccess' && use.receiver.kind !== 'This';
      if (!isElsewhere && !isForeign) doubtful.push(use);
    } else if (!scope || [scope, ...heirs].some((each) => facts.contains(each, use))) {
      (hasOtherReceiver(use, facts) ? doubtful : likely).push(use);
    }
  }
  return { likely, doubtful };
}

function hasOtherReceiver(use: Use, facts: Facts): boolean {
  return [...facts.ancestors(use)].some((scope) => mayChangeReceiver(scope, facts));
}

/** It compiles and means the same whether or not the property is nullable. */
export function isIndifferent(use: Use, facts: Facts): boolean {
  const parent = facts.parent(use);
  return (
    parent?.kind === 'NotNull' ||
    (parent?.kind === 'MemberAccess' && !parent.isSafe && !parent.name.startsWith('isNullOr'))
  );
}

/** By the conventions of Android and of builders, these give no null. */
const NEVER_NULL =
  /^([A-Z]\w*|require[A-Z]\w*|findViewById|inflate|bind|build|create|newInstance|getInstance|get(Default)?SharedPreferences|(getA|a)pplicationContext)$/;

/** Its type is unknown, but its form says that it is not null. */
export function isPresumedNonNull(outer: K.Expr, facts: Facts): boolean {
  const value = unparenthesized(outer);
  if (facts.nullability(value) !== 'unknown' || facts.typeOf(value)) return false;
  const { head, links } = chainOf(value);
  if (links.some(({ isSafe }) => isSafe)) return false;
  if (value.kind === 'Call') return NEVER_NULL.test(calleeName(value) ?? '');
  if (value.kind === 'Name' && value.symbol?.kind === 'local') {
    const local = facts.declarationOf(value.symbol);
    return (
      local?.kind === 'Property' &&
      local.binding === 'val' &&
      !!local.initializer &&
      isPresumedNonNull(local.initializer, facts)
    );
  }
  // The views of a generated binding.
  const owner = withoutAssertion(head);
  return (
    value.kind === 'MemberAccess' &&
    (value.name === 'applicationContext' || (owner.kind === 'Name' && /binding$/i.test(owner.name)))
  );
}
