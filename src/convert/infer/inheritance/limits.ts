// Inheritance that Java allows and Kotlin has no form for.
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import { SourceError } from '../../../text/diagnostic.js';
import { isInterface, isStatic } from '../../program/java-types.js';
import { mirrorsIn, type Mirror } from '../../analysis/members/mirrors.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import type { Inference } from '../inference.js';

/** Java also lets an override drop the type parameters of a method, and Kotlin has no form for that. */
export function refuseErasedTypeParameters({ analysis }: Inference, method: MethodSymbol): void {
  if (!method.declaration || method.typeParameters.length > 0 || isStatic(method)) return;
  const generic = analysis.program
    .overriddenMethods(method)
    .find(({ typeParameters }) => typeParameters.length > 0);
  if (!generic || method.name === 'toArray') return;
  throw new SourceError(
    `${method.name} overrides a generic method of ${generic.owner.name} without its type parameters, which Kotlin does not allow.`,
    method.declaration.start,
    'Give the override the same type parameters, or remove them from both.',
  );
}

/** In Java one method implements both; in Kotlin they are two members with one JVM signature. */
export function refuseMirrors({ analysis }: Inference, symbol: ClassSymbol): void {
  const { program, boundary } = analysis;
  const isSettledInJava = ({ method, mappedOwner }: Mirror): boolean =>
    program
      .ancestors(symbol)
      .some(
        (each) =>
          !isInterface(each) &&
          !boundary.isConverted(each) &&
          program.isSubclass(each, method.owner) &&
          program.isSubclass(each, mappedOwner),
      );
  const mirror = mirrorsIn(program, symbol).find(
    (each) =>
      !mappedMember(program, each.method) &&
      (boundary.isConverted(each.method) || !isSettledInJava(each)),
  );
  if (!mirror) return;
  const { method, mappedOwner } = mirror;
  throw new SourceError(
    `${symbol.name || 'This class'} inherits ${method.name} from both ${mappedOwner.name} and ${method.owner.name}, which are different members in Kotlin.`,
    symbol.declaration?.start ?? 0,
    `Rename ${method.name} in ${method.owner.name}, or keep this file in Java.`,
  );
}
