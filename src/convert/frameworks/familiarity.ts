// How much is known of an annotation, a supertype or a method of a library. Only a table or the
// project's config makes one known; anything else may do whatever reflection can.
import type * as J from '../../java/ast.js';
import { configuredExposure } from '../../kotlin/binder/inert-annotations.js';
import { cached, simpleName } from '../program/java-types.js';
import type { Project } from '../program/project.js';
import type { Described } from './framework.js';
import { hasAnyRole, isForRunTime } from './lookup.js';
import { FRAMEWORKS } from './registry.js';

/** `inert`: it reflects on nothing. `described`: it does what the roles of its table say, and no more. */
export type Familiarity = 'inert' | 'described' | 'unknown';

const FROM_LEAST: readonly Familiarity[] = ['unknown', 'described', 'inert'];

export function leastFamiliar(all: readonly Familiarity[]): Familiarity {
  return FROM_LEAST.find((each) => all.includes(each)) ?? 'inert';
}

const answers = new WeakMap<Project['facts'], Map<string, Familiarity>>();

/** A method's name is qualified by its class, and a constructor is `<init>`. */
export function familiarityOf(project: Project, kind: keyof Described, name: string): Familiarity {
  const known = cached(answers, project.facts, () => new Map<string, Familiarity>());
  return cached(known, `${kind} ${name}`, () => {
    const configured = configuredFamiliarity(project, name);
    if (configured) return configured;
    if (kind === 'annotations' && !isForRunTime(name)) return 'inert';
    if (FRAMEWORKS.some(({ inert }) => inert?.test(name))) return 'inert';
    const isDescribed =
      FRAMEWORKS.some(({ describes }) => describes?.[kind]?.test(name)) ||
      (kind === 'annotations' && hasAnyRole(name));
    return isDescribed ? 'described' : 'unknown';
  });
}

export function configuredFamiliarity({ facts }: Project, name: string): Familiarity | undefined {
  const configured = configuredExposure(name, facts.exposure);
  return configured === 'exposing' ? 'unknown' : configured;
}

/** What a class that is on no path may be called: it came through some import on demand. */
export function possibleNames(project: Project, name: string, unit: J.CompilationUnit): string[] {
  if (/^[a-z]\w*\./.test(name)) return [name];
  const [outermost] = name.split('.');
  const single = unit.imports.find(
    (each) => !each.isWildcard && simpleName(each.name) === outermost,
  );
  if (single) return [single.name + name.slice(outermost?.length)];
  const packages = unit.imports.filter(
    (each) => each.isWildcard && !each.isStatic && project.program.missingPackages.has(each.name),
  );
  return packages.length > 0 ? packages.map((each) => `${each.name}.${name}`) : [name];
}
