// Sends each kind of expression to its translator, and attaches its type and its comments.
import type * as J from '../../../java/ast.js';
import { isExpr } from '../../../java/walk.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { SourceError } from '../../../text/diagnostic.js';
import { translateNewArray } from './arrays.js';
import { translateAssignExpr, translateIncrementExpr } from './assignments.js';
import { translateCall } from '../calls/calls.js';
import { translateCast, translateClassLiteral } from './casts.js';
import {
  translateCondition,
  translatePrimitive,
  translateReceiver,
  translateValue,
} from './coercion.js';
import type { Context } from '../context.js';
import { translateNew } from '../calls/creation.js';
import { translateLambda } from './lambdas.js';
import { translateLiteral } from './literals.js';
import { translateBinary, translateUnary } from './operators.js';
import { translateInstanceOf } from './patterns.js';
import { translateReference, translateThis } from './references.js';
import { afterEvaluating, ignoredReceiver } from './static-receivers.js';
import { translateSwitchExpr } from '../statements/switches.js';
import { carry } from '../trivia.js';
import { typeFact } from '../types/types.js';

export function translateExpr(context: Context, expr: J.Expr): K.Expr {
  const ignored = ignoredReceiver(context, expr);
  const translated = (): K.Expr => translate(context, expr);
  const node =
    context.replacements.get(expr)?.() ??
    (ignored ? afterEvaluating(context, ignored, translated) : translated());
  const value = context.inference.values.get(expr);
  if (value && hasOwnType(context, expr, node)) node.type ??= typeFact(context, value);
  return carry(expr, node);
}

/** A type that rests on the expected type is no fact: it would not survive a rule that drops that. */
function hasOwnType(context: Context, expr: J.Expr, node: K.Expr): boolean {
  if (expr.kind === 'Cast' && node.kind !== 'As' && expr.type?.kind !== 'primitive')
    return hasOwnType(context, expr.operand, node);
  if (expr.kind === 'Conditional' || expr.kind === 'SwitchExpr')
    return expr.type?.kind === 'primitive';
  const { shape } = context.inference.valueOf(expr);
  // Kotlin creates no `Node<*>`, but a `Node` of whatever stands in for the wildcard.
  if (
    expr.kind === 'New' &&
    shape.kind === 'class' &&
    shape.args.some(({ kind }) => kind === 'wildcard')
  )
    return false;
  if (!context.hints.has(expr) || node.kind !== 'Call' || node.typeArgs.length > 0) return true;
  if (expr.kind === 'New')
    return expr.type?.kind !== 'class' || expr.type.symbol.typeParameters.length === 0;
  return expr.kind !== 'Call' || !expr.resolved?.typeArgs.length;
}

function translate(context: Context, expr: J.Expr): K.Expr {
  switch (expr.kind) {
    case 'Literal':
      return translateLiteral(expr);
    case 'Name':
    case 'FieldAccess':
      return translateReference(context, expr);
    case 'This':
    case 'Super':
      return translateThis(context, expr);
    case 'Call':
      return translateCall(context, expr);
    case 'New':
      return translateNew(context, expr);
    case 'NewArray':
      return translateNewArray(context, expr);
    case 'ArrayAccess':
      return build.index(
        translateReceiver(context, expr.array),
        translatePrimitive(context, expr.index, 'int'),
      );
    case 'ClassLiteral':
      return translateClassLiteral(context, expr);
    case 'Unary':
      return translateUnary(context, expr);
    case 'Binary':
      return translateBinary(context, expr);
    case 'Increment':
      return translateIncrementExpr(context, expr);
    case 'Assign':
      return translateAssignExpr(context, expr);
    case 'Conditional':
      return build.ifElse(
        translateCondition(context, expr.condition),
        translateBranch(context, expr, expr.then),
        translateBranch(context, expr, expr.otherwise),
      );
    case 'Cast':
      return translateCast(context, expr);
    case 'InstanceOf':
      return translateInstanceOf(context, expr);
    case 'Lambda':
      return translateLambda(context, expr);
    case 'MethodRef':
      return translateUnresolvedReference(context, expr);
    case 'SwitchExpr':
      return translateSwitchExpr(context, expr);
  }
}

/** A branch sees the expected type of the whole. */
export function translateBranch(
  context: Context,
  whole: J.Expr | undefined,
  branch: J.Expr,
): K.Expr {
  const hint = whole && context.hints.get(whole);
  if (hint) context.hints.set(branch, hint);
  return translateValue(context, branch);
}

/** A resolved reference has become a lambda by now. */
function translateUnresolvedReference(context: Context, reference: J.MethodRef): K.Expr {
  const { qualifier, name } = reference;
  if (name === 'new' && qualifier.kind === 'Name')
    return { kind: 'CallableReference', name: qualifier.name };
  if (name === 'new' || !isExpr(qualifier)) {
    const advice = 'Put the library that declares it on --classpath.';
    throw new SourceError('This method reference cannot be resolved.', reference.start, advice);
  }
  return { kind: 'CallableReference', receiver: translateReceiver(context, qualifier), name };
}
