// The families of library types that rules treat alike.
import type * as K from '../../kotlin/ast.js';
import { libraryType } from '../../kotlin/build.js';
import { className, type Facts } from '../engine/index.js';

export const BOOLEAN = libraryType('kotlin.Boolean');
export const INT = libraryType('kotlin.Int');
export const STRING = libraryType('kotlin.String');
export const UNIT = libraryType('kotlin.Unit');

export type Family = 'list' | 'set' | 'collection' | 'iterable' | 'map' | 'array' | 'text';

const COLLECTIONS = String.raw`^(?:kotlin\.collections|java\.util(?:\.concurrent)?)\.\w*`;

const FAMILIES: readonly (readonly [RegExp, Family])[] = [
  [/^kotlin\.(Boolean|Byte|Short|Int|Long|Float|Double|Char)?Array$/, 'array'],
  [/^(kotlin|kotlin\.text|java\.lang)\.(String|CharSequence|StringBuilder|StringBuffer)$/, 'text'],
  [new RegExp(`${COLLECTIONS}(List|Vector|Stack)$`), 'list'],
  [new RegExp(`${COLLECTIONS}(?<!Bit)Set$`), 'set'],
  [new RegExp(`${COLLECTIONS}(Collection|Queue|Deque)$`), 'collection'],
  [new RegExp(`${COLLECTIONS}Iterable$`), 'iterable'],
  [new RegExp(`${COLLECTIONS}(Map|Hashtable|Properties)$`), 'map'],
];

const families = new Map<string, Family | undefined>();

/** Only the library's own classes count: a subclass may have members that hide the extensions. */
export function familyOfClass(name: string | undefined): Family | undefined {
  if (name === undefined) return undefined;
  if (!families.has(name)) families.set(name, FAMILIES.find(([form]) => form.test(name))?.[1]);
  return families.get(name);
}

export function familyOf(expr: K.Expr, facts: Facts): Family | undefined {
  return familyOfClass(className(facts.typeOf(expr)));
}

export function isCollection(family: Family | undefined): boolean {
  return family === 'list' || family === 'set' || family === 'collection';
}

/** It has `indices`, `lastIndex` and `[i]`. */
export function isIndexed(family: Family | undefined): boolean {
  return family === 'list' || family === 'array' || family === 'text';
}

/** The package of the family's extension functions. */
export function packageOf(family: Family | undefined): string {
  return family === 'text' ? 'kotlin.text' : 'kotlin.collections';
}

export function isReadOnlyCollection(type: K.Type | undefined): boolean {
  return /^kotlin\.collections\.(List|Set|Map|Collection|Iterable)$/.test(className(type) ?? '');
}

/** The type of what a loop over it yields, for an array, a string or a collection. */
export function elementType(type: K.Type | undefined): K.Type | undefined {
  const name = className(type);
  const family = familyOfClass(name);
  if (type?.kind !== 'NamedType' || !family || family === 'map') return undefined;
  if (family === 'text') return libraryType('kotlin.Char');
  const primitive = family === 'array' && name !== 'kotlin.Array' && name?.replace(/Array$/, '');
  if (primitive) return libraryType(primitive);
  return type.args[0]?.variance === 'in' ? undefined : type.args[0]?.typeRef;
}

export function hasClass(expr: K.Expr, facts: Facts, ...names: string[]): boolean {
  return names.includes(className(facts.typeOf(expr)) ?? '');
}

/** Not null, or a Java value that is not expected to be. */
export function isUsable(expr: K.Expr, facts: Facts): boolean {
  const nullability = facts.nullability(expr);
  return (
    nullability === 'non-null' || (nullability === 'platform' && !facts.typeOf(expr)?.nullable)
  );
}

export function isNullLiteral(expr: K.Node | undefined): boolean {
  return expr?.kind === 'Literal' && expr.literalKind === 'null';
}

/** The value of a decimal or hexadecimal `Int` literal, with its sign. */
export function intValue(expr: K.Expr | undefined): number | undefined {
  if (expr?.kind === 'Prefix' && expr.operator === '-') {
    const value = intValue(expr.operand);
    return value === undefined ? undefined : -value;
  }
  if (expr?.kind !== 'Literal' || expr.literalKind !== 'int') return undefined;
  return Number(expr.text.replaceAll('_', ''));
}
