import { NON_NULL_ARGUMENT_CLASSES } from '../jdk/null-contracts.js';
import { REPOSITORY_CLASSES } from './tables/spring.js';

/** Kotlin wants the type arguments of this class, the JDK's or a framework's, non-null. */
export function takesNonNullArguments(qualifiedName: string): boolean {
  return NON_NULL_ARGUMENT_CLASSES.has(qualifiedName) || REPOSITORY_CLASSES.includes(qualifiedName);
}
