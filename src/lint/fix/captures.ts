// A fix that writes `c.isDigit()` means the library's function. Kotlin would prefer one of that
// name from the file's own package or imports, which may be the very function being fixed.
import type * as K from '../../kotlin/ast.js';
import type { Facts } from '../../rules/engine/index.js';
import { importedName } from './imports.js';

const declaredNames = new WeakMap<Facts, ReadonlySet<string>>();

export function mayBeCaptured(node: K.Node, file: K.File, facts: Facts): boolean {
  if (node.kind !== 'Name' && node.kind !== 'MemberAccess' && node.kind !== 'Infix') return false;
  const { name, symbol } = node;
  if (symbol?.origin !== 'kotlin' || symbol.owner || symbol.kind === 'class') return false;
  const isImportedElsewhere = (each: K.Import): boolean =>
    importedName(each) === name && each.path !== symbol.qualifiedName;
  return file.imports.some(isImportedElsewhere) || topLevelNames(facts).has(qualified(name, file));
}

function qualified(name: string, file: K.File): string {
  return `${file.package?.name ?? ''}.${name}`;
}

function topLevelNames(facts: Facts): ReadonlySet<string> {
  let names = declaredNames.get(facts);
  if (!names) {
    const ofFile = (file: K.File): string[] =>
      file.statements.flatMap((node) =>
        node.kind === 'Function' || node.kind === 'Property' ? [qualified(node.name, file)] : [],
      );
    declaredNames.set(facts, (names = new Set(facts.files.flatMap(ofFile))));
  }
  return names;
}
