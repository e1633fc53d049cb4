// Arrays that have no null left when they are first read, though no Kotlin initializer can say so.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../analysis.js';
import { countingLoop } from '../flow/counting-loops.js';
import { isField, ownVariableOf, statementsOf, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';

type Dependencies = Pick<Analysis, 'usage' | 'effects'>;

/** How far after its creation the loop that fills an array may stand. */
const MAX_DISTANCE = 8;

const spelling = (expr: J.Expr, text: string): string => text.slice(expr.start, expr.end);

/** The array of `items.toArray(new T[items.size()])`. */
export function exactSample({ name, receiver, args }: J.Call, text: string): J.Expr | undefined {
  const [sample] = args;
  if (name !== 'toArray' || !receiver || sample?.kind !== 'NewArray') return undefined;
  return hasRoomFor(sample.dimensions[0], receiver, 1, text) ? sample : undefined;
}

function isSizeOf(size: J.Expr | undefined, items: J.Expr, text: string): boolean {
  if (size?.kind !== 'Call' && size?.kind !== 'FieldAccess') return false;
  return (
    size.name === (size.kind === 'Call' ? 'size' : 'length') &&
    size.receiver !== undefined &&
    spelling(size.receiver, text) === spelling(items, text)
  );
}

/** The first of `following` to name the array is a loop that stores in each of its elements. */
export function isFilledBy(
  analysis: Dependencies,
  array: VariableSymbol,
  creation: J.NewArray,
  following: readonly J.Statement[],
  text: string,
): boolean {
  const [size] = creation.dimensions;
  const isArray = (node: J.Node): boolean =>
    (node.kind === 'Name' || node.kind === 'FieldAccess') && variableOf(node) === array;
  const near = following.slice(0, MAX_DISTANCE);
  const at = near.findIndex((each) => containsNode(each, isArray));
  const loop = near[at];
  if (!size || (loop?.kind !== 'For' && loop?.kind !== 'ForEach')) return false;
  if (isField(array) && !array.modifiers.has('final')) return false;
  const code = near.slice(0, at + 1);
  const isExit = ({ kind }: J.Node): boolean =>
    kind === 'Break' || kind === 'Continue' || kind === 'Return';
  if (code.some((each) => containsNode(each, isExit))) return false;

  const stores = statementsOf(loop.body).flatMap((each) => {
    const store =
      each.kind === 'ExprStatement' && each.expr.kind === 'Assign' ? each.expr : undefined;
    const target = store?.operator ? undefined : store?.target;
    return target?.kind === 'ArrayAccess' && ownVariableOf(target.array) === array ? [target] : [];
  });
  const stored = new Set<J.Node>(stores.map((each) => each.array));
  if (containsNode(loop.body, (node) => isArray(node) && !stored.has(node))) return false;
  const indices = stores.map(({ index }) => index);
  if (loop.kind === 'ForEach') {
    return (
      hasRoomFor(size, loop.iterable, stores.length, text) && advances(analysis, indices, loop)
    );
  }
  const counting = countingLoop(analysis, loop);
  if (!counting || counting.guard || counting.start.constant !== 0) return false;
  const { limit, operator, step, variable } = counting;
  const isOwnLength =
    limit.kind === 'FieldAccess' && limit.name === 'length' && isArray(limit.receiver);
  return (
    operator === '<' &&
    step === 1 &&
    (isOwnLength || spelling(limit, text) === spelling(size, text)) &&
    indices.some((index) => variableOf(index) === variable)
  );
}

/** `size` is `items.size()`, times the number of stores in a round. */
function hasRoomFor(
  size: J.Expr | undefined,
  iterable: J.Expr,
  stores: number,
  text: string,
): boolean {
  const isView = iterable.kind === 'Call' && /^(entrySet|keySet|values)$/.test(iterable.name);
  const items = (isView && iterable.receiver) || iterable;
  if (size?.kind !== 'Binary')
    return stores === 1 && [iterable, items].some((each) => isSizeOf(size, each, text));
  const [count, factor] =
    size.left.constant === undefined ? [size.left, size.right] : [size.right, size.left];
  return size.operator === '*' && factor.constant === stores && isSizeOf(count, items, text);
}

/** The indices are `i++` each, or `i`, `i + 1`… before one `i += n`, with an `i` that starts at 0. */
function advances({ usage }: Dependencies, indices: readonly J.Expr[], loop: J.ForEach): boolean {
  const [first] = indices;
  const counter = first && variableOf(first.kind === 'Increment' ? first.operand : first);
  const declaration = counter?.declaration;
  if (!counter || isField(counter) || declaration?.kind !== 'Declarator') return false;
  if (declaration.initializer?.constant !== 0) return false;
  const writes = usage.writesOf(counter).map(({ node }) => node);
  const isStep = (each: J.Expr): boolean =>
    each.kind === 'Increment' && each.operator === '++' && variableOf(each.operand) === counter;
  if (indices.every((each) => isStep(each) && each.kind === 'Increment' && !each.isPrefix))
    return writes.length === indices.length;

  const [step, ...others] = writes;
  const last = statementsOf(loop.body).at(-1);
  if (!step || others.length > 0 || last?.kind !== 'ExprStatement' || last.expr !== step)
    return false;
  const stride =
    step.kind === 'Assign' ? step.operator === '+' && step.value.constant : Number(isStep(step));
  const isOffset = (index: J.Expr, offset: number): boolean =>
    offset === 0
      ? variableOf(index) === counter
      : index.kind === 'Binary' &&
        index.operator === '+' &&
        variableOf(index.left) === counter &&
        index.right.constant === offset;
  return stride === indices.length && indices.every(isOffset);
}
