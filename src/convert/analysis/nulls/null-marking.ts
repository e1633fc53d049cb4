// What an author's nullness annotations promise of the declarations that have none.
import type { JavaProgram } from '../../../java/model/program.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { annotatedNullness, marksNonNull } from '../../jdk/null-contracts.js';
import type { Analysis } from '../analysis.js';
import { enclosingClasses, isField } from '../../program/java-types.js';

/** A package's marking is taken to cover its subpackages, as authors mostly mean it to. */
export function isNullMarked({ program }: Analysis, symbol: ClassSymbol): boolean {
  const packages = symbol.packageName
    .split('.')
    .map((_, index, parts) => parts.slice(0, index + 1).join('.'));
  return (
    enclosingClasses(symbol).some(({ annotations }) => marksNonNull(program, annotations)) ||
    packages.some((name) => marksNonNull(program, program.packageAnnotations(name)))
  );
}

/** Its author says that it is not null when it is read, and no code checks. */
export function isPromisedNonNull(analysis: Analysis, variable: VariableSymbol): boolean {
  const { usage } = analysis;
  if (usage.isNullTested(variable) || variable.modifiers.has('transient')) return false;
  if (isField(variable) && usage.writesOf(variable).length === 0) return false;
  return isMarkedNonNull(analysis, variable);
}

/** Kotlin reads the marking of a library's class or package, and holds callers and overrides to it. */
export function isMarkedLibrary(program: JavaProgram, symbol: ClassSymbol): boolean {
  if (symbol.declaration || symbol.packageName.startsWith('java.')) return false;
  const scopes = [
    ...enclosingClasses(symbol).map(({ annotations }) => annotations),
    program.packageAnnotations(symbol.packageName),
  ];
  return scopes.some((annotations) => marksNonNull(program, annotations));
}

/** Its author left it unannotated where that means non-null. */
export function isMarkedNonNull(
  analysis: Analysis,
  symbol: VariableSymbol | MethodSymbol,
): boolean {
  const nullness = annotatedNullness(symbol.annotations);
  return nullness ? nullness === 'nonNull' : isNullMarked(analysis, symbol.owner);
}

/** A field that is null only before or after its use is copied to a final one that is never null. */
export function isPromisedCopy(
  analysis: Analysis,
  source: VariableSymbol | undefined,
  target: VariableSymbol | undefined,
): boolean {
  if (source?.role !== 'field' || target?.role !== 'field') return false;
  if (source.modifiers.has('final') || !target.modifiers.has('final')) return false;
  return isMarkedNonNull(analysis, source) && isPromisedNonNull(analysis, target);
}
