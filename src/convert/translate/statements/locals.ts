// Local variables, and the copies that make parameters assignable.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { assignedness } from '../../program/definite-assignment.js';
import { unboxed } from '../../program/java-types.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { isDenotable, primitiveOf, type Shape } from '../../infer/shapes/shape.js';
import { translateAnnotations } from '../declarations/annotations.js';
import { notNull, translateValue } from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { hoistLeading, withPrelude } from './hoisting.js';
import { defaultValue } from '../expressions/literals.js';
import { bareLiteral, convertPrimitive } from '../expressions/numbers.js';
import { carryOnto } from '../trivia.js';
import { kotlinType } from '../types/types.js';

export function translateLocal(
  context: Context,
  local: J.LocalDecl,
  following: () => readonly J.Node[],
): K.Statement[] {
  return local.declarators.flatMap((declarator, index) => {
    const rest = (): J.Node[] => [...local.declarators.slice(index + 1), ...following()];
    return carryOnto(
      declarator,
      withPrelude(context, () => translateDeclarator(context, local, declarator, rest)),
    );
  });
}

function translateDeclarator(
  context: Context,
  local: J.LocalDecl,
  declarator: J.Declarator,
  following: () => readonly J.Node[],
): K.Statement[] {
  const { inference, analysis } = context;
  const variable = declarator.symbol;
  if (!variable) return [];
  const source = inference.deadInitializers.has(declarator) ? undefined : declarator.initializer;
  if (source) hoistLeading(context, source);
  const shape = inference.shapes.variable(variable);
  const value = source && translateValue(context, source);
  if (variable.name === '_') return value ? [value] : [];
  const symbol = context.declare(variable);
  const isWritten = analysis.usage.writesOf(variable).length > 0;
  const annotations = translateAnnotations(context, local.annotations);
  const property = build.property(isWritten ? 'var' : 'val', symbol.name, { symbol, annotations });
  if (!source || !infersType(context, source, value, shape, declarator))
    property.typeRef = kotlinType(context, shape);
  if (value)
    return [
      {
        ...property,
        initializer: property.typeRef && primitiveOf(shape) ? bareLiteral(value) : value,
      },
    ];

  const { isSetTwice, isReadUnset } = assignedness(variable, following());
  property.binding = isSetTwice || isReadUnset ? 'var' : 'val';
  // Java also knows what a condition being true assigned; Kotlin does not.
  return [isReadUnset ? startUnset(property, shape) : property];
}

/** For a local that is set before it is read, in a way that Kotlin cannot follow. */
export function startUnset(property: K.Property, shape: Shape): K.Property {
  if (primitiveOf(shape) || shape.nullable.value)
    return {
      ...property,
      initializer: defaultValue(shape.nullable.value ? undefined : primitiveOf(shape)),
    };
  if (shape.kind !== 'variable') return { ...property, modifiers: ['lateinit'] };
  return {
    ...property,
    initializer: property.typeRef && build.cast(build.nullLiteral(), cloneTree(property.typeRef)),
  };
}

/** A declared type would add a null check that Java did not have, or cannot be written at all. */
function infersType(
  context: Context,
  source: J.Expr,
  node: K.Expr | undefined,
  shape: Shape,
  declarator: J.Declarator,
): boolean {
  if (!isDenotable(shape)) return true;
  const value = context.inference.valueOf(source);
  if (!declarator.typeNode && (source.kind === 'New' || value.shape.kind === 'unknown'))
    return !shape.nullable.value;
  const isPlatform =
    value.shape.flexible === true && node?.kind !== 'As' && node?.kind !== 'NotNull';
  const isWritten =
    declarator.symbol !== undefined &&
    context.analysis.usage.writesOf(declarator.symbol).length > 0;
  const isKnown =
    value.shape.kind !== 'unknown' && isSameShape(value.shape, shape) && !unboxed(source.type);
  return isPlatform && isKnown && !shape.nullable.value && !isWritten;
}

/** `var p = p`, declared in the current scope. */
export function parameterCopies(
  context: Context,
  parameters: readonly VariableSymbol[],
): K.Statement[] {
  const { inference, analysis } = context;
  return parameters.flatMap((variable) => {
    const shape = inference.copies.get(variable);
    const original = context.locals.get(variable);
    if (!shape || !original) return [];
    const incoming = inference.shapes.variable(variable);
    const read = build.name(original.name, original, kotlinType(context, incoming));
    const initializer = fitted(context, read, incoming, shape);
    const symbol = context.bind(variable.name, 'local');
    context.locals.set(variable, symbol);
    const binding = analysis.usage.writesOf(variable).length > 0 ? 'var' : 'val';
    return [
      build.property(binding, symbol.name, {
        symbol,
        typeRef: kotlinType(context, shape),
        initializer,
      }),
    ];
  });
}

function fitted(context: Context, node: K.Expr, from: Shape, to: Shape): K.Expr {
  const { assignability } = context.inference;
  if (to.kind === 'primitive') {
    return convertPrimitive(
      assignability.mayHoldNull(from) ? notNull(node) : node,
      primitiveOf(from),
      to.name,
    );
  }
  return assignability.fits(from, to) ? node : build.cast(node, kotlinType(context, to));
}
