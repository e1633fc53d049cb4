// Methods whose code is not in the sources: a proxy's, a generator's, or native.
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { isRepository } from '../frameworks/arguments.js';
import { leastFamiliar, type Familiarity } from '../frameworks/familiarity.js';
import { writtenAnnotations } from '../frameworks/lookup.js';
import { isInterface } from '../program/java-types.js';
import { annotationFamiliarity } from './annotations.js';
import { classesIn, FILLED, JVM_SHAPE, READ, READ_AS_DESCRIBED, type Exposer } from './exposer.js';
import { supertypeFamiliarity } from './supertypes.js';

export function exposeNativeClass(exposer: Exposer, symbol: ClassSymbol): void {
  const natives = symbol.methods.filter(({ modifiers }) => modifiers.has('native'));
  if (natives.length === 0) return;
  const because = `${symbol.name} has native methods`;
  exposer.ledger.add(symbol, ['name', 'form'], because);
  for (const member of [...symbol.fields, ...symbol.methods, ...symbol.constructors])
    exposer.member(member, because);
  for (const method of natives) {
    exposer.ledger.add(method, ['nulls'], 'it is native');
    const given = `it is in the signature of the native method ${method.name}`;
    for (const type of [method.returnType, ...method.parameters.map((each) => each.type)]) {
      exposer.data(type, FILLED, given);
      for (const each of classesIn(type)) exposer.useMembers(each, given);
    }
  }
}

export function exposeAbstractMethods(exposer: Exposer, symbol: ClassSymbol): void {
  if (symbol.classKind === 'annotation' || symbol.classKind === 'enum') return;
  if (!symbol.modifiers.has('abstract') && !isInterface(symbol)) return;
  if (symbol.modifiers.has('sealed') || symbol.modifiers.has('private')) return;
  const { ledger } = exposer;
  const familiarity = familiarityOfType(exposer, symbol);
  const sign =
    exposer.mayBeImplemented.get(symbol) ??
    (familiarity === 'unknown' ? `a library may implement ${symbol.name}` : undefined);
  const isImplemented = hasImplementation(exposer, symbol);
  if (!sign && isImplemented) return;
  const because = sign ?? `no source implements ${symbol.name}`;
  const methods = exposer
    .lineageOf(symbol)
    .flatMap(({ methods }) => methods.filter(({ modifiers }) => modifiers.has('abstract')));
  for (const method of methods) {
    if (familiarity === 'described') {
      ledger.add(method, ['name', 'throws'], because);
      exposeProjection(exposer, method);
      continue;
    }
    ledger.add(method, [...JVM_SHAPE, 'open'], because);
    if (sign || !hasOverride(exposer, method)) ledger.add(method, ['nulls'], because);
    const inSignature = `it is in the signature of ${method.owner.name}.${method.name}`;
    exposer.data(method.returnType, familiarity === 'unknown' || sign ? FILLED : READ, inSignature);
    // With no sign of a framework, it is most often a listener that waits for its first user.
    for (const { type } of sign ? method.parameters : []) exposer.data(type, READ, inSignature);
  }
}

function exposeProjection(exposer: Exposer, method: MethodSymbol): void {
  if (!isRepository(exposer.project, method.owner)) return;
  exposer.data(
    method.returnType,
    READ_AS_DESCRIBED,
    `${method.owner.name}.${method.name} returns it`,
  );
}

/** By what marks the type: its annotations, those of its abstract methods, and its supertypes. */
function familiarityOfType(exposer: Exposer, symbol: ClassSymbol): Familiarity {
  const { project } = exposer;
  const methods = symbol.methods.filter(({ modifiers }) => modifiers.has('abstract'));
  const carriers = [symbol, ...methods, ...methods.flatMap(({ parameters }) => parameters)];
  const supertypes = isInterface(symbol) ? exposer.lineageOf(symbol) : [];
  return leastFamiliar([
    ...carriers
      .flatMap(writtenAnnotations)
      .map((each) => annotationFamiliarity(project, each, symbol)),
    ...supertypes.flatMap((owner) =>
      owner.interfaces.map((type) => supertypeFamiliarity(project, type, owner)),
    ),
  ]);
}

function hasImplementation({ project: { usage } }: Exposer, symbol: ClassSymbol): boolean {
  return [symbol, ...usage.subclassesOf(symbol)].some(
    (each) =>
      usage.lambdasOf(each).length > 0 || (!isInterface(each) && !each.modifiers.has('abstract')),
  );
}

function hasOverride({ project: { usage } }: Exposer, method: MethodSymbol): boolean {
  return (
    usage.lambdasOf(method.owner).length > 0 ||
    usage.overridersOf(method).some(({ modifiers }) => !modifiers.has('abstract'))
  );
}
