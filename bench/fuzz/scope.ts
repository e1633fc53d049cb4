import type { ValueType } from './types.js';

/** Every generated array has this length. */
export const ARRAY_LENGTH = 4;

export interface Variable {
  readonly name: string;
  readonly type: ValueType;
  /** A `nullable` is a box or a string that is only read behind a test; a `constant` is never set. */
  readonly form: 'plain' | 'boxed' | 'nullable' | 'array' | 'constant';
}

export interface Scope {
  readonly variables: readonly Variable[];
  /** The `break` and `continue` statements that are valid here. */
  readonly jumps: readonly string[];
}

export function variablesOf(
  scope: Scope,
  type: ValueType,
  ...forms: Variable['form'][]
): Variable[] {
  return scope.variables.filter((each) => each.type === type && forms.includes(each.form));
}
