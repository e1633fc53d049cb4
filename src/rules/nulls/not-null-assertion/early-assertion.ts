// `val x: T? = e; x!!.f()` becomes `val x: T = e!!; x.f()`.
import type * as K from '../../../kotlin/ast.js';
import { cast, notNull } from '../../../kotlin/build.js';
import { type Edit, type Facts, update, withNullability } from '../../engine/index.js';
import { Effect, effectBefore, isReachedFirst } from '../../engine/effects/index.js';
import { isPlainLocal, needsExpectedType, staysNonNull } from '../../code/locals.js';

export function assertAtDeclaration(read: K.Name, facts: Facts): Edit[] | undefined {
  const local = facts.declarationOf(read.symbol);
  if (!isPlainLocal(local, facts) || !local.initializer) return undefined;
  const statement = firstActionAfter(local, read, facts);
  if (!statement || !isReachedFirst(read, statement, facts)) return undefined;
  if (effectBefore(read, statement, facts) === Effect.Any || !staysNonNull(local, facts))
    return undefined;
  const typeRef = local.typeRef && withNullability(local.typeRef, false);
  if (typeRef && !facts.isNonNullType(typeRef)) return undefined;
  const initializer = asserted(local.initializer, typeRef !== undefined, facts);
  return initializer && [update(local, { typeRef, initializer })];
}

/** The first statement after `local` that holds `read` or does more than name a value. */
function firstActionAfter(local: K.Property, read: K.Name, facts: Facts): K.Statement | undefined {
  const place = facts.siblings(local);
  return place?.statements.find((each, index) => {
    if (index <= place.index) return false;
    const isIdle =
      each.kind === 'Property' &&
      !each.delegate &&
      (!each.initializer || facts.isEffectFree(each.initializer));
    return !isIdle || facts.contains(each, read);
  });
}

function asserted(value: K.Expr, hasWrittenType: boolean, facts: Facts): K.Expr | undefined {
  if (value.kind === 'As' && !value.isSafe && !value.isUpcast) {
    const type = withNullability(value.typeRef, false);
    return facts.isNonNullType(type) ? cast(value.operand, type) : undefined;
  }
  const isPlain = /^(Call|Index|Name|MemberAccess)$/.test(value.kind);
  if (!isPlain || needsExpectedType(value, facts)) return undefined;
  // Kotlin checks a Java value against the written type by itself.
  return hasWrittenType && facts.nullability(value) === 'platform' ? value : notNull(value);
}
