// `instanceof` and patterns. A pattern variable is written as the cast that it stands for, and the
// smart-cast rule removes what Kotlin does not need.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import { isPattern } from '../../../java/walk.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { SourceError } from '../../../text/diagnostic.js';
import { isRepeatable } from '../../analysis/flow/effects.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { isDenotable, type Shape, UNKNOWN_SHAPE } from '../../infer/shapes/shape.js';
import { mappedType } from '../../jdk/mapped-types.js';
import { classOf, isField, isObject, typeOf, variableOf } from '../../program/java-types.js';
import { accessedComponent } from '../../analysis/members/member-names.js';
import { componentTypes, isTotal } from '../../program/patterns.js';
import { testedType } from '../../program/usage.js';
import { accessorCall } from '../calls/calls.js';
import { startUnset } from '../statements/locals.js';
import type { Context } from '../context.js';
import { arrayClass } from './casts.js';
import { notNull } from './coercion.js';
import { translateExpr } from './expressions.js';
import { builtInType, kotlinType, libraryMethod } from '../types/types.js';

/** It has the same value wherever a pattern variable bound to it can be used. */
export function isStable(context: Context, expr: J.Expr): boolean {
  if (expr.kind === 'This') return true;
  const variable = variableOf(expr);
  if (!variable || expr.kind !== 'Name') return false;
  return isField(variable)
    ? variable.modifiers.has('final')
    : context.analysis.usage.writesOf(variable).length === 0;
}

export function bindingName(pattern: J.Pattern): string {
  return pattern.kind === 'TypePattern' && pattern.variable.name !== '_'
    ? pattern.variable.name
    : 'subject';
}

/** The type of an `is` check: no type argument survives to run time. */
export function checkedType(context: Context, type: JavaType): K.Type {
  if (type.kind === 'array' && type.element.kind !== 'primitive') {
    return builtInType(context, 'kotlin.Array', [build.typeArgument()]);
  }
  const checked = kotlinType(
    context,
    context.inference.shapes.make(context.analysis.program.erasure(type), 'strict'),
    false,
  );
  return type.kind === 'unknown' && checked.kind === 'NamedType'
    ? { ...checked, args: type.args.map(() => build.typeArgument()) }
    : checked;
}

function typeTests(context: Context, subject: () => K.Expr, type: JavaType): K.Expr[] {
  const test = build.isInstance(subject(), checkedType(context, type));
  if (type.kind !== 'array' || type.element.kind === 'primitive' || isObject(type.element))
    return [test];
  const erased = context.analysis.program.erasure(type);
  return [test, build.methodCall(arrayClass(context, erased), 'isInstance', [subject()])];
}

const conjunction = (tests: readonly K.Expr[]): K.Expr =>
  tests.reduce((left, right) => build.binary(left, '&&', right));

export function translateInstanceOf(context: Context, expr: J.InstanceOf): K.Expr {
  const { operand, test } = expr;
  const repeated = (): K.Expr => translateExpr(context, operand);
  if (!isPattern(test)) {
    const tests = typeTests(context, repeated, typeOf(test));
    return conjunction(isRepeatable(operand) ? tests : tests.slice(-1));
  }
  if (isStable(context, operand) || context.replacements.has(operand)) {
    return conjunction([
      ...matchPattern(context, test, repeated, undefined),
      ...storeAssigned(context, test),
    ]);
  }
  // The subject is only evaluated in the middle of a condition, so it is captured there.
  const symbol = context.temporary(bindingName(test));
  const { shape } = context.inference.valueOf(operand);
  const typeRef =
    test.kind === 'RecordPattern' && isDenotable(shape)
      ? kotlinType(context, shape, true)
      : builtInType(context, 'kotlin.Any', [], true);
  context.at.prelude?.push(
    build.property('var', symbol.name, { typeRef, initializer: build.nullLiteral(), symbol }),
  );
  const held = (): K.Expr => build.name(symbol.name, symbol, typeRef);
  const it = { kind: 'parameter', name: 'it', origin: 'project' } as const;
  const store = {
    ...build.lambda([], [build.assignment(held(), build.name('it', it))]),
    implicitParameter: it,
  };
  const tests = matchPattern(context, test, held, undefined);
  const [first] = tests;
  if (first?.kind === 'Is') first.operand = libraryMethod(repeated(), 'kotlin.also', [], store);
  return conjunction([...tests, ...storeAssigned(context, test)]);
}

export function variablesOfPattern(pattern: J.Pattern): VariableSymbol[] {
  if (pattern.kind === 'RecordPattern') return pattern.components.flatMap(variablesOfPattern);
  return pattern.variable.symbol ? [pattern.variable.symbol] : [];
}

/** A pattern variable that is assigned needs a real variable: `true.also { text = x as String }`. */
function storeAssigned(context: Context, pattern: J.Pattern): K.Expr[] {
  return variablesOfPattern(pattern).flatMap((variable) => {
    const value =
      context.analysis.usage.writesOf(variable).length > 0 && context.aliases.get(variable)?.();
    if (!value) return [];
    context.aliases.delete(variable);
    const symbol = context.temporary(variable.name);
    context.locals.set(variable, symbol);
    const shape = context.inference.shapes.variable(variable);
    const property = build.property('var', symbol.name, {
      symbol,
      typeRef: kotlinType(context, shape),
    });
    context.at.prelude?.push(startUnset(property, shape));
    const store = build.assignment(build.name(symbol.name, symbol), value);
    const ignored = build.parameter('_');
    return [
      libraryMethod(
        build.booleanLiteral(true),
        'kotlin.also',
        [],
        build.lambda([ignored], [store]),
      ),
    ];
  });
}

/** The tests that a pattern makes, in order. With `known`, the subject's type, a total pattern makes none. */
export function matchPattern(
  context: Context,
  pattern: J.Pattern,
  subject: () => K.Expr,
  known: JavaType | undefined,
): K.Expr[] {
  const { analysis, inference } = context;
  const type = testedType(pattern) ?? known ?? typeOf(undefined);
  if (pattern.kind === 'TypePattern') {
    const takesAll = isTotal(analysis.program, pattern, known);
    const tests = takesAll ? [] : typeTests(context, subject, type);
    const { symbol } = pattern.variable;
    if (!symbol) return tests;
    const narrowed = (): K.Expr =>
      build.cast(subject(), kotlinType(context, inference.shapes.variable(symbol)));
    context.aliases.set(symbol, takesAll ? subject : narrowed);
    return tests;
  }
  const record = classOf(type);
  const { record: shape = UNKNOWN_SHAPE, matched = UNKNOWN_SHAPE } =
    inference.records.get(pattern) ?? {};
  const typeRef = kotlinType(context, shape, false);
  const tests = followsFrom(context, shape, matched)
    ? [build.isInstance(subject(), cloneTree(typeRef))]
    : typeTests(context, subject, type);
  const isNarrow = matched.kind === 'class' && matched.symbol === record && isDenotable(matched);
  const whole = (): K.Expr => {
    const node = subject();
    if (!isNarrow) return build.cast(node, cloneTree(typeRef));
    return matched.nullable.value || node.type?.nullable ? notNull(node) : node;
  };
  const types = componentTypes(analysis.program, pattern);
  pattern.components.forEach((component, index) => {
    const field = record?.recordComponents[index];
    const accessor = record?.methods.find((method) => field && accessedComponent(method) === field);
    if (!field || !accessor)
      throw new SourceError(
        'This record is unresolved.',
        pattern.start,
        'Put it on --classpath or in --context.',
      );
    const part = (): K.Expr => accessorCall(context, whole(), accessor);
    tests.push(...matchPattern(context, component, part, types[index]));
  });
  return tests;
}

/** Kotlin tests for `Leaf<String>` if a `Tree<String>` can be no other `Leaf`. */
function followsFrom(
  { inference: { algebra, shapes } }: Context,
  tested: Shape,
  matched: Shape,
): boolean {
  if (tested.kind !== 'class' || matched.kind !== 'class' || mappedType(matched.symbol))
    return false;
  const seen = algebra.asSuper(shapes.self(tested.symbol), matched.symbol);
  return tested.symbol.typeParameters.every((parameter, index) => {
    const place = seen?.args.findIndex(
      (arg) => arg.kind === 'variable' && arg.symbol === parameter && !arg.nullable.value,
    );
    const [given, own] = [matched.args[place ?? -1], tested.args[index]];
    return (
      given !== undefined &&
      own !== undefined &&
      given.kind !== 'wildcard' &&
      !given.flexible &&
      isSameShape(given, own)
    );
  });
}
