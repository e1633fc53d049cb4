// How Kotlin names the members that Java reaches through their JVM forms.
import type { MemberForm } from '../../java/model/foreign.js';
import type { JavaProgram } from '../../java/model/program.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { isStatic } from '../program/java-types.js';

/** For a method that Kotlin declares, or that overrides one. */
export function kotlinFormOf(program: JavaProgram, method: MethodSymbol): MemberForm | undefined {
  if (method.isConstructor) return undefined;
  if (method.form || isStatic(method)) return method.form;
  return program.overriddenMethods(method).find(({ form }) => form)?.form;
}

export const isAccessor = (form: MemberForm | undefined): boolean =>
  form?.role === 'getter' || form?.role === 'setter';

/** The other accessor of the same property, among those that the class itself declares. */
export function partnerOf(program: JavaProgram, accessor: MethodSymbol): MethodSymbol | undefined {
  const own = kotlinFormOf(program, accessor);
  return accessor.owner.methods.find((other) => {
    const form = kotlinFormOf(program, other);
    return isAccessor(form) && form?.name === own?.name && form?.role !== own?.role;
  });
}

/** `(A) -> B`, which takes a lambda as it is. */
export const isFunctionType = ({ packageName, name }: ClassSymbol): boolean =>
  packageName === 'kotlin.jvm.functions' && /^Function\d+$/.test(name);

/** Kotlin converts a lambda to any Java interface, but to its own only if that is a `fun interface`. */
export const takesLambda = (symbol: ClassSymbol): boolean =>
  !symbol.form || symbol.form.isFunctional === true || isFunctionType(symbol);
