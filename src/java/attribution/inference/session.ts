import type { JavaType } from '../../model/types.js';
import type { Model } from '../model.js';
import { components } from './components.js';
import { dependenciesOf, resolve } from './resolution.js';
import { freeVariables, type InferenceVariable, isProper } from './variable.js';

/** A lambda or a method reference that waits for the types of its parameters (JLS 18.5.2.2). */
export interface Postponed {
  /** The types that must be known before it can be checked. */
  readonly inputs: readonly JavaType[];
  /** The types that checking it may tell something about. */
  readonly outputs: readonly JavaType[];
  run(session: Session): void;
}

/** All that is still open in an expression and in the poly expressions nested in it. */
export class Session {
  private readonly variables: InferenceVariable[] = [];
  private postponed: Postponed[] = [];
  private readonly finishers: (() => void)[] = [];

  constructor(private readonly model: Model) {}

  addVariables(variables: readonly InferenceVariable[]): void {
    for (const variable of variables) this.variables.push(variable);
  }

  postpone(item: Postponed): void {
    this.postponed.push(item);
  }

  /** The action runs when every variable has its value; it writes the result into the tree. */
  onSolved(action: () => void): void {
    this.finishers.push(action);
  }

  absorb(nested: Session): void {
    this.addVariables(nested.variables);
    for (const item of nested.postponed) this.postponed.push(item);
    for (const action of nested.finishers) this.finishers.push(action);
  }

  solve(): void {
    while (this.postponed.length > 0) {
      const waiting = this.postponed;
      const ready = new Set(waiting.filter((item) => item.inputs.every(isProper)));
      if (ready.size === 0) {
        resolve(freeVariables(leastDependent(waiting)?.inputs ?? []), this.model);
        continue;
      }
      this.postponed = waiting.filter((item) => !ready.has(item));
      for (const item of ready) item.run(this);
    }
    if (this.variables.length > 0) resolve(this.variables, this.model);
    for (const action of this.finishers) action();
  }
}

/** The leftmost item whose inputs no other item can influence, except in a cycle with it. */
function leastDependent(items: readonly Postponed[]): Postponed | undefined {
  if (items.length === 1) return items[0];
  const outputs = new Map(items.map((item) => [item, freeVariables(item.outputs)]));
  const influencers = (item: Postponed): Postponed[] => {
    const reached = new Set(components(freeVariables(item.inputs), dependenciesOf).flat());
    return items.filter((other) => outputs.get(other)?.some((variable) => reached.has(variable)));
  };
  const [first] = components(items.slice(0, 1), influencers);
  return items.find((item) => first?.includes(item));
}
