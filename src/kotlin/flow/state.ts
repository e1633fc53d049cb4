// What is known about stable values at one point of the code. States never change.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { sameTypeIgnoringNull } from './types.js';

/** A value that has a name: `x`, `this`, `x.a.b`. Equal paths are the same object. */
export class Variable {
  /** The symbol at the start of the path, whose assignment ends all knowledge of it. */
  readonly root: KotlinSymbol | undefined;
  private members: Map<KotlinSymbol, Variable> | undefined;

  constructor(root?: KotlinSymbol) {
    this.root = root;
  }

  member(symbol: KotlinSymbol): Variable {
    this.members ??= new Map();
    let member = this.members.get(symbol);
    if (!member) {
      member = new Variable(this.root ?? symbol);
      this.members.set(symbol, member);
    }
    return member;
  }
}

export interface Narrowing {
  readonly isNonNull: boolean;
  /** Types that the value is known to have, the latest last. */
  readonly types: readonly K.Type[];
}

export const NON_NULL: Narrowing = { isNonNull: true, types: [] };

export type Knowledge = ReadonlyMap<Variable, Narrowing>;

/** `undefined` is a point that control never reaches. */
export type State = Knowledge | undefined;

export const NOTHING_KNOWN: Knowledge = new Map();

function hasType(narrowing: Narrowing, type: K.Type): boolean {
  return narrowing.types.some((each) => sameTypeIgnoringNull(each, type));
}

export function learn(state: State, variable: Variable | undefined, news: Narrowing): State {
  if (!state || !variable) return state;
  const old = state.get(variable) ?? { isNonNull: false, types: [] };
  const types = news.types.filter((type) => !hasType(old, type));
  if (types.length === 0 && (old.isNonNull || !news.isNonNull)) return state;
  const isNonNull = old.isNonNull || news.isNonNull;
  return new Map(state).set(variable, { isNonNull, types: [...old.types, ...types] });
}

export function learnAll(state: State, news: State): State {
  if (!news) return undefined;
  let result = state;
  for (const [variable, narrowing] of news) result = learn(result, variable, narrowing);
  return result;
}

export function forget(state: State, assigned: ReadonlySet<KotlinSymbol>): State {
  if (!state || assigned.size === 0) return state;
  let result: Map<Variable, Narrowing> | undefined;
  for (const variable of state.keys()) {
    if (variable.root && assigned.has(variable.root)) (result ??= new Map(state)).delete(variable);
  }
  return result ?? state;
}

/** What holds where two paths meet. */
export function merge(a: State, b: State): State {
  if (!a || !b || a === b) return a ?? b;
  if (a.size === 0 || b.size === 0) return NOTHING_KNOWN;
  const result = new Map<Variable, Narrowing>();
  for (const [variable, left] of a) {
    const right = b.get(variable);
    if (!right) continue;
    const isNonNull = left.isNonNull && right.isNonNull;
    const types = left === right ? left.types : left.types.filter((type) => hasType(right, type));
    if (isNonNull || types.length > 0) result.set(variable, { isNonNull, types });
  }
  return result;
}
