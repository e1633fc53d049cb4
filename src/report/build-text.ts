import type { BuildEdit } from '../project/builds/setup/needs.js';
import { displayPath } from '../project/files.js';
import { printable } from './diagnostics.js';

/** What to add to each build file by hand. Files that need the same are named together. */
export function formatSnippets(edits: readonly BuildEdit[], nameOf = displayPath): string[] {
  const filesBySnippet = new Map<string, string[]>();
  for (const { path, snippet } of edits) {
    filesBySnippet.set(snippet, [...(filesBySnippet.get(snippet) ?? []), nameOf(path)]);
  }
  return [...filesBySnippet].map(([snippet, files]) =>
    printable(`Add this to ${files.join(', ')}:\n\n${snippet}\n`),
  );
}
