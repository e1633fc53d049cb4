// Choosing the most specific of the applicable methods (JLS 15.12.2.5 and 18.5.4).
import { substitute } from '../../model/substitution.js';
import { isInterface, variableOf } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import { functionTypeOf } from '../function-types.js';
import type { Model } from '../model.js';
import type { Operand } from '../operand.js';
import { formalAt, openSignature, type Selection } from './invocation.js';

export function mostSpecific(
  applicable: readonly Selection[],
  args: readonly Operand[],
  model: Model,
): Selection | undefined {
  const { guesses } = model.relations;
  const best = applicable.filter((selection) =>
    applicable.every(
      (other) =>
        other === selection || model.trail.probe(() => isAsSpecific(selection, other, args, model)),
    ),
  );
  if (best.length <= 1) return best[0];
  if (model.relations.guesses > guesses) return undefined;

  // Their signatures are equivalent.
  const concrete = best.filter(({ candidate }) => !candidate.method.modifiers.has('abstract'));
  const preferred = concrete.length > 0 ? concrete : best;
  const resultOf = ({ candidate }: Selection): JavaType => {
    const { method, substitution } = candidate;
    return model.hierarchy.erasure(substitute(method.returnType, substitution ?? new Map()));
  };
  const narrowest = preferred.filter((selection) =>
    preferred.every((other) => model.relations.isSubtype(resultOf(selection), resultOf(other))),
  );
  const lowest = narrowest.find(({ candidate }) =>
    narrowest.every((other) =>
      model.hierarchy.isSubclass(candidate.method.owner, other.candidate.method.owner),
    ),
  );
  // The JLS leaves the rest open; like javac, prefer an interface's method to an abstract class's.
  const inInterface = narrowest.find(({ candidate }) => isInterface(candidate.method.owner));
  return lowest ?? inInterface ?? narrowest[0] ?? preferred[0];
}

function isAsSpecific(
  first: Selection,
  second: Selection,
  args: readonly Operand[],
  model: Model,
): boolean {
  // The first keeps its own type parameters; those of the second are inferred.
  const rigid = { ...first.candidate, classParameters: [] };
  const own = openSignature(
    rigid,
    rigid.method.typeParameters.map(variableOf),
    model,
  ).parameterTypes;
  const others = openSignature(second.candidate, [], model).parameterTypes;
  const { isVarargsCall } = first;
  const count = isVarargsCall ? Math.max(args.length, own.length, others.length) : args.length;
  for (let index = 0; index < count; index++) {
    const a = formalAt(own, index, isVarargsCall);
    const b = formalAt(others, index, isVarargsCall);
    if (!isBetterFor(args[index], a, b, model)) return false;
  }
  return true;
}

function isBetterFor(arg: Operand | undefined, a: JavaType, b: JavaType, model: Model): boolean {
  const { hierarchy, relations } = model;
  // A class whose ancestors are all known does not extend a missing one.
  if (a.kind === 'class' && b.kind === 'unknown' && !hierarchy.hasUnknownAncestor(a.symbol))
    return false;
  const areUnrelated =
    a.kind === 'class' &&
    b.kind === 'class' &&
    !hierarchy.isSubclass(a.symbol, b.symbol) &&
    !hierarchy.isSubclass(b.symbol, a.symbol);
  const results = arg && areUnrelated ? functionResults(arg) : undefined;
  const first = results && functionTypeOf(a, model);
  const second = results && functionTypeOf(b, model);
  if (!results || !first || !second) return relations.isSubtype(a, b, false);

  if (!relations.areSameTypes(first.parameterTypes, second.parameterTypes)) return false;
  if (second.returnType.kind === 'void') return true;
  if (first.returnType.kind === 'void') return false;
  const givesPrimitive = first.returnType.kind === 'primitive';
  if (givesPrimitive !== (second.returnType.kind === 'primitive')) {
    return results.length > 0 && results.every((each) => isPrimitive(each) === givesPrimitive);
  }
  if (results.length === 0) return relations.isSubtype(first.returnType, second.returnType, false);
  return results.every((result) => isBetterFor(result, first.returnType, second.returnType, model));
}

function isPrimitive(operand: Operand): boolean {
  return operand.kind === 'typed' && operand.type.kind === 'primitive';
}

/** What an explicitly typed lambda or an exact method reference gives; nothing for other operands. */
function functionResults(operand: Operand): readonly Operand[] | undefined {
  if (operand.kind === 'lambda') return operand.explicit?.results;
  if (operand.kind === 'choice') {
    const nested = operand.branches.map(functionResults);
    return nested.every((results) => results !== undefined) ? nested.flat() : undefined;
  }
  if (operand.kind !== 'reference' || !operand.isExact) return undefined;
  const [candidate] = operand.candidates;
  const type = candidate ? (candidate.result ?? candidate.method.returnType) : operand.qualifier;
  return [{ kind: 'typed', type }];
}
