// What a record pattern knows of its components.
import type * as J from '../../java/ast.js';
import type { JavaProgram } from '../../java/model/program.js';
import type { JavaType } from '../../java/model/types.js';
import { typeOf, unboxed } from './java-types.js';

/** The erased type of each component, with the record's type arguments put in. */
export function componentTypes(program: JavaProgram, { typeNode }: J.RecordPattern): JavaType[] {
  const record = typeOf(typeNode);
  if (record.kind !== 'class') return [];
  const seen = (type: JavaType): JavaType => {
    if (type.kind === 'array') return { ...type, element: seen(type.element) };
    const given =
      type.kind === 'variable'
        ? record.args[record.symbol.typeParameters.indexOf(type.symbol)]
        : undefined;
    const upper = given?.kind === 'wildcard' ? given.variance === 'extends' && given.bound : given;
    return program.erasure(upper || type);
  };
  return record.symbol.recordComponents.map(({ type }) => seen(type));
}

/** It matches every value of the type, null included. */
export function isTotal(
  program: JavaProgram,
  pattern: J.Pattern,
  known: JavaType | undefined,
): boolean {
  if (pattern.kind !== 'TypePattern' || !known) return false;
  const type = pattern.variable.typeNode?.type;
  if (!type || (unboxed(known) !== undefined && unboxed(known) === unboxed(type))) return true;
  return program.isSubtype(program.erasure(known), program.erasure(type));
}

/** It matches every instance of its class. */
export function isFlat(program: JavaProgram, pattern: J.Pattern): boolean {
  if (pattern.kind === 'TypePattern') return true;
  const types = componentTypes(program, pattern);
  return pattern.components.every((each, index) => isTotal(program, each, types[index]));
}
