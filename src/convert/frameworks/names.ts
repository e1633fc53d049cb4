// The declarations that a framework finds by name, and whose JVM form must therefore stay.
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import type { Project } from '../program/project.js';
import { isStatic } from '../program/java-types.js';
import { isInflatingConstructor, isRepository } from './arguments.js';
import { isBound, isData, isSerialized } from './data-classes.js';
import { has, hasFrameworkAnnotation, simpleNameOfType } from './lookup.js';
import { FRAMEWORKS } from './registry.js';
import { reflectionOf } from './reflection.js';

const SERIALIZATION_HOOKS =
  /^(readObject|writeObject|readResolve|writeReplace|readObjectNoData|serialVersionUID|serialPersistentFields)$/;
const VISIBILITIES = ['public', 'protected', 'private'] as const;

/** It is looked up as a field, so it must be one, and as visible as it was. */
export function isFoundAsField(field: VariableSymbol): boolean {
  if (field.modifiers.has('private')) return false;
  return (
    hasFrameworkAnnotation(field) ||
    // Hibernate makes no proxy of a class with a final getter.
    (!isStatic(field) && has(field.owner, 'persists')) ||
    FRAMEWORKS.some(({ fieldNames }) => fieldNames?.includes(field.name))
  );
}

export function isFoundByName(project: Project, symbol: MemberSymbol): boolean {
  const reflection = reflectionOf(project.usage);
  if (hasFrameworkAnnotation(symbol) || SERIALIZATION_HOOKS.test(symbol.name)) return true;
  if (symbol.kind === 'class') return isData(project, symbol) || isNamedInResource(project, symbol);
  if (reflection.isNamedInReflection(symbol.name)) return true;
  if (symbol.kind === 'variable' && reflection.isAskedForFields(symbol.owner)) return true;
  if (isStatic(symbol)) {
    return (
      reflection.isNamedAsFactory(symbol.name) ||
      (symbol.kind === 'variable' && isFoundAsField(symbol))
    );
  }
  if (symbol.kind === 'variable')
    return isData(project, symbol.owner) || isSerialized(project, symbol.owner);
  // Default values serve as well as a constructor with no parameters.
  if (symbol.isConstructor) return symbol.parameters.length > 0 && isBound(project, symbol.owner);
  return isData(project, symbol.owner) || isClickHandler(project, symbol);
}

export function isInstantiatedByName(project: Project, symbol: ClassSymbol): boolean {
  return (
    isBound(project, symbol) ||
    isNamedInResource(project, symbol) ||
    [symbol, ...symbol.methods.filter((method) => !isStatic(method))].some(hasFrameworkAnnotation)
  );
}

/** A framework calls it as Java would: by its plain JVM name, and with all its parameters. */
export function isCalledByFramework(
  project: Pick<Project, 'facts' | 'usage'>,
  method: MethodSymbol,
): boolean {
  const { owner, parameters, name } = method;
  if (!method.isConstructor) {
    const isAccessor =
      /^set[A-Z]/.test(name) || (/^(get|is)[A-Z]/.test(name) && has(owner, 'persists'));
    const hasPackageAccess = VISIBILITIES.every((each) => !method.modifiers.has(each));
    return (
      (isAccessor && hasPackageAccess && isBound(project, owner)) || isClickHandler(project, method)
    );
  }
  if (parameters.length > 0) return isInflatingConstructor(method);
  return isNamedInResource(project, owner) || isBound(project, owner);
}

function isClickHandler({ facts }: Pick<Project, 'facts'>, method: MethodSymbol): boolean {
  const [view, ...others] = method.parameters;
  return (
    facts.namedMethods?.has(method.name) === true &&
    simpleNameOfType(view?.type) === 'View' &&
    others.length === 0
  );
}

function isNamedInResource({ facts }: Pick<Project, 'facts'>, symbol: ClassSymbol): boolean {
  const { namedClasses } = facts;
  if (!namedClasses?.size) return false;
  const parts = symbol.qualifiedName.split('.');
  return parts.some((_, index) =>
    namedClasses.has((index > 0 ? '.' : '') + parts.slice(index).join('.')),
  );
}

/** A framework implements or calls it as a function, whatever its name suggests. */
export function mustStayFunction(project: Project, method: MethodSymbol): boolean {
  return isRepository(project, method.owner) || has(method, 'matchesExactly');
}
