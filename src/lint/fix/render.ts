// Turns a rule's fix, which edits trees, into edits of text.
import type * as K from '../../kotlin/ast.js';
import { UNKNOWN } from '../../kotlin/binder/types.js';
import { missingImports } from '../../kotlin/imports.js';
import type { Edit, Facts } from '../../rules/engine/index.js';
import type { Document } from '../document.js';
import { mayBeCaptured } from './captures.js';
import { draftFix } from './draft.js';
import { importedName } from './imports.js';
import { lineChanges } from './line-changes.js';
import { canBeMarked } from './marked-text.js';
import { Reprinter } from './reprint.js';
import { sortEdits, type TextEdit } from './text-edits.js';

export interface FileFix {
  readonly document: Document;
  readonly edits: readonly TextEdit[];
  /** The paths that must be imported. */
  readonly imports: readonly string[];
  /** It declares something, whose name another fix might pick too. */
  readonly declaresName: boolean;
}

const DECLARING: readonly K.Node['kind'][] = ['Property', 'Parameter', 'Function', 'Class'];

/** Undefined when the fix cannot be written in these files, or would change nothing. */
export function renderFix(
  edits: readonly Edit[],
  facts: Facts,
  documents: ReadonlyMap<K.File, Document>,
): FileFix[] | undefined {
  const draft = draftFix(edits, facts);
  const fixes: FileFix[] = [];
  for (const [file, root] of draft.roots) {
    const document = documents.get(file);
    if (!document || !canBeMarked(document.source.text)) return undefined;
    const added = draft.added.get(file) ?? [];
    if (added.some((node) => node.kind === 'NamedType' && node.name === UNKNOWN.name))
      return undefined;
    if (added.some((node) => mayBeCaptured(node, file, facts))) return undefined;
    const imports = missingImports({
      ...file,
      statements: added.filter(needsImport) as K.Statement[],
    });
    const takenNames = new Set(file.imports.map(importedName));
    if (imports.some((node) => takenNames.has(importedName(node)))) return undefined;

    const isInSource = (node: K.Node): boolean => facts.fileOf(node) === file;
    const reprint = (reflows: boolean): TextEdit[] =>
      sortEdits(
        new Reprinter(document.source.text, draft, document.layout, isInSource, reflows).edits(
          root,
        ),
      );
    let textEdits = reprint(false);
    if (addsLongLine(document, textEdits)) {
      const reflowed = reprint(true);
      if (!addsLongLine(document, reflowed)) textEdits = reflowed;
    }
    if (textEdits.length === 0) continue;
    fixes.push({
      document,
      edits: textEdits,
      imports: imports.map(({ path }) => path),
      declaresName: added.some(({ kind }) => DECLARING.includes(kind)),
    });
  }
  return fixes.length > 0 ? fixes : undefined;
}

function needsImport(node: K.Node): boolean {
  return 'importPath' in node && node.importPath !== undefined;
}

const DEFAULT_LINE_WIDTH = 120;

function addsLongLine({ source, layout }: Document, edits: readonly TextEdit[]): boolean {
  const isLong = (line: string): boolean => line.length > (layout.lineWidth ?? DEFAULT_LINE_WIDTH);
  return lineChanges(source, edits).some(
    ({ removed, added }) => added.some(isLong) && !removed.some(isLong),
  );
}
