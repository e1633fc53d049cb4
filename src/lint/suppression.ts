import type * as K from '../kotlin/ast.js';
import { walk } from '../kotlin/walk.js';
import type { Facts } from '../rules/engine/index.js';
import { Document } from './document.js';
import { lineStartAt } from './fix/text-edits.js';
import { isForeignName } from './foreign-names.js';
import { inherited } from './inherited.js';

/** Whether a rule is silenced at a node. `shownAt` is where its finding points, if not at its start. */
export function suppressions(
  facts: Facts,
  documents: ReadonlyMap<K.File, Document>,
): (node: K.Node, ruleId: string, shownAt?: number) => boolean {
  const isAnnotated = annotationSuppressions(facts);
  const textAt = inherited<string>(facts, (node, above) => {
    if (node.kind !== 'File') return above;
    const text = documents.get(node)?.source.text;
    return text?.includes('ktify-disable-next-line') ? text : undefined;
  });
  return (node, ruleId, shownAt) => {
    if (isAnnotated(node, ruleId)) return true;
    const text = textAt(node);
    return (
      text !== undefined &&
      [shownAt, node.start].some(
        (at) => at !== undefined && isSuppressedByComment(text, at, ruleId),
      )
    );
  };
}

/** Tests for `@Suppress("ktify:rule-id")` or `@Suppress("ktify")` on a node, around it or on its file. */
function annotationSuppressions(facts: Facts): (node: K.Node, ruleId: string) => boolean {
  const namesAt = inherited<readonly string[]>(facts, (node, above = []) => {
    const own = 'annotations' in node ? (node.annotations ?? []).flatMap(suppressedNames) : [];
    return own.length > 0 ? [...above, ...own] : above;
  });
  return (node, ruleId) =>
    (namesAt(node) ?? []).some(
      (name) => name === 'ktify' || name === `ktify:${ruleId}` || isForeignName(name, ruleId),
    );
}

function suppressedNames(annotation: K.Annotation): string[] {
  const names: string[] = [];
  if (/\bSuppress(Warnings)?$/.test(annotation.typeRef.name))
    walk(annotation, (part) => void (part.kind === 'StringText' && names.push(part.value)));
  return names;
}

const DIRECTIVE = /(?:\/\/|\/\*)\s*ktify-disable-next-line\b(.*?)(?:\s--|\*\/|$)/;

/** `// ktify-disable-next-line`, with no ids or with this one, on the line above the offset. */
function isSuppressedByComment(text: string, offset: number, ruleId: string): boolean {
  const lineStart = lineStartAt(text, offset);
  if (lineStart === 0) return false;
  const list = DIRECTIVE.exec(text.slice(lineStartAt(text, lineStart - 1), lineStart - 1))?.[1];
  const ids = list?.split(/[\s,]+/).filter(Boolean);
  return (
    ids !== undefined &&
    (ids.length === 0 || ids.includes(ruleId) || ids.includes(`ktify:${ruleId}`))
  );
}
