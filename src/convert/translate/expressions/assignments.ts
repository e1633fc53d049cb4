// Assignments and increments, which are expressions in Java and statements in Kotlin.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isRepeatable } from '../../analysis/flow/effects.js';
import { isQualifier, isString, unboxed, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { asDeclared, isNullable, translateTyped, translateValue } from './coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from './expressions.js';
import { convertPrimitive, promote } from './numbers.js';
import { arithmetic, operandOf, type Operand } from './operators.js';
import { translateReference } from './references.js';
import { ignoredReceiver } from './static-receivers.js';
import { libraryCall, libraryMethod } from '../types/types.js';

const COMPOUND = { '+': '+=', '-': '-=', '*': '*=', '/': '/=', '%': '%=' } as const;

type Update = J.Assign | J.Increment;

const targetOf = (update: Update): J.Expr =>
  update.kind === 'Assign' ? update.target : update.operand;

export function translateUpdate(context: Context, update: Update): K.Statement[] {
  const target = targetOf(update);
  const ignored = ignoredReceiver(context, target);
  if (ignored && target.kind === 'FieldAccess' && !context.replacements.has(target)) {
    context.replacements.set(target, () => translateReference(context, target));
    const statements = [translateExpr(context, ignored), ...translateUpdate(context, update)];
    context.replacements.delete(target);
    return statements;
  }
  const direct = directUpdate(context, update);
  if (direct) return [direct];
  const setUp = stabilize(context, targetOf(update));
  return [
    ...setUp,
    build.assignment(translateExpr(context, targetOf(update)), updatedValue(context, update)),
  ];
}

/** The update in Kotlin's own operator, where that means the same. */
function directUpdate(context: Context, update: Update): K.Statement | undefined {
  const target = targetOf(update);
  if (update.kind === 'Assign' && !update.operator) {
    const place = translateExpr(context, target);
    return build.assignment(
      place,
      asDeclared(context, update.value, translateTyped(context, update.value)),
    );
  }
  const type = unboxed(target.type);
  if (type && isNullable(context, context.inference.valueOf(target))) return undefined;
  if (update.kind === 'Increment') {
    return { kind: 'Postfix', operator: update.operator, operand: translateExpr(context, target) };
  }
  const operator = COMPOUND[update.operator as keyof typeof COMPOUND] as
    K.Assignment['operator'] | undefined;
  if (!operator) return undefined;
  if (!type) {
    const isText = isString(target.type) || target.type?.kind === 'unknown';
    return isText
      ? build.assignment(
          translateExpr(context, target),
          translateExpr(context, update.value),
          operator,
        )
      : undefined;
  }
  const given = unboxed(update.value.type);
  const shiftsChar = type === 'char' && given === 'int' && (operator === '+=' || operator === '-=');
  if (!shiftsChar && given && promote(type, given) !== type) return undefined;
  const place = translateExpr(context, target);
  const { node } = operandOf(context, update.value);
  return build.assignment(
    place,
    given === 'char' ? convertPrimitive(node, given, 'int') : node,
    operator,
  );
}

/** What a compound assignment or an increment stores. */
function updatedValue(context: Context, update: Update): K.Expr {
  const target = targetOf(update);
  const type = unboxed(target.type);
  if (update.kind === 'Assign' && !update.operator) return translateValue(context, update.value);
  if (update.kind === 'Assign' && !type) {
    const current = translateExpr(context, target);
    return build.binary(
      isString(target.type) ? current : build.string(current),
      '+',
      translateExpr(context, update.value),
    );
  }
  const left = operandOf(context, target);
  const right: Operand =
    update.kind === 'Assign'
      ? operandOf(context, update.value)
      : { node: build.intLiteral(1), type: 'int' };
  const operator =
    update.kind === 'Assign' ? (update.operator ?? '+') : update.operator === '++' ? '+' : '-';
  const isShift = operator.startsWith('<') || operator.startsWith('>');
  const computed = isShift ? promote(type) : promote(type, right.type);
  return convertPrimitive(arithmetic(left, operator, right), computed, type);
}

/** Evaluates the parts of a target that have effects once, so that it can be both read and written. */
function stabilize(context: Context, target: J.Expr, always = false): K.Statement[] {
  const parts: [J.Expr, string][] = [];
  if (target.kind === 'ArrayAccess') parts.push([target.array, 'array'], [target.index, 'index']);
  if (target.kind === 'FieldAccess' && !isQualifier(target.receiver))
    parts.push([target.receiver, 'target']);
  if (!always && parts.every(([part]) => isRepeatable(part))) return [];
  return parts.flatMap(([part, name]) => {
    const variable = variableOf(part);
    const isFixed =
      variable && part.kind === 'Name' && context.analysis.usage.writesOf(variable).length === 0;
    if (isFixed || part.kind === 'This' || part.kind === 'Super' || part.constant !== undefined)
      return [];
    context.replacements.delete(part);
    const initializer = translateExpr(context, part);
    const symbol = context.temporary(name);
    context.replacements.set(part, () => build.name(symbol.name, symbol));
    return [build.property('val', symbol.name, { initializer, symbol })];
  });
}

export function translateAssignExpr(context: Context, update: Update): K.Expr {
  const target = targetOf(update);
  const changesTarget =
    update.kind === 'Assign' &&
    target.kind !== 'Name' &&
    containsNode(
      update.value,
      (node) => node.kind === 'Assign' || node.kind === 'Increment' || node.kind === 'Call',
    );
  const isOwnField = target.kind === 'FieldAccess' && target.receiver.kind === 'This';
  if (isRepeatable(target) && (!changesTarget || isOwnField)) return storing(context, update);
  return context.inScope(() => {
    const setUp = stabilize(context, target, true);
    return libraryCall(
      context,
      'kotlin.run',
      [],
      build.lambda([], [...setUp, storing(context, update)]),
    );
  });
}

/** `value.also { target = it }` */
function storing(context: Context, update: Update): K.Expr {
  const value = updatedValue(context, update);
  return context.inScope(() => {
    const symbol = context.isLocalName('it')
      ? context.temporary('value', 'parameter')
      : context.bind('it', 'parameter');
    const store = build.assignment(
      translateExpr(context, targetOf(update)),
      build.name(symbol.name, symbol, value.type),
    );
    const lambda = build.lambda(
      symbol.name === 'it' ? [] : [build.parameter(symbol.name, undefined, symbol)],
      [store],
    );
    if (symbol.name === 'it') lambda.implicitParameter = symbol;
    return { ...libraryMethod(value, 'kotlin.also', [], lambda), type: value.type };
  });
}

export function translateIncrementExpr(context: Context, increment: J.Increment): K.Expr {
  const { operator, operand, isPrefix } = increment;
  if (!isNullable(context, context.inference.valueOf(operand))) {
    const node = translateExpr(context, operand);
    return isPrefix ? build.prefix(operator, node) : { kind: 'Postfix', operator, operand: node };
  }
  if (isPrefix) return translateAssignExpr(context, increment);
  return context.inScope(() => {
    const setUp = stabilize(context, operand);
    const update = build.lambda([], translateUpdate(context, increment));
    const previous = libraryMethod(operandOf(context, operand).node, 'kotlin.also', [], update);
    return setUp.length === 0
      ? previous
      : libraryCall(context, 'kotlin.run', [], build.lambda([], [...setUp, previous]));
  });
}
