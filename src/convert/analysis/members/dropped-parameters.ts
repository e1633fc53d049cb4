// Java lets an override drop the type parameters of a method. Kotlin's has to repeat them:
//   Strict deeper(int by)   ->   override fun <T : Options> deeper(by: Int): T
import type { JavaProgram } from '../../../java/model/program.js';
import type { MethodSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import { isStatic } from '../../program/java-types.js';
import type { Analysis } from '../analysis.js';

/** The generic method whose type parameters this override dropped. */
export function genericOriginOf(
  program: JavaProgram,
  method: MethodSymbol,
): MethodSymbol | undefined {
  if (method.typeParameters.length > 0 || !method.declaration || method.isConstructor)
    return undefined;
  if (isStatic(method) || method.name === 'toArray') return undefined;
  return program.overriddenMethods(method).find(({ typeParameters }) => typeParameters.length > 0);
}

/** The type parameters that a method has in Kotlin. */
export function typeParametersOf(
  { program, boundary }: Analysis,
  method: MethodSymbol,
): readonly TypeParameterSymbol[] {
  const origin = genericOriginOf(program, method);
  return (origin && boundary.isConverted(method) ? origin : method).typeParameters;
}
