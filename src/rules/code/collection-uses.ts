// What the uses of a collection demand of its type.
import type * as K from '../../kotlin/ast.js';
import { isExpr } from '../../kotlin/walk.js';
import { className, type Facts } from '../engine/index.js';
import { asLocal } from './bodies.js';
import { asMethodCall, constructedClass, mayBeOverloaded } from './calls.js';
import { familyOf, familyOfClass, isReadOnlyCollection } from './type-families.js';
import { expectedType } from '../engine/typing/index.js';

const READING_MEMBERS: ReadonlySet<string> = new Set(
  `size isEmpty isNotEmpty get contains containsAll containsKey containsValue indexOf lastIndexOf
  indices lastIndex toString joinToString map filter any all none count firstOrNull sumOf withIndex
  toTypedArray toList toSet stream getOrDefault`.split(/\s+/),
);

/** The collection is only looked at, there and then. */
export function isOnlyRead(use: K.Node, facts: Facts): boolean {
  const parent = facts.parent(use);
  switch (parent?.kind) {
    case 'MemberAccess':
      return READING_MEMBERS.has(parent.name);
    case 'Index':
      return parent.receiver === use && facts.accessOf(parent) === 'read';
    case 'For':
    case 'StringTemplate':
      return true;
    case 'Argument': {
      const call = facts.parent(parent);
      if (call?.kind !== 'Call') return false;
      const isCopied = familyOfClass(constructedClass(call, facts)) !== undefined;
      const bulk = asMethodCall(call);
      return (
        isCopied ||
        (bulk !== undefined &&
          /^\w+All$/.test(bulk.name) &&
          familyOf(bulk.receiver, facts) !== undefined)
      );
    }
    case 'Binary':
      return (parent.operator === 'in' || parent.operator === '!in') && parent.right === use;
    default:
      return false;
  }
}

/** A read-only collection would do in its place. */
export function acceptsReadOnly(expr: K.Node, facts: Facts): boolean {
  const local = asLocal(facts.parent(expr));
  if (local && !local.typeRef && local.binding === 'val') {
    return facts.usesOf(local.symbol).every((use) => acceptsReadOnly(use, facts));
  }
  return (
    isOnlyRead(expr, facts) || (isExpr(expr) && isReadOnlyCollection(expectedType(expr, facts)))
  );
}

/** Nothing would resolve differently if the variable had a subtype of its present type. */
export function acceptsSubtype(use: K.Node, facts: Facts): boolean {
  const parent = facts.parent(use);
  if (parent?.kind === 'Index') return parent.receiver === use;
  if (parent?.kind === 'MemberAccess') return !/^(let|also|apply|run)$/.test(parent.name);
  const call = parent?.kind === 'Argument' ? facts.parent(parent) : undefined;
  if (parent?.kind === 'Argument' && call?.kind === 'Call' && !mayBeOverloaded(call, facts)) {
    if (facts.symbolOf(call)?.parameterClasses?.[call.args.indexOf(parent)]) return true;
  }
  if (parent?.kind === 'Assignment') return parent.value === use && parent.operator === '=';
  return isOnlyRead(use, facts) || (isExpr(use) && expectedType(use, facts) !== undefined);
}

/** `ArrayList()`, `mutableListOf()` and their kin, with no elements. */
export function isEmptyCollection(expr: K.Expr, facts: Facts): boolean {
  if (expr.kind !== 'Call' || expr.trailingLambda) return false;
  if (/^kotlin\.collections\.mutable\w+Of$/.test(facts.symbolOf(expr)?.qualifiedName ?? '')) {
    return expr.args.length === 0;
  }
  const family = familyOfClass(constructedClass(expr, facts));
  const isCapacity = ({ value }: K.Argument): boolean =>
    className(facts.typeOf(value)) === 'kotlin.Int' && facts.isEffectFree(value);
  return (
    family !== undefined && family !== 'array' && family !== 'text' && expr.args.every(isCapacity)
  );
}
