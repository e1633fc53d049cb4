// Looking a key up, and storing a new value if there is none.
import type * as K from '../../../kotlin/ast.js';
import { lambda } from '../../../kotlin/build.js';
import { containsNode } from '../../../kotlin/walk.js';
import {
  className,
  remove,
  statementsOf,
  update,
  withNullability,
  type RuleContext,
} from '../../engine/index.js';
import { asLocal, canMoveIntoLambda, mentions, refersTo } from '../../code/bodies.js';
import { extensionCall } from '../../code/calls.js';
import { testedForNull } from '../../code/conditions.js';
import { familyOf } from '../../code/type-families.js';

/** `var v = map[k]; if (v == null) { v = …; map[k] = v }`. */
export function checkGetOrPut(node: K.If, { facts, report }: RuleContext): void {
  const local = asLocal(facts.previousStatement(node));
  const lookup = local?.initializer;
  if (!local || lookup?.kind !== 'Index' || node.otherwise) return;
  const [create, store, ...others] = statementsOf(node.then);
  if (create?.kind !== 'Assignment' || store?.kind !== 'Assignment' || others.length > 0) return;
  if (create.operator !== '=' || store.operator !== '=' || store.target.kind !== 'Index') return;
  if (!facts.equal({ ...store.target, symbol: lookup.symbol }, lookup)) return;
  const mentionsOfLocal = [testedForNull(node.condition, '=='), create.target, store.value];
  if (!mentionsOfLocal.every((each) => refersTo(each, local.symbol))) return;
  if (facts.writesOf(local.symbol).length > 1 || mentions(create.value, local.symbol)) return;
  if (![lookup.receiver, ...lookup.indices].every((part) => facts.isInvariant(part))) return;
  // On a concurrent map, `getOrPut` keeps a value that another thread has put meanwhile.
  const mapType = facts.typeOf(lookup.receiver);
  if (familyOf(lookup.receiver, facts) !== 'map' || /Concurrent/.test(className(mapType) ?? ''))
    return;
  const type = mapType?.kind === 'NamedType' ? mapType.args[1]?.typeRef : undefined;
  if (!type || type.nullable || !canMoveIntoLambda(create.value, facts)) return;
  // A lookup takes a null key where a store does not.
  const keyType = mapType?.kind === 'NamedType' ? mapType.args[0]?.typeRef : undefined;
  if (!keyType?.nullable && lookup.indices.some((key) => facts.nullability(key) === 'nullable'))
    return;
  if (containsNode(create.value, (each) => each.kind === 'Assignment')) return;

  const parts = { args: lookup.indices, lambda: lambda([], [create.value]), type };
  const initializer = extensionCall(lookup.receiver, 'kotlin.collections.getOrPut', parts);
  const fix = [
    update(local, {
      binding: 'val',
      typeRef: local.typeRef && withNullability(local.typeRef, false),
      initializer,
    }),
    remove(node),
  ];
  report({ node, message: 'Use `getOrPut`.', fix });
}
