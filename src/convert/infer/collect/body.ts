// The state of the walk through one method, initializer or lambda.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { isField, variableOf } from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';
import { Flag } from '../shapes/flags.js';
import type { Inference, Value } from '../inference.js';
import {
  CHECKED,
  NO_FACTS,
  forget,
  join,
  learn,
  returnedField,
  type Fact,
  type Facts,
} from '../nulls/null-facts.js';
import type { Shape } from '../shapes/shape.js';

export class Body {
  /** What holds at each `return`. */
  returned: Facts;
  readonly jumps = new Map<J.Node | undefined, Facts>();
  readonly continues = new Map<J.Node | undefined, Facts>();
  readonly yields = new Map<J.SwitchExpr | undefined, (value: J.Expr) => void>();
  /** Conditions that lead straight to a `throw`. */
  readonly rejections = new Set<J.Expr>();
  readonly tested = new Set<VariableSymbol>();
  /** Absent in a lambda or an initializer. */
  method: MethodSymbol | undefined;
  /** In a `catch` or a `finally`. */
  isInHandler = false;
  /** For a `null` literal, a parameter that is known to be null where it is evaluated. */
  readonly nullsSeenBy = new Map<J.Expr, VariableSymbol>();

  constructor(
    readonly inference: Inference,
    readonly owner: ClassSymbol,
    readonly result: Shape | undefined,
    public facts: Facts = NO_FACTS,
  ) {}

  /** For code that runs later: only facts about what cannot change still hold. */
  lastingFacts(): Facts {
    return forget(this.facts, (each) => isField(each) && !each.modifiers.has('final')) ?? NO_FACTS;
  }

  join(a: Facts, b: Facts): Facts {
    return join(this.inference.solver, a, b);
  }

  factOf(expr: J.Expr): Fact | undefined {
    if (!this.facts?.size) return undefined;
    const path = this.inference.paths.of(expr);
    return path && this.facts.get(path.key);
  }

  checked(expr: J.Expr, facts: Facts): Facts {
    const subject = expr.kind === 'Cast' ? expr.operand : expr;
    if (subject.type?.kind === 'primitive') return facts;
    return learn(facts, this.inference.paths.of(subject), CHECKED);
  }

  /** A parameter that a test has just shown to be null. */
  nullParameter(): VariableSymbol | undefined {
    const { paths } = this.inference;
    return this.method?.parameters.find(
      (each) => this.facts?.get(paths.ofVariable(each).key)?.isCertain,
    );
  }

  /** Control went on, so it was not null. */
  dereference(expr: J.Expr): void {
    const { defensiveTests, assertedResults, gates, analysis } = this.inference;
    const getter =
      expr.kind === 'Call' && expr.args.length === 0 ? expr.resolved?.method : undefined;
    const variable = getter ? returnedField(getter) : variableOf(expr);
    if (variable?.role === 'field' && !this.factOf(expr)) defensiveTests.noteUnguarded(variable);
    if (expr.kind === 'Call') assertedResults.dereferenced.add(expr);
    gates.consumed.add(expr);
    const { isNull } = this.inference.valueOf(expr);
    if (!isNull.isFixed && analysis.boundary.isConverted(this.owner)) gates.demands.push(isNull);
    this.facts = this.checked(expr, this.facts);
  }

  /** Records that a value goes to a place. With `isRequired`, or unless `when`, a null goes no further than the door. */
  give(expr: J.Expr, value: Value, place: Shape, isRequired = false, when?: Flag): void {
    const { algebra, constraints, solver } = this.inference;
    const target = algebra.lower(place);
    if (!target) return;
    value.expected = target;
    constraints.flowContents(value.shape, target);
    if (isRequired || target.kind === 'primitive') return this.dereference(expr);
    const arrives = this.inference.gates.pass(
      expr,
      value,
      this.nullnessFor(value, target),
      target,
      this.owner,
    );
    solver.imply(arrives, target.nullable, when);
  }

  nullnessFor(value: Value, target: Shape): Flag {
    if (value.isNull === CHECKED) return CHECKED;
    return this.inference.constraints.nullnessFor(value.shape, value.isNull, target);
  }

  /** Lets a later null test on `target` count as evidence about `value`. */
  shareSuspicion(
    value: Value,
    target: Shape,
    test = this.inference.suspicion(target.nullable),
  ): void {
    const { inference } = this;
    inference.solver.imply(test, value.isOpaque ? target.nullable : inference.doubtOf(value));
  }

  /** What is known of a place just after `value` was stored in it. */
  afterStoring(
    value: Value,
    target: Shape,
    variable: VariableSymbol | undefined,
    fillsOnDemand = false,
  ): Pick<Fact, 'isNull' | 'doubt'> {
    const { solver } = this.inference;
    const suspicion = this.inference.suspicion(target.nullable);
    const isLocal = variable !== undefined && !isField(variable);
    const doubt = isLocal || fillsOnDemand ? new Flag() : undefined;
    // The tests of a field that is filled on demand are for its first null, not for this value.
    if (doubt && isLocal) solver.imply(suspicion, doubt);
    this.shareSuspicion(value, target, doubt);
    const isNull = this.inference.gates.behind(value) ?? this.nullnessFor(value, target);
    return { isNull: value.isOpaque ? solver.anyOf(isNull, doubt ?? suspicion) : isNull, doubt };
  }

  /** Drops the facts that running `code` any number of times could undo. */
  forgetWrittenIn(code: J.Node, facts: Facts): Facts {
    if (!facts?.size) return facts;
    const written = new Set<VariableSymbol | undefined>();
    const callees = new Set<J.Node | undefined>();
    const visit = (node: J.Node): void => {
      if (node.kind === 'Assign') written.add(variableOf(node.target));
      else if (node.kind === 'Increment') written.add(variableOf(node.operand));
      else if (node.kind === 'Call' && node.resolved?.method.declaration) {
        callees.add(node.resolved.method.declaration);
      }
      forEachOperand(node, visit);
    };
    visit(code);
    return forget(facts, (each) => written.has(each) || this.isWrittenBy(each, callees));
  }

  isWrittenBy(variable: VariableSymbol, methods: ReadonlySet<J.Node | undefined>): boolean {
    if (!isField(variable) || methods.size === 0) return false;
    const writes = this.inference.analysis.usage.writesOf(variable);
    return writes.some(({ member }) => methods.has(member));
  }
}
