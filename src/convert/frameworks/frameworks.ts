// The questions that inference and translation ask of the framework tables.
import type * as J from '../../java/ast.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import type { Analysis } from '../analysis/analysis.js';
import {
  cached,
  classOf,
  hasAnnotation,
  isStatic,
  simpleName,
  valuesOf,
} from '../analysis/java-types.js';
import { containsNode } from '../analysis/method-references.js';
import { isNullnessAnnotation } from '../jdk/null-contracts.js';
import { FRAMEWORKS } from './registry.js';

type Role = 'injects' | 'setsUp' | 'proxies' | 'binds' | 'passesNull';

const COMPILE_TIME_ANNOTATIONS = new Set([
  'Override',
  'SuppressWarnings',
  'SafeVarargs',
  'Deprecated',
  'FunctionalInterface',
]);
const SERIALIZATION_HOOKS =
  /^(readObject|writeObject|readResolve|writeReplace|readObjectNoData|serialVersionUID|serialPersistentFields)$/;

function has({ annotations }: MemberSymbol, role: Role): boolean {
  return annotations.some(({ name }) =>
    FRAMEWORKS.some(
      (framework) =>
        framework[role]?.includes(simpleName(name)) &&
        (!name.includes('.') || framework.packages.some((prefix) => name.startsWith(prefix))),
    ),
  );
}

/** A framework sets the field, or calls a method that does, before any other code runs. */
export function isInjected({ usage }: Analysis, field: VariableSymbol): boolean {
  if (has(field, 'injects')) return true;
  return usage.writesOf(field).some(({ member }) => {
    const method = member?.kind === 'MethodDecl' ? member.symbol : undefined;
    if (!method) return false;
    const isLifecycle =
      hasAnnotation(method, 'Override') &&
      FRAMEWORKS.some(({ setUpMethods }) => setUpMethods?.includes(method.name));
    return isLifecycle || has(method, 'setsUp') || has(method, 'injects');
  });
}

const boundClasses = new WeakMap<ClassSymbol, boolean>();

/** A framework makes instances and fills in their fields. */
export function isBound({ usage }: Analysis, symbol: ClassSymbol): boolean {
  return (
    usage.reflection.isDeserialized(symbol) ||
    cached(boundClasses, symbol, () =>
      [symbol, ...symbol.fields, ...symbol.methods].some((each) => has(each, 'binds')),
    )
  );
}

export function receivesNull(method: MethodSymbol, parameter: VariableSymbol): boolean {
  if (has(parameter, 'passesNull')) return true;
  return (
    has(method, 'passesNull') &&
    (method.annotations.some(({ name }) => /Null/.test(name)) || mayBeGivenNull(method))
  );
}

/** False when a test's arguments are in sight, and none of them is null. */
function mayBeGivenNull({ declaration, owner, name }: MethodSymbol): boolean {
  const sources =
    declaration?.annotations.filter(({ typeNode }) => /^(Method|Csv)Source$/.test(typeNode.name)) ??
    [];
  if (sources.length === 0) return true;
  return sources.some(({ typeNode, args }) => {
    const values = args.flatMap(({ value }) => valuesOf(value));
    const texts = values.map((value) => ('constant' in value ? String(value.constant) : ''));
    if (typeNode.name === 'CsvSource') return texts.some((row) => /(^|,)\s*(,|$)|null/i.test(row));
    return (texts.length > 0 ? texts : [name]).some((wanted) => {
      const factory = owner.methods.find(
        (each) => each.name === wanted && isStatic(each) && each.parameters.length === 0,
      );
      return (
        !factory?.declaration ||
        containsNode(factory.declaration, (node) => node.kind === 'Literal' && node.value === null)
      );
    });
  });
}

/** Whether a platform passes null to this parameter of an override; absent if no table says. */
export function platformNullness(
  method: MethodSymbol,
  parameter: VariableSymbol,
): boolean | undefined {
  const imports = method.owner.unit?.imports ?? [];
  const framework = FRAMEWORKS.find(
    ({ overrides, packages }) =>
      overrides &&
      Object.hasOwn(overrides, method.name) &&
      imports.some(({ name }) => packages.some((prefix) => name.startsWith(prefix))),
  );
  const { type } = parameter;
  const className = type.kind === 'unknown' ? type.name : classOf(type)?.name;
  return framework?.overrides?.[method.name]?.includes(className ?? '');
}

export function isSerialized({ program }: Analysis, symbol: ClassSymbol): boolean {
  const serializable = program.findClass('java.io.Serializable');
  return (
    symbol.classKind !== 'enum' &&
    serializable !== undefined &&
    program.isSubclass(symbol, serializable)
  );
}

function hasFrameworkAnnotation({ annotations }: MemberSymbol): boolean {
  return annotations.some(
    ({ name }) => !COMPILE_TIME_ANNOTATIONS.has(simpleName(name)) && !isNullnessAnnotation(name),
  );
}

/** It is looked up as a field, so it must be one, and as visible as it was. */
export function isFoundAsField(field: VariableSymbol): boolean {
  if (field.modifiers.has('private')) return false;
  return (
    hasFrameworkAnnotation(field) ||
    FRAMEWORKS.some(({ fieldNames }) => fieldNames?.includes(field.name))
  );
}

export function isFoundByName(analysis: Analysis, symbol: MemberSymbol): boolean {
  if (hasFrameworkAnnotation(symbol) || SERIALIZATION_HOOKS.test(symbol.name)) return true;
  if (symbol.kind === 'class') return isBound(analysis, symbol);
  if (analysis.usage.reflection.isNamedInReflection(symbol.name)) return true;
  if (symbol.kind === 'variable' && analysis.usage.reflection.isAskedForFields(symbol.owner))
    return true;
  if (isStatic(symbol) && analysis.usage.reflection.isNamedAsFactory(symbol.name)) return true;
  if (isStatic(symbol)) return symbol.kind === 'variable' && isFoundAsField(symbol);
  return (
    isBound(analysis, symbol.owner) ||
    (symbol.kind === 'variable' && isSerialized(analysis, symbol.owner))
  );
}

export function isInstantiatedByName(analysis: Analysis, symbol: ClassSymbol): boolean {
  return (
    isBound(analysis, symbol) ||
    [symbol, ...symbol.methods.filter((method) => !isStatic(method))].some(hasFrameworkAnnotation)
  );
}

const proxiedClasses = new WeakMap<ClassSymbol, boolean>();

export function isSubclassedAtRunTime({ usage }: Analysis, symbol: ClassSymbol): boolean {
  if (symbol.modifiers.has('final') || symbol.classKind !== 'class') return false;
  return (
    usage.reflection.isMocked(symbol) ||
    cached(proxiedClasses, symbol, () =>
      [symbol, ...symbol.methods].some((each) => has(each, 'proxies')),
    )
  );
}

/** `any()` and its like hand the mock a null, whatever its parameter is. */
export function isMatcher(expr: J.Expr, caller: ClassSymbol): boolean {
  if (expr.kind !== 'Call' || expr.resolved?.method.owner.declaration) return false;
  const origin = expr.resolved
    ? [expr.resolved.method.owner.qualifiedName]
    : (caller.unit?.imports ?? []).map(({ name }) => name);
  return FRAMEWORKS.some(
    ({ matchers, packages }) =>
      matchers?.test(expr.name) &&
      origin.some((name) => packages.some((prefix) => name.startsWith(prefix))),
  );
}
