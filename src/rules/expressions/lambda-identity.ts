// The JVM makes one instance of a lambda that captures nothing, where an object is new each time.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode } from '../../kotlin/walk.js';
import { isObject } from '../classes/members.js';
import { callOf, declaredParameters, calleeName } from '../code/calls.js';
import { nullTestOf } from '../code/null-tests.js';
import type { Facts } from '../engine/index.js';

/** It surely uses a local or an instance from around it. */
export function capturesValue(method: K.Function, facts: Facts): boolean {
  return containsNode(method, (node) => {
    if (node.kind === 'This') return true;
    if (node.kind !== 'Name' || !node.symbol) return false;
    const { kind, owner, isStatic } = node.symbol;
    const declaration = facts.declarationOf(node.symbol);
    if (declaration && facts.contains(method, declaration)) return false;
    if (kind === 'local' || kind === 'parameter') return true;
    const holder = facts.declarationOf(owner);
    const isInstanceMember =
      (kind === 'function' || kind === 'property') && owner !== undefined && !isStatic;
    return (
      isInstanceMember &&
      !(holder?.kind === 'Class' && holder.keyword === 'object' && holder.name !== '')
    );
  });
}

/** Nothing registers or removes these by their identity. */
const PLAIN_FUNCTION =
  /^java\.util\.function\.(?!\w*Consumer)|\.(Comparator|Callable|ThreadFactory|\w*Filter)$/;
const KEEPS_BY_IDENTITY =
  /^(add|remove|put|register|unregister|subscribe|unsubscribe|observe|post|contains|indexOf|\w*Of$)/;
const MAX_STEPS = 4;

/** Two of its instances may meet in a collection or a comparison. */
export function mayBeCompared(value: K.Node, face: KotlinSymbol, facts: Facts, steps = 0): boolean {
  if (PLAIN_FUNCTION.test(face.qualifiedName ?? '')) return false;
  const follow = (symbol: KotlinSymbol | undefined): boolean =>
    !symbol ||
    steps > MAX_STEPS ||
    facts.hasUnresolvedUses(symbol) ||
    facts
      .readsOf(symbol)
      .some((use) => mayBeCompared(callOf(use, facts) ?? use, face, facts, steps + 1));
  const parent = facts.parent(value);
  switch (parent?.kind) {
    case 'MemberAccess':
      return /^(equals|hashCode|toString|also|let|apply)$/.test(parent.name);
    case 'NotNull':
      return mayBeCompared(parent, face, facts, steps);
    case 'Binary':
      return nullTestOf(parent) === undefined;
    case 'Property': {
      const holder = facts.parent(parent);
      const isMadeOnce =
        steps === 0 && (holder?.kind === 'File' || (holder?.kind === 'Class' && isObject(holder)));
      return !isMadeOnce && follow(parent.symbol);
    }
    case 'Assignment':
      return follow(facts.symbolOf(parent.target));
    case 'Return':
    case 'Function':
      return follow(facts.enclosing(value, 'Function')?.symbol);
    case 'Argument': {
      const call = facts.parent(parent);
      const parameters = call && declaredParameters(call, facts);
      if (!parameters)
        return call?.kind !== 'Call' || KEEPS_BY_IDENTITY.test(calleeName(call) ?? '');
      const index = 'args' in call ? (call.args as readonly K.Node[]).indexOf(parent) : -1;
      return follow(
        (parameters.find(({ name }) => name === parent.name) ?? parameters[index])?.symbol,
      );
    }
    default:
      return facts.isUsedAsValue(value);
  }
}
