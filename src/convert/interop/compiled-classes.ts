// Gives the classes of a library that was written in Kotlin their Kotlin forms.
import { FormatError } from '../../java/classfile/bytes.js';
import type {
  ClassInfo,
  ClassSource,
  FieldInfo,
  MethodInfo,
} from '../../java/classfile/class-info.js';
import { packageOf, parameterDescriptors } from '../../java/classfile/descriptors.js';
import { CLASS_METADATA, readDeclarations, type Declarations, type Entry } from './metadata.js';
import { PRIMITIVE_DESCRIPTORS } from '../../kotlin/jvm-names.js';

const SYNTHETIC_CLASS = 3;
/** Its metadata only lists the classes that hold its parts. */
const MULTI_FILE_FACADE = 4;

export function withKotlinForms(source: ClassSource): ClassSource {
  const find = (name: string): ClassInfo | undefined => {
    const info = source.find(name);
    try {
      return info?.metadata && info.metadata.kind !== SYNTHETIC_CLASS
        ? described(info, source)
        : info;
    } catch (error) {
      // Java's view of the class still holds.
      if (error instanceof FormatError) return info;
      throw error;
    }
  };
  return { find, hasPackage: (name) => source.hasPackage(name) };
}

function described(info: ClassInfo, source: ClassSource): ClassInfo {
  const own = declarationsOf(info, source);
  if (!own) return info;
  const companion = own.companion && source.find(`${info.name}$${own.companion}`);
  const statics = companion ? declarationsOf(companion, source)?.entries : undefined;
  const entries = [...own.entries, ...(statics ?? [])];
  const instance = own.form.kind === 'object' ? 'INSTANCE' : own.companion;
  const describeField = (field: FieldInfo): FieldInfo => {
    if (field.name === instance) return { ...field, form: { role: 'instance', name: field.name } };
    const entry = entries.find(
      ({ jvmName, form }) => form.role === 'field' && jvmName === field.name,
    );
    return { ...field, form: entry?.form, marks: entry?.marks };
  };
  const describeMethod = (method: MethodInfo): MethodInfo => {
    const entry = entryFor(method, entries);
    return entry
      ? { ...method, form: entry.form, marks: entry.marks, mayReturnNull: false }
      : method;
  };
  return {
    ...info,
    form: own.form,
    marks: own.marks,
    fields: info.fields.map(describeField),
    methods: info.methods.map(describeMethod),
  };
}

function declarationsOf(
  { name, metadata }: ClassInfo,
  source: ClassSource,
): Declarations | undefined {
  if (!metadata) return undefined;

  if (metadata.kind !== MULTI_FILE_FACADE) {
    const container = metadata.kind === CLASS_METADATA ? name : packageOf(name);
    return readDeclarations(metadata, container.replace(/[/$]/g, '.'));
  }
  const entries = metadata.data.flatMap((part) => {
    const info = source.find(part);
    const isPart = info !== undefined && info.metadata?.kind !== MULTI_FILE_FACADE;
    return (isPart ? declarationsOf(info, source)?.entries : undefined) ?? [];
  });
  return { form: { kind: 'file' }, marks: { nullable: new Set() }, entries };
}

function entryFor({ name, descriptor }: MethodInfo, entries: readonly Entry[]): Entry | undefined {
  const namesakes = entries.filter(
    ({ jvmName, form }) => jvmName === name && form.role !== 'field',
  );

  const given = parameterDescriptors(descriptor).map(kotlinNameOf);
  const likeness = ({ parameters }: Entry): number =>
    given.filter((each, index) => each === parameters[index]?.replace(/^Mutable/, '')).length;
  // An overload for Java leaves out the parameters that have defaults.
  const candidates = namesakes
    .filter(
      (each) =>
        each.parameters.length > given.length ||
        (each.parameters.length === given.length && !each.descriptor),
    )
    .sort((a, b) => a.parameters.length - b.parameters.length || likeness(b) - likeness(a));
  return namesakes.find((each) => each.descriptor === descriptor) ?? candidates[0];
}

const KOTLIN_NAMES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(PRIMITIVE_DESCRIPTORS).map(([name, code]) => [code, name])),
  Object: 'Any',
  Integer: 'Int',
  Character: 'Char',
};

function kotlinNameOf(descriptor: string): string {
  if (descriptor.startsWith('[')) return `${KOTLIN_NAMES[descriptor.slice(1)] ?? ''}Array`;
  const name = descriptor.replace(/^L(.*[/$])?|;$/g, '');
  return KOTLIN_NAMES[name] ?? name;
}
