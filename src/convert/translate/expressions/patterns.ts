// `instanceof` and patterns. A pattern variable is written as the cast that it stands for, and the
// smart-cast rule removes what Kotlin does not need.
import type * as J from '../../../java/ast.js';
import type { JavaType } from '../../../java/model/types.js';
import { isPattern } from '../../../java/walk.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { cloneTree } from '../../../kotlin/walk.js';
import { SourceError } from '../../../text/diagnostic.js';
import { isRepeatable } from '../../analysis/flow/effects.js';
import {
  classOf,
  isField,
  isObject,
  typeOf,
  unboxed,
  variableOf,
} from '../../program/java-types.js';
import { accessedComponent } from '../../analysis/members/member-names.js';
import { testedType } from '../../program/usage.js';
import { accessorCall } from '../calls/calls.js';
import { kotlinClassLiteral } from './casts.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { builtInType, kotlinType, libraryMethod, libraryProperty } from '../types/types.js';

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

function typeTests(
  context: Context,
  subject: () => K.Expr,
  type: JavaType,
  offset: number,
): K.Expr[] {
  const test = build.isInstance(subject(), checkedType(context, type));
  if (type.kind !== 'array' || type.element.kind === 'primitive' || isObject(type.element))
    return [test];
  const erased = context.analysis.program.erasure(type);
  const arrayClass = libraryProperty(
    kotlinClassLiteral(context, erased, offset),
    'kotlin.jvm.java',
  );
  return [test, build.methodCall(arrayClass, 'isInstance', [subject()])];
}

const conjunction = (tests: readonly K.Expr[]): K.Expr =>
  tests.reduce((left, right) => build.binary(left, '&&', right));

export function translateInstanceOf(context: Context, expr: J.InstanceOf): K.Expr {
  const { operand, test } = expr;
  const repeated = (): K.Expr => translateExpr(context, operand);
  if (!isPattern(test)) {
    const tests = typeTests(context, repeated, typeOf(test), expr.start);
    return conjunction(isRepeatable(operand) ? tests : tests.slice(-1));
  }
  if (isStable(context, operand) || context.replacements.has(operand)) {
    return conjunction(matchPattern(context, test, repeated, undefined));
  }
  // The subject is only evaluated in the middle of a condition, so it is captured there.
  const symbol = context.temporary(bindingName(test));
  const typeRef = builtInType(context, 'kotlin.Any', [], true);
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
  return conjunction(tests);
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
  const isTotal =
    known !== undefined &&
    (analysis.program.isSubtype(known, type) ||
      (unboxed(known) !== undefined && unboxed(known) === unboxed(type)));
  if (pattern.kind === 'TypePattern') {
    const { symbol } = pattern.variable;
    if (symbol && analysis.usage.writesOf(symbol).length > 0) {
      throw new SourceError(
        `The pattern variable ${symbol.name} is assigned.`,
        pattern.start,
        'Copy it to a local variable and assign that.',
      );
    }
    if (symbol) {
      const narrowed = (): K.Expr =>
        build.cast(subject(), kotlinType(context, inference.shapes.variable(symbol)));
      context.aliases.set(symbol, isTotal ? subject : narrowed);
    }
    return isTotal ? [] : typeTests(context, subject, type, pattern.start);
  }
  const record = classOf(type);
  const typeRef = kotlinType(context, inference.shapes.make(type, 'strict'), false);
  const tests = typeTests(context, subject, type, pattern.start);
  pattern.components.forEach((component, index) => {
    const field = record?.recordComponents[index];
    const accessor = record?.methods.find((method) => field && accessedComponent(method) === field);
    if (!field || !accessor)
      throw new SourceError(
        'This record is unresolved.',
        pattern.start,
        'Put it on --classpath or in --context.',
      );
    const part = (): K.Expr =>
      accessorCall(context, build.cast(subject(), cloneTree(typeRef)), accessor);
    tests.push(...matchPattern(context, component, part, field.type));
  });
  return tests;
}
