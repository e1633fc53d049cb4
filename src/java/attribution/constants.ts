// The values of constant expressions (JLS 15.29).
import type * as J from '../ast.js';
import { isString } from '../model/type-factory.js';
import type { Constant, JavaType, PrimitiveName } from '../model/types.js';

type Numeric = number | bigint;

const isNumeric = (value: Constant): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint';

/** A cast of a constant; nothing if the result is not one. */
export function convertConstant(value: Constant | undefined, to: JavaType): Constant | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'string') return isString(to) ? value : undefined;
  if (to.kind !== 'primitive') return undefined;
  if (typeof value === 'boolean') return to.name === 'boolean' ? value : undefined;
  return to.name === 'boolean' ? undefined : convertNumber(value, to.name);
}

function convertNumber(value: Numeric, to: Exclude<PrimitiveName, 'boolean'>): Numeric {
  switch (to) {
    case 'double':
      return Number(value);
    case 'float':
      return typeof value === 'bigint' ? longToFloat(value) : Math.fround(value);
    case 'long':
      return typeof value === 'bigint' ? value : doubleToLong(value);
    case 'int':
      return toInt(value);
    case 'short':
      return (toInt(value) << 16) >> 16;
    case 'byte':
      return (toInt(value) << 24) >> 24;
    case 'char':
      return toInt(value) & 0xffff;
  }
}

function toInt(value: Numeric): number {
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return Math.min(Math.max(value, -(2 ** 31)), 2 ** 31 - 1) | 0;
}

function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(value, -(2 ** 63))));
}

/** Going through a double would round twice, so the bits that it drops are kept as one. */
function longToFloat(value: bigint): number {
  if (value < 0n) return -longToFloat(-value);
  const isInexact = value >= 2n ** 53n && (value & 0x7ffn) !== 0n;
  return Math.fround(Number(isInexact ? (value & ~0x7ffn) | 0x800n : value));
}

/** What string conversion gives for a constant of this type. */
export function constantText(value: Constant, type: JavaType): string {
  if (typeof value !== 'number' || type.kind !== 'primitive') return String(value);
  if (type.name === 'char') return String.fromCharCode(value);
  if (type.name !== 'float' && type.name !== 'double') return String(value);
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';

  const round = type.name === 'float' ? Math.fround : (exact: number): number => exact;
  let decimals = 1;
  while (round(Number(value.toExponential(decimals))) !== value) decimals++;
  const shortest = value.toExponential(decimals);
  const magnitude = Math.abs(Number(shortest));
  if (magnitude < 1e-3 || magnitude >= 1e7) return shortest.replace(/e\+?/, 'E');
  return String(Number(shortest)) + (Number.isInteger(magnitude) ? '.0' : '');
}

/** `operand` has been promoted to `type`. */
export function foldUnary(
  operator: J.Unary['operator'],
  operand: Constant,
  type: PrimitiveName,
): Constant | undefined {
  if (operator === '!') return typeof operand === 'boolean' ? !operand : undefined;
  if (!isNumeric(operand)) return undefined;
  if (operator === '+') return operand;
  if (typeof operand === 'bigint') return BigInt.asIntN(64, operator === '-' ? -operand : ~operand);
  if (operator === '~') return ~operand;
  return type === 'int' ? -operand | 0 : -operand;
}

/** Numeric operands have been promoted to `type`. */
export function foldBinary(
  operator: J.BinaryOperator,
  left: Constant,
  right: Constant,
  type: PrimitiveName | undefined,
): Constant | undefined {
  if (operator === '==') return left === right;
  if (operator === '!=') return left !== right;
  if (typeof left === 'boolean' && typeof right === 'boolean') {
    if (operator === '&&' || operator === '&') return left && right;
    if (operator === '||' || operator === '|') return left || right;
    return operator === '^' ? left !== right : undefined;
  }
  if (!isNumeric(left) || !isNumeric(right)) return undefined;
  if (operator === '<') return left < right;
  if (operator === '>') return left > right;
  if (operator === '<=') return left <= right;
  if (operator === '>=') return left >= right;
  if (type === 'int' || type === 'long') {
    const bits = type === 'int' ? 32 : 64;
    const exact = foldIntegers(operator, BigInt(left), BigInt(right), bits);
    if (exact === undefined) return undefined;
    return type === 'int' ? toInt(exact) : BigInt.asIntN(bits, exact);
  }
  const result = foldReals(operator, Number(left), Number(right));
  return type === 'float' && result !== undefined ? Math.fround(result) : result;
}

function foldIntegers(
  operator: J.BinaryOperator,
  left: bigint,
  right: bigint,
  bits: number,
): bigint | undefined {
  const distance = right & BigInt(bits - 1);
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0n ? undefined : left / right;
    case '%':
      return right === 0n ? undefined : left % right;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return left << distance;
    case '>>':
      return left >> distance;
    case '>>>':
      return BigInt.asUintN(bits, left) >> distance;
    default:
      return undefined;
  }
}

function foldReals(operator: J.BinaryOperator, left: number, right: number): number | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '%':
      return left % right;
    default:
      return undefined;
  }
}
