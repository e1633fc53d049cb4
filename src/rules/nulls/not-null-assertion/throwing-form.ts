// `map[key]!!`, `xs.firstOrNull()!!` and `(x as? T)!!` have forms that throw with a useful message.
import type * as K from '../../../kotlin/ast.js';
import { withNullability } from '../../../kotlin/flow/types.js';
import { librarySymbol } from '../../../kotlin/build.js';
import { assuming, className, type Facts, type Finding, replace } from '../../engine/index.js';
import { unparenthesized, update } from '../../engine/index.js';
import { asMethodCall, extensionCall } from '../../code/calls.js';
import { elementType, familyOf } from '../../code/type-families.js';

const PICKS_ELEMENT =
  /^kotlin\.(collections|text)\.(find|findLast|(first|last|single|random|elementAt|(min|max)(By)?)OrNull)$/;
const PARSES = /^kotlin\.text\.to(Byte|Short|Int|Long|Float|Double|BigInteger|BigDecimal)OrNull$/;
const RENAMED: Readonly<Record<string, string>> = { find: 'first', findLast: 'last' };

export function throwingForm(node: K.NotNull, facts: Facts): Finding | undefined {
  const value = unparenthesized(node.operand);
  if (value.kind === 'As' && !value.isSafe && value.typeRef.nullable)
    return nonNullCast(node, value, facts);
  const offer = lookup(node, value, facts) ?? twin(node, value, facts) ?? cast(node, value, facts);
  return (
    offer && { node, ...offer, ...assuming('fail-fast', 'a failure throws another exception') }
  );
}

type Offer = Pick<Finding, 'message' | 'fix'> | undefined;

function lookup(node: K.NotNull, value: K.Expr, facts: Facts): Offer {
  if (value.kind !== 'Index' || familyOf(value.receiver, facts) !== 'map') return undefined;
  const [key] = value.indices;
  const map = facts.typeOf(value.receiver);
  const [keyType, valueType] = map?.kind === 'NamedType' ? map.args.map((arg) => arg.typeRef) : [];
  if (!key || !keyType || !valueType || !facts.isNonNullType(valueType)) return undefined;
  // `[]` takes any supertype of the key, and `getValue` does not.
  const keyClass = className(keyType);
  if (!keyClass || className(facts.typeOf(key)) !== keyClass || !facts.isNonNull(key))
    return undefined;
  const parts = { args: [key], type: valueType };
  return {
    message: 'Use `getValue`, which names the key when it is missing.',
    fix: [replace(node, extensionCall(value.receiver, 'kotlin.collections.getValue', parts))],
  };
}

function twin(node: K.NotNull, value: K.Expr, facts: Facts): Offer {
  const method = asMethodCall(value);
  const qualifiedName = method?.access.symbol?.qualifiedName;
  if (!method || !qualifiedName) return undefined;
  const element = elementType(facts.typeOf(method.receiver));
  const givesNoNull = PICKS_ELEMENT.test(qualifiedName)
    ? element !== undefined && facts.isNonNullType(element)
    : PARSES.test(qualifiedName);
  if (!givesNoNull) return undefined;
  const name = RENAMED[method.name] ?? method.name.replace(/OrNull$/, '');
  const symbol = librarySymbol('function', qualifiedName.replace(/\w+$/, name));
  return {
    message: `Use \`${name}\`, which says what went wrong.`,
    fix: [update(method.access, { name, symbol }), replace(node, value)],
  };
}

function cast(node: K.NotNull, value: K.Expr, facts: Facts): Offer {
  if (value.kind !== 'As' || !value.isSafe || !facts.isNonNullType(value.typeRef)) return undefined;
  return {
    message: 'Use `as`, which names both types when it fails.',
    fix: [update(value, { isSafe: false }), replace(node, value)],
  };
}

/** `(x as T?)!!` and `x as T` both throw a `NullPointerException` for null. */
function nonNullCast(node: K.NotNull, value: K.As, facts: Facts): Finding | undefined {
  if (
    value.typeRef.kind !== 'NamedType' ||
    !facts.isNonNullType(withNullability(value.typeRef, false))
  )
    return undefined;
  return {
    node,
    message: 'A cast to a type with no `?` needs no `!!`.',
    fix: [update(value.typeRef, { nullable: false }), replace(node, node.operand)],
  };
}
