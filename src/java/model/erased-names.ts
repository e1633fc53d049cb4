// What the class file calls a type or a method.
import { internalNameOf } from './class-table.js';
import type { JavaProgram } from './program.js';
import type { ClassSymbol, MethodSymbol } from './symbols.js';
import type { JavaType, PrimitiveName } from './types.js';

const CODES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'Z',
  byte: 'B',
  short: 'S',
  char: 'C',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
};

/** `a.B$C`, for a top-level or member class. */
export function binaryNameOf(symbol: ClassSymbol): string {
  return internalNameOf(symbol).replaceAll('/', '.');
}

/** As `Class.getTypeName` gives it. A class that is on no path goes by what is known of its name. */
export function erasedTypeName(program: JavaProgram, type: JavaType): string {
  const erased = program.erasure(type);
  switch (erased.kind) {
    case 'primitive':
      return erased.name;
    case 'array':
      return `${erasedTypeName(program, erased.element)}[]`;
    case 'class':
      return binaryNameOf(erased.symbol);
    case 'unknown':
      return (erased.qualifiedName ?? erased.name ?? '?').replace(/(?<=(^|\.)[A-Z][\w.]*)\./g, '$');
    default:
      return 'void';
  }
}

export function descriptorOf(program: JavaProgram, type: JavaType): string {
  if (type.kind === 'primitive') return CODES[type.name];
  if (type.kind === 'array') return `[${descriptorOf(program, type.element)}`;
  return type.kind === 'void' ? 'V' : `L${erasedTypeName(program, type).replaceAll('.', '/')};`;
}

/** Without the parameters that javac adds to some constructors. */
export function methodDescriptorOf(program: JavaProgram, method: MethodSymbol): string {
  const parameters = method.parameters.map(({ type }) => descriptorOf(program, type));
  return `(${parameters.join('')})${descriptorOf(program, method.returnType)}`;
}
