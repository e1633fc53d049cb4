// Lists for a report what a file keeps for code that is out of sight, and why.
import type * as J from '../java/ast.js';
import { binaryNameOf, erasedTypeName } from '../java/model/erased-names.js';
import type { ClassSymbol, MemberSymbol } from '../java/model/symbols.js';
import type { Analysis } from './analysis/analysis.js';
import type { ExposedDeclaration } from './api.js';

export function exposedIn(
  { exposure, program }: Analysis,
  unit: J.CompilationUnit,
): ExposedDeclaration[] {
  const found: ExposedDeclaration[] = [];
  const visit = (owner: ClassSymbol): void => {
    const add = (symbol: MemberSymbol, suffix: () => string, parameter?: string): void => {
      const reasons = exposure.reasonsFor(symbol);
      if (reasons.length === 0) return;
      const { line } = unit.source.position((symbol.declaration ?? owner.declaration)?.start ?? 0);
      found.push({ declaration: binaryNameOf(owner) + suffix(), parameter, line, reasons });
    };
    add(owner, () => '');
    for (const field of owner.fields) add(field, () => `.${field.name}`);
    for (const method of [...owner.constructors, ...owner.methods]) {
      const suffix = (): string =>
        `.${method.name}(${method.parameters.map(({ type }) => erasedTypeName(program, type)).join()})`;
      add(method, suffix);
      for (const parameter of method.parameters) add(parameter, suffix, parameter.name);
    }
    owner.memberClasses.forEach(visit);
  };
  for (const { symbol } of unit.types) if (symbol) visit(symbol);
  return found.sort((a, b) => a.line - b.line);
}
