// Java evaluates `expr` in `expr.staticMember`, then ignores it. Kotlin has no such form:
//   first().second()   ->   run { first(); Owner.second() }
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isQualifier, isStatic, variableOf } from '../../program/java-types.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { libraryCall } from '../types/types.js';

/** The receiver of a static member, if evaluating it has effects. */
export function ignoredReceiver(context: Context, expr: J.Expr): J.Expr | undefined {
  if (expr.kind !== 'Call' && expr.kind !== 'FieldAccess') return undefined;
  const member = expr.kind === 'Call' ? expr.resolved?.method : variableOf(expr);
  const { receiver } = expr;
  if (!member || !isStatic(member) || !receiver || isQualifier(receiver)) return undefined;
  return context.analysis.effects.isPure(receiver) ? undefined : receiver;
}

const sequences = new WeakSet<K.Expr>();

export function afterEvaluating(
  context: Context,
  receiver: J.Expr,
  translate: () => K.Expr,
): K.Expr {
  const effect = translateExpr(context, receiver);
  const steps = (effect.kind === 'Call' &&
    sequences.has(effect) &&
    effect.trailingLambda?.statements) || [effect];
  const sequence = libraryCall(
    context,
    'kotlin.run',
    [],
    build.lambda([], [...steps, translate()]),
  );
  sequences.add(sequence);
  return sequence;
}
