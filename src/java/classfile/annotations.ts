import type { TypeMarks } from '../model/foreign.js';
import type { AnnotationUse } from '../model/symbols.js';
import type { Attributes } from './attributes.js';
import { FormatError, type ByteReader } from './bytes.js';
import type { Metadata } from './class-info.js';
import type { ConstantPool } from './constant-pool.js';

const METADATA = 'kotlin.Metadata';
const MAX_VALUE_DEPTH = 64;
const FIELD_TARGET = 0x13;
const RESULT_TARGET = 0x14;
const PARAMETER_TARGET = 0x16;
const SUPERTYPE_TARGET = 0x10;
const TYPE_PARAMETER_TARGETS = [0x00, 0x01];
const BOUND_TARGETS = [0x11, 0x12];
const ARRAY_STEP = 0;
const NESTED_TYPE_STEP = 1;
const ARGUMENT_STEP = 3;
const SUPERCLASS_INDEX = 0xffff;

/** The size of a type annotation's `target_info`, for the targets that occur outside code. */
const TARGET_SIZES = new Map([
  [0x00, 1],
  [0x01, 1],
  [0x10, 2],
  [0x11, 2],
  [0x12, 2],
  [FIELD_TARGET, 0],
  [RESULT_TARGET, 0],
  [0x15, 0],
  [PARAMETER_TARGET, 1],
  [0x17, 2],
]);

export interface Annotations {
  readonly own: readonly AnnotationUse[];
  /** By position in the source; absent when no parameter has any. */
  readonly parameters?: readonly (readonly AnnotationUse[])[];
  /** Where a type annotation says `Nullable`, or `NonNull` of a type parameter; absent when none does. */
  readonly marks?: TypeMarks;
  readonly metadata?: Metadata;
}

type Value = string | number | { readonly enumName: string };

/**
 * Declaration annotations, and type annotations on the outermost type, each name once.
 * `supertypes` are the internal names of a class's superclass and interfaces.
 */
export function readAnnotations(
  attributes: Attributes,
  pool: ConstantPool,
  supertypes: readonly string[] = [],
): Annotations {
  const nullable = new Set<string>();
  const nonNull = new Set<string>();
  let metadata: Metadata | undefined;
  const own: AnnotationUse[] = [];
  const parameters: AnnotationUse[][] = [];
  const parameter = (index: number): AnnotationUse[] => (parameters[index] ??= []);

  const readTypeAnnotation = (reader: ByteReader): void => {
    const target = reader.u1();
    const size = TARGET_SIZES.get(target);
    if (size === undefined) throw new FormatError(`a type annotation has the target ${target}`);
    const info = reader.take(size);
    const index = info[0] ?? 0;
    const path = reader.take(reader.u1() * 2);
    const annotation = useOf(readAnnotation(reader, pool, 0));
    if (annotation.name.endsWith('.Nullable'))
      nullable.add(rootOf(target, info, supertypes) + stepsOf(path));
    if (TYPE_PARAMETER_TARGETS.includes(target) && /\.No[nt]Null$/.test(annotation.name))
      nonNull.add(`b${index}`);
    if (!path.every((step, at) => at % 2 === 1 || step === NESTED_TYPE_STEP)) return;
    if (target === FIELD_TARGET || target === RESULT_TARGET) addOnce(own, annotation);
    if (target === PARAMETER_TARGET) addOnce(parameter(index), annotation);
  };

  for (const prefix of ['RuntimeVisible', 'RuntimeInvisible']) {
    attributes.list(`${prefix}Annotations`, (reader) => {
      const annotation = readAnnotation(reader, pool, 0);
      if (annotation.name === METADATA) metadata = metadataOf(annotation.values);
      addOnce(own, useOf(annotation));
    });
    attributes.read(`${prefix}ParameterAnnotations`, (reader) => {
      const count = reader.u1();
      for (let index = 0; index < count; index++) {
        const annotations = parameter(index);
        reader.list(() => addOnce(annotations, useOf(readAnnotation(reader, pool, 0))));
      }
    });
    attributes.list(`${prefix}TypeAnnotations`, readTypeAnnotation);
  }
  return {
    own,
    parameters:
      parameters.length > 0
        ? Array.from(parameters, (annotations) => annotations ?? [])
        : undefined,
    marks: nullable.size + nonNull.size > 0 ? { nullable, nonNull } : undefined,
    metadata,
  };
}

function rootOf(target: number, info: Buffer, supertypes: readonly string[]): string {
  if (target === FIELD_TARGET || target === RESULT_TARGET) return 'r';
  if (target === PARAMETER_TARGET) return `p${info[0]}`;
  if (BOUND_TARGETS.includes(target)) return `b${info[0]}`;
  if (target !== SUPERTYPE_TARGET) return '';
  const index = info.readUInt16BE();
  return `s:${supertypes[index === SUPERCLASS_INDEX ? 0 : index + 1]?.replace(/^.*[/$]/, '')}`;
}

function stepsOf(path: Buffer): string {
  let steps = '';
  for (let at = 0; at < path.length; at += 2) {
    if (path[at] === ARRAY_STEP || path[at] === ARGUMENT_STEP) steps += `.${path[at + 1]}`;
  }
  return steps;
}

function metadataOf(values: RawAnnotation['values']): Metadata {
  const texts = (name: string): string[] =>
    values.get(name)?.filter((each) => typeof each === 'string') ?? [];
  const [kind] = values.get('k') ?? [];
  return { kind: typeof kind === 'number' ? kind : 1, data: texts('d1'), strings: texts('d2') };
}

function addOnce(annotations: AnnotationUse[], annotation: AnnotationUse): void {
  if (!annotations.some(({ name }) => name === annotation.name)) annotations.push(annotation);
}

interface RawAnnotation {
  readonly name: string;
  readonly values: ReadonlyMap<string, readonly Value[]>;
}

function useOf({ name, values }: RawAnnotation): AnnotationUse {
  const enumValues = [...values.values()]
    .flat()
    .flatMap((each) => (typeof each === 'object' ? each.enumName : []));
  return { name, enumValues };
}

function readAnnotation(reader: ByteReader, pool: ConstantPool, depth: number): RawAnnotation {
  const name = pool.text(reader.u2()).slice(1, -1).replace(/[/$]/g, '.');
  const values = reader.list(
    () => [pool.text(reader.u2()), readValues(reader, pool, depth)] as const,
  );
  return { name, values: new Map(values) };
}

function readValues(reader: ByteReader, pool: ConstantPool, depth: number): Value[] {
  if (depth > MAX_VALUE_DEPTH) throw new FormatError('an annotation is nested too deeply');
  switch (String.fromCharCode(reader.u1())) {
    case 'e':
      reader.skip(2);
      return [{ enumName: pool.text(reader.u2()) }];
    case 's':
      return [pool.text(reader.u2())];
    case 'I':
      return [Number(pool.constant(reader.u2()))];
    case '[':
      return reader.list(() => readValues(reader, pool, depth + 1)).flat();
    case '@':
      readAnnotation(reader, pool, depth + 1);
      return [];
    default:
      reader.skip(2);
      return [];
  }
}
