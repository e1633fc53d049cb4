// A stream as Kotlin's operators: a source, and the steps that follow it.
import type * as K from '../../../../kotlin/ast.js';
import { libraryType } from '../../../../kotlin/build.js';
import type { Facts } from '../../../engine/index.js';
import { passedTo, soleValue } from '../../../code/actions.js';
import { extensionCall, type MethodCall } from '../../../code/calls.js';

export interface Step {
  readonly name: string;
  readonly args?: readonly K.Expr[];
  readonly action?: K.Lambda;
  readonly typeArgs?: readonly K.TypeArgument[];
  /** Of the elements that it gives. */
  readonly element?: K.Type;
  readonly onNewLine?: boolean;
  /** It may not ask for all the elements. */
  readonly stopsEarly?: boolean;
  /** How sure it is that evaluating the action cannot be noticed. */
  readonly effect?: 'none' | 'unseen' | 'seen';
}

export interface Pipeline {
  readonly source: K.Expr;
  readonly isArray: boolean;
  /** The source is a list that nothing else holds. */
  readonly isFresh: boolean;
  readonly element: K.Type | undefined;
  readonly steps: readonly Step[];
}

export function elementOf({ element, steps }: Pipeline): K.Type | undefined {
  return steps.length > 0 ? steps.at(-1)?.element : element;
}

export function collectionType(kind: string, ...args: (K.Type | undefined)[]): K.Type {
  const typeArgs = args.map((typeRef): K.TypeArgument => ({ kind: 'TypeArgument', typeRef }));
  return libraryType(`kotlin.collections.${kind}`, typeArgs);
}

export function effectOf(action: K.Lambda, facts: Facts): Step['effect'] {
  const value = soleValue(action);
  return !value ? 'seen' : facts.isPure(value) ? 'none' : 'unseen';
}

/** The step `name { … }` in the place of the Java call `link`. */
export function stepWith(
  name: string,
  action: K.Lambda | undefined,
  link: MethodCall,
  facts: Facts,
): Step | undefined {
  const passed = action && passedTo(name, action, facts);
  if (!action || !passed) return undefined;
  return {
    name,
    action: passed,
    onNewLine: link.access.onNewLine,
    effect: effectOf(action, facts),
  };
}

/**
 * A stream takes each element through all steps before the next, and stops when it has enough. So
 * does a sequence. `isLenient` takes a lambda of one expression to have no effect on the others.
 */
export function needsSequence(steps: readonly Step[], isLenient: boolean): boolean {
  const noticeable = steps.filter(({ effect = 'none' }) => effect !== 'none');
  const lastStop = steps.findLastIndex(({ stopsEarly }) => stopsEarly);
  if (noticeable.some((step) => steps.indexOf(step) < lastStop)) return true;
  if (noticeable.length < 2) return false;
  return !isLenient || noticeable.slice(0, -1).some(({ effect }) => effect === 'seen');
}

export function applyStep(receiver: K.Expr, step: Step, isLazy: boolean, type?: K.Type): K.Call {
  const { name, args, action, typeArgs = [], onNewLine } = step;
  const home = isLazy ? 'kotlin.sequences' : 'kotlin.collections';
  const call = extensionCall(receiver, `${home}.${name}`, { args, lambda: action, type });
  return { ...call, callee: { ...call.callee, onNewLine } as K.Expr, typeArgs: [...typeArgs] };
}

export function render({ source, steps }: Pipeline, isLazy: boolean): K.Expr {
  const start = isLazy ? extensionCall(source, 'kotlin.collections.asSequence') : source;
  return steps.reduce<K.Expr>(
    (receiver, step) =>
      applyStep(receiver, step, isLazy, isLazy ? undefined : collectionType('List', step.element)),
    start,
  );
}
