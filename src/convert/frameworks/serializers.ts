// What the tables say of the serializers that a program imports.
import type { JavaProgram } from '../../java/model/program.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import { cached } from '../program/java-types.js';
import type { Framework } from './framework.js';
import { frameworksOf, has } from './lookup.js';

const inUse = new WeakMap<JavaProgram, readonly Framework[]>();

export function frameworksInUse(program: JavaProgram): readonly Framework[] {
  return cached(inUse, program, () => [...new Set(program.units.flatMap(frameworksOf))]);
}

/** An instance may be made with no constructor, so that not even its initializers have run. */
export function skipsConstructors(program: JavaProgram, symbol: ClassSymbol): boolean {
  const isConstructed = symbol.constructors.some(
    (each) => each.parameters.length === 0 || has(each, 'creates'),
  );
  return !isConstructed && frameworksInUse(program).some((each) => each.skipsConstructors);
}

/** Any getter that is public on the JVM would add to a serialized form. */
export function readsGetters(program: JavaProgram): boolean {
  return frameworksInUse(program).some((each) => each.readsGetters);
}
