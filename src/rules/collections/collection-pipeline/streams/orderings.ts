// `sorted`, `min` and `max`, with the comparators that Kotlin has a shorter form for.
import type * as K from '../../../../kotlin/ast.js';
import { isPrimitiveOrString, type Facts } from '../../../engine/index.js';
import { lambdaIn, qualifiedNameOf, soleValue } from '../../../code/actions.js';
import { asMethodCall, type MethodCall, plainArguments } from '../../../code/calls.js';
import { isUsable } from '../../../code/type-families.js';
import { effectOf, type Step } from './pipeline.js';

function isComparable(type: K.Type | undefined, facts: Facts): boolean {
  if (type?.kind !== 'NamedType' || type.nullable) return false;
  const declaration = facts.declarationOf(type.symbol);
  if (declaration?.kind === 'Class' && declaration.modifiers.includes('enum')) return true;
  return (
    isPrimitiveOrString(type) ||
    (type.symbol?.supers ?? []).some(({ name }) => name === 'Comparable')
  );
}

export function orderingOf(
  operation: 'sorted' | 'min' | 'max',
  { args: [comparator], access: { onNewLine } }: MethodCall,
  element: K.Type | undefined,
  facts: Facts,
): Step | undefined {
  const named = (by: string, isReversed = false): string | undefined => {
    if (operation === 'sorted') return `sorted${by}${isReversed ? 'Descending' : ''}`;
    return isReversed ? undefined : `${operation}${by}OrNull`;
  };
  const reversed = asMethodCall(comparator, 'reversed');
  const base = reversed?.receiver ?? (comparator?.kind === 'As' ? comparator.operand : comparator);
  const factory = /^java\.util\.Comparator\.(\w+)$/.exec(qualifiedNameOf(base, facts))?.[1] ?? '';
  if (!base || (!reversed && /^(natural|reverse)Order$/.test(factory))) {
    const name = named('', factory === 'reverseOrder');
    if (name && isComparable(element, facts)) return { name, onNewLine };
  }
  const args =
    base?.kind === 'Call' && /^comparing(Int|Long|Double)?$/.test(factory)
      ? plainArguments(base)
      : [];
  const action = args?.length === 1 ? lambdaIn(args[0], facts) : undefined;
  const key = soleValue(action);
  const byKey = named('By', reversed !== undefined);
  // Java throws for a null key, where Kotlin would put it first.
  if (action && key && byKey && isUsable(key, facts))
    return { name: byKey, action, onNewLine, effect: effectOf(action, facts) };

  const name = named('With');
  if (!comparator || !name) return undefined;
  if (comparator.kind === 'Lambda')
    return soleValue(comparator) && { name, action: comparator, onNewLine, effect: 'unseen' };
  // A stream evaluates its comparator before any element.
  return { name, args: [comparator], onNewLine, effect: 'unseen' };
}
