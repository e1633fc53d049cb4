// Kotlin matches no capture with a `Supplier<T?>`. There T becomes the capture's bound, and the
// argument is cast to that.
import type { MethodSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import type { Invocation } from '../../infer/inference.js';
import { varianceOf } from '../../infer/shapes/assignability.js';
import type { Shape } from '../../infer/shapes/shape.js';
import { Context } from '../context.js';

export function groundCaptures(
  { inference }: Context,
  call: Invocation,
  method: MethodSymbol,
): void {
  const known = inference.calls.get(call);
  if (!known?.typeArgs.some(({ kind }) => kind === 'wildcard') || call.resolved?.isVarargsCall)
    return;
  const { algebra, shapes } = inference;
  const formals = shapes.signature(method).parameters;
  const bindings = new Map<TypeParameterSymbol, Shape>();
  const grounded = new Set<number>();
  const typeArgs = known.typeArgs.map((given, index) => {
    const parameter = method.typeParameters[index];
    if (!parameter) return given;
    const places =
      given.kind === 'wildcard'
        ? formals.flatMap((formal, at) => (holdsNullable(formal, parameter) ? at : []))
        : [];
    places.forEach((at) => grounded.add(at));
    const chosen = places.length > 0 ? algebra.upper(given) : given;
    bindings.set(parameter, chosen);
    return chosen;
  });
  if (grounded.size === 0) return;
  inference.calls.set(call, { ...known, typeArgs });
  for (const at of grounded) {
    const [arg, formal] = [call.args[at], formals[at]];
    if (arg && formal) inference.valueOf(arg).expected = algebra.substitute(formal, bindings);
  }
}

function holdsNullable(formal: Shape, parameter: TypeParameterSymbol): boolean {
  if (formal.kind !== 'class' || formal.flexible) return false;
  return formal.args.some((arg, index) => {
    const inner =
      arg.kind === 'wildcard'
        ? arg.variance === 'super' && arg.bound
        : !varianceOf(formal, index) && arg;
    return inner && inner.kind === 'variable' && inner.symbol === parameter && inner.nullable.value;
  });
}
