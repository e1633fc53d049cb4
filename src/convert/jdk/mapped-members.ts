// The members that Kotlin's own declarations of the mapped types have, under their Java signatures.
// Any other member of those types is either a plain Java member or has a template.
import type { JavaProgram } from '../../java/model/program.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { isStatic, signatureOf } from '../program/java-types.js';

export interface MappedMember {
  readonly form: 'function' | 'property';
  readonly name: string;
  /** Only the mutable interface has it. */
  readonly mutates?: boolean;
  /** It returns a view that is as mutable as its receiver. */
  readonly isView?: boolean;
  readonly returnsNullable?: boolean;
  /** For each `Object` or `Collection<?>` parameter, the type parameter that Kotlin puts there. */
  readonly narrows?: readonly number[];
  /** The Java interface or class that declares it. */
  readonly declaredIn: string;
  /** The project declares it, so the standard library has no extension that takes any argument. */
  readonly isOwn?: boolean;
}

type Entry = Partial<Omit<MappedMember, 'declaredIn'>>;

const same: Entry = {};
const mutator: Entry = { mutates: true };
const view: Entry = { isView: true };
const property = (name: string, rest?: Entry): Entry => ({ form: 'property', name, ...rest });

const TABLE: Readonly<Record<string, Readonly<Record<string, Entry>>>> = {
  'java.lang.Object': { 'equals(Object)': same, 'hashCode()': same, 'toString()': same },
  'java.lang.Comparable': { 'compareTo(Object)': same },
  'java.lang.CharSequence': {
    'length()': property('length'),
    'charAt(int)': { name: 'get' },
    'subSequence(int,int)': same,
  },
  'java.lang.Number': {
    'byteValue()': { name: 'toByte' },
    'shortValue()': { name: 'toShort' },
    'intValue()': { name: 'toInt' },
    'longValue()': { name: 'toLong' },
    'floatValue()': { name: 'toFloat' },
    'doubleValue()': { name: 'toDouble' },
  },
  'java.lang.Enum': { 'name()': property('name'), 'ordinal()': property('ordinal') },
  'java.lang.Throwable': {
    'getMessage()': property('message', { returnsNullable: true }),
    'getCause()': property('cause', { returnsNullable: true }),
  },
  'java.lang.Iterable': { 'iterator()': view },
  'java.util.Iterator': { 'hasNext()': same, 'next()': same, 'remove()': mutator },
  'java.util.ListIterator': { 'previous()': same, 'set(Object)': mutator, 'add(Object)': mutator },
  'java.util.Collection': {
    'size()': property('size'),
    'isEmpty()': same,
    'contains(Object)': { narrows: [0] },
    'containsAll(Collection)': { narrows: [0] },
    'add(Object)': mutator,
    'addAll(Collection)': mutator,
    'remove(Object)': { ...mutator, narrows: [0] },
    'removeAll(Collection)': { ...mutator, narrows: [0] },
    'retainAll(Collection)': { ...mutator, narrows: [0] },
    'removeIf(Predicate)': mutator,
    'clear()': mutator,
  },
  'java.util.List': {
    'get(int)': same,
    'indexOf(Object)': { narrows: [0] },
    'lastIndexOf(Object)': { narrows: [0] },
    'listIterator()': view,
    'listIterator(int)': view,
    'subList(int,int)': view,
    'reversed()': view,
    'set(int,Object)': mutator,
    'add(int,Object)': mutator,
    'addAll(int,Collection)': mutator,
    'remove(int)': { ...mutator, name: 'removeAt' },
    'replaceAll(UnaryOperator)': mutator,
    'sort(Comparator)': mutator,
    'addFirst(Object)': mutator,
    'addLast(Object)': mutator,
    'removeFirst()': mutator,
    'removeLast()': mutator,
  },
  'java.util.Map': {
    'size()': property('size'),
    'isEmpty()': same,
    'keySet()': property('keys', view),
    'values()': property('values', view),
    'entrySet()': property('entries', view),
    'containsKey(Object)': { narrows: [0] },
    'containsValue(Object)': { narrows: [1] },
    'get(Object)': { narrows: [0], returnsNullable: true },
    'getOrDefault(Object,Object)': { narrows: [0] },
    'put(Object,Object)': { ...mutator, returnsNullable: true },
    'putAll(Map)': mutator,
    'putIfAbsent(Object,Object)': { ...mutator, returnsNullable: true },
    'remove(Object)': { ...mutator, narrows: [0], returnsNullable: true },
    'remove(Object,Object)': { ...mutator, narrows: [0, 1] },
    'replace(Object,Object)': { ...mutator, returnsNullable: true },
    'replace(Object,Object,Object)': mutator,
    'replaceAll(BiFunction)': mutator,
    'compute(Object,BiFunction)': { ...mutator, returnsNullable: true },
    'computeIfAbsent(Object,Function)': mutator,
    'computeIfPresent(Object,BiFunction)': { ...mutator, returnsNullable: true },
    'merge(Object,Object,BiFunction)': { ...mutator, returnsNullable: true },
    'clear()': mutator,
  },
  'java.util.Map.Entry': {
    'getKey()': property('key'),
    'getValue()': property('value'),
    'setValue(Object)': mutator,
  },
};

/** The Java name of each function that Kotlin renames, by its Kotlin signature. */
export const JAVA_NAMES: ReadonlyMap<string, string> = new Map(
  Object.values(TABLE).flatMap((members) =>
    Object.entries(members).flatMap(([signature, { form, name }]): [string, string][] => {
      const javaName = signature.slice(0, signature.indexOf('('));
      return name && !form ? [[signature.replace(javaName, name), javaName]] : [];
    }),
  ),
);

const RESHAPED: ReadonlyMap<string, ReadonlyMap<string, MappedMember>> = new Map(
  Object.entries(TABLE).flatMap(([declaredIn, members]) => {
    const reshaped = Object.entries(members)
      .filter(([, { name, narrows }]) => name ?? (narrows && declaredIn === 'java.util.Map'))
      .map(([signature, entry]): [string, MappedMember] => {
        const name = signature.slice(0, signature.indexOf('('));
        return [signature, { form: 'function', name, declaredIn, ...entry }];
      });
    return reshaped.length > 0 ? [[declaredIn, new Map(reshaped)]] : [];
  }),
);

/** The members that Kotlin declares under another name or with another parameter, by signature. */
export function reshapedMembersOf(
  symbol: ClassSymbol,
): ReadonlyMap<string, MappedMember> | undefined {
  return RESHAPED.get(symbol.qualifiedName);
}

interface Forms {
  readonly adopted: ReadonlyMap<MethodSymbol, MappedMember>;
  readonly known: Map<MethodSymbol, MappedMember | undefined>;
}

const forms = new WeakMap<JavaProgram, Forms>();

/** From now on these methods of the project, and no others, count as members of a mapped type. */
export function adoptMappedForms(program: JavaProgram, adopted: Forms['adopted']): Forms {
  const fresh: Forms = { adopted, known: new Map() };
  forms.set(program, fresh);
  return fresh;
}

/** What Kotlin makes of a method that is, or overrides, a member of a mapped type. */
export function mappedMember(program: JavaProgram, method: MethodSymbol): MappedMember | undefined {
  const { adopted, known } = forms.get(program) ?? adoptMappedForms(program, new Map());
  if (!known.has(method)) known.set(method, lookUp(program, method, adopted));
  return known.get(method);
}

/** Each declaration that a method stands for, its own first. */
const declarationsOf = (program: JavaProgram, method: MethodSymbol): MethodSymbol[] => [
  method,
  ...program.overriddenMethods(method),
];

/** Kotlin's type has a type parameter here, whatever a subclass has put there. -1 is the result. */
export function isGenericPlace(program: JavaProgram, method: MethodSymbol, index: number): boolean {
  return declarationsOf(program, method).some(
    ({ parameters, returnType }) =>
      (index < 0 ? returnType : parameters[index]?.type)?.kind === 'variable',
  );
}

function lookUp(
  program: JavaProgram,
  method: MethodSymbol,
  adopted: Forms['adopted'],
): MappedMember | undefined {
  if (method.isConstructor || isStatic(method)) return undefined;
  // Where a method is both, it is the JDK's.
  const isAdopted = (each: MethodSymbol): number => Number(adopted.has(each));
  for (const candidate of declarationsOf(program, method).sort(
    (a, b) => isAdopted(a) - isAdopted(b),
  )) {
    const declaredIn = candidate.owner.qualifiedName;
    const entry = TABLE[declaredIn]?.[signatureOf(candidate)] ?? adopted.get(candidate);
    if (entry) return { form: 'function', name: method.name, declaredIn, ...entry };
  }
  // An interface redeclares Object's methods without overriding them.
  const declaredIn = 'java.lang.Object';
  return (
    TABLE[declaredIn]?.[signatureOf(method)] && { form: 'function', name: method.name, declaredIn }
  );
}
