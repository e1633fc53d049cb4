// What the uses of a collection demand of its type.
import type * as K from '../../kotlin/ast.js';
import { containsNode, isExpr, isType } from '../../kotlin/walk.js';
import { className, type Facts, isPlatformType, isTypeParameter } from '../engine/index.js';
import { asLocal } from './bodies.js';
import { asMethodCall, constructedClass, declaredParameters, mayBeOverloaded } from './calls.js';
import { familyOf, familyOfClass, isReadOnlyCollection } from './type-families.js';
import { expectedType } from '../engine/typing/index.js';

const READING_MEMBERS: ReadonlySet<string> = new Set(
  `size isEmpty isNotEmpty get contains containsAll containsKey containsValue indexOf lastIndexOf
  indices lastIndex toString joinToString map filter any all none count firstOrNull sumOf withIndex
  toTypedArray toList toSet stream getOrDefault`.split(/\s+/),
);

const ONLY_LOOKS =
  /^(kotlin\.io\.print|java\.io\.PrintStream\.print|org\.slf4j\.Logger\.|org\.(junit|assertj|hamcrest)\.[\w.]+\.assert)/;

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
      if (ONLY_LOOKS.test(facts.symbolOf(call)?.qualifiedName ?? '')) return true;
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

const MUTATORS =
  /^(add\w*|remove\w*|retainAll|put\w*|set|clear|sort(With|By\w*|Descending)?|reverse|shuffle|replace\w*|compute\w*|merge|getOrPut|iterator|listIterator)$/;

function isMutableType(type: K.Type | undefined): boolean {
  const family = familyOfClass(className(type));
  return (
    family !== undefined && family !== 'text' && family !== 'array' && !isReadOnlyCollection(type)
  );
}

export function mentionsMutable(type: K.Type | undefined): boolean {
  return type !== undefined && containsNode(type, (each) => isType(each) && isMutableType(each));
}

/**
 * Whether Kotlin would reject a read-only collection here, where Java gave a platform type. If it
 * would not, Java that receives the collection may still change it: see `acceptsReadOnly`.
 */
export function needsMutableType(expr: K.Node, facts: Facts): boolean {
  const parent = facts.parent(expr);
  const expected = isExpr(expr) ? expectedType(expr, facts) : undefined;
  if (expected) return isMutableType(expected) && !isPlatformType(expected);
  switch (parent?.kind) {
    case 'MemberAccess':
      return MUTATORS.test(parent.name);
    case 'Index':
      return parent.receiver === expr && facts.accessOf(parent) !== 'read';
    case 'Property':
      return facts.usesOf(parent.symbol).some((use) => needsMutableType(use, facts));
    case 'Assignment':
      return parent.target === expr || mentionsMutable(facts.typeOf(parent.target));
    case 'Binary':
      return parent.operator === '?:' && needsMutableType(parent, facts);
    case 'If':
    case 'Parenthesized':
      return needsMutableType(parent, facts);
    case 'As':
      return isMutableType(parent.typeRef);
    case 'For':
    case 'StringTemplate':
      return false;
    case 'Argument': {
      const call = facts.parent(parent);
      if (call?.kind !== 'Call') return true;
      if (call.typeArgs.some(({ typeRef }) => mentionsMutable(typeRef))) return true;
      const parameters = declaredParameters(call, facts);
      const index = call.args.indexOf(parent);
      const own = parameters?.find((each, at) =>
        parent.name ? each.name === parent.name : at === index,
      );
      if (own && !isTypeParameter(own.typeRef)) return isMutableType(own.typeRef);
      if (facts.symbolOf(call)?.parameterClasses?.[index]) return false;
      const receiver = call.callee.kind === 'MemberAccess' && facts.typeOf(call.callee.receiver);
      const held = receiver && receiver.kind === 'NamedType' ? receiver.args : [];
      if (held.some(({ typeRef }) => mentionsMutable(typeRef) && !isPlatformType(typeRef)))
        return true;
      break;
    }
    default:
  }
  // The value is on its way, through inference, to some type that is written further out.
  const owner = facts.enclosing(expr, 'Property', 'Function');
  return mentionsMutable(owner?.kind === 'Property' ? owner.typeRef : owner?.returnType);
}
