// Not seeing a caller is no proof that there is none. Each sign here shows that frameworks, generated
// code or other languages may reach a declaration, which then keeps what javac gave it.
import type { Exposure } from '../program/exposure.js';
import type { Project } from '../program/project.js';
import { exposeAnnotated } from './annotations.js';
import { exposeArguments } from './arguments.js';
import { exposeAsDescribed } from './described.js';
import { Exposer } from './exposer.js';
import { exposeAbstractMethods, exposeNativeClass } from './implementations.js';
import { exposeNamedInResources } from './resources.js';
import { exposeSerializable } from './serialization.js';
import { exposeSubtype } from './supertypes.js';

export function findExposure(project: Project): Exposure {
  const exposer = new Exposer(project);
  for (const symbol of project.usage.classes) {
    exposeAnnotated(exposer, symbol);
    exposeAsDescribed(exposer, symbol);
    exposeSubtype(exposer, symbol);
    exposeNativeClass(exposer, symbol);
    exposeSerializable(exposer, symbol);
  }
  exposeArguments(exposer);
  exposeNamedInResources(exposer);
  for (const symbol of project.usage.classes) {
    exposeAbstractMethods(exposer, symbol);
    if (!project.facts.fullyExposed?.has(symbol.unit?.source.path ?? '')) continue;
    exposer.useWholly(symbol, 'its file is converted with full caution');
  }
  return exposer.ledger;
}
