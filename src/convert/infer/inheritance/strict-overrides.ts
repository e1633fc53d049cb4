// Overrides across the line to strict code, whose signatures are not ours to choose.
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { isStatic } from '../../program/java-types.js';
import { strictnessOf } from '../../analysis/nulls/strict-types.js';
import { kotlinFormOf } from '../../interop/forms.js';
import { annotatedNullness } from '../../jdk/null-contracts.js';
import { NEVER } from '../shapes/flags.js';
import type { Inference } from '../inference.js';
import { instantiate, ownTypeArguments } from '../shapes/members.js';
import { type Shape } from '../shapes/shape.js';
import { conform, conformContents } from '../shapes/strict-shapes.js';

/** Fixes the signature of an override of a library's method, as far as kotlinc does. */
export function declareStrictOverride(inference: Inference, method: MethodSymbol): void {
  const { shapes, algebra, analysis } = inference;
  const { program } = analysis;
  if (isStatic(method) || !method.declaration) return;
  const typeArgs = ownTypeArguments(method);
  for (const overridden of program.overriddenMethods(method)) {
    if (overridden.owner.declaration) continue;
    const isStrict = strictnessOf(program, overridden) !== undefined;
    const binds = ({ annotations }: Pick<MethodSymbol, 'annotations'>): boolean =>
      isStrict || annotatedNullness(annotations) === 'nonNull';
    if (!binds(overridden) && !overridden.parameters.some(binds)) continue;
    const seen = algebra.asSuper(shapes.self(method.owner), overridden.owner);
    const inherited = instantiate(inference, overridden, seen, typeArgs);
    const own = shapes.signature(method);
    const parameters = own.parameters.map((shape, index) => {
      const [model, parameter] = [inherited.parameters[index], overridden.parameters[index]];
      return model && parameter && binds(parameter) ? conform(shape, model) : shape;
    });
    const isVariable = kotlinFormOf(program, method)?.isVariable === true;
    const result = binds(overridden)
      ? conformResult(own.result, inherited.result, isVariable)
      : own.result;
    shapes.declareSignature(method, { parameters, result });
  }
}

/** A result may be narrower than the inherited one, unless it is the type of a `var`. */
function conformResult(own: Shape, model: Shape, isExact: boolean): Shape {
  if (isExact || model.nullable === NEVER) return conform(own, model);
  return conformContents(own, model);
}
