import type { ClassType, JavaType } from '../../java/model/types.js';
import { NON_NULL_ARGUMENT_CLASSES } from '../jdk/null-contracts.js';
import { REPOSITORY_CLASSES } from './tables/spring.js';
import { isClass } from '../program/java-types.js';

/** Kotlin wants the type arguments of this class, the JDK's or a framework's, non-null. */
export function takesNonNullArguments(qualifiedName: string): boolean {
  return NON_NULL_ARGUMENT_CLASSES.has(qualifiedName) || REPOSITORY_CLASSES.includes(qualifiedName);
}

const NEVER_GIVE_NULL =
  /^(reactor\.core\.publisher\.(Mono|Flux)|org\.reactivestreams\.Publisher|org\.springframework\.http\.\w+Entity)$/;

/** In `Mono<Void>`, no value is ever passed, so not even a null. */
export function signalsNoValue({ symbol }: ClassType, argument: JavaType): boolean {
  return isClass(argument, 'java.lang.Void') && NEVER_GIVE_NULL.test(symbol.qualifiedName);
}
