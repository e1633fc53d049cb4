// A method's signature as seen through a receiver.
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { typeParametersOf } from '../../analysis/members/dropped-parameters.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { ALWAYS, NEVER } from './flags.js';
import type { Inference } from '../inference.js';
import type { ClassShape, Shape } from './shape.js';
import type { Signature } from './shapes.js';

/** `receiver` is seen as the method's own class. */
export function instantiate(
  inference: Inference,
  method: MethodSymbol,
  receiver: ClassShape | undefined,
  typeArgs: readonly Shape[],
): Signature {
  const { algebra, shapes, analysis } = inference;
  const bindings = algebra.bindingsOf(receiver);
  typeParametersOf(analysis, method).forEach((each, index) =>
    bindings.set(each, typeArgs[index] ?? shapes.erased(each)),
  );
  const declared = shapes.signature(method);
  const parameters = declared.parameters.map((shape) => algebra.substitute(shape, bindings));
  const isView = !method.owner.declaration && mappedMember(analysis.program, method)?.isView;
  const result = isView && receiver ? asViewOf(declared.result, receiver) : declared.result;
  return { parameters, result: algebra.substitute(result, bindings) };
}

/**
 * What a parameter such as `Set<? extends K>` takes through a receiver with a wildcard for K. Plain
 * substitution gives a star there, which is right only for what comes out.
 */
export function inputPlace(
  { algebra, shapes }: Inference,
  method: MethodSymbol,
  index: number,
  receiver: ClassShape,
  typeArgs: readonly Shape[],
): Shape | undefined {
  const declared = shapes.signature(method).parameters[index];
  if (declared?.kind !== 'class' || !receiver.args.some(({ kind }) => kind === 'wildcard'))
    return undefined;
  const bindings = algebra.bindingsOf(receiver);
  method.typeParameters.forEach((each, at) =>
    bindings.set(each, typeArgs[at] ?? shapes.erased(each)),
  );
  const args = declared.args.map((arg) => {
    const inner = arg.kind === 'wildcard' && arg.bound?.kind === 'variable' ? arg.bound : undefined;
    if (arg.kind !== 'wildcard' || !inner || method.typeParameters.includes(inner.symbol))
      return algebra.substitute(arg, bindings);
    const given = algebra.substitute(inner, bindings);
    const bound = arg.variance === 'super' ? algebra.upper(given) : algebra.lower(given);
    return bound ? { ...arg, bound } : algebra.substitute(arg, bindings);
  });
  return { ...declared, args };
}

/** The iterator, keys or entries of a mutable collection are mutable. */
function asViewOf(view: Shape, receiver: ClassShape): Shape {
  if (view.kind !== 'class' || !mappedType(view.symbol)?.mutableName) return view;
  const isAlways = receiver.flexible === true || !mappedType(receiver.symbol);
  const args = view.args.map((arg) => asViewOf(arg, receiver));
  return { ...view, args, mutable: isAlways ? ALWAYS : receiver.mutable, flexible: isAlways };
}

/** The type arguments with which a method, or what it overrides, is seen from inside it. */
export function ownTypeArguments({
  typeParameters,
}: Pick<MethodSymbol, 'typeParameters'>): Shape[] {
  return typeParameters.map((symbol) => ({ kind: 'variable', symbol, nullable: NEVER }));
}
