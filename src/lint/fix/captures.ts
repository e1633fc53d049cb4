// A fix that writes `c.isDigit()` means the library's function. Kotlin would prefer one of that
// name from the file's own package or imports, which may be the very function being fixed.
import type * as K from '../../kotlin/ast.js';
import type { Facts } from '../../rules/engine/index.js';
import { importedName } from './imports.js';

export function mayBeCaptured(node: K.Node, file: K.File, facts: Facts): boolean {
  if (node.kind !== 'Name' && node.kind !== 'MemberAccess' && node.kind !== 'Infix') return false;
  const { name, symbol } = node;
  if (symbol?.origin !== 'kotlin' || symbol.owner || symbol.kind === 'class') return false;
  const isImportedElsewhere = (each: K.Import): boolean =>
    importedName(each) === name && each.path !== symbol.qualifiedName;
  const isNamesake = (each: K.Node): boolean =>
    (each.kind === 'Function' || each.kind === 'Property') && each.name === name;
  const wildcards = file.imports
    .filter(({ path }) => path.endsWith('.*'))
    .map(({ path }) => path.slice(0, -2));
  return (
    file.imports.some(isImportedElsewhere) ||
    [file.package?.name ?? '', ...wildcards]
      .flatMap((packageName) => facts.filesDeclaring(name, packageName))
      .some(({ statements }) => statements.some(isNamesake))
  );
}
