export type Numeric = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';
export type Primitive = Numeric | 'boolean';
export type ValueType = Primitive | 'String';

export const INTEGRAL: readonly Numeric[] = ['byte', 'short', 'char', 'int', 'long'];
export const NUMERIC: readonly Numeric[] = [...INTEGRAL, 'float', 'double'];
export const PRIMITIVES: readonly Primitive[] = [...NUMERIC, 'boolean'];
export const VALUE_TYPES: readonly ValueType[] = [...PRIMITIVES, 'String'];

/** The types that widen to each type. */
export const NARROWER: Readonly<Record<ValueType, readonly Numeric[]>> = {
  byte: [],
  short: ['byte'],
  char: [],
  int: ['byte', 'short', 'char'],
  long: ['byte', 'short', 'char', 'int'],
  float: INTEGRAL,
  double: [...INTEGRAL, 'float'],
  boolean: [],
  String: [],
};

export const BOXES: Readonly<Record<ValueType, string>> = {
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  boolean: 'Boolean',
  String: 'String',
};

const words = (text: string): string[] => text.split(' ');

/** Constants of exactly each type, with the edges of its range. */
export const CONSTANTS: Readonly<Record<ValueType, readonly string[]>> = {
  byte: ['(byte) 3', '(byte) -7', '(byte) 0x80', '(byte) 200', 'Byte.MAX_VALUE'],
  short: ['(short) 5', '(short) -300', '(short) 0xffff', 'Short.MIN_VALUE', 'Short.MAX_VALUE'],
  char: words(String.raw`'a' 'b' 'Z' '0' '$' '\t' '\'' '\\' '\u00e9' '\101' Character.MAX_VALUE`),
  int: words(
    '0 1 1 2 3 7 -1 -5 31 33 100 255 65_536 017 0b1010 0xff 0x80000000 0xFFFFFFFF ' +
      '2147483647 -2147483648 Integer.MIN_VALUE',
  ),
  long: words(
    '0L 1L -3L 64L 4294967296L 0xFFFFFFFFL 0x8000000000000000L 0xFFFFFFFFFFFFFFFFL ' +
      '-9223372036854775808L Long.MAX_VALUE',
  ),
  float: words('0f -0.0f 1.5f .1f 3.f -2.75F 1e10f 16777217f Float.NaN Float.MAX_VALUE'),
  double: words('0.0 -0.0 0.1 2d 1. -3.99 1e-3 3e19 0x1.8p1 Double.NaN Double.NEGATIVE_INFINITY'),
  boolean: ['true', 'false'],
  String: [...words(String.raw`"" "a" "ab" "Zed" "$x" "\"\\" "12" "\u00e9"`), '" b "', '"${y}"'],
};

export function isIntegral(type: ValueType): boolean {
  return (INTEGRAL as readonly ValueType[]).includes(type);
}

/** The types that arithmetic never results in. */
export function isSmall(type: ValueType): boolean {
  return type === 'byte' || type === 'short' || type === 'char';
}
