// Generated Java as a tree of text, which knows enough to place parentheses and to shrink.
import type { ValueType } from './types.js';

export const Precedence = { assignment: 1, conditional: 2, unary: 13, primary: 14 } as const;

const BINARY_LEVELS = '||,&&,|,^,&,== !=,< <= > >=,<< >> >>>,+ -,* / %'.split(',');

export interface Code {
  readonly parts: readonly Part[];
  /** For an expression: a type that its value can be assigned to. */
  readonly type?: ValueType;
  readonly precedence?: number;
  /** The expression's static type may be a box, which fewer casts accept. */
  readonly mayBeBoxed?: boolean;
  /** It stands in a list, and the shrinker may remove it. */
  readonly isOptional?: boolean;
}

/** A child that gets parentheses when it binds less tightly than `least`. */
export interface Operand {
  readonly code: Code;
  readonly least: number;
}

export type Part = string | Operand;
type Piece = string | number | Code | Operand | readonly Piece[];

export function operand(code: Code, least: number): Operand {
  return { code, least };
}

export function java(texts: TemplateStringsArray, ...pieces: Piece[]): Code {
  return { parts: texts.flatMap((text, index) => [text, ...toParts(pieces[index] ?? [])]) };
}

function toParts(piece: Piece): Part[] {
  if (typeof piece !== 'object') return [String(piece)];
  if ('parts' in piece) return [operand(piece, 0)];
  return 'code' in piece ? [piece] : piece.flatMap(toParts);
}

export function typed(type: ValueType, code: Code, precedence: number = Precedence.primary): Code {
  return { ...code, type, precedence };
}

export function binary(type: ValueType, left: Code, operator: string, right: Code): Code {
  const level = 3 + BINARY_LEVELS.findIndex((operators) => operators.split(' ').includes(operator));
  return typed(type, java`${operand(left, level)} ${operator} ${operand(right, level + 1)}`, level);
}

export function line(code: Code): Code {
  return { parts: [...code.parts, '\n'], isOptional: true };
}

export function render(code: Code): string {
  let depth = 0;
  const lines = flatten(code)
    .split('\n')
    .map((text) => {
      if (text.startsWith('}')) depth--;
      const indented = text && '    '.repeat(Math.max(0, depth)) + text;
      if (text.endsWith('{')) depth++;
      return indented;
    });
  return lines.join('\n');
}

function flatten({ parts }: Code): string {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    const text = flatten(part.code);
    return (part.code.precedence ?? Precedence.primary) < part.least ? `(${text})` : text;
  });
  return texts.join('');
}
