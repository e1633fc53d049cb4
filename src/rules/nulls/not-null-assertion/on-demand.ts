// `if (p == null) p = v; return p!!` becomes `return p ?: v.also { p = it }`.
import type * as K from '../../../kotlin/ast.js';
import { assignment, binary, lambda, name } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { type Edit, type Facts, remove, replace, soleStatement } from '../../engine/index.js';
import { withNullability } from '../../engine/index.js';
import { extensionCall } from '../../code/calls.js';
import { selfTyped } from '../../code/locals.js';
import { nullTestOf } from '../../code/null-tests.js';
import { isSameRead, type PropertyRead } from './property-read.js';

/** The property must be a plain field. */
export function returnOnDemand(node: K.Expr, read: PropertyRead, facts: Facts): Edit[] | undefined {
  const exit = facts.parent(node);
  const guard = exit?.kind === 'Return' ? facts.previousStatement(exit) : undefined;
  if (guard?.kind !== 'If' || guard.otherwise) return undefined;
  const test = nullTestOf(guard.condition);
  const store = soleStatement(guard.then);
  if (!test?.isNull || store?.kind !== 'Assignment' || store.operator !== '=') return undefined;
  if (![test.subject, store.target].every((each) => isSameRead(each, read, facts)))
    return undefined;
  if (read.declaration.kind === 'Property' && read.declaration.setter?.body) return undefined;
  // The new lambda's `it` would hide a receiver of that name.
  if (read.receiver?.kind === 'Name' && read.receiver.name === 'it') return undefined;

  const declared = facts.declaredTypeOf(read.expr);
  const type = declared && withNullability(declared, false);
  const value = type && facts.isNonNull(store.value) && selfTyped(store.value, type, facts);
  if (!value) return undefined;
  const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
  const remember = lambda([], [assignment(store.target, name('it', it, type))]);
  const parts = { lambda: { ...remember, implicitParameter: it }, type };
  const created = extensionCall(value, 'kotlin.also', parts);
  return [remove(guard), replace(node, binary(read.expr, '?:', created))];
}
