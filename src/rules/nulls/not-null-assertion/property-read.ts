// A read of a property that Kotlin does not smart cast, and the statements before which to copy it.
import type * as K from '../../../kotlin/ast.js';
import { invocationOf } from '../../../kotlin/flow/contracts.js';
import { precedes } from '../../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import { type Facts, soleStatement } from '../../engine/index.js';
import { Effect, effectBefore, isAlwaysEvaluated } from '../../engine/effects/index.js';
import { finalCallee } from '../null-answers.js';
import { isSameValue } from '../../code/null-tests.js';

export interface PropertyRead {
  /** `p`, `a.p`, or the call of a function that only returns `p`. */
  readonly expr: K.Name | K.MemberAccess | K.Call;
  readonly symbol: KotlinSymbol;
  readonly declaration: K.Property | K.Parameter;
  /** The `a` of `a.p`: `this` or a name. */
  readonly receiver: K.Expr | undefined;
}

/** How many statements before a `!!` to search for the test that it depends on. */
const MAX_DISTANCE = 40;
const MAX_ANCHORS = 8;

export function propertyReadOf(expr: K.Expr, facts: Facts): PropertyRead | undefined {
  if (expr.kind !== 'Name' && expr.kind !== 'MemberAccess' && expr.kind !== 'Call')
    return undefined;
  const access = expr.kind === 'Call' ? expr.callee : expr;
  if (access.kind !== 'Name' && access.kind !== 'MemberAccess') return undefined;
  const symbol = expr.kind === 'Call' ? propertyBehind(expr, facts) : expr.symbol;
  const declaration = facts.declarationOf(symbol);
  if (declaration?.kind !== 'Property' && declaration?.kind !== 'Parameter') return undefined;
  if (symbol?.kind !== 'property' || facts.isStable(expr)) return undefined;
  if (access.kind === 'Name' || symbol.isStatic)
    return { expr, symbol, declaration, receiver: undefined };
  const { receiver } = access;
  const isSimple =
    receiver.kind === 'This' || (receiver.kind === 'Name' && facts.isStable(receiver));
  return isSimple && !access.isSafe && facts.isNonNull(receiver)
    ? { expr, symbol, declaration, receiver }
    : undefined;
}

function propertyBehind(call: K.Call, facts: Facts): KotlinSymbol | undefined {
  const body = call.args.length === 0 ? finalCallee(call, facts)?.body : undefined;
  const only = soleStatement(body);
  const value = only?.kind === 'Return' ? only.value : only;
  const isOwn =
    value?.kind === 'Name' || (value?.kind === 'MemberAccess' && value.receiver.kind === 'This');
  return isOwn ? value.symbol : undefined;
}

export function isSameRead(node: K.Node, { expr }: PropertyRead, facts: Facts): boolean {
  if (node.kind !== 'Name' && node.kind !== 'MemberAccess' && node.kind !== 'Call') return false;
  if ((node.kind === 'Call') !== (expr.kind === 'Call')) return false;
  return facts.symbolOf(node) === facts.symbolOf(expr) && isSameValue(node, expr, facts);
}

/** For each block around the read, from the inside out, its statements so far that name the value. */
export function anchorsFor(read: PropertyRead, facts: Facts): K.Statement[][] {
  const blocks: K.Statement[][] = [];
  let count = 0;
  for (const ancestor of facts.ancestors(read.expr)) {
    if (ancestor.kind === 'Function' || ancestor.kind === 'Class' || count >= MAX_ANCHORS) break;
    if (ancestor.kind === 'Lambda' && invocationOf(ancestor, facts) === 'escaping') break;
    const place = facts.siblings(ancestor);
    if (!place) continue;
    const anchors = place.statements
      .slice(Math.max(0, place.index - MAX_DISTANCE), place.index + 1)
      .filter((each) => containsNode(each, (node) => isSameRead(node, read, facts)))
      .slice(-MAX_ANCHORS)
      .filter((each) => isReceiverReadyAt(each, read, facts));
    blocks.push(anchors);
    count += anchors.length;
  }
  return blocks;
}

/** The receiver exists before the anchor, and needs no smart cast from inside it. */
function isReceiverReadyAt(anchor: K.Statement, read: PropertyRead, facts: Facts): boolean {
  const { receiver } = read;
  if (!receiver) return true;
  const isReadAtOnce = (node: K.Node): boolean =>
    isSameRead(node, read, facts) &&
    !containsNode(node, ({ kind }) => kind === 'NotNull') &&
    isAlwaysEvaluated(node, anchor, facts) &&
    effectBefore(node, anchor, facts) <= Effect.Reads;
  if (containsNode(anchor, isReadAtOnce)) return true;

  if (facts.smartCastsOf(receiver).length > 0) return false;
  if (receiver.kind !== 'Name') return true;
  const [type, declaration] = [
    facts.declaredTypeOf(receiver),
    facts.declarationOf(receiver.symbol),
  ];
  if (!type || !declaration || !facts.isNonNullType(type) || !facts.isInvariant(receiver))
    return false;
  if (receiver.symbol?.kind === 'property') return true;
  const scope = declaration.kind === 'Lambda' ? declaration : facts.parent(declaration);
  if (!scope || scope === anchor || !facts.contains(scope, anchor)) return false;
  return declaration.kind !== 'Property' || precedes(declaration, anchor, facts);
}
