import type * as J from '../java/ast.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { areTwinPaths } from './program/twins.js';

/** Uses bind to the first class of a name, so what they need of a later one is not seen. */
export function warnOfDuplicates(
  units: readonly J.CompilationUnit[],
  converted: ReadonlySet<J.CompilationUnit>,
): Diagnostic[] {
  const owners = new Map<string, J.CompilationUnit>();
  const warnings: Diagnostic[] = [];
  for (const unit of units) {
    for (const { name, start, isImplicit } of unit.types) {
      if (isImplicit) continue;
      const qualified = unit.package ? `${unit.package.name}.${name}` : name;
      const first = owners.get(qualified);
      if (!first) owners.set(qualified, unit);
      else if (areTwinPaths(first.source.path, unit.source.path)) continue;
      else if (converted.has(unit) || converted.has(first)) {
        const message = `The class ${qualified} is also declared in ${first.source.path}, and other files are taken to use that one.`;
        const advice = 'Convert each module by itself, with --no-project.';
        warnings.push(unit.source.diagnostic(start, message, advice));
      }
    }
  }
  return warnings;
}
