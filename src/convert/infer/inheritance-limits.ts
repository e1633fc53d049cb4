// Inheritance that Java allows and Kotlin has no form for.
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { SourceError } from '../../text/diagnostic.js';
import { isInterface, isStatic, signatureOf } from '../analysis/java-types.js';
import type { Inference } from './inference.js';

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

/** The methods that Kotlin's own types declare under another name or with another parameter. */
const RESHAPED = new Map([
  [
    'java.util.Map',
    /^(containsKey|containsValue|get|remove)\(Object\)$|^(entrySet|keySet|values)\(\)$/,
  ],
  ['java.util.Map.Entry', /^get(Key|Value)\(\)$/],
]);

/** In Java one method implements both; in Kotlin they are two members with one JVM signature. */
export function refuseMirroredMap({ analysis: { program } }: Inference, symbol: ClassSymbol): void {
  const ancestors = program.ancestors(symbol);
  for (const mapped of ancestors) {
    const reshaped = RESHAPED.get(mapped.qualifiedName);
    if (!reshaped) continue;
    const mirrors = ancestors.filter(
      (each) => isInterface(each) && each.declaration && !program.isSubclass(each, mapped),
    );
    const twin = mirrors
      .flatMap(({ methods }) => methods)
      .find((each) => !isStatic(each) && reshaped.test(signatureOf(each)));
    if (!twin) continue;
    throw new SourceError(
      `${symbol.name || 'This class'} inherits ${twin.name} from both ${mapped.name} and ${twin.owner.name}, which are different members in Kotlin.`,
      symbol.declaration?.start ?? 0,
      `Rename ${twin.name} in ${twin.owner.name}, or keep this file in Java.`,
    );
  }
}
