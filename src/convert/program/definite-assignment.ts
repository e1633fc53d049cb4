// Follows one variable through a body: is it set on every path, and can it be set twice?
import type * as J from '../../java/ast.js';
import type { VariableSymbol } from '../../java/model/symbols.js';
import { forEachChild } from '../../java/walk.js';
import { isEndless, isExhaustive } from './completion.js';
import { ownVariableOf } from './java-types.js';

/** Absent where control cannot be. */
type State = { readonly always: boolean; readonly maybe: boolean } | undefined;

export interface Assignedness {
  /** Set on every path that ends normally or returns. */
  readonly isAlwaysSet: boolean;
  readonly isSetTwice: boolean;
  /** Read where it may not have been set, conditions aside. */
  readonly isReadUnset: boolean;
}

const SET: State = { always: true, maybe: true };

function join(a: State, b: State): State {
  if (!a || !b) return a ?? b;
  return { always: a.always && b.always, maybe: a.maybe || b.maybe };
}

/** `callSets` says which calls count as an assignment. */
export function assignedness(
  variable: VariableSymbol,
  code: readonly J.Node[],
  callSets?: (call: J.Call) => boolean,
): Assignedness {
  const jumps = new Map<J.Node | undefined, State>();
  const continues = new Map<J.Node | undefined, State>();
  let returned: State;
  let assignments = 0;
  let isSetTwice = false;
  let isReadUnset = false;

  const all = (nodes: readonly (J.Node | undefined)[], start: State): State =>
    nodes.reduce((state, node) => (node ? step(node, state) : state), start);

  const assign = (state: State): State => {
    assignments++;
    if (state?.maybe) isSetTwice = true;
    return state && SET;
  };

  const loop = (node: J.While | J.For | J.ForEach, start: State): State => {
    const test = node.kind === 'ForEach' ? undefined : node.condition;
    const before = assignments;
    let exit = node.kind === 'DoWhile' ? start : all([test], start);
    let state = join(step(node.body, exit), continues.get(node));
    if (node.kind === 'For') state = all(node.update, state);
    if (node.kind === 'DoWhile') exit = state = all([test], state);
    if (assignments > before && state?.maybe) isSetTwice = true;
    const ends = node.kind === 'ForEach' || !isEndless(node);
    return ends ? join(exit, state) : undefined;
  };

  const attempt = (node: J.Try, start: State): State => {
    const before = assignments;
    let state = all([...node.resources, node.body], start);
    const interrupted = (): State => (assignments > before ? join(start, start && SET) : start);
    const caught = interrupted();
    for (const { body } of node.catches) state = join(state, step(body, caught));
    if (!node.finalizer) return state;
    const finalized = step(node.finalizer, interrupted());
    return state && finalized && { ...finalized, always: state.always || finalized.always };
  };

  const select = (node: J.Switch | J.SwitchExpr, start: State): State => {
    const selected = step(node.selector, start);
    let exit = isExhaustive(node) ? undefined : selected;
    let state: State;
    for (const { body, isArrow } of node.cases) {
      state = all(body, join(state, selected));
      if (isArrow) [exit, state] = [join(exit, state), undefined];
    }
    return join(exit, state);
  };

  const transfer = (node: J.Node, state: State): State => {
    switch (node.kind) {
      case 'ClassDecl':
      case 'Lambda':
        return state;
      case 'Declarator': {
        const after = all([node.initializer], state);
        if (node.symbol !== variable) return after;
        return node.initializer ? assign(after) : after && { always: false, maybe: false };
      }
      case 'Name':
      case 'FieldAccess':
        if (ownVariableOf(node) === variable && state && !state.always) isReadUnset = true;
        return children(node, state);
      case 'Assign':
        if (ownVariableOf(node.target) !== variable) return children(node, state);
        return assign(all([node.operator && node.target, node.value], state));
      case 'Increment': {
        const after = step(node.operand, state);
        return ownVariableOf(node.operand) === variable ? assign(after) : after;
      }
      case 'Call': {
        const after = children(node, state);
        return callSets?.(node) ? after && SET : after;
      }
      case 'Binary': {
        const left = step(node.left, state);
        const right = step(node.right, left);
        return node.operator === '&&' || node.operator === '||' ? join(left, right) : right;
      }
      case 'If':
      case 'Conditional': {
        const tested = step(node.condition, state);
        return join(step(node.then, tested), all([node.otherwise], tested));
      }
      case 'For':
        return loop(node, all(node.init, state));
      case 'ForEach':
        return loop(node, step(node.iterable, state));
      case 'While':
      case 'DoWhile':
        return loop(node, state);
      case 'Switch':
      case 'SwitchExpr':
        return select(node, state);
      case 'Try':
        return attempt(node, state);
      case 'Break':
      case 'Yield':
        return void jumps.set(node.target, join(jumps.get(node.target), children(node, state)));
      case 'Continue':
        return void continues.set(node.target, join(continues.get(node.target), state));
      case 'Return':
        returned = join(returned, children(node, state));
        return undefined;
      case 'Throw':
        return void children(node, state);
      default:
        return children(node, state);
    }
  };

  function children(node: J.Node, start: State): State {
    let state = start;
    forEachChild(node, (child) => (state = step(child, state)));
    return state;
  }

  function step(node: J.Node, state: State): State {
    const after = transfer(node, state);
    return jumps.size > 0 ? join(after, jumps.get(node)) : after;
  }

  const last = all(code, { always: false, maybe: false });
  return { isAlwaysSet: join(last, returned)?.always ?? true, isSetTwice, isReadUnset };
}
