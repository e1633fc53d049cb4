// Kotlin's all-open compiler plugin, which opens the classes that have certain annotations.
import type { ClassSymbol } from '../../java/model/symbols.js';
import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import { simpleName } from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { hasAnnotationThat } from './lookup.js';

/** The build's all-open plugin makes the class and its members open. */
export function isOpenedByPlugin({ facts, program }: Project, symbol: ClassSymbol): boolean {
  const names = facts.allOpen?.get(symbol.unit?.source.path ?? '');
  if (!names || symbol.classKind !== 'class') return false;
  const opens = (name: string): boolean =>
    names.some((listed) =>
      listed.includes('.') && name.includes('.')
        ? listed === name
        : simpleName(listed) === simpleName(name) && /^(\w+$|org\.springframework\.)/.test(name),
    );
  return [symbol, ...program.ancestors(symbol)].some((each) => hasAnnotationThat(each, opens));
}

/**
 * The rules need to see what is open, so the modifier is only taken off after them. Under the
 * plugin it is `final` that has to be written.
 */
export function dropImpliedOpen(file: K.File): void {
  const invert = (node: { modifiers: K.Modifier[] }): void => {
    const isFinal = node.modifiers.every(
      (each) => !/^(open|abstract|sealed|override|private|final|const)$/.test(each),
    );
    node.modifiers = node.modifiers.filter((each) => each !== 'open');
    if (isFinal) node.modifiers.push('final');
  };
  walk(file, (node) => {
    if (node.kind !== 'Class' || !node.symbol?.isOpenedByPlugin || node.keyword !== 'class') return;
    const members = node.members.filter(
      (each) => each.kind === 'Function' || each.kind === 'Property',
    );
    const properties = node.primaryConstructor?.parameters.filter(({ binding }) => binding) ?? [];
    [node, ...properties, ...members].forEach(invert);
  });
}
