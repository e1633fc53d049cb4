import { readFileSync } from 'node:fs';
import type { ClassInfo, FieldInfo, MethodInfo } from '../../src/java/classfile/class-info.js';
import { Access } from '../../src/java/classfile/flags.js';
import { listIndex } from '../../src/java/classfile/index-format.js';
import { jdkClasses } from '../../src/java/classfile/jdk.js';
import { SignatureReader } from './signature-reader.js';

const PACKAGES =
  /^java\/(io|lang|lang\/(ref|reflect)|math|net|nio|nio\/(charset|file)|security|text|time|time\/format|util|util\/(concurrent(\/\w+)?|function|logging|regex|stream))$/;

/** The members, as `name/arity`, that Kotlin declares itself on the types that it maps. */
const MAPPED_MEMBERS: Readonly<Record<string, string>> = {
  'java/lang/Object': 'equals/1 hashCode/0 toString/0',
  'java/lang/CharSequence': 'length/0 charAt/1 subSequence/2',
  'java/lang/Comparable': 'compareTo/1',
  'java/lang/Number': 'byteValue/0 shortValue/0 intValue/0 longValue/0 floatValue/0 doubleValue/0',
  'java/lang/Throwable': 'getMessage/0 getCause/0',
  'java/lang/Iterable': 'iterator/0 forEach/1',
  'java/util/Iterator': 'hasNext/0 next/0 remove/0',
  'java/util/Collection':
    'size/0 isEmpty/0 contains/1 containsAll/1 add/1 addAll/1 remove/1 removeAll/1 retainAll/1 clear/0',
  'java/util/List':
    'get/1 set/2 add/2 addAll/2 indexOf/1 lastIndexOf/1 listIterator/0 listIterator/1 subList/2',
  'java/util/Map':
    'size/0 isEmpty/0 containsKey/1 containsValue/1 get/1 put/2 putAll/1 remove/1 clear/0 keySet/0 values/0 entrySet/0 getOrDefault/2',
  'java/util/Map$Entry': 'getKey/0 getValue/0 setValue/1',
};

/** The stubs of the top-level classes, by qualified name. */
export function jdkStubs(): Map<string, string> {
  const names = listIndex(readFileSync('data/jdk.index'), PACKAGES);
  const stubs = new Map<string, string>();
  for (const name of new Set(names.flatMap(withAncestors))) {
    const info = jdkClasses().find(name);
    if (info && !info.outerName) stubs.set(name.replaceAll('/', '.'), classStub(info));
  }
  return stubs;
}

function withAncestors(name: string): string[] {
  const info = jdkClasses().find(name);
  const parents = [...(info?.superName ? [info.superName] : []), ...(info?.interfaceNames ?? [])];
  return [name, ...parents.flatMap(withAncestors)];
}

function classStub(info: ClassInfo): string {
  const parents = [info.superName ?? 'java/lang/Object', ...info.interfaceNames];
  const reader = new SignatureReader(info.signature ?? parents.map((name) => `L${name};`).join(''));
  const typeParameters = reader.typeParameters();
  const supertypes: string[] = [];
  // What a supertype is given is no platform type: an `ArrayList<E>` is a `MutableList<E>`.
  while (!reader.isDone) supertypes.push(reader.type('given').replaceAll('?', ''));

  const mapped = withAncestors(info.name).flatMap((name) => MAPPED_MEMBERS[name]?.split(' ') ?? []);
  const methods = info.methods.filter(
    (method) => isStatic(method) || !mapped.includes(key(method)),
  );
  const members = (wantsStatic: boolean): string[] => [
    ...info.fields.filter((field) => isShown(field, wantsStatic)).map(fieldStub),
    ...methods.filter((method) => isShown(method, wantsStatic)).map(methodStub),
  ];
  const nested = info.memberClassNames.flatMap((name) => jdkClasses().find(name) ?? []);
  const statics = members(true);
  const companion = statics.length > 0 ? [`companion object{${statics.join(';')}}`] : [];
  const body = [...members(false), ...nested.map(classStub), ...companion].join(';');
  const name = info.name.replace(/.*[/$]/, '');
  return `${classKeyword(info, methods)} ${name}${typeParameters}:${supertypes.join()}{;${body}}`;
}

function classKeyword(info: ClassInfo, methods: readonly MethodInfo[]): string {
  if (info.flags & Access.enum) return 'enum class';
  if (!(info.flags & Access.interface)) return info.flags & Access.final ? 'class' : 'open class';
  const inherited = withAncestors(info.name)
    .slice(1)
    .flatMap((name) => jdkClasses().find(name)?.methods ?? []);
  const abstract = [...methods, ...inherited].filter(({ flags }) => flags & Access.abstract);
  const isFunctional = new Set(abstract.map(key)).size === 1 && !(info.flags & Access.annotation);
  return isFunctional ? 'fun interface' : 'interface';
}

function key(method: MethodInfo): string {
  return `${method.name}/${readMethod(method.descriptor).parameters.length}`;
}

function isStatic({ flags }: FieldInfo | MethodInfo): boolean {
  return (flags & Access.static) !== 0;
}

function isShown(member: FieldInfo | MethodInfo, wantsStatic: boolean): boolean {
  return (
    (member.flags & (Access.public | Access.protected)) !== 0 && isStatic(member) === wantsStatic
  );
}

function fieldStub(field: FieldInfo): string {
  const type = new SignatureReader(field.signature ?? field.descriptor).type('given');
  const isNeverNull = field.constant !== undefined || field.flags & Access.enum;
  const binding = field.flags & Access.final ? 'val' : 'var';
  return `${binding}\`${field.name}\`:${isNeverNull ? type.replace('?', '') : type}`;
}

function methodStub(method: MethodInfo): string {
  const { typeParameters, parameters, result } = readMethod(method.signature ?? method.descriptor);
  const spelled = parameters.map((type, index) =>
    method.flags & Access.varargs && index === parameters.length - 1
      ? `vararg _:${type.replace(/^Array<(.*)>\?$|^(\w+)Array\?$/, '$1$2')}`
      : `_:${type}`,
  );
  if (method.name === '<init>') return `constructor(${spelled.join()})`;
  const annotation = method.mayReturnNull ? '@Nullable ' : '';
  const modifier = method.flags & Access.abstract ? 'abstract ' : '';
  return `${annotation}${modifier}fun${typeParameters}\`${method.name}\`(${spelled.join()}):${result}`;
}

function readMethod(signature: string): {
  typeParameters: string;
  parameters: string[];
  result: string;
} {
  const reader = new SignatureReader(signature);
  const typeParameters = reader.typeParameters();
  const parameters: string[] = [];
  reader.accept('(');
  while (!reader.accept(')')) parameters.push(reader.type('taken'));
  return { typeParameters, parameters, result: reader.type('given') };
}
