// Facts that start false and become true when something implies them: a Horn-clause solver that
// propagates as the clauses arrive, so the result does not depend on their order.

export class Flag {
  value = false;
  /** Clauses `this and when => then`. */
  consequences: { readonly when: Flag; readonly then: Flag }[] | undefined;
  /** For the disjunction of two flags: the one to set when neither is, then the other. */
  choices: readonly [Flag, Flag] | undefined;

  constructor(readonly isFixed = false) {}
}

export const NEVER = new Flag(true);
export const ALWAYS = new Flag(true);
ALWAYS.value = true;

export const isNever = (flag: Flag): boolean => flag.isFixed && !flag.value;

function canBeSet(flag: Flag): boolean {
  return flag.choices ? flag.choices.some(canBeSet) : !flag.isFixed;
}

export class Solver {
  private undecided: Flag[] = [];

  fresh(): Flag {
    return new Flag();
  }

  set(flag: Flag): void {
    const work = [flag];
    for (let next = work.pop(); next; next = work.pop()) {
      if (next.value || next.isFixed) continue;
      next.value = true;
      if (next.choices) this.undecided.push(next);
      for (const { when, then } of next.consequences ?? []) if (when.value) work.push(then);
      next.consequences = undefined;
    }
  }

  imply(cause: Flag, then: Flag, when: Flag = ALWAYS): void {
    if (then.value || then.isFixed || cause === then || isNever(cause) || isNever(when)) return;
    if (cause.value && when.value) return this.set(then);
    if (!cause.value) (cause.consequences ??= []).push({ when, then });
    if (!when.value) (when.consequences ??= []).push({ when: cause, then });
  }

  /** True when any of them is. Setting it changes neither. */
  anyOf(a: Flag, b: Flag): Flag {
    if (a === b || isNever(b)) return a;
    if (isNever(a)) return b;
    const any = new Flag();
    this.imply(a, any);
    this.imply(b, any);
    return any;
  }

  /** Setting it sets both. */
  allOf(a: Flag, b: Flag): Flag {
    if (a === b || b.isFixed) return a;
    if (a.isFixed) return b;
    const all = new Flag();
    this.imply(all, a);
    this.imply(all, b);
    return all;
  }

  /** True when either is. Setting it sets `preferred`, unless `fallback` turns out true anyway. */
  either(preferred: Flag, fallback: Flag): Flag {
    if (preferred === ALWAYS || fallback === ALWAYS) return ALWAYS;
    const any = this.anyOf(preferred, fallback);
    if (any !== preferred && any !== fallback) any.choices = [preferred, fallback];
    return any;
  }

  /** Settles the disjunctions. Each round decides on what was known before it. */
  solve(): void {
    while (this.undecided.length > 0) {
      const chosen = this.undecided.flatMap(({ choices }) =>
        !choices || choices.some(({ value }) => value) ? [] : (choices.find(canBeSet) ?? []),
      );
      this.undecided = [];
      for (const flag of chosen) this.set(flag);
    }
  }
}
