// A matcher (`frameworks/matchers.ts`) returns null, which Kotlin refuses to pass for a non-null
// parameter. It does not check a value of an unbounded type parameter, so the matcher goes through a
// function that has one.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import { cached, isNullLiteral } from '../../program/java-types.js';
import { isMatcher } from '../../frameworks/matchers.js';
import { isDenotable, type Shape } from '../../infer/shapes/shape.js';
import type { Context } from '../context.js';
import { kotlinAnnotation } from '../declarations/modifiers.js';
import { translateExpr } from '../expressions/expressions.js';
import { kotlinType } from '../types/types.js';

const helpers = new WeakMap<Context, KotlinSymbol>();

export function needsMatcherHelper(
  context: Context,
  arg: J.Expr,
  place: Shape | undefined,
): boolean {
  const { owner } = context.at;
  if (!owner || !place || place.kind === 'primitive' || !isMatcher(arg, owner)) return false;
  return !place.nullable.value && !place.flexible;
}

export function throughMatcherHelper(context: Context, matcher: K.Expr, place?: Shape): K.Expr {
  // Left to inference, the parameter of `argThat { … }` would be nullable.
  const hasLambda = matcher.kind === 'Call' && matcher.args[0]?.value.kind === 'Lambda';
  if (hasLambda && matcher.typeArgs.length === 0 && place && isDenotable(place))
    matcher.typeArgs = [build.typeArgument(kotlinType(context, place))];
  return throughHelper(context, 'matching', matcher);
}

/** Lets a null pass where Kotlin's types allow none and Java did. */
export function unchecked(context: Context, value: K.Expr, place: Shape): K.Expr {
  return {
    ...throughHelper(context, 'unchecked', value),
    typeArgs: [build.typeArgument(kotlinType(context, place))],
  };
}

function throughHelper(context: Context, base: string, value: K.Expr): K.Call {
  const symbol = cached(helpers, context, (): KotlinSymbol => {
    let name = base;
    while (new RegExp(`\\b${name}\\s*\\(`).test(context.unit.source.text)) name += 'Argument';
    return { kind: 'function', name, origin: 'kotlin' };
  });
  return build.call(build.name(symbol.name, symbol), [value]);
}

/** The result of `toString()` or `iterator()`, which Kotlin declares non-null and Java let be null. */
export function looseResult(context: Context, value: J.Expr): K.Expr | undefined {
  const { inference, analysis } = context;
  const { method } = context.at;
  const { expected, isNull } = inference.valueOf(value);
  if (!method || !isNull.value || expected?.kind !== 'class' || expected.nullable.value)
    return undefined;
  const mapped = mappedMember(analysis.program, method);
  if (isNullLiteral(value)) return unchecked(context, build.nullLiteral(), expected);
  if (mapped?.name !== 'toString') return undefined;
  context.note(
    value,
    'Kotlin\'s toString() cannot return null, so it returns "null" if this is null.',
  );
  return build.string(translateExpr(context, value));
}

/** `private fun <T> matching(matcher: T?): T = matcher as T`, if the file needs it. */
export function matcherHelper(context: Context): K.Function[] {
  const helper = helpers.get(context);
  if (!helper) return [];
  const variable: KotlinSymbol = { kind: 'typeParameter', name: 'T', origin: 'project' };
  const name = helper.name.startsWith('matching') ? 'matcher' : 'value';
  const matcher: KotlinSymbol = { kind: 'parameter', name, origin: 'project' };
  const type = (nullable: boolean): K.NamedType => ({
    ...build.namedType('T', [], nullable),
    symbol: variable,
  });
  const unchecked = kotlinAnnotation(context, 'kotlin.Suppress', [build.string('UNCHECKED_CAST')]);
  return [
    {
      kind: 'Function',
      name: helper.name,
      modifiers: ['private'],
      annotations: [unchecked],
      typeParameters: [{ kind: 'TypeParameter', name: 'T', bounds: [], symbol: variable }],
      parameters: [build.parameter(name, type(true), matcher)],
      returnType: type(false),
      body: build.cast(build.name(name, matcher), type(false)),
      blankLineBefore: true,
    },
  ];
}
