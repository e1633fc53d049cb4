// Small questions about types, for the flow analysis and for rules.
import type * as K from '../ast.js';

const NUMBERS = ['Byte', 'Short', 'Int', 'Long', 'Float', 'Double'];
const NUMBER_NAMES = new Set(NUMBERS.map((name) => `kotlin.${name}`));
const PRIMITIVE_NAMES = new Set([...NUMBER_NAMES, 'kotlin.Char', 'kotlin.Boolean']);
const BUILT_IN_SIMPLE_NAMES = new Set([
  ...NUMBERS,
  ...['Char', 'Boolean', 'String', 'Any', 'Unit', 'Nothing'],
]);

const collections = (...names: string[]): string[] =>
  names.map((name) => `kotlin.collections.${name}`);

/** The symbols of built-in classes need not list their supertypes. */
const BUILT_IN_SUPERS = new Map<string, readonly string[]>([
  ['kotlin.String', ['kotlin.CharSequence', 'kotlin.Comparable']],
  ...[...NUMBER_NAMES].map((name): [string, string[]] => [
    name,
    ['kotlin.Number', 'kotlin.Comparable'],
  ]),
  ['kotlin.collections.Collection', collections('Iterable')],
  ['kotlin.collections.List', collections('Collection', 'Iterable')],
  ['kotlin.collections.Set', collections('Collection', 'Iterable')],
]);

/** The qualified name of a type's class: `kotlin.Int`. */
export function className(type: K.Type | undefined): string | undefined {
  if (type?.kind !== 'NamedType') return undefined;
  if (type.symbol) return type.symbol.qualifiedName;
  return BUILT_IN_SIMPLE_NAMES.has(type.name) ? `kotlin.${type.name}` : undefined;
}

export function isNumberType(type: K.Type | undefined): boolean {
  return NUMBER_NAMES.has(className(type) ?? '');
}

/** A number, `Char` or `Boolean`, nullable or not. */
export function isPrimitiveType(type: K.Type | undefined): boolean {
  return PRIMITIVE_NAMES.has(className(type) ?? '');
}

export function isPrimitiveOrString(type: K.Type | undefined): boolean {
  return isPrimitiveType(type) || className(type) === 'kotlin.String';
}

export function isTypeParameter(type: K.Type | undefined): boolean {
  return type?.kind === 'NamedType' && type.symbol?.kind === 'typeParameter';
}

export function isPlatformType(type: K.Type | undefined): boolean {
  return type?.kind === 'NamedType' && type.platform === true;
}

/** The type with or without `?`, and never a platform type. */
export function withNullability(type: K.Type, nullable: boolean): K.Type {
  if (type.kind === 'NamedType' && type.platform) return { ...type, nullable, platform: undefined };
  return type.nullable === nullable ? type : { ...type, nullable };
}

export function sameClass(a: K.Type, b: K.Type): boolean {
  if (a.kind !== 'NamedType' || b.kind !== 'NamedType') return false;
  if (a.symbol && a.symbol === b.symbol) return true;
  const name = className(a);
  if (name !== undefined || a.symbol || b.symbol)
    return name !== undefined && name === className(b);
  return a.name === b.name;
}

/** The same class and arguments; `?` on the types themselves is ignored. */
export function sameTypeIgnoringNull(a: K.Type, b: K.Type): boolean {
  if (a === b) return true;
  if (a.kind !== 'NamedType' || b.kind !== 'NamedType' || !sameClass(a, b)) return false;
  return (
    a.args.length === b.args.length &&
    a.args.every((arg, i) => {
      const other = b.args[i];
      if (!arg.typeRef || !other?.typeRef) return arg.typeRef === other?.typeRef;
      return arg.variance === other.variance && sameType(arg.typeRef, other.typeRef);
    })
  );
}

export function sameType(a: K.Type, b: K.Type): boolean {
  return a.nullable === b.nullable && sameTypeIgnoringNull(a, b);
}

/** Whether the class of `type` is, or is known to extend, that of `ancestor`. */
export function isSubclass(type: K.Type, ancestor: K.Type): boolean {
  if (sameClass(type, ancestor) || className(ancestor) === 'kotlin.Any') return true;
  if (type.kind !== 'NamedType' || ancestor.kind !== 'NamedType') return false;
  const name = className(ancestor);
  if (BUILT_IN_SUPERS.get(className(type) ?? '')?.includes(name ?? '')) return true;
  return (type.symbol?.supers ?? []).some(
    (each) => each === ancestor.symbol || (name !== undefined && each.qualifiedName === name),
  );
}

export function mentionsTypeParameter(type: K.Type | undefined): boolean {
  switch (type?.kind) {
    case undefined:
      return false;
    case 'NamedType':
      return isTypeParameter(type) || type.args.some((arg) => mentionsTypeParameter(arg.typeRef));
    case 'FunctionType':
      return [type.receiver, type.returnType, ...type.parameters.map((each) => each.typeRef)].some(
        mentionsTypeParameter,
      );
    case 'IntersectionType':
      return true;
  }
}
