// Java converts between primitives silently; Kotlin wants each conversion written.
import type * as J from '../../../java/ast.js';
import type { PrimitiveName } from '../../../java/model/types.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { PRIMITIVE_NAMES } from '../../jdk/mapped-types.js';
import { constantLiteral } from './literals.js';
import { libraryMethod, libraryProperty } from '../types/types.js';

export function primitiveType(name: PrimitiveName): K.NamedType {
  return build.libraryType(`kotlin.${PRIMITIVE_NAMES[name]}`);
}

export function promote(
  ...types: readonly (PrimitiveName | undefined)[]
): PrimitiveName | undefined {
  if (types.includes(undefined)) return undefined;
  const widest = (['boolean', 'double', 'float', 'long'] as const).find((name) =>
    types.includes(name),
  );
  return widest ?? 'int';
}

export const isFloating = (name: PrimitiveName | undefined): boolean =>
  name === 'float' || name === 'double';
const isSmall = (name: PrimitiveName): boolean => name === 'byte' || name === 'short';

/** `source` is the Java expression, so that a literal can be respelled in place of a call. */
export function convertPrimitive(
  node: K.Expr,
  from: PrimitiveName | undefined,
  to: PrimitiveName | undefined,
  source?: J.Expr,
): K.Expr {
  if (!from || !to || from === to || from === 'boolean' || to === 'boolean') return node;
  const literal = source && respell(node, source, from, to);
  if (literal) return { ...literal, leading: node.leading, trailing: node.trailing };
  if (from === 'char') {
    const code = { ...libraryProperty(node, 'kotlin.code'), type: primitiveType('int') };
    return convertPrimitive(code, 'int', to);
  }
  if (from !== 'int' && (to === 'char' || (isFloating(from) && isSmall(to)))) {
    return convertPrimitive(convertPrimitive(node, from, 'int'), 'int', to);
  }
  const method = `kotlin.${PRIMITIVE_NAMES[from]}.to${PRIMITIVE_NAMES[to]}`;
  return { ...libraryMethod(node, method), type: primitiveType(to) };
}

function respell(
  node: K.Expr,
  source: J.Expr,
  from: PrimitiveName,
  to: PrimitiveName,
): K.Expr | undefined {
  const isSigned = source.kind === 'Unary' && source.operator === '-';
  const literal = isSigned ? source.operand : source;
  const value = source.constant;
  if (literal.kind !== 'Literal' || from !== 'int' || typeof value !== 'number') return undefined;
  switch (to) {
    case 'long': {
      if (node.kind === 'Literal')
        return { ...build.literal('long', `${node.text}L`), type: primitiveType(to) };
      return constantLiteral(BigInt(value), to);
    }
    case 'float':
      return constantLiteral(Math.fround(value) + 0, to);
    case 'double':
      return constantLiteral(value + 0, to);
    case 'char':
      return constantLiteral(value & 0xffff, to);
    default:
      return undefined;
  }
}

/** Where the type is declared, a literal needs no `toByte()`. */
export function bareLiteral(node: K.Expr): K.Expr {
  if (node.kind !== 'Call' || node.callee.kind !== 'MemberAccess') return node;
  const { receiver, name } = node.callee;
  const digits =
    receiver.kind === 'Prefix' && receiver.operator === '-' ? receiver.operand : receiver;
  if (digits.kind !== 'Literal' || digits.literalKind !== 'int') return node;
  const magnitude = Number(digits.text.replaceAll('_', '')) - (digits === receiver ? 0 : 1);
  const fits =
    (name === 'toByte' && magnitude < 2 ** 7) || (name === 'toShort' && magnitude < 2 ** 15);
  if (!fits) return node;
  const leading = [...(node.leading ?? []), ...(receiver.leading ?? [])];
  return {
    ...receiver,
    leading,
    trailing: [...(receiver.trailing ?? []), ...(node.trailing ?? [])],
  };
}
