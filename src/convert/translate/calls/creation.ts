// `new`, with and without a class body.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isInner } from '../../analysis/members/homes.js';
import { isString, typeOf, unboxed } from '../../program/java-types.js';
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
  const templated = translateByTemplate(context, creation);
  if (templated) return templated;
  const { shape } = context.inference.valueOf(creation);
  const callee = constructorReference(context, creation);
  const call = carryDangling(creation, {
    ...build.call(callee),
    ...translateArguments(context, creation, callee.name),
  });
  if (shape.kind === 'unknown' && shape.args.length > 0)
    call.typeArgs = (kotlinType(context, shape) as K.NamedType).args;
  // Java's own class was instantiated, which Kotlin does not take for its `String` or `Int`.
  return isString(creation.type) || unboxed(creation.type)
    ? build.cast(call, kotlinType(context, shape))
    : call;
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
