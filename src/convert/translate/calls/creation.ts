// `new`, with and without a class body.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import { read, syntheticFunction, syntheticParameter } from '../declarations/bridges.js';
import * as build from '../../../kotlin/build.js';
import { needsIdentity } from '../../analysis/flow/identity.js';
import { isInner } from '../../analysis/members/homes.js';
import { primitiveOf } from '../../infer/shapes/shape.js';
import { cached, classOf, isString, typeOf } from '../../program/java-types.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { translateArguments } from './arguments.js';
import { translateAnonymousClass } from '../declarations/classes.js';
import { translateReceiver } from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { translateByTemplate } from './templates.js';
import { carryDangling } from '../trivia.js';
import { builtInType, classReference, dottedName, kotlinType } from '../types/types.js';

export function translateNew(context: Context, creation: J.New): K.Expr {
  if (creation.body)
    return {
      kind: 'ObjectExpression',
      declaration: translateAnonymousClass(context, creation, creation.body),
    };
  const templated =
    !needsIdentity(context.analysis, creation) && translateByTemplate(context, creation);
  if (templated) return templated;
  const { shape } = context.inference.valueOf(creation);
  const callee = factoryFor(context, creation) ?? constructorReference(context, creation);
  const call = carryDangling(creation, {
    ...build.call(callee),
    ...translateArguments(context, creation, callee.name),
  });
  if (shape.kind === 'unknown' && shape.args.length > 0)
    call.typeArgs = (kotlinType(context, shape) as K.NamedType).args;
  // Java's own class was instantiated, which Kotlin does not take for its `String` or `Int`.
  return isString(creation.type) || primitiveOf(shape)
    ? build.cast(call, kotlinType(context, shape))
    : call;
}

/**
 * kotlinc crashes on `Inner()` in a class nested in a local one, if Inner's superclass is inner too.
 * A function of that local class can make the call.
 */
function factoryFor(context: Context, { resolved, outer }: J.New): K.Name | undefined {
  const constructor = resolved?.method;
  const home = constructor?.owner.outer;
  if (
    !constructor ||
    !home ||
    outer ||
    home === context.at.owner ||
    home.nesting === 'top' ||
    home.nesting === 'member'
  )
    return undefined;
  const { owner } = constructor;
  const superclass = classOf(owner.superclass);
  if (
    !isInner(owner) ||
    !superclass ||
    !isInner(superclass) ||
    owner.typeParameters.length > 0 ||
    constructor.isVarargs
  )
    return undefined;
  const factories = cached(context.factories, home, () => new Map<MethodSymbol, K.Function>());
  const { name, symbol } = cached(factories, constructor, () => {
    const parameters = context.inference.shapes
      .signature(constructor)
      .parameters.map((shape, index) =>
        syntheticParameter(
          constructor.parameters[index]?.name ?? `p${index}`,
          kotlinType(context, shape),
        ),
      );
    const body = build.call(
      build.name(owner.name, context.symbols.of(constructor)),
      parameters.map(read),
    );
    return syntheticFunction(`new${owner.name}`, { modifiers: ['private'], parameters, body });
  });
  return build.name(name, symbol);
}

function constructorReference(context: Context, creation: J.New): K.Name | K.MemberAccess {
  const type = typeOf(creation);
  const constructor = creation.resolved && context.symbols.of(creation.resolved.method);
  if (type.kind !== 'class') {
    const { name, importPath } = kotlinType(
      context,
      context.inference.valueOf(creation).shape,
    ) as K.NamedType;
    return dottedName(name, importPath);
  }
  const { symbol } = type;
  if (creation.outer)
    return build.member(translateReceiver(context, creation.outer), symbol.name, constructor);
  if (isInner(symbol)) return build.name(symbol.name, constructor);
  const mapped = mappedType(symbol);
  const fitsKotlin =
    symbol.name === 'Object' || (symbol.name === 'Throwable' && creation.args.length <= 2);
  const reference =
    mapped && fitsKotlin
      ? dottedName(builtInType(context, mapped.name).name)
      : classReference(context, symbol);
  reference.symbol = constructor ?? reference.symbol;
  return reference;
}
