// A builder checks its fields, then hands itself to a constructor that copies them. What every caller
// knows of an argument's fields holds on entry to the constructor too.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { cached, isStatic } from '../../program/java-types.js';
import type { Body } from '../collect/body.js';
import { Flag } from '../shapes/flags.js';
import type { Inference } from '../inference.js';
import { learn } from './null-facts.js';

/** For each field of the parameter's class, whether some caller leaves it null. */
function entryFlags(
  inference: Inference,
  constructor: MethodSymbol,
  parameter: VariableSymbol,
): ReadonlyMap<VariableSymbol, Flag> {
  return cached(inference.entryFlags, parameter, () => {
    const { boundary, usage } = inference.analysis;
    const { type } = parameter;
    const seesAllCallers =
      !boundary.isUsedOutside(constructor) && usage.usesOf(constructor).length > 0;
    const isCompanion = type.kind === 'class' && type.symbol.unit === constructor.owner.unit;
    const fields =
      seesAllCallers && isCompanion && usage.writesOf(parameter).length === 0
        ? type.symbol.fields
        : [];
    const tracked = fields.filter(
      (field) =>
        !isStatic(field) && field.type.kind === 'class' && !field.modifiers.has('volatile'),
    );
    return new Map(tracked.map((field) => [field, new Flag()]));
  });
}

export function assumeEntryFacts(body: Body, constructor: MethodSymbol): void {
  const { paths } = body.inference;
  for (const parameter of constructor.parameters) {
    for (const [field, isNull] of entryFlags(body.inference, constructor, parameter)) {
      body.facts = learn(body.facts, paths.through(paths.ofVariable(parameter), field), isNull);
    }
  }
}

export function provideEntryFacts(
  body: Body,
  constructor: MethodSymbol,
  args: readonly J.Expr[],
): void {
  const { paths, shapes, solver } = body.inference;
  constructor.parameters.forEach((parameter, index) => {
    const arg = args[index];
    for (const [field, isNull] of entryFlags(body.inference, constructor, parameter)) {
      const base = arg && paths.of(arg);
      const path =
        arg?.kind === 'This' ? paths.ofVariable(field) : base && paths.through(base, field);
      const known = path && body.facts?.get(path.key)?.isNull;
      solver.imply(known ?? shapes.variable(field).nullable, isNull);
    }
  });
}
