// `Colour.valueOf(null)` throws with the JDK's message, and `Colour.valueOf(name!!)` with none. That
// is within the promises, so only a file that must keep all its nulls hands the null to the JDK.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import type { Context } from '../context.js';
import { kotlinClassLiteral } from '../expressions/casts.js';
import { mayBeNull } from '../expressions/coercion.js';
import { translateExpr } from '../expressions/expressions.js';
import { libraryProperty } from '../types/types.js';

export function translateEnumLookup(
  context: Context,
  call: J.Call,
  method: MethodSymbol,
): K.Expr | undefined {
  const [name, ...others] = call.args;
  const { owner, declaration } = method;
  const isLookup =
    owner.classKind === 'enum' && method.name === 'valueOf' && !declaration && others.length === 0;
  if (!isLookup || !name || !context.analysis.facts.fullyExposed?.has(context.unit.source.path))
    return undefined;
  if (!mayBeNull(context, context.inference.valueOf(name))) return undefined;
  const jdkEnum = build.member(build.member(build.name('java'), 'lang'), 'Enum');
  const own = libraryProperty(
    kotlinClassLiteral(context, owner.thisType, call.start),
    'kotlin.jvm.java',
  );
  return build.methodCall(jdkEnum, 'valueOf', [own, translateExpr(context, name)]);
}
