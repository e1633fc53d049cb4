// The one part of `redundant-syntax` that is text and not tree: a `;` that ends a line.
import type * as K from '../kotlin/ast.js';
import type { Rule } from '../rules/engine/index.js';
import type { Detection } from './detect.js';
import type { Document } from './document.js';

export const SEMICOLON_RULE = 'redundant-syntax';

/** Each detection with the statement that the semicolon follows. */
export function findSemicolons(document: Document, rule: Rule): [Detection, K.Node][] {
  return (document.file.needlessSemicolons ?? []).map(({ offset: start, after }) => {
    const end = start + 1;
    const edits = [{ start, end, text: '' }];
    const render: Detection['render'] = () => [
      { document, edits, imports: [], declaresName: false },
    ];
    return [
      { rule, document, message: 'The semicolon is redundant.', start, end, edits: [], render },
      after,
    ];
  });
}
