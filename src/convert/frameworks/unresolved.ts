// What the tables know of a platform's API, for code whose classpath lacks it.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import type { Project } from '../program/project.js';
import { classOf, isString } from '../program/java-types.js';
import type { Api, Framework } from './framework.js';
import { frameworksOf, isIn, nameOfType, qualifiedNameOf, simpleNameOfType } from './lookup.js';

type Platform = Framework & { readonly api: Api };

const FUNCTION = 'kotlin.Function';

const platformOf = (unit: J.CompilationUnit | undefined): Platform | undefined =>
  frameworksOf(unit).find((framework): framework is Platform => framework.api !== undefined);

function belongsTo(platform: Platform, type: JavaType | undefined, user: ClassSymbol): boolean {
  if (type?.kind !== 'unknown' || !type.name) return false;
  const [outermost] = type.name.split('.');
  const imports = user.unit?.imports ?? [];
  const imported = imports.find(({ name }) => name.endsWith(`.${outermost}`));
  const known = type.qualifiedName ?? imported?.name;
  if (known !== undefined) return isIn(platform, known);
  const onDemand = imports.filter(({ isWildcard, name }) => isWildcard && !/^javax?\./.test(name));
  return onDemand.length > 0 && onDemand.every(({ name }) => isIn(platform, `${name}.`));
}

/** Whether an unresolved supertype is a class; absent if no table says. */
export function isKnownClass(type: JavaType | undefined, user: ClassSymbol): boolean | undefined {
  const name = simpleNameOfType(type);
  if (frameworksOf(user.unit).some(({ typeTokens }) => typeTokens?.includes(name))) return true;
  const platform = platformOf(user.unit);
  if (!platform || !belongsTo(platform, type, user)) return undefined;
  const { classes, interfaces, listeners } = platform.api;
  if (classes.test(name)) return true;
  return interfaces.test(name) || listeners.test(name) ? false : undefined;
}

/** Whether an element of an unresolved annotation is an array. */
export function isArrayElement(
  annotation: J.Annotation,
  element: string,
  unit: J.CompilationUnit,
): boolean {
  const name = qualifiedNameOf(annotation);
  return frameworksOf(unit).some(
    (framework) =>
      (!name.includes('.') || isIn(framework, name)) &&
      Object.hasOwn(framework.arrayElements ?? {}, element) &&
      framework.arrayElements?.[element]?.test(annotation.typeNode.name),
  );
}

/** Whether an unresolved call hands its last argument, an array, to varargs. */
export function spreadsLastArgument(
  { receiver, name, args }: J.Call,
  unit: J.CompilationUnit,
): boolean {
  if (receiver?.kind !== 'Name' || args.at(-1)?.type?.kind !== 'array') return false;
  return frameworksOf(unit).some(({ varargs }) => varargs?.includes(`${receiver.name}.${name}`));
}

export function takesAnything({ name }: J.Call, unit: J.CompilationUnit): boolean {
  return frameworksOf(unit).some(({ takeAnything }) => takeAnything?.test(name));
}

export function isDeclaredNullable({ name, receiver }: J.Call, user: ClassSymbol): boolean {
  const isOfLibrary = receiver?.type?.kind === 'class' && !receiver.type.symbol.declaration;
  return !isOfLibrary && platformOf(user.unit)?.api.nullableResults.test(name) === true;
}

/** The type to which Java widens the numbers that an unresolved method is given. */
export function numberTypeOf(
  { name, args }: J.Call,
  user: ClassSymbol,
): 'float' | 'long' | undefined {
  const numbers = platformOf(user.unit)?.api.numbers;
  return (['float', 'long'] as const).find((type) =>
    numbers?.[type].test(`${name}/${args.length}`),
  );
}

/** The symbol of an unresolved interface that a lambda can implement. */
export function listenerSymbol(
  type: JavaType | undefined,
  user: ClassSymbol,
): KotlinSymbol | undefined {
  const platform = platformOf(user.unit);
  const name = simpleNameOfType(type);
  if (!platform?.api.listeners.test(name) || !belongsTo(platform, type, user)) return undefined;
  const qualifiedName = nameOfType(type);
  return { kind: 'class', name, origin: 'java', qualifiedName, isFunctional: true };
}

/** For a call such as `findViewById(id)`, the bound of its type parameter. */
export function finderBound({ name, resolved }: J.Call, user: ClassSymbol): string | undefined {
  if (resolved?.method.owner.declaration || resolved?.method.typeParameters.length === 0)
    return undefined;
  const finders = frameworksOf(user.unit).map(({ finders = {} }) => finders);
  return finders.find((each) => Object.hasOwn(each, name))?.[name];
}

/** The symbol of an unresolved method that is an accessor, or that takes a listener. */
export function methodSymbol(
  { program }: Project,
  call: J.Call,
  user: ClassSymbol,
): KotlinSymbol | undefined {
  const platform = platformOf(user.unit);
  if (!platform) return undefined;
  const { name, args, receiver } = call;
  const symbol: KotlinSymbol = { kind: 'function', name, origin: 'java' };
  const last = args.at(-1);
  if ((last?.kind === 'New' || last?.kind === 'Lambda') && platform.api.takeListeners.test(name)) {
    const listener = last.kind === 'New' ? nameOfType(last.typeNode.type) : FUNCTION;
    return {
      ...symbol,
      parameterClasses: args.map((each) => (each === last ? listener : undefined)),
    };
  }

  const extendsPlatform = (own: ClassSymbol | undefined): boolean =>
    own !== undefined &&
    [own, ...program.ancestors(own)].some((each) => belongsTo(platform, each.superclass, each));
  const isOwn = (expr: J.Expr): boolean =>
    belongsTo(platform, expr.type, user) ||
    extendsPlatform(classOf(expr.type)) ||
    (expr.kind === 'Call' && finderBound(expr, user) !== undefined);
  const around: ClassSymbol[] = [];
  for (let at: ClassSymbol | undefined = user; at; at = at.outer) around.push(at);
  if (receiver ? !isOwn(receiver) : !around.some(extendsPlatform)) return undefined;

  const property = propertyOf(platform.api, call);
  // A field of the project's would win over the platform's property.
  const holders = receiver ? [classOf(receiver.type)] : around;
  if (!property || holders.some((each) => each && program.fieldNamed(each, property)))
    return undefined;
  return { ...symbol, syntheticProperty: property, takesItsPropertyType: true };
}

function propertyOf(api: Api, { name, args, receiver }: J.Call): string | undefined {
  const [, prefix, first = '', rest = ''] = /^(get|set|is)([A-Z])(\w*)$/.exec(name) ?? [];
  const [plain, flag] = [first.toLowerCase() + rest, `is${first}${rest}`];
  if (prefix !== 'set') {
    const property = prefix === 'is' ? flag : plain;
    return prefix && args.length === 0 && api.readable.includes(property) ? property : undefined;
  }
  if (args.length !== 1) return undefined;
  const isText =
    Object.hasOwn(api.textual, plain) &&
    api.textual[plain]?.includes(simpleNameOfType(receiver?.type)) &&
    isString(args[0]?.type);
  return isText ? plain : [plain, flag].find((each) => api.writable.includes(each));
}

/**
 * Bean Validation's `@NotNull` is checked at run time, unlike the nullness annotations of that
 * name. A single import tells them apart where no classpath does.
 */
export function importConstraintsByName(unit: J.CompilationUnit): void {
  const { imports } = unit;
  const onDemand = imports.find(
    ({ name, isWildcard }) => isWildcard && name.endsWith('.validation.constraints'),
  );
  if (!onDemand || imports.some(({ name }) => name.endsWith('.NotNull'))) return;
  if (!unit.source.text.includes('@NotNull')) return;
  const { start, end } = onDemand;
  const flags = { isStatic: false, isWildcard: false, isModule: false };
  imports.push({ kind: 'ImportDecl', name: `${onDemand.name}.NotNull`, start, end, ...flags });
}
