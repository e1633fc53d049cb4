// Boxing, widening and numeric promotion (JLS 5.1 and 5.6).
import { PRIMITIVES } from './type-factory.js';
import type { JavaType, PrimitiveName, PrimitiveType } from './types.js';

export const BOX_NAMES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

const PRIMITIVE_OF_BOX = new Map(
  Object.values(PRIMITIVES).map((type) => [`java.lang.${BOX_NAMES[type.name]}`, type]),
);

const WIDTH: Readonly<Record<PrimitiveName, number>> = {
  boolean: 0,
  byte: 1,
  short: 2,
  char: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
};

export function widensTo(from: PrimitiveName, to: PrimitiveName): boolean {
  if (from === to) return true;
  return from !== 'boolean' && to !== 'char' && WIDTH[from] < WIDTH[to];
}

/** The primitive that a value of this type is, or unboxes to. */
export function unboxed(type: JavaType): PrimitiveType | undefined {
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'class':
      return PRIMITIVE_OF_BOX.get(type.symbol.qualifiedName);
    case 'variable':
      return type.symbol.bounds[0] && unboxed(type.symbol.bounds[0]);
    case 'captured':
      return unboxed(type.upper);
    case 'intersection':
      return type.parts.map(unboxed).find((part) => part !== undefined);
    default:
      return undefined;
  }
}

export function promoted(...operands: PrimitiveType[]): PrimitiveType {
  return operands.reduce(
    (widest, operand) => (WIDTH[operand.name] > WIDTH[widest.name] ? operand : widest),
    PRIMITIVES.int,
  );
}

/** Whether an `int` constant may be narrowed to the type without a cast. */
export function fitsIn(value: number, target: PrimitiveName): boolean {
  if (target === 'byte') return value >= -0x80 && value <= 0x7f;
  if (target === 'short') return value >= -0x8000 && value <= 0x7fff;
  return target === 'char' && value >= 0 && value <= 0xffff;
}
