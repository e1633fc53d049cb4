// Recognizes a class that hands out its one instance.
import type * as K from '../../../kotlin/ast.js';
import type { Facts } from '../../engine/index.js';
import {
  type Cache,
  cacheOf,
  holdingOf,
  isUsedOnlyIn,
  lazyValue,
} from '../../classes/cached-values.js';
import { callOf, has, resultOf, withoutAssertion } from '../../classes/members.js';
import { surveyOf } from '../../classes/survey.js';

export interface Singleton {
  /** Holds the instance; it may be the accessor too. */
  readonly field: K.Property;
  /** `getInstance()`, or `instance`. */
  readonly accessor?: K.Function | K.Property;
  /** The nested class of the holder idiom. */
  readonly holder?: K.Class;
  readonly isEager: boolean;
}

function bodyOf(member: K.Member): K.Block | K.Expr | undefined {
  if (member.kind === 'Property') return member.getter?.body;
  const isNullary = member.kind === 'Function' && member.parameters.length === 0;
  return isNullary && member.typeParameters.length === 0 ? member.body : undefined;
}

export function singletonOf(
  node: K.Class,
  companion: K.Class,
  facts: Facts,
): Singleton | undefined {
  const [use, ...others] = node.symbol ? surveyOf(facts).constructionsOf(node.symbol) : [];
  const creation = use && callOf(use, facts);
  if (!creation || others.length > 0) return undefined;

  for (const member of companion.members) {
    if (member.kind !== 'Function' && member.kind !== 'Property') continue;
    if (member.kind === 'Property' && (member.initializer ?? lazyValue(member)) === creation) {
      return storedIn(member, companion, facts);
    }
    const body = bodyOf(member);
    const cache: Cache | undefined =
      body && facts.contains(body, creation) ? cacheOf(body, facts) : undefined;
    if (cache?.value === creation && cache.prelude.length === 0) {
      const { field } = cache;
      const isPrivate =
        field === member
          ? facts.writesOf(field.symbol).length === 1
          : isUsedOnlyIn(field, member, facts);
      if (!isPrivate || field.symbol?.outside || facts.parent(field) !== companion)
        return undefined;
      return { field, accessor: member, isEager: false };
    }
    const holding = holdingOf(resultOf(body), facts);
    if (holding?.value === creation && facts.parent(holding.holder) === node) {
      return { field: holding.field, accessor: member, holder: holding.holder, isEager: false };
    }
  }
  return undefined;
}

function storedIn(field: K.Property, companion: K.Class, facts: Facts): Singleton | undefined {
  if (facts.writesOf(field.symbol).length > 0 || field.symbol?.outside?.written) return undefined;
  if (field.getter || has(field, 'override')) return undefined;
  const accessor = companion.members.find((member): member is K.Function | K.Property => {
    const result = resultOf(bodyOf(member));
    return result !== undefined && facts.symbolOf(withoutAssertion(result)) === field.symbol;
  });
  return { field, accessor, isEager: field.initializer !== undefined };
}
