// What frameworks pass to the methods that they call, and return from those that they implement.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { Project } from '../program/project.js';
import { classOf, hasAnnotation, isStatic, isString } from '../program/java-types.js';
import { containsNode } from '../program/method-references.js';
import {
  frameworksOf,
  has,
  hasRole,
  isIn,
  mayBeOmitted,
  nameOfType,
  qualifiedNameOf,
  simpleNameOfType,
  textsOf,
  writtenAnnotations,
} from './lookup.js';
import { FRAMEWORKS } from './registry.js';

const CONTAINERS =
  /^(Optional|List|Set|Collection|Iterable|Map|Stream|Streamable|Page|Slice|Window|Mono|Flux|\w*Future)$/;

export function receivesNull(method: MethodSymbol, parameter: VariableSymbol): boolean {
  if (has(parameter, 'passesNull') || has(method, 'passesNull')) return true;
  if (mayBeOmitted(parameter) || mayBeOmitted(method)) {
    return !(isString(parameter.type) && hasEmptyDefault(parameter));
  }
  if (method.isConstructor) {
    const isInflated = isInflatingConstructor(method) && method.parameters[1] === parameter;
    return isInflated || has(method, 'creates') || mayBeOmitted(method.owner);
  }
  if (hasAnnotation(method, 'Override') && overrideTable(method)?.includes('*'))
    return method.parameters[0] === parameter;
  if (has(method, 'creates')) return method.parameters.length > 1;
  if (has(method, 'handles')) return !has(parameter, 'supplies') && isPlainValue(parameter);
  return writtenAnnotations(method).some((source) => mayListNull(method, source));
}

/** Only a string can be empty; for any other type, the empty text is null. */
function hasEmptyDefault(parameter: VariableSymbol): boolean {
  return writtenAnnotations(parameter).some(
    (each) => textsOf(each, 'defaultValue')[0] === '' || textsOf(each, 'value')[0]?.endsWith(':}'),
  );
}

function isPlainValue({ type, owner }: VariableSymbol): boolean {
  const name = simpleNameOfType(type);
  return (
    type.kind === 'array' ||
    classOf(type)?.classKind === 'enum' ||
    frameworksOf(owner.unit).some(({ plainValues }) => plainValues?.test(name))
  );
}

/** False when a test's arguments are in sight, and none of them is null. */
function mayListNull({ owner, name }: MethodSymbol, source: J.Annotation): boolean {
  const annotation = qualifiedNameOf(source);
  const texts = textsOf(source, 'value');
  if (hasRole(annotation, 'listsRows'))
    return source.args.length > 1 || texts.length === 0 || texts.some(hasEmptyCell);
  if (!hasRole(annotation, 'namesFactory') || !annotation.endsWith('Source')) return false;
  return (texts.length > 0 ? texts : [name]).some((wanted) => {
    const factory = owner.methods.find(
      (each) => each.name === wanted && isStatic(each) && each.parameters.length === 0,
    );
    return (
      !factory?.declaration ||
      containsNode(factory.declaration, (node) => node.kind === 'Literal' && node.value === null)
    );
  });
}

const hasEmptyCell = (row: string): boolean => /(^|,)\s*(,|$)|null/i.test(row);

/** Spring takes a nullable Kotlin parameter for an optional one, so a required one must not be. */
export function isAlwaysSupplied(
  { usage }: Project,
  method: MethodSymbol,
  parameter: VariableSymbol,
): boolean {
  return (
    has(parameter, 'supplies') && !receivesNull(method, parameter) && !usage.usesOf(method).length
  );
}

/** A layout inflater calls it. */
export function isInflatingConstructor({ parameters, owner }: MethodSymbol): boolean {
  return frameworksOf(owner.unit).some(({ inflates }) =>
    inflates?.every((name, index) => simpleNameOfType(parameters[index]?.type) === name),
  );
}

/** Whether a platform passes null to this parameter of an override; absent if no table says. */
export function platformNullness(
  method: MethodSymbol,
  parameter: VariableSymbol,
): boolean | undefined {
  if (!mayExtendFramework(method.owner)) return undefined;
  return overrideTable(method)?.some((name) =>
    name === '*' ? method.parameters[0] === parameter : name === simpleNameOfType(parameter.type),
  );
}

/** False when its supertypes are all the JDK's or the project's, whatever its file imports. */
function mayExtendFramework(symbol: ClassSymbol): boolean {
  const lineage = new Set([symbol]);
  for (const { superclass, interfaces } of lineage) {
    for (const type of superclass ? [superclass, ...interfaces] : interfaces) {
      if (type.kind !== 'class') return true;
      if (type.symbol.declaration) lineage.add(type.symbol);
      else if (!type.symbol.packageName.startsWith('java.')) return true;
    }
  }
  return false;
}

function overrideTable({ name, owner }: MethodSymbol): readonly string[] | undefined {
  const tables = frameworksOf(owner.unit).map(({ overrides = {} }) => overrides);
  return tables.find((table) => Object.hasOwn(table, name))?.[name];
}

/** Its code can return null, but callers take it not to unless they test it. */
export function isTrustedResult({ name, owner }: MethodSymbol): boolean {
  return FRAMEWORKS.some(
    (each) => each.trustedResults?.test(name) && isIn(each, owner.qualifiedName),
  );
}

/** Spring Data throws where a Kotlin query that is declared non-null finds nothing. */
export function mayFindNothing({ program }: Project, method: MethodSymbol): boolean {
  const { owner, returnType } = method;
  if (!method.modifiers.has('abstract') || !isRepository({ program }, owner)) return false;
  if (returnType.kind === 'primitive' || returnType.kind === 'void') return false;
  if (/^(save|count|exists)/.test(method.name)) return false;
  return !CONTAINERS.test(simpleNameOfType(returnType));
}

export function isRepository({ program }: Pick<Project, 'program'>, symbol: ClassSymbol): boolean {
  if (symbol.classKind !== 'interface') return false;
  return [symbol, ...program.ancestors(symbol)].some(({ interfaces, unit }) =>
    frameworksOf(unit).some((framework) =>
      interfaces.some((type) => {
        const name = nameOfType(type) ?? '';
        return framework.repositories?.test(name) && (isIn(framework, name) || !name.includes('.'));
      }),
    ),
  );
}

/** A framework implements or calls it as a function, whatever its name suggests. */
export function mustStayFunction(project: Project, method: MethodSymbol): boolean {
  return isRepository(project, method.owner) || has(method, 'matchesExactly');
}
