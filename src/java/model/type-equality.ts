import { settled } from './open-variable.js';
import type { JavaType, UnknownType, WildcardType } from './types.js';

/** Structural equality. It never adds a bound, and an unknown type equals only its namesake. */
export function isIdentical(first: JavaType, second: JavaType): boolean {
  const a = settled(first);
  const b = settled(second);
  if (a === b) return true;
  switch (a.kind) {
    case 'primitive':
      return b.kind === 'primitive' && a.name === b.name;
    case 'class':
      if (b.kind !== 'class' || a.symbol !== b.symbol) return false;
      return areIdentical(a.args, b.args) && areBothIdentical(a.outer, b.outer);
    case 'array':
      return b.kind === 'array' && isIdentical(a.element, b.element);
    case 'variable':
      return b.kind === 'variable' && a.symbol === b.symbol;
    case 'wildcard':
      if (b.kind !== 'wildcard') return false;
      if (isUnbounded(a) && isUnbounded(b)) return true;
      if (a.variance !== b.variance) return false;
      return areBothIdentical(a.bound, b.bound);
    case 'intersection':
      if (b.kind !== 'intersection' || a.parts.length !== b.parts.length) return false;
      return a.parts.every((part) => b.parts.some((other) => isIdentical(part, other)));
    case 'unknown':
      return b.kind === 'unknown' && isSameMissingClass(a, b) && areIdentical(a.args, b.args);
    case 'captured':
      return false;
    case 'null':
    case 'void':
      return a.kind === b.kind;
  }
}

export function areIdentical(a: readonly JavaType[], b: readonly JavaType[]): boolean {
  return a.length === b.length && a.every((type, index) => areBothIdentical(type, b[index]));
}

/** `? extends Object` is another spelling of `?`. */
function isUnbounded({ variance, bound }: WildcardType): boolean {
  return (
    !bound ||
    (variance === 'extends' &&
      bound.kind === 'class' &&
      bound.symbol.qualifiedName === 'java.lang.Object')
  );
}

function areBothIdentical(a: JavaType | undefined, b: JavaType | undefined): boolean {
  return a && b ? isIdentical(a, b) : a === b;
}

export function isSameMissingClass(a: UnknownType, b: UnknownType): boolean {
  if (a.qualifiedName && b.qualifiedName) return a.qualifiedName === b.qualifiedName;
  return a.name?.split('.').at(-1) === b.name?.split('.').at(-1);
}
