import type { JavaType } from './types.js';

/** A type in Java's notation with simple class names, for messages and tests. */
export function typeText(type: JavaType, isQualified = false): string {
  const text = (inner: JavaType): string => typeText(inner, isQualified);
  const argumentsText = (args: readonly JavaType[]): string =>
    args.length === 0 ? '' : `<${args.map(text).join(', ')}>`;
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'class': {
      const name =
        (isQualified && !type.outer ? type.symbol.qualifiedName : type.symbol.name) ||
        '<anonymous>';
      return (type.outer ? `${text(type.outer)}.` : '') + name + argumentsText(type.args);
    }
    case 'array':
      return `${text(type.element)}[]`;
    case 'variable':
      return type.symbol.name;
    case 'wildcard':
      return type.bound ? `? ${type.variance} ${text(type.bound)}` : '?';
    case 'captured':
      return `capture of ${text(type.wildcard)}`;
    case 'intersection':
      return type.parts.map(text).join(' & ');
    case 'unknown':
      return (type.name ?? '<unknown>') + argumentsText(type.args);
    case 'null':
    case 'void':
      return type.kind;
  }
}
