// Where types are missing, the Kotlin is a guess. This says in which files, and what is missing.
import type * as J from '../java/ast.js';
import type { JavaProgram } from '../java/model/program.js';
import { walk } from '../java/walk.js';
import type { Warning } from './api.js';
import { isNullnessAnnotation } from './jdk/null-contracts.js';

const packageOf = (importName: string): string => importName.replace(/\.[A-Z].*$/, '');

/** Only for what the converted files import. Nullness annotations are understood by name. */
export function warnOfMissingPackages(
  program: JavaProgram,
  converted: Iterable<J.CompilationUnit>,
): Warning[] {
  const warnings = new Map<string, Warning>();
  for (const { imports, source } of converted) {
    for (const { name, start } of imports.filter((each) => !isNullnessAnnotation(each.name))) {
      const missingPackage = [name, packageOf(name)].find((each) =>
        program.missingPackages.has(each),
      );
      if (!missingPackage || warnings.has(missingPackage)) continue;
      const message = `Package ${missingPackage} was not found, so the code that uses it is converted without its types, and its results are taken to be non-null.`;
      warnings.set(missingPackage, {
        ...source.diagnostic(start, message, 'Add its jar with --classpath.'),
        missingPackage,
      });
    }
  }
  return [...warnings.values()];
}

/** The lines that call, read, extend or override something that is on no path. */
export function guessedLines(program: JavaProgram, unit: J.CompilationUnit): number[] {
  if (program.missingPackages.size === 0) return [];
  const lines = new Set<number>();
  walk(unit, (node) => {
    if (isGuess(program, node)) lines.add(unit.source.position(node.start).line);
  });
  return [...lines].sort((a, b) => a - b);
}

function isGuess(program: JavaProgram, node: J.Node): boolean {
  switch (node.kind) {
    case 'Call':
      return !node.resolved;
    case 'New':
      return node.typeNode.type?.kind === 'unknown';
    case 'FieldAccess':
      return node.referent?.kind === 'unresolved';
    case 'ClassDecl':
      return [node.superclass, ...node.interfaces].some((each) => each?.type?.kind === 'unknown');
    case 'MethodDecl':
      return (
        node.symbol !== undefined &&
        node.annotations.some(({ typeNode }) => typeNode.name === 'Override') &&
        program.overriddenMethods(node.symbol).length === 0 &&
        program.hasUnknownAncestor(node.symbol.owner)
      );
    default:
      return false;
  }
}
