// The wrapper classes, which Kotlin folds into the primitives.
import type { PrimitiveName } from '../../java/model/types.js';
import { BOX_NAMES } from '../program/java-types.js';
import { PRIMITIVE_NAMES } from './mapped-types.js';
import { ifNonNull, type Template, type TemplateTable } from './template.js';

type Entries = Record<string, Template>;

function common(type: PrimitiveName): Entries {
  return {
    [`valueOf(${type})`]: 'a',
    [`<init>(${type})`]: 'a',
    [`toString(${type})`]: 'a.toString()',
    [`hashCode(${type})`]: 'a.hashCode()',
  };
}

/** A null string is a NumberFormatException in Java, so these need a non-null one. */
function parsing(type: PrimitiveName): Entries {
  const name = PRIMITIVE_NAMES[type];
  const parse = ifNonNull(`a.to${name}()`);
  return { [`parse${name}(String)`]: parse, 'valueOf(String)': parse, '<init>(String)': parse };
}

const comparing = (type: PrimitiveName): Entries => ({
  [`compare(${type},${type})`]: 'a.compareTo(b)',
});

function floating(type: 'float' | 'double'): Entries {
  return {
    ...common(type),
    ...parsing(type),
    ...comparing(type),
    'isNaN()': 'self.isNaN()',
    'isInfinite()': 'self.isInfinite()',
    [`isNaN(${type})`]: 'a.isNaN()',
    [`isInfinite(${type})`]: 'a.isInfinite()',
    [`isFinite(${type})`]: 'a.isFinite()',
  };
}

export const BOX_TEMPLATES: TemplateTable = {
  [BOX_NAMES.int]: {
    ...common('int'),
    ...parsing('int'),
    ...comparing('int'),
    'intValue()': 'self',
  },
  [BOX_NAMES.long]: {
    ...common('long'),
    ...parsing('long'),
    ...comparing('long'),
    'longValue()': 'self',
    'numberOfLeadingZeros(long)': 'a.countLeadingZeroBits()',
    'numberOfTrailingZeros(long)': 'a.countTrailingZeroBits()',
    'bitCount(long)': 'a.countOneBits()',
  },
  // Java's `compareTo` on the small types gives the difference, and Kotlin's only its sign.
  [BOX_NAMES.short]: {
    ...common('short'),
    ...parsing('short'),
    'shortValue()': 'self',
    'compareTo(Short)': 'JavaShort.compare(self, a)',
  },
  [BOX_NAMES.byte]: {
    ...common('byte'),
    ...parsing('byte'),
    'byteValue()': 'self',
    'compareTo(Byte)': 'JavaByte.compare(self, a)',
  },
  [BOX_NAMES.float]: {
    ...floating('float'),
    'floatValue()': 'self',
    'byteValue()': 'self.toInt().toByte()',
    'shortValue()': 'self.toInt().toShort()',
    '<init>(double)': 'a.toFloat()',
    'floatToIntBits(float)': 'a.toBits()',
    'floatToRawIntBits(float)': 'a.toRawBits()',
    'intBitsToFloat(int)': 'Float.fromBits(a)',
  },
  [BOX_NAMES.double]: {
    ...floating('double'),
    'doubleValue()': 'self',
    'byteValue()': 'self.toInt().toByte()',
    'shortValue()': 'self.toInt().toShort()',
    'doubleToLongBits(double)': 'a.toBits()',
    'doubleToRawLongBits(double)': 'a.toRawBits()',
    'longBitsToDouble(long)': 'Double.fromBits(a)',
  },
  [BOX_NAMES.boolean]: {
    ...common('boolean'),
    ...comparing('boolean'),
    'booleanValue()': 'self',
    'parseBoolean(String)': 'aOrNull.toBoolean()',
    'valueOf(String)': 'aOrNull.toBoolean()',
    '<init>(String)': 'aOrNull.toBoolean()',
  },
  [BOX_NAMES.char]: {
    ...common('char'),
    'charValue()': 'self',
    'compareTo(Character)': 'Character.compare(self, a)',
    'isDigit(char)': 'a.isDigit()',
    'isLetter(char)': 'a.isLetter()',
    'isLetterOrDigit(char)': 'a.isLetterOrDigit()',
    'isUpperCase(char)': 'a.isUpperCase()',
    'isLowerCase(char)': 'a.isLowerCase()',
    'isHighSurrogate(char)': 'a.isHighSurrogate()',
    'isLowSurrogate(char)': 'a.isLowSurrogate()',
    'isSurrogate(char)': 'a.isSurrogate()',
    'toUpperCase(char)': 'a.uppercaseChar()',
    'toLowerCase(char)': 'a.lowercaseChar()',
  },
};
