import type { JavaProgram } from '../../java/model/program.js';
import type { ProjectFacts } from '../api.js';
import type { Usage } from './usage.js';

/** What the sources and the build say, before any conclusion is drawn. */
export interface Project {
  readonly program: JavaProgram;
  readonly facts: ProjectFacts;
  readonly usage: Usage;
  /** The packages of the Kotlin sources that stay. */
  readonly kotlinPackages: ReadonlySet<string>;
}
