import type { JavaType } from './types.js';

/** A type in Java's notation with simple class names, for messages and tests. */
export function typeText(type: JavaType): string {
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'class': {
      const name = type.symbol.name || '<anonymous>';
      return (type.outer ? `${typeText(type.outer)}.` : '') + name + argumentsText(type.args);
    }
    case 'array':
      return `${typeText(type.element)}[]`;
    case 'variable':
      return type.symbol.name;
    case 'wildcard':
      return type.bound ? `? ${type.variance} ${typeText(type.bound)}` : '?';
    case 'captured':
      return `capture of ${typeText(type.wildcard)}`;
    case 'intersection':
      return type.parts.map(typeText).join(' & ');
    case 'unknown':
      return (type.name ?? '<unknown>') + argumentsText(type.args);
    case 'null':
    case 'void':
      return type.kind;
  }
}

function argumentsText(args: readonly JavaType[]): string {
  return args.length === 0 ? '' : `<${args.map(typeText).join(', ')}>`;
}
