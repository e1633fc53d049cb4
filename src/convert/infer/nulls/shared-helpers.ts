// A mutable collection's element type is invariant, so a helper that is handed two fields would make
// the elements of both nullable for the sake of one. Here only a null that the helper stores flows
// back, and the other field is cast at the call.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { cached, isStatic, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import type { Body } from '../collect/body.js';
import { Flag } from '../shapes/flags.js';
import type { Inference, Value } from '../inference.js';
import type { Shape } from '../shapes/shape.js';

const READS_OR_STORES = /^(size|isEmpty|get|contains|indexOf|lastIndexOf|remove|clear|add|set)$/;

/** For a list that serves several fields and goes nowhere else: whether a null is stored in it. */
function storesNull(inference: Inference, method: MethodSymbol, index: number): Flag | undefined {
  const parameter = method.parameters[index];
  if (parameter?.type.kind !== 'class' || parameter.type.args[0]?.kind !== 'class')
    return undefined;
  if (!/^java\.util\.\w*List$/.test(parameter.type.symbol.qualifiedName)) return undefined;
  const [flag] = cached(inference.sharedLists, parameter, () =>
    isShared(inference, method, parameter, index) ? [new Flag()] : [],
  );
  return flag;
}

function isShared(
  { analysis }: Inference,
  method: MethodSymbol,
  parameter: VariableSymbol,
  index: number,
): boolean {
  const code = method.declaration?.body;
  if (!code || (!isStatic(method) && !method.modifiers.has('private'))) return false;
  const given = analysis.usage.usesOf(method).map(({ node }) => {
    const arg = node.kind === 'Call' ? node.args[index] : undefined;
    return arg && variableOf(arg);
  });
  if (new Set(given).size < 2 || given.some((each) => each?.role !== 'field')) return false;
  const contained = new Set<J.Node | undefined>();
  return !containsNode(code, (node) => {
    if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return true;
    if (node.kind === 'Call' && READS_OR_STORES.test(node.name)) contained.add(node.receiver);
    if (node.kind === 'ForEach') contained.add(node.iterable);
    return node.kind === 'Name' && variableOf(node) === parameter && !contained.has(node);
  });
}

/** False when the argument is not such a list, and flows as usual. */
export function lendList(
  body: Body,
  method: MethodSymbol,
  index: number,
  value: Value,
  place: Shape,
  isRequired: boolean,
): boolean {
  const { inference } = body;
  const { algebra, solver } = inference;
  const isStored = place.kind === 'class' && storesNull(inference, method, index);
  const seen = isStored && algebra.asSuper(value.shape, place.symbol);
  const [own] = seen ? seen.args : [];
  const [shared] = isStored ? place.args : [];
  if (!seen || own?.kind !== 'class' || shared?.kind !== 'class' || own.args.length > 0)
    return false;
  value.expected = place;
  if (!isRequired) solver.imply(value.isNull, place.nullable);
  solver.imply(place.mutable, seen.mutable);
  solver.imply(own.nullable, shared.nullable);
  solver.imply(isStored, own.nullable);
  return true;
}

/** Call once the arguments of `call` are collected. */
export function noteStoreInList({ inference, method }: Body, call: J.Call): void {
  const list =
    call.receiver && /^(add|set)$/.test(call.name) ? variableOf(call.receiver) : undefined;
  const element = call.args.at(-1);
  if (list?.role !== 'parameter' || !method || !element) return;
  const isStored = storesNull(inference, method, method.parameters.indexOf(list));
  if (isStored) inference.solver.imply(inference.valueOf(element).isNull, isStored);
}
