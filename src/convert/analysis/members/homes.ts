// Kotlin has no static members in inner, local or anonymous classes, and no local enums, interfaces
// or records. None of these can capture anything, so they move out to a class that can hold them.
import type { ClassSymbol, MemberSymbol } from '../../../java/model/symbols.js';
import type { Boundary } from '../boundary.js';
import { cached, isStatic, ownerOf } from '../../program/java-types.js';
import type { Usage } from '../../program/usage.js';

export function isInner(symbol: ClassSymbol): boolean {
  return symbol.nesting === 'member' && symbol.classKind === 'class' && !isStatic(symbol);
}

function canHoldStatics(symbol: ClassSymbol): boolean {
  if (symbol.nesting === 'top' || symbol.classKind !== 'class')
    return symbol.nesting !== 'anonymous';
  return symbol.nesting === 'member' && isStatic(symbol);
}

function needsStaticHome(symbol: MemberSymbol): boolean {
  if (symbol.kind === 'variable' && symbol.role === 'enumConstant') return false;
  // It identifies its own class, and would mean something else in another.
  if (symbol.kind === 'variable' && symbol.name === 'serialVersionUID') return false;
  if (symbol.kind !== 'class') return isStatic(symbol);
  return symbol.nesting !== 'anonymous' && (symbol.classKind !== 'class' || isStatic(symbol));
}

export class Homes {
  private readonly moved = new Map<MemberSymbol, ClassSymbol>();
  private readonly guests = new Map<ClassSymbol, MemberSymbol[]>();

  constructor(usage: Usage, boundary: Boundary) {
    for (const symbol of usage.classes) {
      if (!boundary.isConverted(symbol)) continue;
      if (symbol.nesting === 'local' && needsStaticHome(symbol)) this.move(symbol);
      if (canHoldStatics(symbol)) continue;
      const members = [...symbol.fields, ...symbol.methods, ...symbol.memberClasses];
      for (const member of members) if (needsStaticHome(member)) this.move(member);
    }
  }

  /** The class that declares it in Kotlin. */
  of(symbol: MemberSymbol): ClassSymbol | undefined {
    return this.moved.get(symbol) ?? ownerOf(symbol);
  }

  isMoved(symbol: MemberSymbol): boolean {
    return this.moved.has(symbol);
  }

  guestsOf(symbol: ClassSymbol): readonly MemberSymbol[] {
    return this.guests.get(symbol) ?? [];
  }

  /** A class and those around it in Kotlin, innermost first. */
  chain(symbol: ClassSymbol): ClassSymbol[] {
    const chain: ClassSymbol[] = [];
    for (let at: ClassSymbol | undefined = symbol; at; at = this.of(at)) chain.push(at);
    return chain;
  }

  private move(symbol: MemberSymbol): void {
    let home = ownerOf(symbol);
    while (home && !canHoldStatics(home)) home = home.outer;
    if (!home) return;
    this.moved.set(symbol, home);
    cached(this.guests, home, () => []).push(symbol);
  }
}
