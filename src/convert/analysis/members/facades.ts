// An object or a companion adds a public static field to its class. Where code that stays lists the
// fields of an all-static class, its members go to the top level of a file that takes its JVM name.
import type { ClassSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../analysis.js';
import { isObject, isStatic } from '../../program/java-types.js';

export function isFileFacade({ usage, boundary }: Analysis, symbol: ClassSymbol): boolean {
  if (
    !boundary.exposure.keeps(symbol, 'members') ||
    boundary.exposure.keeps(symbol, 'form') ||
    !boundary.isConverted(symbol)
  )
    return false;
  const isAlone =
    symbol.nesting === 'top' &&
    symbol.unit?.types.length === 1 &&
    symbol.memberClasses.length === 0;
  const isPlain =
    symbol.classKind === 'class' && isObject(symbol.superclass) && symbol.interfaces.length === 0;
  const hasInitializer = symbol.declaration?.members.some(({ kind }) => kind === 'Initializer');
  return (
    isAlone &&
    isPlain &&
    !hasInitializer &&
    [...symbol.fields, ...symbol.methods].every(
      (member) =>
        isStatic(member) &&
        !member.modifiers.has('synchronized') &&
        !member.modifiers.has('protected'),
    ) &&
    symbol.constructors.every(
      (each) => usage.usesOf(each).length === 0 && !boundary.isUsedOutside(each),
    ) &&
    // Kotlin cannot name the class of a file.
    usage.usesOf(symbol).every(({ node, isOutside }) => isOutside || node.kind !== 'NamedTypeNode')
  );
}
