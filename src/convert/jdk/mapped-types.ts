// The JDK classes that Kotlin replaces with its own.
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { PrimitiveName } from '../../java/model/types.js';

export interface MappedType {
  readonly name: string;
  /** The interface that also has the mutating members. */
  readonly mutableName?: string;
  /** The declared variance of each type parameter, and that of the mutable interface. */
  readonly variance?: readonly ('in' | 'out' | undefined)[];
  readonly mutableVariance?: readonly ('out' | undefined)[];
}

const collection = (name: string, mutableVariance?: ['out']): MappedType => ({
  name: `kotlin.collections.${name}`,
  mutableName: `kotlin.collections.Mutable${name}`,
  variance: ['out'],
  mutableVariance,
});

const MAPPED_TYPES = new Map<string, MappedType>([
  ['java.lang.Object', { name: 'kotlin.Any' }],
  ['java.lang.String', { name: 'kotlin.String' }],
  ['java.lang.CharSequence', { name: 'kotlin.CharSequence' }],
  ['java.lang.Throwable', { name: 'kotlin.Throwable' }],
  ['java.lang.Cloneable', { name: 'kotlin.Cloneable' }],
  ['java.lang.Number', { name: 'kotlin.Number' }],
  ['java.lang.Comparable', { name: 'kotlin.Comparable', variance: ['in'] }],
  ['java.lang.Enum', { name: 'kotlin.Enum' }],
  ['java.lang.annotation.Annotation', { name: 'kotlin.Annotation' }],
  ['java.lang.Boolean', { name: 'kotlin.Boolean' }],
  ['java.lang.Byte', { name: 'kotlin.Byte' }],
  ['java.lang.Short', { name: 'kotlin.Short' }],
  ['java.lang.Character', { name: 'kotlin.Char' }],
  ['java.lang.Integer', { name: 'kotlin.Int' }],
  ['java.lang.Long', { name: 'kotlin.Long' }],
  ['java.lang.Float', { name: 'kotlin.Float' }],
  ['java.lang.Double', { name: 'kotlin.Double' }],
  ['java.lang.Iterable', collection('Iterable', ['out'])],
  ['java.util.Iterator', collection('Iterator', ['out'])],
  ['java.util.ListIterator', collection('ListIterator')],
  ['java.util.Collection', collection('Collection')],
  ['java.util.List', collection('List')],
  ['java.util.Set', collection('Set')],
  ['java.util.Map', { ...collection('Map'), variance: [undefined, 'out'] }],
  [
    'java.util.Map.Entry',
    {
      name: 'kotlin.collections.Map.Entry',
      mutableName: 'kotlin.collections.MutableMap.MutableEntry',
      variance: ['out', 'out'],
    },
  ],
]);

export function mappedType(symbol: ClassSymbol): MappedType | undefined {
  return MAPPED_TYPES.get(symbol.qualifiedName);
}

export const mappedTypeNamed = (javaName: string): MappedType | undefined =>
  MAPPED_TYPES.get(javaName);

const JAVA_NAMES = new Map(
  [...MAPPED_TYPES].flatMap(([javaName, { name, mutableName }]) =>
    [name, mutableName ?? name].map((each) => [each, javaName] as const),
  ),
);

/** `java.util.List` for `kotlin.collections.MutableList`. */
export const javaNameOfMapped = (kotlinName: string): string | undefined =>
  JAVA_NAMES.get(kotlinName);

export const PRIMITIVE_NAMES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Char',
  int: 'Int',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

/** Classes outside `java.lang` that the standard library names with a type alias. */
export const ALIASED_CLASSES: ReadonlySet<string> = new Set(
  [
    'ArrayList',
    'HashMap',
    'HashSet',
    'LinkedHashMap',
    'LinkedHashSet',
    'Comparator',
    'RandomAccess',
    'NoSuchElementException',
    'ConcurrentModificationException',
  ].map((name) => `java.util.${name}`),
);

/** Kotlin's own classes that translation may need by their simple names. */
export const BUILT_IN_NAMES: ReadonlySet<string> = new Set([
  ...[...MAPPED_TYPES.values()]
    .flatMap(({ name, mutableName }) => [name, mutableName ?? name])
    .map((name) => name.replace(/^kotlin\.(collections\.)?/, '')),
  ...Object.values(PRIMITIVE_NAMES).map((name) => `${name}Array`),
  'Array',
  'Unit',
  'Nothing',
]);

/** Default imports of Kotlin that hide the `java.lang` class of the same name. */
export const HIDDEN_JAVA_LANG: ReadonlySet<string> = new Set(['Deprecated']);
