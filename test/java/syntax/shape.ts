import type * as J from '../../../src/java/ast.js';
import { parseJava } from '../../../src/java/syntax/parse.js';
import { forEachChild, isTypeNode, walk } from '../../../src/java/walk.js';
import { SourceFile } from '../../../src/text/source-file.js';

export const parse = (text: string) => parseJava(new SourceFile('Sample.java', text));

export function nodesOf<Kind extends J.Node['kind']>(unit: J.Node, kind: Kind) {
  const found: (J.Node & { kind: Kind })[] = [];
  walk(unit, (node) => void (node.kind === kind && found.push(node as J.Node & { kind: Kind })));
  return found;
}

/** A tree on one line, as `(label child child)`. */
export function shape(node: J.Node): string {
  if (isTypeNode(node)) return typeText(node);
  if (node.kind === 'Literal') return node.raw;
  if (node.kind === 'Name') return node.name;
  const parts: string[] = [node.kind === 'Binary' ? node.operator : node.kind];
  if (node.kind !== 'Binary' && 'operator' in node && node.operator) parts.push(node.operator);
  if (node.kind === 'ConstructorCall') parts.push(node.target);
  if ('name' in node && node.name) parts.push(node.name);
  forEachChild(node, (child) => parts.push(shape(child)));
  return `(${parts.join(' ')})`;
}

function typeText(type: J.TypeNode): string {
  const notes = type.annotations.map(({ typeNode }) => `@${typeNode.name} `).join('');
  switch (type.kind) {
    case 'PrimitiveTypeNode':
      return notes + type.name;
    case 'NamedTypeNode': {
      const qualifier = type.qualifier ? `${typeText(type.qualifier)}.` : '';
      return `${qualifier}${notes}${type.name}${type.args ? `<${type.args.map(typeText)}>` : ''}`;
    }
    case 'ArrayTypeNode':
      return `${notes}[${typeText(type.element)}]`;
    case 'WildcardTypeNode':
      return type.bound ? `? ${type.variance} ${typeText(type.bound)}` : '?';
    default:
      return type.parts.map(typeText).join(type.kind === 'UnionTypeNode' ? '|' : '&');
  }
}

export const expression = (code: string) =>
  nodesOf(parse(`class A { Object x = ${code}; }`), 'Declarator')[0].initializer!;

export const statements = (code: string) =>
  nodesOf(parse(`class A { A() { ${code} } }`), 'Block')[0]
    .statements.map(shape)
    .join(' ');
