// Calls of methods that are on no path, in the form that is right for most types.
import type * as J from '../../../java/ast.js';
import type { JavaType } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { simpleName, typeOf } from '../../program/java-types.js';
import {
  finderBound,
  methodSymbol,
  spreadsLastArgument,
  takesAnything,
} from '../../frameworks/unresolved.js';
import { translateArguments } from './arguments.js';
import { translateReceiver } from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { carryDangling } from '../trivia.js';
import { classType, kotlinType, libraryProperty } from '../types/types.js';

/** What Kotlin writes for these on a string or a collection. */
const PROPERTIES = new Map([
  ['length', 'length'],
  ['size', 'size'],
  ['keySet', 'keys'],
  ['entrySet', 'entries'],
]);

export function translateUnresolved(context: Context, call: J.Call): K.Expr {
  if (call.name === 'getClass' && call.args.length === 0 && call.receiver)
    return libraryProperty(translateReceiver(context, call.receiver), 'kotlin.jvm.javaClass');
  const { owner } = context.at;
  const symbol =
    (owner && methodSymbol(context.analysis, call, owner)) ?? foreignAccessor(context, call);
  const callee = call.receiver
    ? {
        ...build.member(translateReceiver(context, call.receiver), call.name, symbol),
        onNewLine: call.onNewLine,
      }
    : build.name(call.name, symbol);
  const { args } = translateArguments(context, call, call.name);
  const last = args.at(-1);
  if (last && spreadsLastArgument(call, context.unit)) last.isSpread = true;
  if (takesAnything(call, context.unit))
    call.args.forEach((arg, index) => spellTypeArguments(context, arg, args[index]?.value));
  noteIfMapped(context, call);
  const typeArgs = typeArgumentsOf(context, call).map((type) =>
    build.typeArgument(kotlinType(context, context.inference.shapes.make(type, 'strict'))),
  );
  return carryDangling(call, { ...build.call(callee), args, typeArgs });
}

function typeArgumentsOf(context: Context, call: J.Call): JavaType[] {
  const { owner } = context.at;
  const bound = owner && call.typeArgs.length === 0 && finderBound(call, owner);
  // Java infers the bound where nothing else is expected; Kotlin has to be told.
  return bound && !context.inference.valueOf(call).expected
    ? [{ kind: 'unknown', name: simpleName(bound), qualifiedName: bound, args: [] }]
    : call.typeArgs.map(typeOf);
}

/** `emptyList()` has nothing else to infer them from. */
function spellTypeArguments(context: Context, arg: J.Expr, node: K.Expr | undefined): void {
  if ((arg.kind !== 'Call' && arg.kind !== 'New') || arg.args.length > 0) return;
  if (node?.kind !== 'Call' || node.typeArgs.length > 0) return;
  const { shape } = context.inference.valueOf(arg);
  const isGeneric = arg.kind === 'New' || Boolean(arg.resolved?.typeArgs.length);
  if (isGeneric && shape.kind === 'class') node.typeArgs = classType(context, shape, false).args;
}

function noteIfMapped(context: Context, call: J.Call): void {
  const property = PROPERTIES.get(call.name);
  const type = call.receiver?.type;
  if (!property || call.args.length > 0 || type?.kind !== 'unknown' || type.name) return;
  context.note(
    call,
    `The type before ${call.name}() is unresolved. If it is a string or a collection, Kotlin wants ${property} with no parentheses.`,
  );
}

/**
 * An unresolved call stops every function of its name from becoming a property. A class that is on no
 * path has the project's accessors only if it is a generated subclass, and the exposure tells that.
 */
function foreignAccessor(
  { analysis }: Context,
  { receiver, name }: J.Call,
): KotlinSymbol | undefined {
  const type = receiver?.type;
  if (type?.kind !== 'unknown' || !type.name || !/^(get|is|set)[A-Z]/.test(name)) return undefined;
  if (analysis.exposure.mayBeInherited(name)) return undefined;
  return { kind: 'function', name, origin: 'java', isOverloaded: true, hasUnknownSupers: true };
}
