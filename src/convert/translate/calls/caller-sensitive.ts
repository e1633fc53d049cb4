// `MethodHandles.lookup()` has the access of the class that calls it. In Kotlin that may be a
// companion object or a nested class, which the JVM keeps out of its outer class's private members.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { methodName } from '../../program/java-types.js';
import type { Context } from '../context.js';
import { kotlinClassLiteral } from '../expressions/casts.js';
import { classReference, libraryProperty } from '../types/types.js';

export function translateLookup(
  context: Context,
  call: J.Call,
  method: MethodSymbol,
): K.Expr | undefined {
  const { owner, isStatic, method: around } = context.at;
  // The initializers of a companion's properties run in the class itself.
  if (
    !owner ||
    !isStatic ||
    !around ||
    methodName(method) !== 'java.lang.invoke.MethodHandles.lookup'
  )
    return undefined;
  const handles = (name: string): K.Expr =>
    build.member(classReference(context, method.owner), name);
  const own = libraryProperty(
    kotlinClassLiteral(context, owner.thisType, call.start),
    'kotlin.jvm.java',
  );
  context.note(
    call,
    'This lookup is moved from the companion object to its class, which needs Java 9.',
  );
  return build.call(handles('privateLookupIn'), [own, build.call(handles('lookup'))]);
}
