import type * as K from '../../src/kotlin/ast.js';
import { containsNode } from '../../src/kotlin/walk.js';

const KEPT_MODIFIERS: readonly K.Modifier[] = [
  'abstract',
  'open',
  'sealed',
  'override',
  'vararg',
  'enum',
  'companion',
  'data',
  'fun',
];

export function isVisible(node: K.Member | K.PrimaryConstructor | K.Parameter): boolean {
  if (node.kind === 'Init') return false;
  if (node.modifiers.includes('private') || node.modifiers.includes('internal')) return false;
  return !node.annotations.some(isHiding);
}

function isHiding(annotation: K.Annotation): boolean {
  return (
    annotation.args.some(({ name }) => name === 'hiddenSince') ||
    containsNode(annotation, (node) => node.kind === 'MemberAccess' && node.name === 'HIDDEN')
  );
}

/** Spells declarations on one line, with `_` for each default value or body that gives a type. */
export class StubWriter {
  private readonly imports = new Map<string, string>();

  constructor(file: K.File) {
    for (const { path, alias } of file.imports) {
      this.imports.set(alias ?? path.slice(path.lastIndexOf('.') + 1), path);
    }
  }

  member(node: K.Member): string {
    switch (node.kind) {
      case 'Class':
        return this.class(node);
      case 'Function': {
        const isInferred = !node.returnType && node.body && node.body.kind !== 'Block';
        const result = isInferred ? '=_' : this.ascription(node.returnType);
        return `${this.callableHead('fun', node)}${this.parameters(node.parameters)}${result}${this.where(node)}`;
      }
      case 'Property':
        return this.callableHead(node.binding, node) + this.ascription(node.typeRef);
      case 'Constructor':
        return `constructor${this.parameters(node.parameters)}`;
      case 'TypeAlias':
        return `typealias ${node.name}${this.typeParameters(node)} =${this.type(node.typeRef)}`;
      case 'Init':
        return '';
    }
  }

  type(type: K.Type): string {
    const mark = type.nullable ? '?' : '';
    switch (type.kind) {
      case 'NamedType': {
        const args = type.args.map(({ variance, typeRef }) =>
          typeRef ? `${variance ? `${variance} ` : ''}${this.type(typeRef)}` : '*',
        );
        return `${this.imports.get(type.name) ?? type.name}${angled(args)}${mark}`;
      }
      case 'FunctionType': {
        const receiver = type.receiver ? `(${this.type(type.receiver)}).` : '';
        const parameters = type.parameters.map(({ typeRef }) => typeRef && this.type(typeRef));
        const prefix = type.isSuspend ? 'suspend ' : '';
        return `(${prefix}${receiver}(${parameters.join()})->${this.type(type.returnType)})${mark}`;
      }
      case 'IntersectionType':
        return `${this.type(type.left)}&${this.type(type.right)}`;
    }
  }

  private class(node: K.Class): string {
    const primary = node.primaryConstructor;
    const access = primary && !isVisible(primary) ? ' private constructor' : '';
    const constructor = primary ? access + this.parameters(primary.parameters) : '';
    const supertypes = node.supertypes.map(({ typeRef }) => this.type(typeRef)).join();
    const entries = node.entries.map(({ name }) => name).join();
    const members = node.members.filter(isVisible).map((member) => this.member(member));
    const head = `${modifiers(node)}${node.keyword} ${node.name}${this.typeParameters(node)}`;
    return `${head}${constructor}${supertypes && `:${supertypes}`}{${[entries, ...members].join(';')}}`;
  }

  private callableHead(keyword: string, node: K.Function | K.Property): string {
    const receiver = node.receiver ? `${this.type(node.receiver)}.` : '';
    return `${modifiers(node)}${keyword}${this.typeParameters(node)} ${receiver}\`${node.name}\``;
  }

  private parameters(parameters: readonly K.Parameter[]): string {
    const spelled = parameters.map((node) => {
      const binding = node.binding && isVisible(node) ? `${node.binding} ` : '';
      const defaultValue = node.defaultValue ? ' =_' : '';
      return `${modifiers(node)}${binding}\`${node.name}\`${this.ascription(node.typeRef)}${defaultValue}`;
    });
    return `(${spelled.join()})`;
  }

  private typeParameters(node: K.Declaration): string {
    return angled(
      (node.typeParameters ?? []).map(
        ({ variance, name, bounds }) =>
          `${variance ? `${variance} ` : ''}${name}${this.ascription(bounds[0])}`,
      ),
    );
  }

  private where(node: K.Function): string {
    const constraints = node.typeParameters.flatMap(({ name, bounds }) =>
      bounds.slice(1).map((bound) => name + this.ascription(bound)),
    );
    return constraints.length > 0 ? ` where ${constraints.join()}` : '';
  }

  private ascription(type: K.Type | undefined): string {
    return type ? `:${this.type(type)}` : '';
  }
}

function modifiers(node: { modifiers: readonly K.Modifier[] }): string {
  const kept = KEPT_MODIFIERS.filter((modifier) => node.modifiers.includes(modifier));
  return kept.map((modifier) => `${modifier} `).join('');
}

export function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join()}>` : '';
}
