// Java lets anything into a raw `Slot<T extends Part & Priced>`. No type that Kotlin can write meets
// such bounds and takes the same values, so the erasure is written, and that one check is suppressed.
import type { TypeParameterSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { walk } from '../../../kotlin/walk.js';
import { hasGenericBound } from '../../infer/shapes/self-bounds.js';
import type { Shape } from '../../infer/shapes/shape.js';
import { Context } from '../context.js';

export function breaksBound(argument: Shape, parameter: TypeParameterSymbol | undefined): boolean {
  return parameter !== undefined && argument.breaksBound === true && hasGenericBound(parameter);
}

export function markBound(
  context: Context,
  type: K.Type,
  argument: Shape,
  parameter: TypeParameterSymbol | undefined,
): K.Type {
  if (breaksBound(argument, parameter)) context.outOfBounds.add(type);
  return type;
}

/** Call for inner classes first, so that the nearest class gets the annotation. */
export function suppressBrokenBounds(context: Context, node: K.Class): void {
  if (context.outOfBounds.size === 0) return;
  let isBroken = false;
  walk(node, (inner) => void (context.outOfBounds.delete(inner) && (isBroken = true)));
  if (!isBroken) return;
  const name = build.string('UPPER_BOUND_VIOLATED');
  const written = node.annotations.find(
    ({ typeRef }) => typeRef.symbol?.qualifiedName === 'kotlin.Suppress',
  );
  if (written) written.args.push(build.argument(name));
  else node.annotations.push(build.annotation(build.libraryType('kotlin.Suppress'), [name]));
}
