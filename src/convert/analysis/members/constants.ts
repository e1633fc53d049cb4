// An interface has static fields for Java only if all of them are `@JvmField`, which no `const` is.
import type { ClassSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { isField, isInterface, isStatic } from '../../program/java-types.js';
import type { Analysis } from '../analysis.js';

export function hasJvmFields({ boundary }: Analysis, owner: ClassSymbol): boolean {
  return (
    isInterface(owner) &&
    owner.fields.some((each) => each.constant === undefined && boundary.isUsedByJava(each))
  );
}

/** Kotlin takes it for a compile-time constant. */
export function isConst(analysis: Analysis, variable: VariableSymbol): boolean {
  if (!isField(variable) || !isStatic(variable)) return false;
  return !analysis.boundary.isConverted(variable) || !hasJvmFields(analysis, variable.owner);
}
