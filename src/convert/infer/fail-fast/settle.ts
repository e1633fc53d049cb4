// Decides which gates to close.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol } from '../../../java/model/symbols.js';
import { cached } from '../../program/java-types.js';
import type { Inference } from '../inference.js';
import { ALWAYS, type Flag } from '../shapes/flags.js';
import type { Gate } from './gates.js';
import { expectedNulls } from './handling.js';
import { Network } from './min-cut.js';

/** What each thing costs, in a unit that lets the others be weighed against a `!!`. */
const COST = {
  assertion: 4,
  /** A `lateinit`, or a parameter that Kotlin checks. */
  declaration: 1,
  /** An argument of a function that tests it. */
  guarded: 5,
  /** A use that would have taken the null: an argument of a library. */
  escape: 3,
  /** One that would have printed or compared it. */
  glance: 1,
};

/** For each flag that the open gates would set, those that would set it. */
type Causes = Map<Flag, Flag[]>;

function traceCauses(gates: readonly Gate[]): Causes {
  const causes: Causes = new Map(gates.map(({ isOpen }) => [isOpen, []]));
  const holds = (flag: Flag): boolean => flag.value || causes.has(flag);
  for (const flag of causes.keys()) {
    const choice = flag.choices?.some(({ value }) => value)
      ? undefined
      : flag.choices?.find(({ isFixed }) => !isFixed);
    const clauses = [
      ...(flag.consequences ?? []),
      ...(choice ? [{ when: ALWAYS, then: choice }] : []),
    ];
    for (const { when, then } of clauses) {
      if (then.value || !holds(when)) continue;
      cached(causes, then, () => []).push(flag, ...(when.value ? [] : [when]));
    }
  }
  return causes;
}

function upstreamOf(flags: Iterable<Flag>, causes: Causes): Set<Flag> {
  const found = new Set(flags);
  for (const flag of found) for (const cause of causes.get(flag) ?? []) found.add(cause);
  return found;
}

function callsIn(values: Inference['values']): J.Call[] {
  return [...values.keys()].filter((expr) => expr.kind === 'Call');
}

/** The gates before a place that is tested for null. */
function gatesBeforeTests({ gates, values }: Inference, isTested: (flag: Flag) => boolean): Gate[] {
  return gates.all.filter(({ value }) => {
    const target = value && values.get(value)?.expected?.nullable;
    return target && isTested(target);
  });
}

/** The flags of what code out of sight reads, and may well expect to be null. */
function exposedFlags({ analysis: { usage, boundary, exposure }, shapes }: Inference): Flag[] {
  const annotated = usage.classes.flatMap(({ fields }) =>
    fields.filter((field) => field.annotations.length > 0 && exposure.keeps(field, 'nulls')),
  );
  const results = usage.classes.flatMap((owner) =>
    owner.methods.flatMap((method) =>
      boundary.isConverted(method) &&
      (boundary.isKeptApi(method) ||
        exposure.keeps(method, 'form') ||
        boundary.isUsedByKotlin(method))
        ? [shapes.signature(method).result.nullable]
        : [],
    ),
  );
  return [...results, ...annotated.map((field) => shapes.variable(field).nullable)];
}

function addTolerance(
  network: Network<Flag>,
  inference: Inference,
  relevant: ReadonlySet<Flag>,
): void {
  const { gates, values } = inference;
  // A test that compares a value with what it expects says nothing of null.
  const asserted = new Set(
    callsIn(values).flatMap(({ name, args }) => (name.startsWith('assert') ? args : [])),
  );
  const written = new Set(
    [...values.keys()].flatMap((expr) => (expr.kind === 'Assign' ? [expr.target] : [])),
  );
  for (const [expr, { isNull }] of values) {
    if (!relevant.has(isNull) || asserted.has(expr) || written.has(expr)) continue;
    if (gates.escapes.has(expr)) network.supply(isNull, COST.escape);
    else if (!gates.consumed.has(expr) && expr.kind !== 'Assign')
      network.supply(isNull, COST.glance);
  }
  for (const { cause, passed } of gates.all)
    if (relevant.has(cause) && !relevant.has(passed)) network.supply(cause, COST.glance);
}

/**
 * Closes gates only in the classes where `failsFast`, and opens all others. Returns about how many
 * `!!` would go if it held everywhere, beyond those that went.
 */
export function settleGates(
  inference: Inference,
  failsFast: (owner: ClassSymbol) => boolean,
): number {
  const { gates, solver, values } = inference;
  const pending = gates.all.filter(({ isOpen }) => !isOpen.value);
  const causes = traceCauses(pending);
  const live = pending.filter(({ passed }) => causes.has(passed));
  const isTested = (flag: Flag): boolean =>
    gates.tested.has(flag) || inference.suspicion(flag).value;
  const expected = callsIn(values)
    .flatMap(expectedNulls)
    .map((expr) => inference.valueOf(expr).isNull);
  const awaited = upstreamOf(
    [...gates.tested, ...expected, ...[...causes.keys()].filter(isTested)],
    causes,
  );
  // A function may test its parameter for the sake of other callers.
  const args = new Set([...inference.calls.keys()].flatMap((call) => call.args));
  const guarded = gatesBeforeTests(inference, isTested);
  const stored = guarded.filter(({ value }) => value && !args.has(value));
  const handled = upstreamOf([...awaited, ...stored.map(({ cause }) => cause)], causes);
  const exposed = upstreamOf(exposedFlags(inference), causes);
  const demands = gates.demands.filter((flag) => causes.has(flag));
  const relevant = upstreamOf(demands, causes);

  const network = new Network<Flag>();
  const gateOf = new Map(live.map((gate) => [gate.passed, gate]));
  const isPreferred = (gate: Gate): boolean =>
    gate.prefersClosed === true && !awaited.has(gate.passed);
  for (const flag of relevant) {
    const gate = gateOf.get(flag);
    for (const cause of causes.get(flag) ?? [])
      if (cause !== gate?.cause) network.connect(cause, flag, Infinity);
    if (!gate || isPreferred(gate)) continue;
    const mustOpen = handled.has(flag) || exposed.has(flag);
    const cost = mustOpen ? Infinity : gate.value ? COST.assertion : COST.declaration;
    if (gate.cause.value) network.supply(flag, cost);
    else network.connect(gate.cause, flag, cost);
  }
  for (const flag of demands) network.demand(flag, COST.assertion);
  for (const { cause } of guarded) if (relevant.has(cause)) network.supply(cause, COST.guarded);
  addTolerance(network, inference, relevant);

  const nonNull = network.sinkSide();
  const closed = new Set(
    live.filter(
      (gate) =>
        isPreferred(gate) ||
        (nonNull.has(gate.passed) &&
          !nonNull.has(gate.cause) &&
          !handled.has(gate.passed) &&
          !exposed.has(gate.passed)),
    ),
  );
  for (const gate of pending)
    if (!closed.has(gate) || !failsFast(gate.owner)) solver.set(gate.isOpen);
  const avoidable = demands.filter((flag) => flag.value && nonNull.has(flag)).length;
  const added = [...closed].filter(({ value, owner }) => value && !failsFast(owner)).length;
  return Math.max(avoidable - added, 0);
}
