import type { AnnotationUse } from '../model/symbols.js';
import type { Attributes } from './attributes.js';
import { FormatError, type ByteReader } from './bytes.js';
import type { ConstantPool } from './constant-pool.js';

const MAX_VALUE_DEPTH = 64;
const FIELD_TARGET = 0x13;
const RESULT_TARGET = 0x14;
const PARAMETER_TARGET = 0x16;
const NESTED_TYPE_STEP = 1;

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
}

/** Declaration annotations, and type annotations on the outermost type, each name once. */
export function readAnnotations(attributes: Attributes, pool: ConstantPool): Annotations {
  const own: AnnotationUse[] = [];
  const parameters: AnnotationUse[][] = [];
  const parameter = (index: number): AnnotationUse[] => (parameters[index] ??= []);

  const readTypeAnnotation = (reader: ByteReader): void => {
    const target = reader.u1();
    const size = TARGET_SIZES.get(target);
    if (size === undefined) throw new FormatError(`a type annotation has the target ${target}`);
    const index = reader.take(size)[0] ?? 0;
    const path = reader.take(reader.u1() * 2);
    const annotation = readAnnotation(reader, pool, 0);
    if (!path.every((step, at) => at % 2 === 1 || step === NESTED_TYPE_STEP)) return;
    if (target === FIELD_TARGET || target === RESULT_TARGET) addOnce(own, annotation);
    if (target === PARAMETER_TARGET) addOnce(parameter(index), annotation);
  };

  for (const prefix of ['RuntimeVisible', 'RuntimeInvisible']) {
    attributes.list(`${prefix}Annotations`, (reader) => {
      addOnce(own, readAnnotation(reader, pool, 0));
    });
    attributes.read(`${prefix}ParameterAnnotations`, (reader) => {
      const count = reader.u1();
      for (let index = 0; index < count; index++) {
        const annotations = parameter(index);
        reader.list(() => addOnce(annotations, readAnnotation(reader, pool, 0)));
      }
    });
    attributes.list(`${prefix}TypeAnnotations`, readTypeAnnotation);
  }
  if (parameters.length === 0) return { own };
  return { own, parameters: Array.from(parameters, (annotations) => annotations ?? []) };
}

function addOnce(annotations: AnnotationUse[], annotation: AnnotationUse): void {
  if (!annotations.some(({ name }) => name === annotation.name)) annotations.push(annotation);
}

function readAnnotation(reader: ByteReader, pool: ConstantPool, depth: number): AnnotationUse {
  const name = pool.text(reader.u2()).slice(1, -1).replace(/[/$]/g, '.');
  const enumValues = reader.list(() => {
    reader.skip(2);
    return readEnumValues(reader, pool, depth);
  });
  return { name, enumValues: enumValues.flat() };
}

function readEnumValues(reader: ByteReader, pool: ConstantPool, depth: number): string[] {
  if (depth > MAX_VALUE_DEPTH) throw new FormatError('an annotation is nested too deeply');
  switch (String.fromCharCode(reader.u1())) {
    case 'e':
      reader.skip(2);
      return [pool.text(reader.u2())];
    case '[':
      return reader.list(() => readEnumValues(reader, pool, depth + 1)).flat();
    case '@':
      readAnnotation(reader, pool, depth + 1);
      return [];
    default:
      reader.skip(2);
      return [];
  }
}
