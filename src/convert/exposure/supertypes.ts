// A library that a class extends or implements holds its instances, and may look at all of it.
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import {
  configuredFamiliarity,
  familiarityOf,
  leastFamiliar,
  possibleNames,
  type Familiarity,
} from '../frameworks/familiarity.js';
import { nameOfType, simpleNameOfType } from '../frameworks/lookup.js';
import { FRAMEWORKS } from '../frameworks/registry.js';
import { isInJdk, isReflectiveJdkType } from '../jdk/reflection.js';
import { isInterface } from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { FILLED, FILLED_AS_DESCRIBED, type Exposer } from './exposer.js';

export function exposeSubtype(exposer: Exposer, symbol: ClassSymbol): void {
  const { project } = exposer;
  const isHidden = symbol.nesting === 'anonymous' || symbol.nesting === 'local';
  for (const owner of exposer.lineageOf(symbol)) {
    for (const type of owner.superclass
      ? [owner.superclass, ...owner.interfaces]
      : owner.interfaces) {
      if (type.kind !== 'class' && type.kind !== 'unknown') continue;
      const familiarity = supertypeFamiliarity(project, type, owner);
      if (familiarity === 'inert') continue;
      const name = simpleNameOfType(type);
      const isExtended = type === owner.superclass;
      const because = `${symbol.name || 'its class'} ${isExtended || isInterface(symbol) ? 'extends' : 'implements'} ${name}`;
      const isToken = FRAMEWORKS.some(({ typeTokens }) => typeTokens?.includes(name));
      // In `extends Dao<User>` the library can read the type argument back.
      for (const argument of isToken ||
      (familiarity === 'unknown' && (isExtended || isInterface(symbol)))
        ? type.args
        : [])
        exposer.data(
          argument,
          familiarity === 'unknown' ? FILLED : FILLED_AS_DESCRIBED,
          `it is a type argument of ${name}`,
        );
      if (isHidden || symbol.modifiers.has('private')) continue;
      if (familiarity === 'described') {
        if (isExtended) exposer.ledger.add(symbol, ['form'], because);
        continue;
      }
      exposer.useMembers(symbol, because);
      exposer.construct(symbol, because);
      if (isExtended) exposer.subclass(symbol, because);
    }
  }
}

export function supertypeFamiliarity(
  project: Project,
  type: JavaType,
  user: ClassSymbol,
): Familiarity {
  const name = nameOfType(type) ?? '';
  const configured = configuredFamiliarity(project, name);
  if (configured) return configured;
  if (type.kind === 'class') {
    const { symbol } = type;
    if (symbol.declaration || isKotlinSource(project, symbol)) return 'inert';
    if (isInJdk(symbol)) return isReflectiveJdkType(name) ? 'unknown' : 'inert';
  }
  const names =
    type.kind === 'class' || !user.unit ? [name] : possibleNames(project, name, user.unit);
  return leastFamiliar(names.map((each) => familiarityOf(project, 'supertypes', each)));
}

/** The project's own Kotlin is no library: what it uses is in sight. */
export function isKotlinSource({ kotlinPackages }: Project, symbol: ClassSymbol): boolean {
  return symbol.form !== undefined && kotlinPackages.has(symbol.packageName);
}
