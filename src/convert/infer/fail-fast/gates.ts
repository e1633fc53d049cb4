// The assumption `fail-fast`. A null passes a gate wherever a value enters a declaration, and a
// closed gate is a `!!` there. Once all bodies are read, a minimum cut closes the gates that leave
// the fewest `!!` in all, among those through which no null goes on to code that handles it.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol } from '../../../java/model/symbols.js';
import { cached, isField, variableOf } from '../../program/java-types.js';
import type { Value } from '../inference.js';
import { ALWAYS, Flag, isNever, type Solver } from '../shapes/flags.js';
import type { Shape } from '../shapes/shape.js';
import { spellsNull } from './handling.js';

export interface Gate {
  readonly cause: Flag;
  /** Set to let the null through. */
  readonly isOpen: Flag;
  /** The cause, behind the gate. */
  readonly passed: Flag;
  /** Absent where the null has no expression: an unset field or slot, or an unseen caller. */
  readonly value?: J.Expr;
  readonly owner: ClassSymbol;
  /** It is closed unless the null is handled, even if that saves no `!!`. */
  readonly prefersClosed?: boolean;
}

export class Gates {
  readonly all: Gate[] = [];
  /** Each place that needs a `!!` if its value can be null. */
  readonly demands: Flag[] = [];
  /** The expressions that were dereferenced, or went to a place that inference decides on. */
  readonly consumed = new Set<J.Expr>();
  /** Values that go where null is accepted whatever inference finds. */
  readonly escapes = new Set<J.Expr>();
  /** The flags of what is tested for null. */
  readonly tested = new Set<Flag>();
  private readonly intents = new Map<Flag, Flag>();
  private readonly passedOf = new Map<Value, Flag>();

  constructor(private readonly solver: Solver) {}

  /** A null with no expression of its own can be in `nullable`. */
  admit(nullable: Flag, owner: ClassSymbol, prefersClosed = false): void {
    if (nullable.isFixed) return;
    this.solver.imply(this.add({ cause: ALWAYS, owner, prefersClosed }, nullable).passed, nullable);
  }

  /** The author put a null there on purpose, so no gate may stop it on its way through calls. */
  intend(nullable: Flag): void {
    this.solver.set(this.intentOf(nullable));
  }

  /** The flag for "a null arrives", given that `cause` is the one for "`expr` is null". */
  pass(expr: J.Expr, value: Value, cause: Flag, target: Shape, owner: ClassSymbol): Flag {
    if (isNever(cause)) return cause;
    const isLenient =
      target.flexible === true || target.acceptsNull === true || target.nullable === ALWAYS;
    if (isLenient && !target.rejectsNull) this.escapes.add(expr);
    else if (isNever(target.nullable) || target.rejectsNull) this.demands.push(cause);
    this.consumed.add(expr);
    if (spellsNull(expr)) this.intend(target.nullable);
    if (isLenient || target.nullable.isFixed || target.kind === 'variable' || spellsNull(expr))
      return cause;
    if (value.shape.kind === 'variable') return cause;

    const { isOpen, passed } = this.add({ cause, value: expr, owner }, target.nullable);
    const variable = variableOf(expr);
    const isCarried =
      expr.kind === 'Conditional' ||
      (variable && (!isField(variable) || variable.owner.name.endsWith('Builder')));
    if (isCarried && !value.shape.nullable.isFixed) {
      this.solver.imply(this.intentOf(value.shape.nullable), isOpen);
      this.solver.imply(this.intentOf(value.shape.nullable), this.intentOf(target.nullable));
    }
    this.passedOf.set(value, passed);
    return passed;
  }

  /** Whether the value can be null once it is in the place that it was given to. */
  behind(value: Value): Flag | undefined {
    return this.passedOf.get(value);
  }

  private add(parts: Omit<Gate, 'isOpen' | 'passed'>, nullable: Flag): Gate {
    const gate = { ...parts, isOpen: new Flag(), passed: new Flag() };
    this.solver.imply(gate.cause, gate.passed, gate.isOpen);
    // A place that is nullable anyway has no `!!` at its door.
    this.solver.imply(nullable, gate.isOpen);
    this.all.push(gate);
    return gate;
  }

  private intentOf(nullable: Flag): Flag {
    return nullable.isFixed ? nullable : cached(this.intents, nullable, () => new Flag());
  }
}
