// Inheritance that Java allows and Kotlin has no form for.
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import { SourceError } from '../../../text/diagnostic.js';
import { genericOriginOf } from '../../analysis/members/dropped-parameters.js';
import { classOf, isInterface } from '../../program/java-types.js';
import { mirrorsIn, type Mirror } from '../../analysis/members/mirrors.js';
import { mappedMember } from '../../jdk/mapped-members.js';
import type { Inference } from '../inference.js';

/** Kotlin's override repeats the type parameters that Java's dropped, and so has another result on the JVM. */
export function refuseErasedTypeParameters({ analysis }: Inference, method: MethodSymbol): void {
  const { program, usage } = analysis;
  const generic = genericOriginOf(program, method);
  if (!generic || !method.declaration || generic.returnType.kind !== 'variable') return;
  if (program.isSameType(program.erasure(generic.returnType), program.erasure(method.returnType)))
    return;
  if (
    !analysis.boundary.isKeptApi(method) &&
    !usage.usesOf(method).some(({ isOutside }) => isOutside)
  )
    return;
  throw new SourceError(
    `${method.name} overrides a generic method of ${generic.owner.name} without its type parameters. Kotlin has to repeat them, and Java relies on the narrower result.`,
    method.declaration.start,
    'Give the override the same type parameters, or convert its callers too.',
  );
}

/** In `Text extends Box<String>`, javac lets Box's `label(T)` override a default `label(String)`. */
export function refuseLateOverrides({ analysis: { program } }: Inference, site: ClassSymbol): void {
  const superclass = classOf(site.superclass);
  if (!superclass?.typeParameters.length) return;
  const defaults = program
    .ancestors(superclass)
    .flatMap(({ methods }) => methods)
    .filter(({ modifiers, parameters }) => modifiers.has('default') && parameters.length > 0);
  for (const inherited of defaults) {
    const namesakes = program.methodsNamed(superclass, inherited.name);
    if (
      !namesakes.includes(inherited) ||
      site.methods.some((own) => program.overridesIn(own, inherited, site))
    )
      continue;
    const winner = namesakes.find(
      (each) =>
        !isInterface(each.owner) &&
        program.overridesIn(each, inherited, site) &&
        !program.overridesIn(each, inherited, superclass),
    );
    if (!winner) continue;
    throw new SourceError(
      `In ${site.name || 'this class'}, ${winner.owner.name}.${winner.name} overrides the default of ${inherited.owner.name}, and Kotlin would keep the two apart.`,
      site.declaration?.start ?? 0,
      'Rename one of the two methods.',
    );
  }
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

export function refuseSealedParent(
  { analysis: { boundary } }: Inference,
  symbol: ClassSymbol,
): void {
  const parent = symbol.directAncestors.find(
    (each) =>
      each.modifiers.has('sealed') &&
      each.classKind !== 'enum' &&
      !boundary.isConverted(each) &&
      !each.form,
  );
  if (!parent) return;
  throw new SourceError(
    `Kotlin cannot extend ${parent.name}, which is sealed and stays Java.`,
    symbol.declaration?.start ?? 0,
    `Convert ${parent.name} together with this file.`,
  );
}
