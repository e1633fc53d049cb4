// Calls of getters and setters, written as property access.
import type * as K from '../../kotlin/ast.js';
import { assignment } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import {
  className,
  type Edit,
  type Facts,
  isPrimitiveType,
  replace,
  type Use,
} from '../engine/index.js';
import { isActionName } from './accessor-names.js';
import { callOf } from './members.js';
import { referenceTo, type Target } from './renaming.js';
import { hasProperty } from './scopes.js';

/** Whether an assignment, which is no expression, can stand where this call does. */
export function isAssignable(call: K.Call, facts: Facts): boolean {
  const parent = facts.parent(call);
  if (parent?.kind === 'Lambda' || parent?.kind === 'Block') return true;
  const isBranch = parent?.kind === 'If' || parent?.kind === 'WhenBranch';
  const isLoop = parent?.kind === 'For' || parent?.kind === 'While' || parent?.kind === 'DoWhile';
  return (isBranch || isLoop) && !facts.isUsedAsValue(call);
}

export function asPropertyAccess(use: Use, target: Target, facts: Facts): Edit | undefined {
  const reference = referenceTo(target, use, facts);
  if (reference?.kind === 'CallableReference') return replace(use, reference);
  const call = callOf(use, facts);
  if (!reference || !call || call.trailingLambda) return undefined;
  const [argument] = call.args;
  if (argument) return replace(call, assignment({ ...reference, type: undefined }, argument.value));
  reference.type = call.type;
  return replace(call, reference);
}

const syntheticSymbols = new WeakMap<KotlinSymbol, KotlinSymbol>();

function syntheticSymbol(accessor: KotlinSymbol, name: string): KotlinSymbol {
  const { qualifiedName, owner } = accessor;
  const symbol: KotlinSymbol = syntheticSymbols.get(accessor) ?? {
    kind: 'property',
    origin: 'java',
    name,
    owner,
    qualifiedName,
    syntheticProperty: name,
  };
  syntheticSymbols.set(accessor, symbol);
  return symbol;
}

/** The call of a Java getter or setter, or of an override of one, through its synthetic property. */
export function asSyntheticAccess(call: K.Call, facts: Facts): Edit | undefined {
  const { callee, args } = call;
  if (args.length > 1 || (callee.kind !== 'Name' && callee.kind !== 'MemberAccess'))
    return undefined;
  const { symbol } = callee;
  const name = symbol?.syntheticProperty;
  if (!symbol || !name || symbol.kind !== 'function' || call.typeArgs.length > 0) return undefined;
  if (isActionName(callee.name) || /^(field|in|is|object|package|interface)$/.test(name))
    return undefined;

  // Kotlin's name for `getISO3Code()` is `isO3Code`.
  if (call.isPropertyHidden || /^[gs]et[A-Z]{2,}[^A-Za-z]/.test(callee.name)) return undefined;
  // `getAsInt()` runs a function.
  if (symbol.qualifiedName?.startsWith('java.util.function.')) return undefined;
  // AssertJ's `isNotNull()` asserts.
  if (symbol.qualifiedName?.startsWith('org.assertj.')) return undefined;
  const value = args[0]?.value;
  // A lambda becomes a Java interface only as an argument.
  if (value?.kind === 'Lambda' || value?.kind === 'CallableReference') return undefined;
  if (value ? !isAssignable(call, facts) : !facts.isUsedAsValue(call)) return undefined;
  // A setter may return its receiver, and an assignment has no value.
  const result = className(call.type);
  if (value && result && result !== 'kotlin.Unit' && facts.isUsedAsValue(call)) return undefined;
  if (callee.kind === 'MemberAccess' && callee.receiver.kind === 'Super') return undefined;
  if (isHiddenByProperty(callee, name, facts) || (value && mayNotFit(value, callee, facts)))
    return undefined;
  const target = { name, symbol: syntheticSymbol(symbol, name), owner: symbol.owner };
  return asPropertyAccess(callee, target, facts);
}

/**
 * The property has the type of the getter, which may be annotated non-null, or narrowed by a
 * subclass: an `EditText` takes any `CharSequence` in `setText`, but its `text` is an `Editable`.
 */
function mayNotFit(value: K.Expr, callee: K.Name | K.MemberAccess, facts: Facts): boolean {
  const nullability = facts.nullability(value);
  const isParsed = callOf(callee, facts)?.isPropertyHidden !== undefined;
  if (nullability === 'nullable' || (isParsed && nullability === 'unknown')) return true;
  if (callee.symbol?.takesItsPropertyType) return false;
  const { owner, parameterClasses: [accepted] = [] } = callee.symbol ?? {};
  if (accepted ? accepted === 'java.lang.String' : isPrimitiveType(facts.typeOf(value)))
    return false;
  const receiver = callee.kind === 'MemberAccess' ? facts.typeOf(callee.receiver) : undefined;
  return receiver?.kind !== 'NamedType' || receiver.symbol !== owner;
}

/** A real property of the receiver wins over a synthetic one. */
function isHiddenByProperty(callee: K.Name | K.MemberAccess, name: string, facts: Facts): boolean {
  const isImplicit = callee.kind === 'Name' || callee.receiver.kind === 'This';
  const type = isImplicit ? undefined : facts.typeOf(callee.receiver);
  const receivers = isImplicit
    ? [...facts.ancestors(callee)]
    : [facts.declarationOf(type?.kind === 'NamedType' ? type.symbol : undefined)];
  return receivers.some((each) => each?.kind === 'Class' && hasProperty(each, name, facts));
}
