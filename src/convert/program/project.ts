import type { JavaProgram } from '../../java/model/program.js';
import type { ClassSymbol, MemberSymbol } from '../../java/model/symbols.js';
import type { ProjectFacts } from '../api.js';
import type { Usage } from './usage.js';

/** What the sources and the build say, before any conclusion is drawn. */
export interface Project {
  readonly program: JavaProgram;
  readonly facts: ProjectFacts;
  readonly usage: Usage;
}

/** How code that is not in the sources reaches into them. */
export interface UnseenUses {
  /** Some code may call it by reflection, with anything. */
  isCalledReflectively(symbol: MemberSymbol): boolean;
  /** Some code finds it by its JVM form. */
  isUsed(symbol: MemberSymbol): boolean;
  isAskedForModifiers(symbol: ClassSymbol): boolean;
  isAskedForFields(symbol: ClassSymbol): boolean;
}
