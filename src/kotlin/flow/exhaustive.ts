import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import type { FlowHost } from './host.js';

/** Whether the branches, `else` aside, name every case of a project enum or sealed type. */
export function coversAllCases(when: K.When, host: FlowHost): boolean {
  const { subject } = when;
  if (!subject || subject.kind === 'Property') return false;
  const type = host.declaredTypeOf(subject);
  if (type?.kind !== 'NamedType' || !type.symbol) return false;

  const named = new Set<KotlinSymbol | undefined>();
  let hasNull = false;
  for (const { conditions, guard } of when.branches) {
    for (const test of guard ? [] : conditions) {
      if (test.kind === 'WhenIs' && !test.negated && test.typeRef.kind === 'NamedType') {
        named.add(test.typeRef.symbol);
      } else if (test.kind === 'Name' || test.kind === 'MemberAccess') {
        named.add(test.symbol);
      }
      hasNull ||= test.kind === 'Literal' && test.literalKind === 'null';
    }
  }

  const covers = (symbol: KotlinSymbol | undefined): boolean => {
    const declaration = host.declarationOf(symbol);
    if (!symbol || declaration?.kind !== 'Class') return false;
    if (named.has(symbol) || symbol.supers?.some((each) => named.has(each))) return true;
    // Its `actual` may have more cases.
    if (declaration.modifiers.includes('expect')) return false;
    if (declaration.modifiers.includes('enum')) {
      return declaration.entries.every((entry) => entry.symbol && named.has(entry.symbol));
    }
    if (!declaration.modifiers.includes('sealed') || symbol.outside?.overridden) return false;
    const cases = host.overridersOf(symbol);
    return cases.length > 0 && cases.every((each) => each.kind === 'Class' && covers(each.symbol));
  };
  return (hasNull || host.isNonNull(subject)) && covers(type.symbol);
}
