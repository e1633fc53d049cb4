import type * as J from '../ast.js';
import type { Modifier } from '../model/symbols.js';
import { all, choice, chosenRule, type Cst, find, get, isToken, span } from './cst.js';
import { conditional } from './expressions.js';
import { namedType } from './types.js';

export interface Modifiers {
  modifiers: Modifier[];
  annotations: J.Annotation[];
}

/** Reads the children called `rule`, each a keyword or an annotation. */
export function modifiersOf(cst: Cst, rule: string): Modifiers {
  const result: Modifiers = { modifiers: [], annotations: [] };
  for (const modifier of cst.children) {
    if (modifier.name !== rule) continue;
    const child = isToken(modifier) ? modifier : choice(modifier);
    if (isToken(child)) result.modifiers.push(child.image as Modifier);
    else result.annotations.push(annotation(child));
  }
  return result;
}

export function annotationsOf(cst: Cst): J.Annotation[] {
  return all(cst, 'annotation').map(annotation);
}

export function annotation(cst: Cst): J.Annotation {
  const args = all(find(cst, 'elementValuePairList'), 'elementValuePair').map(
    (pair): J.AnnotationArgument => ({
      kind: 'AnnotationArgument',
      name: get(pair, 'Identifier').image,
      value: annotationValue(get(pair, 'elementValue')),
      ...span(pair),
    }),
  );
  const single = find(cst, 'elementValue');
  if (single) {
    args.push({ kind: 'AnnotationArgument', value: annotationValue(single), ...span(single) });
  }
  return { kind: 'Annotation', typeNode: namedType(get(cst, 'typeName')), args, ...span(cst) };
}

export function annotationValue(cst: Cst): J.AnnotationValue {
  const value = chosenRule(cst);
  if (value.name === 'annotation') return annotation(value);
  if (value.name === 'conditionalExpression') return conditional(value);
  const elements = all(find(value, 'elementValueList'), 'elementValue').map(annotationValue);
  return { kind: 'AnnotationArray', elements, ...span(value) };
}
