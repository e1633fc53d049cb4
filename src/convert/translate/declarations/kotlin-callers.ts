// Refuses a class whose Kotlin form would break the Kotlin that stays, and says what to change there.
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import { SourceError } from '../../../text/diagnostic.js';
import { resultShapeOf } from '../../infer/nulls/kotlin-evidence.js';
import type { Context } from '../context.js';

export function checkKotlinUses(context: Context, symbol: ClassSymbol): void {
  for (const member of [...symbol.fields, ...symbol.methods]) {
    refuseImported(context, member);
    refuseNullable(context, member);
  }
}

/** A static member moves to the companion object, which an import would have to name. */
function refuseImported({ analysis }: Context, member: MethodSymbol | VariableSymbol): void {
  const use = analysis.boundary.kotlin.of(member).find((each) => each.as === 'import');
  if (!use || (member.kind === 'variable' && member.role === 'enumConstant')) return;
  throw new SourceError(
    `The Kotlin at ${use.place} imports ${member.name}, and would not find it in a companion object.`,
    member.declaration?.start ?? 0,
    `Write ${member.owner.name}.${member.name} there in place of the import, and convert again.`,
  );
}

/** A platform type let Kotlin use a result as non-null, which a nullable type will not. */
function refuseNullable(
  { analysis, inference }: Context,
  member: MethodSymbol | VariableSymbol,
): void {
  // Java that overrides it inherits the `?`.
  const family =
    member.kind === 'method' ? [member, ...analysis.usage.overridersOf(member)] : [member];
  const use = family
    .filter((each) => each === member || !analysis.boundary.isConverted(each))
    .flatMap((each) => analysis.boundary.kotlin.of(each))
    .find((each) => each.nonNullPlace && !each.isAmbiguous);
  if (!use || !resultShapeOf(inference, member).nullable.value) return;
  throw new SourceError(
    `${member.name} can be null, and the Kotlin at ${use.nonNullPlace} takes it to be non-null.`,
    member.declaration?.start ?? 0,
    'Handle the null there, or assert it with !!, and convert again.',
  );
}
