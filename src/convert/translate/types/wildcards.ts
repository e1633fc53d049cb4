// Kotlin compiles a parameter or a `var` of type `List<T>` to `List<? extends T>` exactly when T is
// not final. These annotations give it the signature that Java had.
import type * as K from '../../../kotlin/ast.js';
import { varianceOf } from '../../infer/shapes/assignability.js';
import type { Shape } from '../../infer/shapes/shape.js';
import type { Context } from '../context.js';
import { isOpenClass, kotlinAnnotation } from '../declarations/modifiers.js';

/** With `isExact`, no wildcard may be added either. */
export function keepWildcards(
  context: Context,
  typeRef: K.Type | undefined,
  shape: Shape,
  isExact: boolean,
): void {
  if (shape.kind !== 'class' || typeRef?.kind !== 'NamedType') return;
  shape.args.forEach((arg, index) => {
    const inner = typeRef.args[index]?.typeRef;
    if (!inner || varianceOf(shape, index) !== 'out') return;
    const isFinal = isFinalInKotlin(context, arg.kind === 'wildcard' ? arg.bound : arg);
    const name =
      arg.kind === 'wildcard'
        ? isFinal && 'JvmWildcard'
        : !isFinal && isExact && 'JvmSuppressWildcards';
    if (!name) return;
    inner.annotations = [
      ...(inner.annotations ?? []),
      kotlinAnnotation(context, `kotlin.jvm.${name}`),
    ];
  });
}

/** A result gets no wildcard by itself, and a Java override that has one would no longer fit. */
export function keepResultWildcards(
  context: Context,
  typeRef: K.Type | undefined,
  shape: Shape,
): void {
  if (shape.kind !== 'class' || typeRef?.kind !== 'NamedType') return;
  shape.args.forEach((arg, index) => {
    const { typeRef: inner, variance } = typeRef.args[index] ?? {};
    keepResultWildcards(context, inner, (arg.kind === 'wildcard' && arg.bound) || arg);
    if (inner && !variance && arg.kind === 'wildcard')
      inner.annotations = [
        ...(inner.annotations ?? []),
        kotlinAnnotation(context, 'kotlin.jvm.JvmWildcard'),
      ];
  });
}

function isFinalInKotlin(context: Context, shape: Shape | undefined): boolean {
  if (shape?.kind === 'array') return true;
  if (shape?.kind !== 'class') return false;
  // `Class<*>` has subtypes, though `Class` is final.
  if (shape.args.some((arg) => arg.kind === 'wildcard' && !arg.bound)) return false;
  const { symbol } = shape;
  if (symbol.modifiers.has('final')) return true;
  const isConcrete = symbol.classKind === 'class' && !symbol.modifiers.has('abstract');
  return (
    context.analysis.boundary.isConverted(symbol) && isConcrete && !isOpenClass(context, symbol)
  );
}
