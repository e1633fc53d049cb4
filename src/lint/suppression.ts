import type * as K from '../kotlin/ast.js';
import { containsNode } from '../kotlin/walk.js';
import type { Facts } from '../rules/engine/index.js';
import { lineStartAt } from './fix/text-edits.js';
import { isForeignName } from './foreign-names.js';

/** `@Suppress("ktify:rule-id")` or `@Suppress("ktify")` on the node, around it or on the file. */
export function isSuppressedByAnnotation(node: K.Node, ruleId: string, facts: Facts): boolean {
  const namesRule = (part: K.Node): boolean =>
    part.kind === 'StringText' &&
    (part.value === 'ktify' ||
      part.value === `ktify:${ruleId}` ||
      isForeignName(part.value, ruleId));
  const suppresses = (annotation: K.Annotation): boolean =>
    /\bSuppress(Warnings)?$/.test(annotation.typeRef.name) && containsNode(annotation, namesRule);
  return [node, ...facts.ancestors(node)].some(
    (holder) => 'annotations' in holder && holder.annotations?.some(suppresses),
  );
}

const DIRECTIVE = /(?:\/\/|\/\*)\s*ktify-disable-next-line\b(.*?)(?:\s--|\*\/|$)/;

/** `// ktify-disable-next-line`, with no ids or with this one, on the line above the offset. */
export function isSuppressedByComment(text: string, offset: number, ruleId: string): boolean {
  const lineStart = lineStartAt(text, offset);
  if (lineStart === 0) return false;
  const list = DIRECTIVE.exec(text.slice(lineStartAt(text, lineStart - 1), lineStart - 1))?.[1];
  const ids = list?.split(/[\s,]+/).filter(Boolean);
  return (
    ids !== undefined &&
    (ids.length === 0 || ids.includes(ruleId) || ids.includes(`ktify:${ruleId}`))
  );
}
