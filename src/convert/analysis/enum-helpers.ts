// Kotlin builds an enum's entries before its companion object, so the static methods that building
// them calls cannot live there. They go into an object of their own.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { cached, isStatic } from './java-types.js';
import { forEachOperand } from './method-references.js';

export const ENUM_HELPERS_NAME = 'Construction';

const known = new WeakMap<ClassSymbol, ReadonlySet<MethodSymbol>>();

export function enumHelpersOf(symbol: ClassSymbol): ReadonlySet<MethodSymbol> {
  return cached(known, symbol, () => {
    const reached = new Set<MethodSymbol>();
    const { declaration } = symbol;
    if (symbol.classKind !== 'enum' || !declaration) return reached;
    const visit = (node: J.Node): void => {
      if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return;
      const method = node.kind === 'Call' ? node.resolved?.method : undefined;
      if (method?.owner === symbol && method.declaration && !reached.has(method)) {
        reached.add(method);
        visit(method.declaration);
      }
      forEachOperand(node, visit);
    };
    [...declaration.enumConstants, ...declaration.members.filter(runsOnConstruction)].forEach(
      visit,
    );
    return new Set([...reached].filter(isStatic));
  });
}

export const isEnumHelper = (method: MethodSymbol): boolean =>
  enumHelpersOf(method.owner).has(method);

function runsOnConstruction(member: J.Member): boolean {
  if (member.kind === 'Initializer') return !member.isStatic;
  if (member.kind === 'FieldDecl') return !member.modifiers.includes('static');
  return member.kind === 'MethodDecl' && member.name === '<init>';
}
